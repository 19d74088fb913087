"""Charts that are described once, and drawn as SVG for the page or as a Matplotlib figure."""
