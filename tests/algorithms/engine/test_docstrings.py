import ast
from pathlib import Path

import pytest

ENGINE = Path(__file__).resolve().parents[3] / "algorithms" / "engine"

# They only arrange, count or rescale what they are given, so they have no source to cite.
BOOKKEEPING = {
    "Farm.alone",
    "Farm.diameters",
    "Farm.own_turbines",
    "Farm.with_speedups",
    "Rose.directions",
    "SectorTable.scaled",
    "Weibull.scaled",
    "covers_all_months",
    "distinct_speeds",
    "groups_of",
    "months_of",
    "picked",
    "runs",
    "split_years",
    "spread_out",
    "weighted_sum",
    "years_of",
}


def public_functions(scope, prefix=""):
    for node in ast.iter_child_nodes(scope):
        if getattr(node, "name", None) and node.name.startswith("_"):
            continue
        if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            yield prefix + node.name, ast.get_docstring(node)
        elif isinstance(node, ast.ClassDef):
            yield from public_functions(node, f"{prefix}{node.name}.")
        else:
            yield from public_functions(node, prefix)


FUNCTIONS = [
    pytest.param(name, docstring, id=f"{path.stem}.{name}")
    for path in sorted(ENGINE.rglob("*.py"))
    for name, docstring in public_functions(ast.parse(path.read_text(encoding="utf-8")))
]
assert FUNCTIONS, f"no functions under {ENGINE}"  # pytest would skip an empty list


@pytest.mark.parametrize(("name", "docstring"), FUNCTIONS)
def test_public_functions_are_explained_and_cite_a_source(name, docstring):
    assert docstring, f"{name} has no docstring"
    assert name in BOOKKEEPING or "Source:" in docstring, f"{name} cites no source"
