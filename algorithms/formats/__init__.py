"""Files in, checked values out. Units, CRS and time are settled here, once."""
