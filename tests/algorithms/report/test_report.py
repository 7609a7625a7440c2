import base64
import re

import numpy as np
from shapely.geometry import Point

from support.files import gridded, hours, layer, raster
from windscreen.algorithms.parameters.study import Layers, Study
from windscreen.algorithms.report.assessment import write_report
from windscreen.algorithms.studies.zones.assess import assess_zones

HOSTILE = r"<script>alert(1)</script> $\frac$"


def test_the_report_is_self_contained_and_names_stay_text(tmp_path, progress):
    speeds = 9 * np.random.default_rng(0).weibull(2, 8760)
    layers = Layers(
        raster(tmp_path / "wind.tif", 8, step=1),
        reanalysis=[gridded(tmp_path / "era5.nc", hours("2019", 8760), u100=speeds, v100=0)],
    )
    zones = layer(Point(7.75, 54.5).buffer(0.02), name="<img src=x>", zone=[HOSTILE])
    result = assess_zones(zones, Study(layers), progress)
    write_report(result, tmp_path / "report.html", progress)
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    drawings = [base64.b64decode(each) for each in re.findall(r'svg\+xml;base64,([^"]+)', html)]
    assert "<script" not in html and "<img src=x" not in html and "&lt;script&gt;" in html
    assert drawings and not any(b"<script" in each for each in drawings)
    assert all(
        address.startswith("data:") for address in re.findall(r'(?:src|href)="([^"]*)', html)
    )
    assert html.index(f"{result.zones.records[0]['farm_aep_gwh']:.1f} GWh") < html.index("<table")
    assert "100 m is assumed" in html and "Copernicus" in html
