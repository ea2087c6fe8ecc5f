"""PDF with a text layer: letters and their places, then lines, then paragraphs."""
