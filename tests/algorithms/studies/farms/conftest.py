import pytest

from support.ramp import AT_SEA, eastward, westerly, year_of
from support.zones import study_of
from windscreen.algorithms.parameters.study import ClimateFile
from windscreen.algorithms.studies.farms.yields import farm_yield


@pytest.fixture
def farm(tmp_path, progress):
    """`farmyield` with the API's names. By default: one ramp in a westerly of 8 m/s, at sea."""

    def farm(turbines=None, neighbours=None, climate=None, roughness=None, at=AT_SEA, **options):
        if not climate and "reanalysis" not in options:
            options["reanalysis"] = [westerly(tmp_path / "era5.nc", year_of(8), at)]
        defaults = {"shear": 0, "air_density": 1.225, "neighbours": neighbours}
        study = study_of(tmp_path, **defaults | options)
        turbines = turbines or eastward(0, place=at)
        return farm_yield(turbines, study, ClimateFile(climate, roughness), progress)

    return farm
