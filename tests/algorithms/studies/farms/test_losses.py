"""From a farm's gross energy to its net, loss by loss."""

import numpy as np
import pytest

from support.files import said
from support.ramp import (
    AT_SEA,
    BINS,
    ON_LAND,
    binned_gwh,
    eastward,
    gusty_ramp,
    ramp,
    westerly,
    year_of,
)
from windscreen.algorithms.errors import WindScreenError

FLAT = {"availability": 3, "electrical": 4, "performance": 5, "environment": 6, "curtailment": 7}
GIVEN = {f"loss_{name}": percent for name, percent in FLAT.items()} | {"loss_unexplained": 8}
LEFT = 0.97 * 0.96 * 0.95 * 0.94 * 0.93
OFF_WEST = np.radians(np.arange(-15, 15, 3))[:, None]  # the directions in the westerly sector


def behind(metres, decay=0.06, rotor=100):
    """The share of the free speed that Park2 leaves a rotor of 100 m, by direction."""
    y, z = np.mgrid[-50:50:201j, -50:50:201j]
    disc = y**2 + z**2 <= 50**2
    wake = rotor / 2 + decay * metres * np.cos(OFF_WEST)
    covered = np.hypot(y[disc] - metres * np.sin(OFF_WEST), z[disc]) <= wake
    return 1 - (1 - np.sqrt(0.2)) * (rotor / 2 / wake) ** 2 * covered.mean(axis=1, keepdims=True)


def gwh_at(share, curve=ramp):
    return binned_gwh(8, curve(share * BINS).mean(axis=0))


def percents(result):
    return {row.loss: row.losses_pct for row in result.losses.rows}


def test_each_loss_of_a_pair_in_line(farm):
    result = farm(eastward(0, 400), turbulence=10, loss_sea_state=2, **GIVEN)
    gross, waked = binned_gwh(8), gwh_at(behind(400))
    blocked = 1 - (1 - np.sqrt(0.2)) / 2 * 50**2 * np.cos(OFF_WEST) / (400**2 + 100**2)
    smooth = [gwh_at(each, lambda v: gusty_ramp(v, 0.1)) for each in (blocked, behind(400))]
    totals = [2 * gross, gross + waked, gross + waked, gwh_at(blocked) + waked, sum(smooth)]
    for percent in (3, 2, 4, 5, 6, 7, 8):
        totals.append(totals[-1] * (1 - percent / 100))
    totals, rows = np.array(totals), result.losses.rows
    assert [row.loss for row in rows] == [
        "gross",
        "wakes",
        "neighbours",
        "blockage",
        "turbulence",
        "availability",
        "sea_state",
        "electrical",
        "performance",
        "environment",
        "curtailment",
        "unexplained",
    ]
    assert [row.net_aep_gwh for row in rows] == pytest.approx(totals, rel=5e-4)
    assert [row.net_cf_pct for row in rows] == pytest.approx(totals / 0.2628, rel=5e-4)
    assert [row.losses_pct for row in rows] == pytest.approx(
        [np.nan, *100 * (1 - totals[1:] / totals[:-1])], abs=0.03, nan_ok=True
    )
    assert (rows[0].label, rows[-1].label) == ("Gross", "Unexplained")

    row = result.estimate.row()
    assert (row.turbine, row.turbines, row.capacity_mw) == ("ramp", 2, 3)
    assert (row.gross_cf_pct, row.explained_cf_pct, row.net_cf_pct) == pytest.approx(
        totals[[0, -2, -1]] / 0.2628, rel=5e-4
    )
    assert row.wake_loss_pct == pytest.approx(50 * (1 - waked / gross), abs=0.03)
    for own, free, net in zip(result.turbines.rows, (gross, waked), smooth):
        net *= totals[-1] / totals[4]
        assert own.wake_loss_pct == pytest.approx(100 * (1 - free / gross), abs=0.05)
        assert (own.gross_aep_gwh, own.net_aep_gwh, own.net_cf_pct) == pytest.approx(
            (gross, net, net / 0.1314), rel=1e-3
        )


def test_the_decay_of_wakes_can_be_set(farm, progress):
    loss = farm(eastward(0, 700), wake_decay=0.1).turbines.rows[1].wake_loss_pct
    assert loss == pytest.approx(100 * (1 - gwh_at(behind(700, 0.1)) / binned_gwh(8)), abs=0.05)
    assert "decay constant of 0.1." in said(progress, "assumption")


def test_turbopark_takes_the_turbulence_and_its_own_unexplained_loss(farm):
    result = farm(eastward(0, 1000), wake_model="turbopark", turbulence=12)
    along, across = 10 * np.cos(OFF_WEST), 10 * np.sin(OFF_WEST)
    x = along * (np.arange(1000) + 0.5) / 1000
    growth = 0.04 * np.hypot(0.12, 1 / (1.5 + 0.8 * x / np.sqrt(0.8))).mean(axis=1, keepdims=True)
    sigma = 0.25 * np.sqrt((1 + np.sqrt(0.2)) / (2 * np.sqrt(0.2))) + along * growth
    y, z = np.mgrid[-0.5:0.5:101j, -0.5:0.5:101j]
    y, z = (each[y**2 + z**2 <= 0.25] for each in (y, z))
    means = [
        np.exp(-((y - across) ** 2 + (z + below) ** 2) / (2 * sigma**2)).mean(axis=1, keepdims=True)
        for below in (0, 2)
    ]
    left = 1 - (1 - np.sqrt(1 - 0.8 / (8 * sigma**2))) * np.hypot(*means)
    expected = 100 * (1 - gwh_at(left) / binned_gwh(8))
    assert result.turbines.rows[1].wake_loss_pct == pytest.approx(expected, rel=0.01)
    assert percents(result)["unexplained"] == pytest.approx(0.8)


def test_neighbours_count_upwind_and_within_reach(farm, progress):
    """With the farm's power for their area, they keep its curve of thrust."""
    sizes = {"rotor_diameter": [200.0] * 4, "rated_power": [6.0] * 4}
    result = farm(neighbours=eastward(-1500, 10, 800, -51_000, **sizes), hub_height=150)
    expected = 100 * (1 - gwh_at(behind(1500, rotor=200)) / binned_gwh(8))
    assert percents(result)["neighbours"] == pytest.approx(expected, abs=0.05)
    assert result.estimate.row().wake_loss_pct == pytest.approx(expected, abs=0.05)
    assert percents(result)["wakes"] == pytest.approx(0, abs=1e-4)
    assert (
        "2 turbines in the layer layer lie within 50 km and count as neighbours; 1 stand"
        in said(progress)
    )


@pytest.mark.parametrize(("wave", "downtime"), [(0.6, 5), (None, 7.13), (2.5, 11.4)])
def test_downtime_at_sea_is_nrwals(farm, progress, wave, downtime):
    loss = percents(farm(mean_wave_height=wave))["sea_state"]
    assert 100 - 0.95 * (100 - loss) == pytest.approx(downtime, abs=0.01)
    assert ("mean wave height is 1.5 m" in said(progress)) == (wave is None)


@pytest.mark.parametrize(("known", "downtime"), [(8760, 11.4), (1000, 7.13)])
def test_a_whole_year_of_waves_gives_the_downtime(farm, tmp_path, known, downtime):
    waves = np.where(np.arange(8760) < known, np.tile([1, 4], 4380), np.nan)
    loss = percents(farm(reanalysis=[westerly(tmp_path / "w.nc", year_of(8), swh=waves)]))
    assert 100 - 0.95 * (100 - loss["sea_state"]) == pytest.approx(downtime, abs=0.01)


@pytest.mark.parametrize("wave", [None, 2.5])
def test_a_farm_on_land_loses_nothing_to_the_sea(farm, progress, wave):
    row = farm(
        at=ON_LAND, roughness=0.03, mean_wave_height=wave, turbulence=6, **GIVEN
    ).estimate.row()
    assert row.net_aep_gwh == pytest.approx(0.92 * LEFT * binned_gwh(8, gusty_ramp(BINS)), rel=5e-4)
    assert "wave" not in said(progress)


def test_the_unexplained_loss_can_be_switched_off(farm, progress):
    row = farm(unexplained=False, loss_sea_state=0, **GIVEN).estimate.row()
    assert row.net_aep_gwh == pytest.approx(LEFT * binned_gwh(8, gusty_ramp(BINS)), rel=5e-4)
    assert "switched off" in said(progress, "warning")


def test_a_wind_that_never_reaches_cut_in_is_refused(farm, tmp_path):
    files = [westerly(tmp_path / "w.nc", np.minimum(year_of(2), 3.3))]
    with pytest.raises(WindScreenError, match="never turns the turbine"):
        farm(reanalysis=files)


@pytest.mark.parametrize(
    ("place", "decay", "downtime", "unexplained"),
    [(AT_SEA, 0.06, 5, 5.7), (ON_LAND, 0.09, 5.5, None)],
)
def test_land_and_sea_have_their_own_defaults(farm, place, decay, downtime, unexplained):
    losses = percents(farm(eastward(0, 700, place=place), at=place))
    wakes = 50 * (1 - gwh_at(behind(700, decay)) / binned_gwh(8))
    assert losses["wakes"] == pytest.approx(wakes, abs=0.03)
    assert (losses["availability"], losses.get("unexplained")) == pytest.approx(
        (downtime, unexplained)
    )
