"""The report in a browser, kept up to date while its files are edited."""
