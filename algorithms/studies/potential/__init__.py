"""How much an area could build, and at what cost."""
