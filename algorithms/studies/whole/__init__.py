"""From the name of a place to its zones, its potential and one report."""
