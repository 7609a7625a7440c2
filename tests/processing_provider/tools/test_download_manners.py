"""The clients beside what the services really do, and how little they fetch."""

import base64

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsNetworkAccessManager,
    QgsProcessingException,
)
from qgis.PyQt.QtNetwork import QNetworkProxy

from support.files import centres, read
from support.libraries import read_geotiff
from support.open_data import cloud_optimised
from support.qgis_fixtures import Log, points, rows, run
from support.services import Answer, Services, as_json, ground
from windscreen.algorithms.formats.downloads import cds, web
from windscreen.algorithms.formats.downloads.cache import Downloads

pytestmark = pytest.mark.usefixtures("provider")
SMALL = "7.3,7.35,54.7,54.75 [EPSG:4326]"


@pytest.fixture(autouse=True)
def _no_pauses(monkeypatch):
    monkeypatch.setattr(web, "PAUSES", (0, 0, 0))


@pytest.fixture
def atlas(services, tmp_path):
    def fetch(log=None, **more):
        run("downloadatlas", log, **{"OUTPUT": tmp_path / "v.tif"} | more)
        return read(tmp_path / "v.tif")

    return fetch


@pytest.fixture
def large(services, tmp_path, monkeypatch):
    """Serves a country of noise from 5 to 10° E and 52 to 57° N; gives its values and its size."""

    def serve(seed=0, **options):
        values = np.random.default_rng(seed).uniform(5, 10, (1000, 1000)).astype("f4")
        body = cloud_optimised(tmp_path, values, 5, 57, 0.005, **options)
        monkeypatch.setattr(services, "_atlas", lambda *_: Answer(200, body))
        return values, len(body)

    return serve


def hourly(tmp_path, *places, log=None, **more):
    usual = {
        "FIRST_YEAR": 2020,
        "LAST_YEAR": 2020,
        "ACCEPT_TERMS": True,
        "OUTPUT": tmp_path / "s.csv",
    }
    run("downloadreanalysis", log, ZONES=points(tmp_path / "p.geojson", *places), **usual | more)
    return rows(tmp_path / "s.csv")


def test_a_wave_cell_on_land_costs_only_its_own_waves(services, tmp_path):
    places = ("Sea", 7.5, 54.5), ("Coast", 8.5, 53.5), ("Inland", 9, 52), ("Ice", 7, 55)
    nan = Answer(200, b'{"latitude":nan,"longitude":nan,"hourly":{}}')
    services.faults["marine?latitude=55.0"] = [nan]
    for _ in range(2):
        found = {
            row[next(iter(row))]: next(v for k, v in row.items() if "wave" in k or "swh" in k)
            for row in hourly(tmp_path, *places, SERVICE="open_meteo")
        }
        assert {name: height and float(height) for name, height in found.items() if height} == {
            "Sea": 2,
            "Coast": 2,
        }
        assert len(found) == 4 and len(services.seen) == 8


def test_open_meteo_s_hourly_limit_is_told_beforehand(services, tmp_path):
    log, places = Log(), [(f"P{n}", n, 55) for n in range(28)]
    services.faults["/archive"] = [as_json({"reason": "Hourly API request limit exceeded"}, 429)]
    with pytest.raises(QgsProcessingException):
        hourly(tmp_path, *places, log=log, SERVICE="open_meteo", FIRST_YEAR=2011)
    assert "about 5,116 calls" in log.textLog()  # 280 years of 7 variables, at 2.61 each


def test_a_queued_job_outlasts_a_run_of_errors(services, tmp_path):
    services.faults["jobs/7"] = [Answer(502, b"Bad Gateway")] * 9 + [
        Answer(200, b"<html>Away</html>")
    ]
    assert hourly(tmp_path, ("A", 7.5, 54.5))
    assert "DELETE" not in [seen.method for seen in services.seen]


def test_a_job_is_dropped_at_the_deadline(services, tmp_path, monkeypatch):
    monkeypatch.setattr(cds, "_LONGEST_QUEUE", 0)
    with pytest.raises(QgsProcessingException, match="left the job 'accepted'"):
        hourly(tmp_path, ("A", 7.5, 54.5))
    assert services.seen[-1].method == "DELETE"


def test_an_offshore_extent_gets_the_atlas_of_whose_waters_it_is(atlas, services, large):
    large()
    zone = {
        "geometry": {
            "type": "Polygon",
            "coordinates": [
                [[5, 54], [7, 54], [7, 55], [5, 54]],
            ],
        },
        "properties": {"iso_ter1": "DEU"},
    }
    services.faults["/wfs"] = [as_json({"features": [zone]})]
    atlas(EXTENT="6.0,6.2,54.3,54.45 [EPSG:4326]")  # the nearest land is Dutch
    assert {seen.path for seen in services.seen if "/country" in seen.path} == {
        "/country/DEU/wind-speed/100"
    }


def test_an_extent_across_a_border_is_merged(atlas):
    values = atlas(EXTENT="7,7.0025,54.9,55.1 [EPSG:4326]")
    assert values[:, 0] == pytest.approx([9.9] * 40 + [9] * 40)


def test_a_calm_layer_is_taken_as_it_is(atlas, tmp_path):
    atlas(COUNTRY="RWA", HEIGHT=10, OUTPUT_POWER_DENSITY=tmp_path / "p.tif")
    classes = run("windclasses", POWER_DENSITY=tmp_path / "p.tif", OUTPUT=tmp_path / "c.tif")
    assert read(tmp_path / "p.tif")[0, 0] == 8 and (read(classes["OUTPUT"]) == 1).all()


def test_a_country_has_its_uncoded_islands_in_boundary_and_bathymetry(services, tmp_path):
    zones = rows(run("downloadboundary", COUNTRY="ESP", OUTPUT="memory:")["OUTPUT"])
    assert [zone["pol_type"] for zone in zones] == ["mainland", "islands"]
    run("downloadbathymetry", COUNTRY="Spain", OUTPUT=tmp_path / "b.tif")
    depths, (lons, lats) = read(tmp_path / "b.tif"), centres(tmp_path / "b.tif")
    waters = ((lons < -18) & (lats < 28.2)) | ((lons > -10) & (lats > 43))
    assert np.abs(depths - ground(lons, lats))[waters].max() <= 1
    assert sum("/griddap" in seen.path for seen in services.seen) <= 3  # of 12 in their box


@pytest.mark.parametrize(("name", "message"), [("UAE", "such as ARE"), ("Kosovo", "has no XKX_")])
def test_codes_are_iso_codes(atlas, name, message):
    with pytest.raises(QgsProcessingException, match=message):
        atlas(COUNTRY=name)


@pytest.mark.parametrize("options", [{}, {"BIGTIFF": "YES", "PREDICTOR": "YES", "COMPRESS": "LZW"}])
def test_a_small_extent_takes_a_small_part_and_then_nothing(atlas, services, large, options):
    values, size = large(**options)
    assert np.array_equal(atlas(COUNTRY="DEU", EXTENT=SMALL), values[450:460, 460:470])
    assert services.sent < size / 20
    services.seen.clear()
    assert (
        np.array_equal(atlas(COUNTRY="DEU", EXTENT=SMALL), values[450:460, 460:470])
        and not services.seen
    )


def test_a_server_that_ignores_ranges_is_asked_once(atlas, services, large):
    (values, size), services.takes_ranges = large(), False
    assert np.array_equal(atlas(COUNTRY="DEU", EXTENT=SMALL), values[450:460, 460:470])
    assert np.array_equal(atlas(COUNTRY="DEU"), values) and services.sent == size


def test_parts_of_a_file_that_has_changed_are_not_mixed(atlas, large):
    large(0)
    atlas(COUNTRY="DEU", EXTENT=SMALL)
    values, _ = large(1)
    assert np.array_equal(
        atlas(COUNTRY="DEU", EXTENT="7,8,54,55 [EPSG:4326]"), values[400:600, 400:600]
    )


@pytest.mark.parametrize("has_changed", [False, True])
def test_a_broken_transfer_goes_on_in_the_next_run(atlas, services, large, has_changed):
    values, size = large()

    def halved(whole):
        return Answer(200, whole.body[: size // 2], {**whole.headers, "Content-Length": size})

    services.faults["/cdn"] = [halved, *[Answer(503)] * 3]
    with pytest.raises(QgsProcessingException, match="503"):
        atlas(COUNTRY="DEU")
    values, services.sent = large(1)[0] if has_changed else values, 0
    assert np.array_equal(atlas(COUNTRY="DEU"), values)
    assert services.sent / size == pytest.approx(1 if has_changed else 0.5, abs=0.02)


def test_the_size_is_told_before_a_long_download(atlas, large, monkeypatch):
    monkeypatch.setattr(web, "LONG_DOWNLOAD", 1_000_000)
    size = large()[1]
    atlas(log := Log(), COUNTRY="DEU")
    assert f"About {size / 1e6:.0f} MB are to come" in log.textLog()


def test_the_released_cache_serves_offline(atlas, services, tmp_path):
    """Its replies, under the addresses that the first release asked."""
    cache, wfs = Downloads(None, tmp_path / "cache"), "service=WFS&version=1.0.0&request=GetFeature"
    zones = "%20OR%20".join(f"iso_ter{n}%3D%27DEU%27" for n in (1, 2, 3))
    wfs += f"&typeName=MarineRegions:eez&outputFormat=application%2Fjson&cql_filter={zones}"
    cache.cache.mkdir()
    for asked, served, name in (
        ("/country/DEU/wind-speed/100", "/cdn/DEU_wind-speed_100m.tif", "DEU_wind-speed_100m.tif"),
        (f"/wfs?{wfs}", f"/wfs?{wfs}", "eez.json"),
    ):
        seen = type("Seen", (), {"path": served})
        cache.path_of(services.url + asked, name).write_bytes(services.answer(seen).body)
    assert atlas(COUNTRY="DEU", EXTENT=SMALL).shape == (20, 20)
    assert len(rows(run("downloadboundary", COUNTRY="DEU", OUTPUT="memory:")["OUTPUT"])) == 2
    assert not services.seen


def test_clearing_the_cache_spares_other_files(atlas, tmp_path):
    atlas(COUNTRY="DEU", EXTENT=SMALL)
    (own := tmp_path / "cache" / "mine.txt").write_text("x" * 1000)
    assert (
        run("downloadcache")["SIZE_MB"] > 0.01 and run("downloadcache", CLEAR=True)["SIZE_MB"] == 0
    )
    assert list(own.parent.iterdir()) == [own]


def test_ranges_go_through_qgis_s_proxy(atlas, services):
    manager = QgsNetworkAccessManager.instance()
    usual = QNetworkProxy(manager.fallbackProxy())
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", services.server_port)
    manager.setFallbackProxyAndExcludes(proxy, [], [])
    try:
        atlas(COUNTRY="DEU", EXTENT=SMALL)
    finally:
        manager.setFallbackProxyAndExcludes(usual, [], [])
    assert all(seen.path.startswith("http://") for seen in services.seen)  # as proxies are asked


def test_a_login_goes_to_its_own_address_alone(atlas, services, tmp_path, request):
    manager, config, elsewhere = (
        QgsApplication.authManager(),
        QgsAuthMethodConfig("Basic"),
        Services(tmp_path),
    )
    request.addfinalizer(elsewhere.stop)
    assert manager.setMasterPassword("for tests", True)
    config.setName("Mirror")
    config.setConfigMap({"username": "me", "password": "word"})  # pragma: allowlist secret
    assert manager.storeAuthenticationConfig(config)[0]
    services.faults["/country"] = [
        Answer(302, b"", {"Location": f"{elsewhere.url}/cdn/DEU_wind-speed_100m.tif"})
    ]
    atlas(COUNTRY="DEU", BASE_URL=services.url, LOGIN=config.id())
    assert (
        services.seen[0].headers["Authorization"]
        == f"Basic {base64.b64encode(b'me:word').decode()}"
    )
    assert "Authorization" not in elsewhere.seen[0].headers
    assert config.id() not in read_geotiff(tmp_path / "v.tif").tags["RECIPE"]


def test_a_refresh_outdates_both_an_absence_and_a_whole_file(atlas, services, large):
    services.faults["/cdn"] = [Answer(404)]
    with pytest.raises(QgsProcessingException, match="has no DEU"):
        atlas(COUNTRY="DEU")
    large(0)
    atlas(COUNTRY="DEU", REFRESH=True)
    values, _ = large(1)
    atlas(COUNTRY="DEU", EXTENT=SMALL, REFRESH=True)
    assert np.array_equal(atlas(COUNTRY="DEU", EXTENT=SMALL), values[450:460, 460:470])
