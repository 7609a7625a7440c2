"""The face of the plugin in the toolbox, the modeler and qgis_process."""
