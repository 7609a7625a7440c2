#!/usr/bin/env bash
# Runs Windows's own Python under Wine, with the core's libraries as Windows wheels. The first run
# installs Wine by apt, Python from conda-forge and the wheels by pip (1.5 GB).
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=${SCRATCH:-/var/tmp}/windscreen-windows
python=$scratch/python
version=3.12  # that of QGIS on Windows

if ! command -v micromamba >/dev/null || [[ $(uname -m) != x86_64 ]]; then
    echo "This needs an x86-64 computer, and micromamba: https://mamba.readthedocs.io." >&2
    exit 1
fi
scripts/apt_install.sh wine wine64 >&2

export WINEPREFIX=$scratch/wine WINEDEBUG=-all LANG=C.UTF-8
# No offer to fetch Mono or Gecko, and no debugger that waits after a crash.
export WINEDLLOVERRIDES="mscoree,mshtml=;winedbg.exe=d"
# netCDF4 would load its optional filters anew for each variable. Wine keeps a part of every such
# load mapped, and so passes Linux's limit on mappings within one run of the tests.
export HDF5_PLUGIN_PATH='C:\no_filters'

libraries=$(/usr/bin/python3 -c 'import tomllib
print(*tomllib.load(open("pyproject.toml", "rb"))["project"]["dependencies"])')
wanted="$version $libraries h5py pytest hypothesis colorama tzdata"
if [[ "$wanted" != "$(cat "$scratch/installed" 2>/dev/null)" ]]; then
    rm -rf "$scratch"
    micromamba create -q -y -p "$python" --platform win-64 --override-channels -c conda-forge \
        "python=$version" >&2
    # shellcheck disable=SC2086
    "${VENV:-.venv}/bin/python" -m pip install -qq --no-compile --no-warn-conflicts \
        --target "$python/Lib/site-packages" --platform win_amd64 --python-version $version \
        --only-binary=:all: ${wanted#* } >&2
    rm -f "$python/DLLs/_wmi.pyd"  # Wine 8 cannot serve it, and Python does without
    wine winecfg -v win10 >&2
    # Python takes Microsoft's C library, which it brings; Wine's own programs cannot.
    wine reg add 'HKCU\Software\Wine\AppDefaults\python.exe\DllOverrides' /v ucrtbase /d native /f >&2
    echo "$wanted" > "$scratch/installed"
fi
# Wine's Python needs pipes for its console.
wine "$python/python.exe" "$@" </dev/null 2>&1 | cat
