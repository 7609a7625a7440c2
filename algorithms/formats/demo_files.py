"""The names of the demo's files, for those who write them and those who load them."""

REANALYSIS_FOLDER = "reanalysis"
DEMO_FILES = {
    "wind_speed": "synthetic_wind-speed_100m.tif",
    "power_density": "synthetic_power-density_100m.tif",
    "bathymetry": "synthetic_bathymetry.tif",
    "waves": "synthetic_waves.nc",
    "series": "synthetic_station.csv",
    "boundary": "synthetic_boundary.gpkg",
    "land": "land.gpkg",
    "grid": "synthetic_substations.gpkg",
    "protected": "synthetic_protected_areas.gpkg",
    "shipping": "synthetic_shipping_lanes.gpkg",
}
