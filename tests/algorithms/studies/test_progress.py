"""In every job the bar starts low, never falls back, and stays within 100 %."""

import numpy as np
import pytest
from shapely.geometry import Point

from support.files import layer, raster
from support.ramp import AT_SEA, eastward, squares, westerly, year_of
from support.records import TIMES, csv
from support.zones import study_of
from windscreen.algorithms.parameters.stations import (
    ProfileOptions,
    SeriesOptions,
    StationFields,
)
from windscreen.algorithms.parameters.study import ClimateFile
from windscreen.algorithms.progress import Progress
from windscreen.algorithms.studies.farms.layouts import farm_layout
from windscreen.algorithms.studies.farms.yields import farm_yield
from windscreen.algorithms.studies.maps.steps import depth_classes, screen_area
from windscreen.algorithms.studies.stations.potential import station_potential
from windscreen.algorithms.studies.stations.pumping import PumpClimate, wind_pumping
from windscreen.algorithms.studies.zones.assess import assess_zones
from windscreen.algorithms.studies.zones.screen import screen_sites

JOBS = "screen", "assess", "area", "depths", "layout", "farm", "potential", "pumping"


@pytest.mark.parametrize("job", JOBS)
def test_progress_rises_and_stays_within_the_run(tmp_path, job):
    files = [westerly(tmp_path / "era5.nc", year_of(8))]
    study = study_of(
        tmp_path,
        wind_speed=raster(tmp_path / "v_100m.tif", np.full((16, 16), 8), 6.48, 54.52),
        bathymetry=raster(tmp_path / "z.tif", np.full((16, 16), -30), 6.48, 54.52),
        grid=layer(Point(AT_SEA)),
        reanalysis=files,
        zone_count=1,
        zone_width=1,
        zone_length=1,
        rank_by="lcoe",
        farm=True,
        layout_bearing=0,
    )
    zones, seen = squares(A=AT_SEA), []
    beside = study_of(tmp_path, reanalysis=files, neighbours=eastward(-900))
    machine = study.plan.turbine_options, ProfileOptions()
    mast = csv(tmp_path / "m.csv", {"time": TIMES[::12], "speed (m/s)": year_of(6, count=730)})
    table = csv(tmp_path / "s.csv", {"name": list("PQRSTU"), "A": 7, "k": 2})
    climate = PumpClimate(mast, None, None, None, SeriesOptions(), StationFields())
    run, *arguments = {
        "screen": (screen_sites, study),
        "assess": (assess_zones, zones, study),
        "area": (screen_area, study, None, None),
        "depths": (depth_classes, study, zones, tmp_path / "classes.tif"),
        "layout": (farm_layout, zones, None, study, ClimateFile()),
        "farm": (farm_yield, eastward(0, 500), beside, ClimateFile()),
        "potential": (station_potential, table, StationFields(), *machine[::-1], ()),
        "pumping": (wind_pumping, climate, *machine, 40, 60),
    }[job]
    run(*arguments, Progress(seen.append))
    assert np.diff(seen, prepend=0).min() > -1e-9 and seen[0] < 35 and seen[-1] < 100.001
