#!/usr/bin/env bash
# qgis_process on a scratch profile in build/, with the plugin that `make package` last built.
set -euo pipefail
build=$(cd "$(dirname "$0")/.." && pwd)/build
export QT_QPA_PLATFORM=offscreen QGIS_PLUGINPATH=$build/plugins QGIS_CUSTOM_CONFIG_PATH=$build/profile
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$build/runtime}
export PATH=/usr/bin:$PATH  # QGIS finds its Python through PATH
mkdir -p -m 700 "$XDG_RUNTIME_DIR"
# On Debian 12 the wrapper called qgis_process is broken, but the program behind it works.
program=$(command -v qgis_process.bin || command -v qgis_process)
if ! grep -rqs '^windscreen=true' "$QGIS_CUSTOM_CONFIG_PATH"; then
    "$program" plugins enable windscreen >/dev/null 2>&1
fi
exec "$program" "$@"
