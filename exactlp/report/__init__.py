"""Showing problems and answers to people: text, LaTeX, HTML and pictures."""
