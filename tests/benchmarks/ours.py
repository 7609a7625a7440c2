"""WindScreen's side, through Processing in a QGIS without a window, as users run it."""

import os
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from functools import partial

import measure
import numpy as np
from measure import timed
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

APPLICATION = QgsApplication([], False)
APPLICATION.initQgis()
sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")

import processing  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()
IDLE = measure.megabytes("VmRSS")

from windscreen.processing_provider import provider  # noqa: E402

QgsApplication.processingRegistry().addProvider(PROVIDER := provider.WindScreenProvider())


def algorithm(name, answer, repeats=3, **values):
    """Its time, its peak memory above idle QGIS, and its slowest answer to a cancel."""
    plain = {key: [*map(str, v)] if isinstance(v, list) else str(v) for key, v in values.items()}
    run = partial(processing.run, f"windscreen:{name}", plain)
    result = timed(run, repeats)
    result["megabytes"] = measure.megabytes("VmHWM") - IDLE
    shares = (0.1, 0.4, 0.7)[:repeats]
    result["cancel"] = max(_cancelled(run, share * result["seconds"]) for share in shares)
    return result | {"answer": answer(result["answer"])}


def _cancelled(run, after):
    feedback, start = QgsProcessingFeedback(), time.perf_counter()
    threading.Timer(after, feedback.cancel).start()
    with suppress(QgsProcessingException):
        run(feedback=feedback)
    return time.perf_counter() - start - after


def column(name, field):
    return lambda result: [feature[field] for feature in result[name].getFeatures()]


def bands(result):
    import rasterio

    with rasterio.open(result["OUTPUT"]) as maps:
        return maps.read() if maps.width < 100 else maps.read(1)[::400, ::400]


def atlas(folder, name):
    return {
        "WIND_SPEED": folder / f"{name}_speed_100m.tif",
        "POWER_DENSITY": folder / f"{name}_power_100m.tif",
    }


def country(folder):
    files = {
        "BATHYMETRY": "depth.tif",
        "WAVES": "waves.tif",
        "BOUNDARY": "waters.gpkg",
        "LAND": "land.gpkg",
        "GRID": "grid.gpkg",
        "EXCLUSIONS": "exclusions.gpkg",
    }
    return (
        atlas(folder, "country")
        | {key: folder / name for key, name in files.items()}
        | measure.RULES
    )


def years(folder, kind, tenth):
    files = sorted(folder.glob(f"{kind}_*.nc"))
    return files[: len(files) // 10] if tenth else files


def energymap(folder, tenth=0):
    sheet = {
        "RATED_POWER": 3000,
        "ROTOR_DIAMETER": 110,
        "CUT_IN": 3,
        "RATED_SPEED": 12,
        "CUT_OUT": 25,
        "SHEAR": 0,
        "LOSSES": 0,
    }
    outputs = {"OUTPUT": folder / "out.tif", "OUTPUT_CF": folder / "out_cf.tif"}
    return algorithm(
        "energymap", bands, **atlas(folder, "small" if tenth else "large"), **sheet, **outputs
    )


def potential(options, answer, folder, tenth=0):
    """On the layers of `energymap`, which reach from the Mediterranean into the Sahara."""
    name = "small" if tenth else "large"
    return algorithm(
        "technicalpotential",
        answer,
        **atlas(folder, name),
        **options,
        REGIONS=folder / f"{name}_regions.gpkg",
        TURBINE="V126",
        OUTPUT="memory:",
        OUTPUT_CURVE="memory:",
    )


def own_energy_map(folder):
    outputs = {"OUTPUT": folder / "out.tif", "OUTPUT_CF": folder / "out_cf.tif"}
    return algorithm("energymap", mean_factor, **atlas(folder, "large"), TURBINE="V126", **outputs)


def mean_factor(result):
    import rasterio

    with rasterio.open(result["OUTPUT_CF"]) as cells:
        lats = np.radians(cells.xy(np.arange(cells.height), np.zeros(cells.height))[1])
        return np.average(cells.read(1).mean(axis=1, dtype=float), weights=np.cos(lats))


def peer_technicalpotential(folder):
    return own_energy_map(folder) | {"answer": 3 / (8 * 4 * 0.126**2)}  # MW/km² on open land


def land_density(result):
    rows = [f for f in result["OUTPUT"].getFeatures() if f["land_mw"] == f["capacity_mw"]]
    return sum(f["capacity_mw"] for f in rows) / sum(f["suitable_km2"] for f in rows)


def moments(_):
    from windscreen.algorithms.engine.climate.moments import weibull_from_moments

    blocks = [measure.moments(measure.COMPARED_CELLS)] * 100
    result = timed(lambda: [weibull_from_moments(*block).shape for block in blocks][0])  # noqa: RUF015
    return result | {"seconds": result["seconds"] / len(blocks)}


def fit(method, folder):
    from windscreen.algorithms import fit_weibull

    speeds = np.load(folder / "speeds.npy")
    result = timed(lambda: fit_weibull(speeds, method).weibull, 30)
    return result | {"answer": np.log(result["answer"].pdf(speeds)).sum()}


def suitablearea(folder):
    return algorithm(
        "suitablearea", lambda r: r["SUITABLE_AREA"], **country(folder), OUTPUT=folder / "out.tif"
    )


def setback(name, folder):
    layers = {"WIND_SPEED": folder / "plain_100m.tif", "RULES": folder / f"{name}.csv"}
    return algorithm(
        "suitablearea", lambda r: r["SUITABLE_AREA"], **layers, OUTPUT=folder / "out.tif"
    )


def rasterize_and_measure(name, folder):
    """The quickest usual way. Its answer is the exact one, which it does not itself give."""
    from osgeo import gdal
    from scipy.ndimage import distance_transform_edt

    def usual():
        blank = gdal.Translate(
            "", str(folder / "plain_100m.tif"), format="MEM", outputType=gdal.GDT_Byte
        )
        gdal.Rasterize(blank, str(folder / f"{name}.gpkg"), burnValues=[0], allTouched=True)
        return (distance_transform_edt(blank.ReadAsArray(), 100) > 800).sum()

    return timed(usual) | {"answer": _clear_of(folder / f"{name}.gpkg")}


def _clear_of(path):
    """The km² whose cells' centres lie over 800 m from every corner, at UTM's scale there."""
    import sqlite3

    from scipy.spatial import cKDTree

    blobs = b"".join(
        blob[-64:] for (blob,) in sqlite3.connect(path).execute(f"SELECT geom FROM {path.stem}")
    )
    centres = np.mgrid[:1732, :1732].reshape(2, -1).T * 100 + (400_050, 5_400_050)
    tree = cKDTree(np.frombuffer(blobs).reshape(-1, 2), balanced_tree=False)
    return (
        np.isinf(tree.query(centres, distance_upper_bound=800 * 0.9996, workers=-1)[0]).sum()
        / 100
        / 0.9996**2
    )


def aachen(folder):
    (folder / "aachen.csv").write_text(
        f"layer,where,buffer\n{measure.CORINE},value BETWEEN 12 AND 22\n"
        f"{measure.CORINE},value <= 2,1 km\n"
        f'{measure.AACHEN / "aachenRoads.shp"},"type IN {measure.MAIN_ROADS}",200 m\n'
    )
    layers = {"BOUNDARY": measure.AACHEN / "aachenShapefile.shp", "RULES": folder / "aachen.csv"}
    return algorithm(
        "suitablearea", lambda r: r["SUITABLE_AREA"], **layers, OUTPUT=folder / "out.tif"
    )


def zonestatistics(folder):
    layers = atlas(folder, "country") | {"BATHYMETRY": folder / "depth.tif"}
    return algorithm(
        "zonestatistics",
        column("OUTPUT", "ws_mean"),
        ZONES=folder / "zones.gpkg",
        **layers,
        OUTPUT="memory:",
    )


def peer_zonestatistics(folder):
    def each_layer():
        for name in ("depth", "country_power_100m", "country_speed_100m"):
            values = {
                "INPUT": str(folder / "zones.gpkg"),
                "INPUT_RASTER": str(folder / f"{name}.tif"),
                "STATISTICS": [2],
                "RASTER_BAND": 1,
                "COLUMN_PREFIX": "_",
                "OUTPUT": "memory:",
            }
            result = processing.run("native:zonalstatisticsfb", values)
        return result

    result = timed(each_layer)
    return result | {"answer": column("OUTPUT", "_mean")(result["answer"])}


def screensites(folder):
    return algorithm(
        "screensites", column("OUTPUT", "rank"), **country(folder), ZONE_COUNT=10, OUTPUT="memory:"
    )


def waveheight(folder, tenth=0):
    return algorithm(
        "waveheight", bands, INPUT=years(folder, "waves", tenth), OUTPUT=folder / "out.tif"
    )


def reanalysismaps(folder, tenth=0):
    return algorithm(
        "reanalysismaps", bands, REANALYSIS=years(folder, "maps", tenth), OUTPUT=folder / "out.tif"
    )


def assesszones(folder, tenth=0):
    from windscreen.algorithms.formats.gridded import reanalysis

    values = {
        "ZONES": folder / "hundred.gpkg",
        "REANALYSIS": years(folder, "zones", tenth),
        "OUTPUT": "memory:",
    }
    result = algorithm("assesszones", lambda r: sorted(column("OUTPUT", "ws_mean")(r)), **values)
    opened, usual = Counter(), reanalysis.open_gridded
    reanalysis.open_gridded = lambda name, *more: opened.update([name]) or usual(name, *more)
    processing.run(
        "windscreen:assesszones",
        values | {"ZONES": str(values["ZONES"]), "REANALYSIS": [*map(str, values["REANALYSIS"])]},
    )
    return result | {"opens": max(opened.values())}


def fleetyield(folder):
    return algorithm(
        "fleetyield",
        lambda result: [f["gross_cf_pct"] for f in QgsVectorLayer(result["OUTPUT"]).getFeatures()],
        PLANTS=folder / "fleet.csv",
        WIND_SPEED=folder / "country_speed_100m.tif",
        SHEAR=0,
        AIR_DENSITY=1.225,
        OUTPUT=folder / "out.gpkg",
        OUTPUT_CALIBRATION=folder / "out.json",
    )


def crowded_farm(folder, tenth=0):
    name = "few" if tenth else "crowd"
    return algorithm(
        "farmyield",
        lambda result: result["P50"],
        POSITIONS=folder / f"{name}_own.csv",
        NEIGHBOURS=folder / f"{name}_neighbours.csv",
        WIND_SPEED=folder / "country_speed_100m.tif",
        TURBINE="IEA Reference 15",
        OUTPUT="memory:",
        repeats=1,
    )


def pdf_of_regions(folder, tenth=0):
    return algorithm(
        "technicalpotential",
        lambda result: result["CAPACITY_GW"],
        **atlas(folder, "small"),
        REGIONS=folder / f"regions_{30 if tenth else 300}.gpkg",
        OUTPUT="memory:",
        OUTPUT_PDF=folder / "out.pdf",
        repeats=1,
    )


def large_zones(folder, tenth=0):
    """A tenth has a tenth of the zone's area."""
    return algorithm(
        "findzones",
        column("OUTPUT", "resource"),
        RESOURCE=folder / "square_speed_100m.tif",
        ZONE_WIDTH=12.6 if tenth else 40,
        ZONE_LENGTH=19 if tenth else 60,
        BEARING_STEP=1,
        OUTPUT="memory:",
        repeats=1,
    )


def park2(_):
    from windscreen.algorithms.engine.farms.wake_models import Park2
    from windscreen.algorithms.engine.farms.wakes import Farm, Winds, waked_speeds
    from windscreen.algorithms.engine.turbines.turbine import Turbine

    turbine = Turbine("", 2000, 80, measure.CURVE_SPEEDS, measure.CURVE_KW, measure.CURVE_THRUST)
    farm = Farm(*measure.FARM, np.full(80, 70.0), np.zeros(80, int), [turbine], 80)
    return timed(
        lambda: turbine.power(waked_speeds(farm, Winds(*measure.WINDS), Park2())).mean(), 10
    )


mle, mle3 = partial(fit, "mle"), partial(fit, "mle3")
technicalpotential = partial(potential, {}, land_density)
potential_by_area = partial(
    potential,
    {"CAPACITY_DENSITY": 5, "LOSSES": 15},
    lambda result: result["ENERGY_TWH"] / result["CAPACITY_GW"] / 0.0876,
)
peer_potential_by_area = own_energy_map
houses, many_houses = partial(setback, "houses"), partial(setback, "many_houses")
peer_houses, peer_many_houses = (
    partial(rasterize_and_measure, n) for n in ("houses", "many_houses")
)

if __name__ == "__main__":
    measure.serve(globals())
    os._exit(0)  # a QGIS without a window can crash while it clears up
