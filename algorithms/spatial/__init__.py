"""Maps and zones: the tiled raster runner and all that is built on it."""
