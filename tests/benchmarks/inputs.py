"""Synthetic inputs in the real formats, made once. Only the Algerian coastline is real."""

import fiona
import geopandas
import netCDF4
import numpy as np
import pandas
import rasterio
from affine import Affine
from rasterio.features import rasterize
from scipy.ndimage import distance_transform_edt, zoom
from scipy.signal import lfilter
from scipy.spatial import cKDTree
from scipy.special import gamma, ndtr
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

WORLD_MAP = "/usr/share/qgis/resources/data/world_map.gpkg"
WEST, SOUTH, EAST, NORTH = -2.5, 35.0, 9.0, 39.0
MADE = "made_2"  # changes whenever the inputs do
RANDOM = np.random.default_rng(0)


def make_all(folder):
    if (folder / MADE).exists():
        return
    folder.mkdir(parents=True, exist_ok=True)
    for name, side in (("large", 8000), ("small", 2530)):
        atlas(folder, name, 8 + 1.2 * patches((side, side)))
        regions(folder, name, side * 0.0025)
    country(folder)
    for year in range(1991, 2021):
        record(folder / f"zones_{year}.nc", year, 10, ("u100", "v100", "u10", "v10", "t2m", "sp"))
    for year in range(2011, 2021):
        record(folder / f"maps_{year}.nc", year, 24, ("u100", "v100", "u10", "v10", "t2m", "sp"))
        record(folder / f"waves_{year}.nc", year, 40, ("swh",))
    cells = [
        box(x / 4, 37 - y / 4, x / 4 + 0.04, 37.05 - y / 4) for x in range(10) for y in range(10)
    ]
    vector(folder / "hundred.gpkg", cells)
    np.save(folder / "speeds.npy", 9 * RANDOM.weibull(2.2, 3 * 8760) + 0.2)
    register(folder / "fleet.csv")
    houses(folder)
    large_jobs(folder)
    (folder / MADE).touch()


def large_jobs(folder):
    """What once took gigabytes: a crowded sea, hundreds of pages, and huge zones."""
    for name, own, others in (("crowd", 1000, 4000), ("few", 100, 400)):
        side = int(np.ceil(np.sqrt(own + others)))
        cells = np.mgrid[:side, :side].reshape(2, -1).T[: own + others]
        lonlat = (1, 37.5) + (cells + RANDOM.uniform(-0.2, 0.2, cells.shape)) * (0.0113, 0.009)
        table = pandas.DataFrame({"lon": lonlat[:, 0], "lat": lonlat[:, 1], "synthetic": 1})
        table = table.iloc[np.argsort(np.abs(cells - side / 2).max(axis=1), kind="stable")]
        table[:own].to_csv(folder / f"{name}_own.csv", index=False)
        table[own:].to_csv(folder / f"{name}_neighbours.csv", index=False)
    raster(folder / "square_speed_100m.tif", 8 + 1.2 * patches((800, 800)))
    for count in (30, 300):
        corners = [(WEST + n % 20 / 4, NORTH - 0.25 - n // 20 / 4) for n in range(count)]
        vector(
            folder / f"regions_{count}.gpkg", [box(x, y, x + 0.25, y + 0.25) for x, y in corners]
        )


def regions(folder, name, degrees):
    """25 provinces with slanting borders, which fill an atlas."""
    x, y = np.meshgrid(*[np.linspace(0, degrees, 6)] * 2)
    x[:, 1:-1] += degrees / 30 * np.sin(y[:, 1:-1])
    corners = np.stack([WEST + x, NORTH - y], axis=-1)
    rings = (
        corners[[i, i, i + 1, i + 1], [j, j + 1, j + 1, j]] for i in range(5) for j in range(5)
    )
    vector(folder / f"{name}_regions.gpkg", list(map(Polygon, rings)))


def houses(folder):
    """30,000 km² at 100 m. Footprints lie in 1,500 villages, but for 4,000 on their own."""
    west, south, side = 400_000, 5_400_000, 173_200
    place = Affine(100, 0, west, 0, -100, south + side)
    with rasterio.open(
        folder / "plain_100m.tif",
        "w",
        "GTiff",
        1732,
        1732,
        1,
        "EPSG:32632",
        place,
        "float32",
        compress="deflate",
        tiled=True,
    ) as out:
        out.write(np.full((1732, 1732), 8, "f4"), 1)
        out.update_tags(SYNTHETIC="yes")
    villages, corners = (
        RANDOM.uniform(0, side, (1500, 2)),
        np.array([[0, 0], [12, 0], [12, 9], [0, 9], [0, 0]]),
    )
    for name, count in (("houses", 200_000), ("many_houses", 2_000_000)):
        spots = villages[RANDOM.integers(0, 1500, count)] + RANDOM.normal(0, 250, (count, 2))
        spots[:4000] = RANDOM.uniform(0, side, (4000, 2))
        schema = {"geometry": "Polygon", "properties": {"synthetic": "int"}}
        with fiona.open(folder / f"{name}.gpkg", "w", "GPKG", schema, "EPSG:32632") as out:
            rings = ((spot + corners + (west, south)).tolist() for spot in spots)
            out.writerecords(
                {
                    "geometry": {"type": "Polygon", "coordinates": [ring]},
                    "properties": {"synthetic": 1},
                }
                for ring in rings
            )
        (folder / f"{name}.csv").write_text(f"layer,buffer\n{name}.gpkg,800 m\n")


def register(path, count=100_000):
    """Farms of 20 turbines, each with a measured yield."""
    centres = RANDOM.uniform((WEST + 0.2, SOUTH + 0.2), (EAST - 0.2, 35.6), (count // 20, 2))
    in_farm = np.tile(np.mgrid[:5, :4].reshape(2, -1).T * 0.006, (count // 20, 1))
    lon, lat = (centres.repeat(20, axis=0) + in_farm + RANDOM.uniform(0, 0.002, (count, 2))).T
    rotor = RANDOM.integers(80, 160, count)
    sizes = {"rated_kw": (0.25 * rotor**2).round(), "rotor_m": rotor, "hub_m": rotor * 0.8 + 10}
    measured = 30 + 3 * np.sin(lon) + RANDOM.normal(0, 2, count)
    table = {"lon": lon, "lat": lat, **sizes, "measured_cf_pct": measured, "synthetic": 1}
    # Where two farms overlap, a turbine at another's foot would be taken for the same one.
    places = np.column_stack([lon * 90_000, lat * 111_000])
    too_close = cKDTree(places).query_pairs(40, output_type="ndarray")[:, 1]
    pandas.DataFrame(table).drop(too_close).round(9).to_csv(path, index=False)


def patches(shape):
    """Smooth hills from −1 to 1, with the fine noise that makes real layers hard to compress."""
    coarse = RANDOM.uniform(-1, 1, (shape[0] // 100 + 2, shape[1] // 100 + 2)).astype("f4")
    return zoom(coarse, 100, order=1)[: shape[0], : shape[1]] + RANDOM.normal(
        0, 0.002, shape
    ).astype("f4")


def raster(path, values, step=0.0025, dtype="float32"):
    """Tiled and compressed as the Global Wind Atlas's are."""
    packing = {
        "tiled": True,
        "blockxsize": 512,
        "blockysize": 512,
        "compress": "zstd",
        "predictor": 3 if dtype == "float32" else 2,
    }
    place = Affine(step, 0, WEST, 0, -step, NORTH)
    with rasterio.open(
        path, "w", "GTiff", *values.shape[::-1], 1, "EPSG:4326", place, dtype, **packing
    ) as out:
        out.write(values.astype(dtype), 1)
        out.update_tags(SYNTHETIC="yes")


def atlas(folder, name, speed):
    shape = 2.1 + 0.3 * patches(speed.shape)
    raster(folder / f"{name}_speed_100m.tif", speed)
    raster(
        folder / f"{name}_power_100m.tif",
        0.6125 * (speed / gamma(1 + 1 / shape)) ** 3 * gamma(1 + 3 / shape),
    )


def vector(path, shapes):
    geopandas.GeoDataFrame({"synthetic": [1] * len(shapes)}, geometry=shapes, crs=4326).to_file(
        path, driver="GPKG"
    )


def country(folder):
    frame = box(WEST, SOUTH, EAST, NORTH)
    countries = geopandas.read_file(WORLD_MAP, layer="countries", bbox=frame.bounds)
    land = unary_union(list(countries.geometry)).intersection(frame)
    algeria = countries[countries.ISO_A3 == "DZA"].geometry.iloc[0].intersection(frame)
    waters = algeria.buffer(1.25).intersection(box(-2.2, 35.1, 8.65, 38.9)).difference(land)
    vector(folder / "land.gpkg", [land])
    vector(folder / "waters.gpkg", [waters])
    coast = max(getattr(algeria, "geoms", [algeria]), key=lambda part: part.area).exterior
    vector(
        folder / "grid.gpkg",
        [coast.interpolate(share, normalized=True) for share in RANDOM.uniform(size=150)],
    )
    spots = RANDOM.uniform((-2, 35.3), (8.5, 38.7), (5000, 2))
    lanes = [LineString([(x, 36), (x + 1, 39)]).buffer(0.02) for x in range(-2, 8)]
    vector(folder / "exclusions.gpkg", lanes + [Point(*spot).buffer(0.05) for spot in spots[:200]])
    vector(folder / "zones.gpkg", [box(x, y, x + 0.034, y + 0.06) for x, y in spots])
    atlas(folder, "country", 7.3 + 1.2 * patches((1600, 4600)))
    dry = rasterize([land], (960, 2760), transform=Affine(1 / 240, 0, WEST, 0, -1 / 240, NORTH))
    km = 0.42 * distance_transform_edt(dry == 0)
    raster(
        folder / "depth.tif",
        np.where(dry, 300, -2600 * np.tanh(km / 50) ** 2 - 5) * (1 + 0.2 * patches(km.shape)),
        1 / 240,
        "int16",
    )
    raster(folder / "waves.tif", 4 + patches((960, 2760))[::10, ::10], 1 / 24)


def record(path, year, side, names):
    """A year as the Climate Data Store writes it: float32 of 16-bit values, deflated in chunks."""
    times = (
        np.arange(f"{year}", f"{year + 1}", dtype="datetime64[h]")
        .astype("datetime64[s]")
        .astype(int)
    )

    def weather():
        shocks = RANDOM.normal(0, 0.95, (len(times), 1, 1)) + RANDOM.normal(
            0, 0.31, (len(times), side, side)
        )
        return lfilter([0.312], [1, -0.95], shocks, axis=0)

    speed, toward = 9 * (-np.log(ndtr(weather()))) ** (1 / 2.2), 1.2 + weather()
    fields = {
        "u100": speed * np.sin(toward),
        "v100": speed * np.cos(toward),
        "swh": 0.2 + speed**1.5 / 15,
    }
    fields |= {
        "u10": 0.8 * fields["u100"],
        "v10": 0.8 * fields["v100"],
        "t2m": 285 + 4 * toward,
        "sp": 102_000 - 90 * speed,
    }
    with netCDF4.Dataset(path, "w") as out:
        out.synthetic = "yes"
        axes = {
            "valid_time": times,
            "latitude": 37 - np.arange(side) / 4,
            "longitude": np.arange(side) / 4,
        }
        for name, values in axes.items():
            out.createDimension(name, len(values))
            out.createVariable(name, values.dtype, (name,))[:] = values
        out["valid_time"].units = "seconds since 1970-01-01"
        for name in names:
            step = 2.0 ** np.ceil(np.log2(np.ptp(fields[name]) / 65_535))
            variable = out.createVariable(
                name, "f4", tuple(axes), zlib=True, complevel=1, fill_value=np.nan
            )
            variable[:] = np.round(fields[name] / step) * step
