"""P75 and P90, over a farm's life and in one year."""

import numpy as np
import pytest

from support.files import said
from support.ramp import BINS, binned_gwh, eastward, gusty_ramp, thinned, westerly, year_of
from support.zones import calibration

SIZES = {"wind_uncertainty": 3, "energy_uncertainty": 2, "lifetime": 16}


def sensitivity(*means):
    """Percent of energy for 1 % of wind, over years with these means."""
    usual, windier = (
        sum(binned_gwh(factor * mean, gusty_ramp(BINS)) for mean in means) for factor in (1, 1.01)
    )
    return 100 * (windier / usual - 1)


def check(row, gain, spread, years):
    """To 1 %: a year has too few hours to give the gain more finely."""
    lasting = (0.03 * gain) ** 2 + (spread * gain) ** 2 / years + 0.02**2
    life, year = (np.sqrt(lasting + (spread * gain) ** 2 / span) for span in (16, 1))
    found = np.array([row.p50_gwh, row.p75_gwh, row.p90_gwh, row.p90_one_year_gwh])
    assert row.uncertainty_pct == pytest.approx(100 * life, rel=0.01)
    assert 1 - found / row.net_aep_gwh == pytest.approx(
        [0, 0.6745 * life, 1.2816 * life, 1.2816 * year], rel=0.01, abs=1e-9
    )


def test_one_year_of_record_takes_the_usual_spread(farm, progress):
    row = farm(**SIZES, air_density=1.0).estimate.row()
    check(row, sensitivity(8 * thinned(1.0)), 0.04, 1)
    assert "vary by 4 %" in said(progress) and "life of 16 years" in said(progress)


@pytest.mark.parametrize(("means", "spread"), [((7, 9), 0.04), ((7, 8, 9), 1 / 8)])
def test_three_years_give_their_own_spread(farm, tmp_path, progress, means, spread):
    files = [westerly(tmp_path / "w.nc", np.concatenate([year_of(mean) for mean in means]))]
    check(farm(**SIZES, reanalysis=files).estimate.row(), sensitivity(*means), spread, len(means))
    assert ("varies by 12.5 %" in said(progress)) == (len(means) == 3)


def test_the_wake_loss_is_uncertain_by_a_share_of_itself(farm):
    energy = farm(eastward(0, 400), eastward(-600), wake_uncertainty=30).estimate
    lost = energy.row().wake_loss_pct
    assert lost > 10 and energy.errors["wakes"] == pytest.approx(0.3 * lost / (100 - lost))


def test_a_short_record_marks_every_table(farm, tmp_path):
    result = farm(reanalysis=[westerly(tmp_path / "w.nc", year_of(8, count=960))])
    rows = [result.estimate.row(), *result.turbines.rows, *result.losses.rows]
    assert {row.caution for row in rows} == {"short record: 40 days"}


def test_a_calibration_made_with_other_wind_corrects_but_does_not_narrow(farm, tmp_path, progress):
    result = farm(**SIZES, calibration=calibration(tmp_path / "c.json", 0.8, 0.01))
    last = result.losses.rows[-1]
    assert (last.loss, last.label, last.losses_pct) == (
        "calibration",
        "Calibration",
        pytest.approx(20),
    )
    check(result.estimate.row(), sensitivity(8), 0.04, 1)
    assert "another wind source" in said(progress, "warning")
