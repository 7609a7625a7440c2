"""Print layouts of ranked zones or of regions. For the main thread only."""
