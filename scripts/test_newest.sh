#!/usr/bin/env bash
# Installs the committed core by pip from a git URL, with the newest libraries and without QGIS,
# and runs the core's tests there.
set -euo pipefail
cd "$(dirname "$0")/.."
venv=${SCRATCH:-/var/tmp}/windscreen-newest
/usr/bin/python3 -m venv --clear "$venv"
"$venv/bin/pip" install -q "windscreen[fast] @ git+file://localhost$PWD" pytest hypothesis xarray
"$venv/bin/pip" freeze | grep -iE '^(numpy|scipy|pandas|geopandas|shapely|rasterio|pyproj|netcdf4|matplotlib)='
(cd / && "$venv/bin/python" -c 'from windscreen.algorithms import *; print(load_turbine("V112").name)')
"$venv/bin/python" -m pytest -q -W ignore::pytest.PytestConfigWarning tests/algorithms
