"""Wind science: arrays in, values out. Knows nothing of files or maps."""
