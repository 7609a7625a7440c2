"""What users' scripts, models and projects rely on. The files in released/ only ever grow.

Run this file with WINDSCREEN_PIN=1 to add new names to released/names.txt.
"""

import dataclasses
import inspect
import os
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from support.qgis_fixtures import Log, points, rows, run
from windscreen import algorithms
from windscreen.algorithms import turbine_library
from windscreen.algorithms.api import Ranking, Supply
from windscreen.algorithms.studies.data.stations import NearStation
from windscreen.ui.state import State

RELEASED = Path(__file__).parent / "released"


def offered_by_processing(provider):
    for algorithm in provider.algorithms():
        for parameter in algorithm.parameterDefinitions():
            start = f"{algorithm.name()} {parameter.name()}"
            yield f"{start} {parameter.type()}"
            if (
                parameter.flags() & parameter.Flag.FlagOptional
                or parameter.defaultValue() is not None
            ):
                yield f"{start} may be left out"
            if parameter.type() == "enum" and parameter.name() != "TURBINE":
                yield from (f"{start} = {option}" for option in parameter.options())
        yield from (
            f"{algorithm.name()} gives {output.name()}" for output in algorithm.outputDefinitions()
        )
    yield from (f"turbine {name}" for name in turbine_library.turbine_names())


def offered_by_python():
    for name in algorithms.__all__:
        thing = getattr(algorithms, name)
        yield f"python {name}"
        if name != "WindScreenError":
            for place, argument in enumerate(inspect.signature(thing).parameters.values()):
                yield f"python {name} takes {argument.name}" + f" at {place}" * (
                    argument.kind == argument.POSITIONAL_OR_KEYWORD
                )
    yield from (
        f"python Weibull.{name}"
        for name in ("mean", "moment", "pdf", "cdf", "scaled", "power_density")
        if hasattr(algorithms.Weibull, name)
    )
    for kind in (Ranking, Supply):
        yield from (f"python {kind.__name__}.{field.name}" for field in dataclasses.fields(kind))


def offered_fields(provider, demo, folder, scratch):
    zones = run("findzones", RESOURCE=demo["WIND_SPEED"], OUTPUT=scratch / "z.gpkg", ZONE_COUNT=1)[
        "OUTPUT"
    ]
    place, series = points(scratch / "p.geojson", ("P", -0.5, 36)), folder / "synthetic_station.csv"
    (scratch / "pairs.csv").write_text(",A,B\nA,1,2\nB,,1")
    wind, stations = (
        {"WIND_SPEED": demo["WIND_SPEED"]},
        {"STATIONS": folder / "stations/eight_sites.csv"},
    )
    for name, values in {
        "screensites": demo | {"ZONE_COUNT": 1},
        "assesszones": wind | {"ZONES": zones},
        "suitablearea": wind,
        "technicalpotential": wind | {"LOSSES": 15},
        "depthclasses": {"BATHYMETRY": demo["BATHYMETRY"]},
        "findzones": {"RESOURCE": demo["WIND_SPEED"]},
        "findpoints": {"RESOURCE": demo["WIND_SPEED"]},
        "bufferzones": {"INPUT": place},
        "zonestatistics": wind | {"ZONES": zones},
        "windclasses": {"POWER_DENSITY": demo["POWER_DENSITY"]},
        "fitweibull": {"INPUT": series, "METHOD": "mle"},
        "stationpotential": stations,
        "interpolateweibull": stations | {"TARGETS": place},
        "validatereanalysis": {"OBSERVED": series, "REANALYSIS": demo["REANALYSIS"]},
        "windpumping": stations,
        "ahpweights": {"INPUT": scratch / "pairs.csv"},
        "farmlayout": {"ZONES": zones},
        "farmyield": {"POSITIONS": place, "REANALYSIS": demo["REANALYSIS"]},
        "fleetyield": wind
        | {"PLANTS": points(scratch / "f.geojson", ("F", -0.5, 36), rated_kw=3000, rotor_m=112)},
    }.items():
        tables = [
            each.name()
            for each in provider.algorithm(name).parameterDefinitions()
            if each.type() == "sink"
        ]
        result = run(name, **values, **dict.fromkeys(tables, "memory:"))
        yield from (
            f"{name} {key} has {field}" for key in tables for field in result[key].fields().names()
        )
    yield from (f"downloadstations OUTPUT has {each.name}" for each in NearStation.columns())
    run("extractseries", REANALYSIS=demo["REANALYSIS"], POINTS=place, OUTPUT=scratch / "s.csv")
    yield from (f"extractseries OUTPUT has {field}" for field in rows(scratch / "s.csv")[0])


def test_public_names_stay(provider, demo, demo_folder, tmp_path):
    offered = {
        *offered_by_processing(provider),
        *offered_by_python(),
        *offered_fields(provider, demo, demo_folder, tmp_path),
    }
    path = RELEASED / "names.txt"
    pinned = set(path.read_text(encoding="utf-8").splitlines())
    if os.environ.get("WINDSCREEN_PIN"):
        pinned |= offered
        path.write_text("\n".join([*sorted(pinned), ""]), encoding="utf-8")
    assert not pinned - offered, "a promise to users is broken"
    assert not offered - pinned, "pin the new names"


def test_a_saved_model_still_runs(provider, demo, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASED / "offshore_1.0.model3")) and model.validate()[0]
    processing.run(model, demo | {"assesszones:OUTPUT": str(tmp_path / "z.gpkg")}, feedback=Log())
    assert rows(tmp_path / "z.gpkg") == rows(
        run("screensites", **demo, OUTPUT=tmp_path / "whole.gpkg")["OUTPUT"]
    )


@pytest.mark.usefixtures("qgis_new_project")
def test_a_saved_project_opens_whole(registry, demo_folder, tmp_path):
    shutil.copytree(demo_folder, tmp_path, dirs_exist_ok=True)
    project = QgsProject()
    assert project.read(shutil.copy(RELEASED / "project_format_1.qgs", tmp_path))
    state = State(project, project)
    state.load()
    assert (
        state.layer("WIND_SPEED").isValid()
        and project.mapLayer(state["EXCLUSIONS"][0]).featureCount() == 1
    )
    keys = ("MAX_DEPTH", "TURBINE", "FARM", "WAKE_MODEL", "STATION_HEIGHT", "DOWNLOAD_SOURCE")
    assert [state[key] for key in keys] == [
        80,
        ["Vestas V164 9.5 MW"],
        True,
        "turbopark",
        12,
        "gebco",
    ]
    assert state["PICKED"][0]["name"] == "Mine"
    state.detach()


def test_a_cached_reply_keeps_its_name(tmp_path, progress):
    from windscreen.algorithms.formats.downloads.cache import Downloads

    # The first 20 digits of the address's SHA-256, by sha256sum.
    (tmp_path / "b5b10dd0429e69ac7cfa_a.tif").touch()
    assert Downloads(None, tmp_path).get("https://example.org/a", "a.tif", None, progress).exists()
