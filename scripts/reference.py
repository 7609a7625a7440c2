"""Writes the algorithm reference from the declarations: `make reference`."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from windscreen.algorithms.parameters import kinds, outputs
from windscreen.algorithms.results.rows import Column

_INTRODUCTION = """# Algorithms

Made by `make reference`; do not edit it. Each id starts with `windscreen:`. **Bold** parameters are
required. Choices go by name, and "files" means the key repeated or a folder. An optional output
that is not named is skipped. An unknown key is refused.
"""
_KINDS: dict[type, str] = {  # the narrower kinds first
    kinds.Login: "stored login",
    kinds.FieldName: "field",
    kinds.Text: "text",
    kinds.Switch: "true or false",
    kinds.Extent: "extent",
    kinds.RasterLayer: "raster",
    kinds.VectorLayer: "vector",
    kinds.VectorLayers: "layers",
    kinds.MapLayers: "layers",
    kinds.File: "file",
    kinds.Files: "files",
    outputs.RasterResult: "raster out",
    outputs.TableResult: "table out",
    outputs.FileResult: "file out",
    outputs.FolderResult: "folder out",
    outputs.NumberResult: "number out",
}
_LISTED_CHOICES = 10


def reference(algorithms: list[Any]) -> str:
    algorithms = sorted(
        algorithms, key=lambda each: (each.groupId() != "studies", each.groupId(), each.name())
    )
    inputs = Counter(
        _row(p) for each in algorithms for p in each.PARAMETERS if not isinstance(p, outputs.Output)
    )
    common = sorted(row for row, count in inputs.items() if count > 1)
    lines = [_INTRODUCTION, "| Algorithm | Group | What it does |", "|---|---|---|"]
    lines += [
        f"| [`{a.name()}`](#{a.name()}) | {a.group()} | {a.shortDescription()} |"
        for a in algorithms
    ]
    for algorithm in algorithms:
        lines += _section(algorithm, common)
    return "\n".join([*lines, "\n## Common parameters\n", *_table(common), *_fields(), ""])


def _section(algorithm: Any, common: list[str]) -> Iterator[str]:
    yield f"\n## {algorithm.name()}\n"
    yield f"**{algorithm.displayName()}.** {algorithm.shortHelpString()}\n"
    parameters = algorithm.PARAMETERS
    if shared := [_key(each) for each in parameters if _row(each) in common]:
        yield f"[Common parameters](#common-parameters): {', '.join(shared)}.\n"
    yield from _table([_row(each, _key(each)) for each in parameters if _row(each) not in common])


def _key(parameter: kinds.Parameter) -> str:
    needed = parameter.is_required and not getattr(parameter, "is_always_made", False)
    return f"**`{parameter.key}`**" if needed else f"`{parameter.key}`"


def _row(parameter: kinds.Parameter, key: str = "") -> str:
    if isinstance(parameter, kinds.Number):
        kind = f"{parameter.low:g} to {parameter.high:g}" + ", several" * parameter.takes_several
    elif isinstance(parameter, kinds.Choice):
        options = parameter.options
        kind = ", ".join(options) if len(options) <= _LISTED_CHOICES else "a [turbine](turbines.md)"
    else:
        kind = next(words for each, words in _KINDS.items() if isinstance(parameter, each))
    shown = "" if parameter.default is None else str(parameter.default).lower().removesuffix(".0")
    meaning = f"{parameter.label}. {parameter.tip}".strip()
    return f"| {key or f'`{parameter.key}`'} | {kind} | {shown} | {meaning} |"


def _table(rows: list[str]) -> list[str]:
    return ["| Key | Takes | Default | Meaning |", "|---|---|---|---|", *rows]


def _fields() -> list[str]:
    rows = [f"| `{name}` | {each.label} |" for name, each in sorted(Column.by_name.items())]
    flat = (
        "Beside the `farm_` fields, `net_cf_pct`, `net_aep_gwh` and `lcoe_usd_mwh` are one "
        "turbine's with a\n[flat loss](one_run.md#which-figure-to-quote).\n"
    )
    return ["\n## Fields\n", flat, "| Field | Meaning |", "|---|---|", *rows]


def turbines() -> str:
    from windscreen.algorithms.turbine_library import entries

    rows = [
        f"| {name} | {' '.join(e['sets'])} | {'I' * (e['iec_class'] or 0)} | "
        f"{e['rotor_diameter']:g} | "
        f"{'yes' if e['thrust'] else 'generic'} | {e['source']} | {e['licence']} |"
        for name, e in entries().items()
    ]
    head = "# Built-in turbines\n\nMade by `make reference`. "
    head += "Any part of a name that only one turbine has will do, such as `V164`.\n"
    head += "A set's name stands for its turbines; `papers` is the default. A blank IEC class is\n"
    head += "[judged from the rotor](methods.md#turbines).\n"
    return "\n".join(
        [
            head,
            "| Name | Set | IEC class | Rotor (m) | Thrust | Source | Licence |",
            "|---|---|---|---|---|---|---|",
            *rows,
            "",
        ]
    )


def pages() -> dict[str, str]:
    from windscreen.processing_provider.provider import algorithm_classes

    return {
        "algorithms.md": reference([each() for each in algorithm_classes()]),
        "turbines.md": turbines(),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        Path(sys.argv[1], name).write_text(text, encoding="utf-8")
