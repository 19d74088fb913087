"""Results for people: tables and sentences, the terminal, plots, and the HTML page."""
