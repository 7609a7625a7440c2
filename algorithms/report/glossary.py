"""The trade's words, explained at the end of any report that uses them."""

from __future__ import annotations

from ..text import tr


def explanations(text: str) -> list[str]:
    terms = {
        tr("capacity factor"): tr(
            "Capacity factor: the energy delivered, as a share of what running at full power all "
            "year would give."
        ),
        "P50": tr("P50: the yearly energy that is as likely to be exceeded as not."),
        "P90": tr(
            "P90: the yearly energy that is exceeded with nine chances in ten; P75, with three in "
            "four."
        ),
        tr("flat loss"): tr(
            "Flat loss: one loss that stands for all, taken off a single turbine as in Khoudiri et "
            "al. 2026. It serves to compare turbines, and is more hopeful than a farm's figure."
        ),
        tr("cost of energy"): tr(
            "Cost of energy: all costs over the farm's life for each MWh, with later years "
            "discounted."
        ),
        tr("wake"): tr(
            "Wake: the slower wind behind a turbine, which lowers the yield of others. Park2 and "
            "TurbOPark are models of it."
        ),
        tr("blockage"): tr("Blockage: the slowing of the wind as it comes up to a whole farm."),
        tr("curtailment"): tr(
            "Curtailment: stops that are ordered, for the grid, noise or wildlife."
        ),
        tr("hub"): tr(
            "Hub: the middle of the rotor. The tip height is the hub's plus half the rotor."
        ),
        tr("shear"): tr("Shear: how the wind grows with height. Its exponent is 0 if it does not."),
        "Weibull": tr(
            "Weibull: a curve for how often each wind speed blows. Its scale A follows the mean "
            "speed, a higher shape k means a steadier wind, and its location shifts all speeds."
        ),
        tr("reanalysis"): tr(
            "Reanalysis: past weather hour by hour, rebuilt by a weather model from observations."
        ),
        tr("power density"): tr(
            "Power density: the power in the wind for each m² that it blows through."
        ),
        "IEC": tr(
            "IEC class: how strong a wind a turbine is built for, from I, the strongest, to III."
        ),
    }
    text = text.casefold()
    return sorted(meaning for term, meaning in terms.items() if term.casefold() in text)
