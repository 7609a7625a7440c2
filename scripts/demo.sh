#!/usr/bin/env bash
# Writes the synthetic demo and screens it through qgis_process.
set -euo pipefail
cd "${1:-$(dirname "$0")/..}"
out=$PWD/build/demo
data=$out/data

scripts/qgis_process.sh run windscreen:demodata -- OUTPUT="$data" >/dev/null
scripts/qgis_process.sh run windscreen:screensites -- \
    WIND_SPEED="$data/synthetic_wind-speed_100m.tif" \
    POWER_DENSITY="$data/synthetic_power-density_100m.tif" \
    BOUNDARY="$data/synthetic_boundary.gpkg" \
    BATHYMETRY="$data/synthetic_bathymetry.tif" \
    WAVE_FILES="$data/synthetic_waves.nc" \
    LAND="$data/land.gpkg" \
    GRID="$data/synthetic_substations.gpkg" \
    EXCLUSIONS="$data/synthetic_protected_areas.gpkg" \
    EXCLUSIONS="$data/synthetic_shipping_lanes.gpkg" \
    REANALYSIS="$data/reanalysis" \
    EXCLUSION_BUFFER=1 MIN_WIND_SPEED=7 MAX_DEPTH=100 MAX_WAVE_HEIGHT=6 \
    MIN_SHORE_DISTANCE=3 MAX_GRID_DISTANCE=25 \
    OUTPUT="$out/zones.gpkg" OUTPUT_YIELD="$out/yield.csv" \
    OUTPUT_SUITABLE="$out/suitable.tif" OUTPUT_REPORT="$out/report.html"
echo "Report: $out/report.html"
