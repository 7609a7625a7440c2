"""The one model of a farm: its layout, its wind, its losses, its energy and its cost."""
