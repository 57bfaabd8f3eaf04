"""Gives measurements the shape of a table, and estimates the rows of those measurements."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ._cells import Cells
from ._types import is_a, is_xarray


class Estimates(NamedTuple):
    """A row of values for each case; or one row and no cases, for a lone list of measurements."""

    targets: list[str]
    cases: list[str] | None
    values: Any


def as_table(data: Any, source: Any, cells: Callable[[], Cells]) -> Any:
    """What `infer` and `predict` take, as the option `data` takes it. The source has the readings to learn from."""
    if is_xarray(data):
        return _shaped_as(source, cells(), data) if is_xarray(source) else _with_time(data)
    if isinstance(data, Mapping) or is_a(data, "pandas", "Series"):
        return [("observation", "value"), *data.items()]
    if is_a(data, "numpy", "ndarray") and data.ndim == 1 and not data.dtype.names:
        return data.reshape(1, -1)
    return data


def _shaped_as(source: Any, cells: Cells, data: Any) -> Any:
    """A cell's name follows the order of its dimensions, and leaves out those of length one."""
    data = _with_rows(_on_grid(data, source), source)
    for name, labels in cells.numbers.indexes.items():
        if data.sizes.get(name) == 1 and name in data.indexes and data.indexes[name].isin(labels).all():
            data = data.reindex({name: source[name]})
    return data.transpose(..., *(name for name in next(iter(cells.dimensions.values())) if name in data.dims))


def _with_time(data: Any) -> Any:
    lost = [name for name, each in data.coords.items() if each.ndim == 0 and each.dtype.kind == "M"]
    has_time = any(data[name].dtype.kind == "M" for name in data.dims)
    return data.expand_dims(lost) if len(lost) == 1 and not has_time else data


def _on_grid(data: Any, source: Any) -> Any:
    """Puts points that were picked from a grid, as by `sel` with two DataArrays, back on its dimensions."""
    for dimension in [name for name in data.dims if name not in source.dims]:
        axes = [name for name in source.dims if name in data.coords and data[name].dims == (dimension,)]
        if len(axes) == 1:
            data = data.swap_dims({dimension: axes[0]})
        elif axes:
            types = {name: data[name].dtype for name in axes}
            if not is_a(data.indexes.get(dimension), "pandas", "MultiIndex"):
                data = data.drop_vars(dimension, errors="ignore").set_index({dimension: axes})
            data = data.unstack(dimension)
            # An index widens float32, which would add digits to the names.
            data = data.assign_coords({name: data[name].values.astype(types[name]) for name in axes})
    return data


def _with_rows(data: Any, source: Any) -> Any:
    """Gives back the dimensions that picking one time or one station has taken away."""
    lost = [name for name in source.dims if name not in data.dims]
    picked = [name for name in lost if name in data.coords and data[name].ndim == 0]
    is_one_row = len(lost) == len(picked) + 1 and set(data.dims) <= set(source.dims)
    return data.expand_dims(lost if is_one_row else picked)


def cases(data: Any, labels: Sequence[str] | None, cells: Cells) -> Any:
    """A DataArray whose dimension and coordinates are those of the cases. It has none for a lone list of values."""
    import numpy
    import xarray

    if labels is None:
        return xarray.DataArray(0)
    if is_xarray(data):
        free = [name for name, size in data.sizes.items() if size == len(labels) and name not in cells.numbers.dims]
        along = ([name for name in free if name in cells.rows] or free)[:1]
        if along or len(labels) == 1:
            own = {name: each for name, each in data.coords.items() if name not in cells.numbers.coords}
            coordinates = {name: each.variable for name, each in own.items() if set(each.dims) <= set(along)}
            return xarray.DataArray(numpy.zeros([len(labels)] * len(along)), coordinates, along)
    dimension = cells.rows[0] if len(cells.rows) == 1 else "case"
    if is_a(data, "numpy", "ndarray"):
        return xarray.DataArray(numpy.zeros(len(labels)), dims=[dimension])
    names = index(data, labels).to_flat_index().rename(dimension)
    if is_xarray(data) and dimension in data.coords and data[dimension].dtype.kind == "M":
        # With `every`, the cases are periods, each named by its start.
        with contextlib.suppress(ValueError):
            names = names.map(lambda label: numpy.datetime64(label.removesuffix("Z"), "ns"))
    return xarray.DataArray(numpy.zeros(len(labels)), {dimension: names}, [dimension])


def index(data: Any, labels: Sequence[str]) -> Any:
    """The frame's own index, unless the cases were named by a column."""
    import pandas

    if is_a(data, "pandas", "DataFrame") and len(data) == len(labels):
        is_count = data.index.equals(pandas.RangeIndex(len(data)))
        if not is_count or list(labels) == [str(i) for i in range(len(data))]:
            return data.index
    return pandas.Index(labels, name="case")
