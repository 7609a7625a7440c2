import numpy as np
import pytest

from support.files import raster
from windscreen.algorithms import Weibull, WindScreenError, load_turbine, net_energy, screen_sites


def test_net_energy_has_the_check_value(data):
    turbine = load_turbine(data / "formats/wasp/Vestas V112-3.0 MW.wtg")
    assert net_energy(turbine, Weibull(9, 2), shear=0) == pytest.approx(0.85 * 12.498, abs=2e-3)


def test_screen_sites_without_qgis(tmp_path):
    wind = raster(tmp_path / "v_100m.tif", np.full((60, 60), 9.0))
    (zone,) = screen_sites(
        wind, zone_count=1, turbine="V164", hub_height=120, report=tmp_path / "r.html"
    ).zones
    assert zone["net_aep_gwh"] == pytest.approx(
        net_energy(load_turbine("V164"), Weibull(9 / 0.886227, 2), hub_height=120), rel=1e-4
    )
    with pytest.raises(WindScreenError, match="no option max_dept"):
        screen_sites(wind, max_dept=50)
