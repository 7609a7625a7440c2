"""The user's key to the Climate Data Store, bound to the one host that may see it."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import WindScreenError
from ...text import tr
from .web import ADDRESSES, origin

_THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class CdsKey:
    token: str = field(repr=False)
    address: str = ADDRESSES["cds"]

    def headers_for(self, url: str) -> dict[str, str]:
        scheme, host, _ = origin(url)
        if not self.token:
            raise WindScreenError(
                tr(
                    "The Climate Data Store needs your key; put it in ~/.cdsapirc, or in QGIS's "
                    "authentication store and choose that as CDS_AUTH."
                )
            )
        if ":" in self.token or not (self.token.isascii() and self.token.isprintable()):
            raise WindScreenError(
                tr(
                    "The key is of the old UID:key kind, or mistyped; copy the token from your "
                    "CDS profile."
                )
            )
        if origin(url) != origin(self.address) or (
            scheme != "https" and host not in _THIS_COMPUTER
        ):
            raise WindScreenError(
                tr(
                    "The key is not sent to {url}: it goes only to the https address that is "
                    "stored with it.",
                    url=f"{scheme}://{host}",
                )
            )
        return {"PRIVATE-TOKEN": self.token}


def key_from_file() -> CdsKey:
    """Where the official client looks. The token is empty if there is none."""
    path = Path(os.environ.get("CDSAPI_RC") or Path.home() / ".cdsapirc")
    lines = path.read_text("utf-8-sig", "replace").splitlines() if path.is_file() else []
    stored = {
        name.strip(): value.strip(" \t\"'")
        for name, _, value in (line.partition(":") for line in lines)
    }
    return CdsKey(
        os.environ.get("CDSAPI_KEY") or stored.get("key", ""),
        os.environ.get("CDSAPI_URL") or stored.get("url") or ADDRESSES["cds"],
    )
