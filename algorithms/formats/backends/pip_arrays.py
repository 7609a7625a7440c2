"""NetCDF through xarray's store, which decodes nothing and builds no index."""

from __future__ import annotations

import mmap
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager

import netCDF4
import numpy as np
import xarray

from ...engine.arrays import Array
from .interface import ArrayHeader, FileFault, NewArray
from .netcdf_names import has_awkward_name, write_dataset


@contextmanager
def _calling_xarray() -> Iterator[None]:
    try:
        yield
    except (OSError, RuntimeError, ValueError) as error:
        raise FileFault(getattr(error, "strerror", None) or str(error)) from error


class _ArrayFile:
    def __init__(self, path: str) -> None:
        with _calling_xarray(), ExitStack() as opened:
            if has_awkward_name(path):
                file = opened.enter_context(open(path, "rb"))
                content = mmap.mmap(
                    file.fileno(), 0, access=mmap.ACCESS_READ
                )  # goes with its reader
                store = xarray.backends.NetCDF4DataStore(netCDF4.Dataset("mapped", memory=content))
            else:
                store = xarray.backends.NetCDF4DataStore.open(path)
            opened.callback(store.close)
            self._arrays, attributes = store.load()
            self._opened = opened.pop_all()
        self.attribute_names = list(attributes)
        self.variables = {
            name: ArrayHeader(
                name,
                each.dims,
                each.shape,
                each.attrs,
                each.encoding["chunksizes"] if each.encoding.get("zlib") else (),
            )
            for name, each in self._arrays.items()
        }

    def read(self, name: str, box: Sequence[slice] = ()) -> Array:
        with _calling_xarray():
            return np.asarray(self._arrays[name][tuple(box)].values)

    def close(self) -> None:
        self._opened.close()


open_arrays = _ArrayFile


def write_arrays(
    path: str, variables: Mapping[str, NewArray], attributes: Mapping[str, str]
) -> None:
    arrays = {name: (v.dimensions, v.values, dict(v.attributes)) for name, v in variables.items()}
    fills = {name: {"_FillValue": variable.fill_value} for name, variable in variables.items()}
    with _calling_xarray():
        write_dataset(xarray.Dataset(arrays, attrs=dict(attributes)), path, encoding=fills)
