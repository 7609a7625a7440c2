import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
ORDER = [
    "plugin",
    "ui",
    "processing_provider",
    "api",
    "report",
    "studies",
    "spatial",
    "farm",
    "formats",
    "engine",
    "results",
]
SOURCES = [
    ROOT / "plugin.py",
    *(p for d in ("algorithms", "processing_provider", "ui") for p in (ROOT / d).rglob("*.py")),
]


def level(parts):
    """The core's own top-level modules (errors, text …) and its parameters lie below everything."""
    parts = [part for part in parts if part != "algorithms"]
    return ORDER.index(parts[0]) if parts and parts[0] in ORDER else len(ORDER)


def imports(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((False, name.name.split(".")) for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = list(package[: len(package) - node.level + 1]) if node.level else []
            module = node.module.split(".") if node.module else []
            yield from ((node.level > 0, [*base, *module, name.name]) for name in node.names)


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: str(path.relative_to(ROOT)))
def test_imports_run_one_way(path):
    own = path.relative_to(ROOT).with_suffix("").parts
    for relative, parts in imports(path):
        if relative:
            assert level(parts) >= level(own), parts
        else:
            assert parts[0] != "windscreen"
            assert own[0] != "algorithms" or not parts[0].startswith(("qgis", "PyQt"))


FILE_LIBRARIES = {"osgeo", "rasterio", "xarray", "geopandas", "openpyxl", "h5py", "fiona"}
NOT_IN_QGIS = FILE_LIBRARIES - {"osgeo"} | {"affine", "netCDF4", "cftime", "pyogrio"}


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: str(path.relative_to(ROOT)))
def test_only_the_seam_imports_a_library_that_opens_files(path):
    libraries = {parts[0] for relative, parts in imports(path) if not relative}
    if path.parent.name != "backends":
        assert not libraries & (FILE_LIBRARIES | NOT_IN_QGIS)
    elif path.name.startswith("osgeo_"):
        assert not libraries & NOT_IN_QGIS


def test_pip_installs_every_room():
    stated = re.findall(r'"(windscreen\.[\w.]+)"', (ROOT / "pyproject.toml").read_text())
    rooms = (each.parent.relative_to(ROOT) for each in (ROOT / "algorithms").rglob("__init__.py"))
    assert set(stated) == {".".join(["windscreen", *room.parts]) for room in rooms}


def test_no_module_imports_itself_by_way_of_others():
    modules = {path.relative_to(ROOT).with_suffix("").parts: path for path in SOURCES}
    needs = {
        module: {
            name
            for relative, parts in imports(path)
            for name in (tuple(parts), tuple(parts[:-1]))
            if relative and name in modules
        }
        for module, path in modules.items()
        if module[0] == "algorithms"
    }
    assert len(list(TopologicalSorter(needs).static_order())) == len(needs) > 200


EXPLAINED = (
    "farm",
    "spatial/potential",
    "spatial/screening",
    "spatial/site",
    "studies/farms",
    "studies/fleets",
    "studies/potential",
    "studies/zones",
)


@pytest.mark.parametrize("room", EXPLAINED)
def test_the_farm_models_rooms_say_what_each_public_name_is_for(room):
    unexplained = []
    for path in (ROOT / "algorithms" / room).glob("*.py"):
        scopes = [ast.parse(path.read_text(encoding="utf-8"))]
        for scope in scopes:
            for node in scope.body:
                if isinstance(node, (ast.ClassDef, ast.FunctionDef)) and node.name[0] != "_":
                    scopes += [node] * isinstance(node, ast.ClassDef)
                    unexplained += [f"{path.name}: {node.name}"] * (not ast.get_docstring(node))
    assert not unexplained
