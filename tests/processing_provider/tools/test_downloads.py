"""The downloads, through Processing and QGIS's network manager, against a server on loopback."""

import email.utils
import time

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsRasterLayer,
)

from support.files import centres, read
from support.libraries import read_geotiff
from support.qgis_fixtures import Log, points, rows, run
from support.services import KEY, Answer, Services, as_json, ground, gusts
from windscreen.algorithms.formats.downloads import web

pytestmark = pytest.mark.usefixtures("provider")
EXTENT = "7.25,7.5,54.6,54.8 [EPSG:4326]"


@pytest.fixture
def atlas(services, tmp_path):
    return lambda log=None, **more: run(
        "downloadatlas", log, **{"COUNTRY": "deu", "OUTPUT": tmp_path / "v.tif"} | more
    )


@pytest.fixture
def era5(services, tmp_path):
    places = points(tmp_path / "p.geojson", ("A", 7.7, 54.55), ("B", 7.8, 54.45), ("C", 6.1, 55))
    usual = {"ZONES": places, "FIRST_YEAR": 2020, "LAST_YEAR": 2020, "OUTPUT": tmp_path / "s.csv"}
    return lambda log=None, **more: run("downloadreanalysis", log, **usual | more)


@pytest.fixture
def pauses(monkeypatch):
    asked = []
    monkeypatch.setattr(web, "pause", lambda seconds, _: asked.append(seconds))
    return asked


def cached(tmp_path):
    return list((tmp_path / "cache").glob("*"))


def halved(answer):
    return answer._replace(body=answer.body[: len(answer.body) // 2])


def test_atlas_layers_carry_height_credit_and_licence_into_the_report(atlas, tmp_path):
    atlas(
        COUNTRY="Germany",
        HEIGHT=150,
        OUTPUT_POWER_DENSITY=tmp_path / "p.tif",
        OUTPUT_AIR_DENSITY=tmp_path / "d.tif",
    )
    assert [read(tmp_path / f"{name}.tif")[0, 0] for name in "vpd"] == pytest.approx([9, 800, 1.2])
    layer = QgsRasterLayer(str(tmp_path / "v.tif"))
    layer.loadDefaultMetadata()
    assert "DTU" in layer.metadata().rights()[0] and layer.metadata().licenses() == ["CC BY 4.0"]
    run(
        "screensites",
        WIND_SPEED=tmp_path / "v.tif",
        ZONE_COUNT=1,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "is at 150 m" in report and "ESMAP; CC BY 4.0" in report


def test_an_extent_at_sea_finds_its_country_and_cuts_the_layer(atlas, services, tmp_path):
    atlas(COUNTRY=None, EXTENT="7.75,8,54.5,54.55 [EPSG:4326]")
    assert services.seen[1].path == "/country/DEU/wind-speed/100"
    assert read_geotiff(tmp_path / "v.tif").bounds == pytest.approx((7.75, 54.5, 8, 54.55))


def test_a_second_run_needs_no_network_unless_it_is_told_to(atlas, services):
    atlas()
    services.seen.clear()
    atlas()
    assert not services.seen
    atlas(REFRESH=True)
    assert services.seen


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"COUNTRY": "FRA"}, "has no FRA_wind-speed_100m"),
        ({"COUNTRY": "Atlantis"}, "no country 'Atlantis'"),
        ({"COUNTRY": None}, "COUNTRY or an EXTENT"),
        ({"EXTENT": "0,1,50,51 [EPSG:4326]"}, "do not overlap"),
        ({"EXTENT": "500000,600000,6000000,6100000"}, "give its CRS"),
        ({"BASE_URL": "ftp://127.0.0.1"}, "not a safe web address"),
    ],
)
def test_bad_requests_name_their_cause(atlas, change, message):
    with pytest.raises(QgsProcessingException, match=message):
        atlas(**change)


@pytest.mark.parametrize("source", ["etopo", "gebco"])
def test_bathymetry_lies_where_it_should_across_pieces_and_greenwich(services, tmp_path, source):
    run(
        "downloadbathymetry",
        EXTENT="-3,2,36,36.1 [EPSG:4326]",
        SOURCE=source,
        OUTPUT=tmp_path / "b.tif",
    )
    assert len(services.seen) == 2 and read(tmp_path / "b.tif").shape == (24, 1200)
    assert np.abs(read(tmp_path / "b.tif") - ground(*centres(tmp_path / "b.tif"))).max() <= 1


def test_boundaries_by_country_and_by_extent(services):
    def kinds(log=None, **where):
        return [
            row["pol_type"]
            for row in rows(run("downloadboundary", log, **where, OUTPUT="memory:")["OUTPUT"])
        ]

    assert kinds(log := Log(), COUNTRY="DE") == ["200NM", "Joint regime"]
    assert "shared or disputed" in log.textLog()
    assert kinds(COUNTRY="DEU", KIND="12nm") == kinds(EXTENT=EXTENT) == ["200NM"]
    with pytest.raises(QgsProcessingException, match="has a coast"):
        kinds(COUNTRY="Mali")


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (
            Answer(200, b"<html><style>p {}</style><h1>Down for repairs</h1></html>"),
            r"\(Down for repairs\)",
        ),
        (Answer(200), "Nothing was kept"),
        (halved, "Nothing was kept"),
    ],
    ids=["error page", "empty", "cut off"],
)
@pytest.mark.parametrize(
    ("name", "piece", "values"),
    [
        ("downloadatlas", "/cdn", {"COUNTRY": "DEU", "OUTPUT": "TEMPORARY_OUTPUT"}),
        ("downloadbathymetry", "/griddap", {"EXTENT": EXTENT}),
        ("downloadbathymetry", "/gebco", {"EXTENT": EXTENT, "SOURCE": "gebco"}),
        ("downloadboundary", "/wfs", {"COUNTRY": "DEU"}),
    ],
)
def test_a_bad_reply_with_status_200_is_never_cached(
    services, tmp_path, name, piece, values, fault, message
):
    services.faults[piece] = [fault]
    with pytest.raises(QgsProcessingException, match=message):
        run(name, **values)
    assert not cached(tmp_path)
    run(name, **values)
    assert len(cached(tmp_path)) == 1


def test_retries_honour_retry_after_and_mend_a_broken_connection(atlas, services, pauses):
    in_a_minute = email.utils.formatdate(time.time() + 60, usegmt=True)
    services.faults["/cdn"] = [
        Answer(429, b"", {"Retry-After": "17"}),
        Answer(503, b"", {"Retry-After": in_a_minute}),
        lambda whole: halved(whole)._replace(headers={"Content-Length": len(whole.body)}),
    ]
    atlas()
    assert pauses == [17, pytest.approx(40, abs=20), 4]


def test_it_gives_up_in_the_end(atlas, services, pauses, tmp_path):
    services.faults["/cdn"] = [Answer(503, b"Busy")] * 4
    with pytest.raises(QgsProcessingException, match="HTTP 503: Busy"):
        atlas()
    services.stop()
    with pytest.raises(QgsProcessingException, match=r"No whole reply came from 127\.0\.0\.1"):
        atlas()
    assert pauses == [1, 2, 4] * 2 and not cached(tmp_path)


def test_a_silent_server_times_out(atlas, services, pauses):
    services.faults["/cdn"] = [lambda answer: services.released.wait() and answer] * 4
    usual = QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(300)
    try:
        with pytest.raises(QgsProcessingException, match="timed out"):
            atlas()
    finally:
        QgsNetworkAccessManager.setTimeout(usual)


def test_cancel_ends_a_request_that_hangs(atlas, services, tmp_path):
    log = Log()
    services.faults["/cdn"] = [lambda answer: (log.cancel(), services.released.wait()) and answer]
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        atlas(log)
    assert not cached(tmp_path) and not (tmp_path / "v.tif").exists()


@pytest.mark.parametrize(
    ("service", "credit"), [("cds", "Copernicus"), ("open_meteo", "Open-Meteo.com")]
)
def test_era5_at_zones_feeds_assesszones(era5, services, tmp_path, service, credit):
    era5(SERVICE=service, ACCEPT_TERMS=True)
    assert len(cached(tmp_path)) == {"cds": 2, "open_meteo": 4}[service]  # A and B share a node
    services.stop()
    era5(SERVICE=service, ACCEPT_TERMS=True)
    zones = run("bufferzones", INPUT=tmp_path / "p.geojson", OUTPUT="memory:")["OUTPUT"]
    result = run(
        "assesszones",
        ZONES=zones,
        REANALYSIS=tmp_path / "s.csv",
        OUTPUT_YIELD="memory:",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    found = rows(result["OUTPUT_YIELD"])
    assert {row["zone"] for row in found} == {"A", "B", "C"}
    moist_at_100_m = 1.1903  # by hand from 15 °C, 1,000 hPa and saturation
    assert [
        found[0][key] for key in ("ws_mean", "shear", "wd_prevailing", "air_density")
    ] == pytest.approx([gusts(8784).mean(), np.log10(1.25), 270, moist_at_100_m], abs=5e-4)
    assert found[0]["min_hub_m"] is not None
    assert credit in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_open_meteo_shows_its_terms_before_any_request(era5, services):
    with pytest.raises(QgsProcessingException, match=r"non-commercial use only.*ACCEPT_TERMS"):
        era5(SERVICE="open_meteo")
    assert not services.seen


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (
            as_json({"error": True, "reason": "Daily API request limit exceeded"}, 429),
            "Daily API request",
        ),
        (
            lambda a: a._replace(body=a.body[:900] + b"Unexpected error while streaming data"),
            "Nothing was kept",
        ),
        (lambda a: a._replace(body=a.body.replace(b"m/s", b"km/h")), "units are not those"),
    ],
)
def test_open_meteo_failures(era5, services, pauses, tmp_path, fault, message):
    services.faults["/archive"] = [
        as_json({"error": True, "reason": "Minutely API request limit exceeded"}, 429),
        fault,
    ]
    with pytest.raises(QgsProcessingException, match=message):
        era5(SERVICE="open_meteo", ACCEPT_TERMS=True)
    assert pauses == [60] and not cached(tmp_path)


@pytest.mark.parametrize(
    ("piece", "fault", "message"),
    [
        (
            "execution",
            as_json({"title": "required licences not accepted"}, 403),
            "#manage-licences",
        ),
        ("execution", as_json({"title": "cost limits exceeded"}, 403), "fewer years"),
        ("execution", Answer(200, b"<html>Maintenance</html>"), r"\(Maintenance\)"),
        ("jobs/7", as_json({"status": "dismissed"}), "'dismissed'"),
        (
            "results",
            as_json({"title": "The job has failed", "traceback": "No data"}, 400),
            "failed: No data",
        ),
        ("era5.zip", halved, "cut short"),
    ],
)
def test_cds_failures(era5, services, tmp_path, piece, fault, message):
    services.faults[piece] = [fault]
    with pytest.raises(QgsProcessingException, match=message):
        era5()
    assert not cached(tmp_path)


def test_expired_results_are_ordered_again(era5, services):
    services.faults["results"] = [as_json({"title": "results expired"}, 404)]
    era5()
    assert [seen.method for seen in services.seen].count("POST") == 3


def test_a_cancelled_job_is_dropped(era5, services):
    log = Log()
    services.faults["jobs/7"] = [lambda answer: log.cancel() or answer]
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        era5(log)
    assert services.seen[-1][:2] == ("DELETE", "/retrieve/v1/jobs/7")


def test_the_key_goes_to_its_own_host_alone(era5, services, tmp_path, request):
    elsewhere = Services(tmp_path)
    request.addfinalizer(elsewhere.stop)
    with pytest.raises(QgsProcessingException, match="key is not sent"):
        era5(BASE_URL=elsewhere.url)
    assert not elsewhere.seen
    services.faults["jobs/7"] = [
        Answer(302, b"", {"Location": f"{elsewhere.url}/retrieve/v1/jobs/7"})
    ]
    with pytest.raises(QgsProcessingException, match="refused the key"):
        era5()
    era5(log := Log())
    files = [seen for seen in services.seen if "files" in seen.path]
    assert len(files + elsewhere.seen) == 3 and not any(
        KEY in str(seen) for each in (files, elsewhere.seen) for seen in (s.headers for s in each)
    )
    assert KEY not in log.textLog() + (tmp_path / "s.csv").read_text() + str(cached(tmp_path))


def test_a_wrong_key_is_not_repeated_even_if_the_server_does(era5, monkeypatch):
    monkeypatch.setenv("CDSAPI_KEY", "my-wrong-key")
    with pytest.raises(QgsProcessingException, match=r"refused the key .*… is unknown") as error:
        era5()
    assert "my-wrong-key" not in str(error.value)


def test_the_key_from_the_authentication_store(era5, services, tmp_path):
    (tmp_path / "cdsapirc").unlink()
    with pytest.raises(QgsProcessingException, match="needs your key"):
        era5(BASE_URL=services.url)
    manager, config = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert manager.setMasterPassword("for tests", True)
    config.setName("CDS")
    config.setUri(services.url)
    config.setConfigMap({"username": "me", "password": KEY})
    assert manager.storeAuthenticationConfig(config)[0]
    era5(CDS_AUTH=config.id())
    assert (tmp_path / "s.csv").exists()
