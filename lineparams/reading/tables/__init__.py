"""CSV files and workbooks, as rows under known headings."""
