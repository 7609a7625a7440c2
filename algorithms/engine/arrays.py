"""The types that the engine computes on."""

from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]

# A number or an array of them. numpy's annotations cannot say "the same kind comes out".
Values = Any
