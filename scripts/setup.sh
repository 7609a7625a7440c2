#!/usr/bin/env bash
# Installs what is missing on Debian 12, Debian 13 or Ubuntu: QGIS and the scientific packages by
# apt, then the development tools in a virtual environment that sees them.
set -euo pipefail
cd "$(dirname "$0")/.."
venv=${VENV:-.venv}

packages=(
    qgis python3-qgis qgis-providers gdal-bin
    python3-rasterio python3-geopandas python3-netcdf4 python3-scipy python3-matplotlib
    python3-jinja2 python3-openpyxl python3-xarray python3-dask python3-distributed python3-venv
    python3-h5py python3-yaml libegl1
    xvfb xauth fonts-dejavu-core qttools5-dev-tools git make
)
scripts/apt_install.sh "${packages[@]}"

# QGIS's bindings belong to the system's Python, which need not be the one on PATH.
python=/usr/bin/python3
wanted=$(cat scripts/dev-requirements.txt; $python -V)
if [[ "$wanted" != "$(cat "$venv/installed" 2>/dev/null)" ]]; then
    $python -m venv --clear --system-site-packages "$venv"
    mkdir -p "$venv/share"
    ln -s /usr/share/proj "$venv/share/proj"  # where pyproj looks for its database
    "$venv/bin/python" -m pip install -q -r scripts/dev-requirements.txt
    echo "$wanted" > "$venv/installed"
fi
