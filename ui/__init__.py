"""The face of the plugin in the dock."""
