#!/usr/bin/env bash
# Installs the core by pip, with the newest libraries and without QGIS, and runs its tests there.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=${SCRATCH:-/var/tmp}/windscreen-pip
venv=$scratch/venv
[[ -x $venv/bin/pip ]] || /usr/bin/python3 -m venv "$venv"
# From a copy, because pip builds inside the folder that it is given.
rm -rf "$scratch/source" && mkdir "$scratch/source"
cp -r __init__.py algorithms resources metadata.txt pyproject.toml README.md LICENSE "$scratch/source"
"$venv/bin/pip" install -q --upgrade --upgrade-strategy eager "$scratch/source[fast]" pytest hypothesis windIO py_wake
"$venv/bin/pip" freeze | grep -iE '^(numpy|scipy|pandas|geopandas|shapely|rasterio|xarray|matplotlib)='
(cd / && "$venv/bin/python" -c 'from windscreen.algorithms import *; print(load_turbine("V112").name)')
"$venv/bin/python" -m pytest -q -W ignore::pytest.PytestConfigWarning tests/algorithms
