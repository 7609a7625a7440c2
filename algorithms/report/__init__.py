"""Figures and HTML from the result of a study."""
