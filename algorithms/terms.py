"""Terms of use that a user must see before a download. Standard library only."""

from __future__ import annotations

from .text import tr


def open_meteo_terms() -> str:
    return tr(
        "Open-Meteo's free service is for non-commercial use only, and unpublished research in a "
        "company counts as commercial (https://open-meteo.com/en/terms)."
    )
