"""Vector layers as users bring them: files, archives, drawings and tables of places."""
