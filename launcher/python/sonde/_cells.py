"""Goes between the names of Sonde's columns and the cells of an xarray object."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ._inputs import VALID, as_dataset
from ._process import decoded
from ._request import ask, scratch
from ._settings import settings
from ._types import is_a


class Columns(NamedTuple):
    """What Sonde makes of a table: its columns, the sensor of each, and its first and last rows."""

    names: list[str]
    sensors: list[str]
    first: Sequence[float]
    last: Sequence[float]


def columns(key: str, table: Any, rows: str | None) -> Columns:
    with scratch() as folder:
        options = settings({key: table, "rows": rows}, folder)
        reply = ask({"kind": "columns", "key": key, "folder": os.getcwd(), "options": options}, folder)
    first = decoded(reply["first"])
    names = reply["names"] or [f"{'p' if key == 'parameters' else 'o'}{j}" for j in range(len(first))]
    return Columns(names, reply["sensors"] or names, first, decoded(reply["last"]))


class Cells:
    """The cells of an xarray object's variables, less the dimension of its rows. They are numbered in C order.

    Sonde is shown the same object with each cell's number for its value. So no rule for names is repeated here.
    """

    def __init__(self, key: str, value: Any, rows: str | None) -> None:
        import numpy

        self.is_single = not is_a(value, "xarray", "Dataset")
        self.name = value.name if self.is_single else None
        dataset = as_dataset(key, value)
        corner = _numbered(dataset.isel({dimension: slice(2) for dimension in dataset.dims}), [])
        seen = columns(key, corner, rows)
        lead = corner[next(iter(corner.data_vars))]
        top, bottom = (numpy.unravel_index(int(row[0]), lead.shape) for row in (seen.first, seen.last))
        self.rows = [dimension for dimension, i, j in zip(lead.dims, top, bottom) if i != j]

        strip = dataset.isel({dimension: slice(2) for dimension in self.rows})
        numbered = _numbered(strip, self.rows)
        found = columns(key, numbered, rows)
        self.columns = found
        self.by_name = {name: int(cell) for name, cell in zip(found.names, found.first)}
        self.dimensions = {name: variable.dims for name, variable in dataset.data_vars.items()}
        self.attributes = {name: variable.attrs for name, variable in dataset.data_vars.items()}
        self.numbers = numbered.isel({dimension: 0 for dimension in self.rows}, drop=True).astype(int)
        self.count = sum(variable.size for variable in self.numbers.data_vars.values())

    def spread(self, cells: Sequence[int], values: Any, cases: Any) -> dict[Any, Any]:
        """A DataArray for each variable that has any of the cells. `cases` is a DataArray along the values' rows."""
        import numpy
        import xarray

        whole = numpy.full((cases.size, self.count), numpy.nan)
        whole[:, cells] = values
        arrays = {}
        for name, numbers in self.numbers.data_vars.items():
            if numpy.isin(numbers.values, cells).any():
                array = xarray.DataArray(
                    whole[:, numbers.values].reshape(cases.shape + numbers.shape),
                    coords={**cases.coords, **numbers.coords},
                    dims=cases.dims + numbers.dims,
                    name=self.name if self.is_single else name,
                    attrs={key: value for key, value in self.attributes[name].items() if key not in VALID},
                )
                own = [each for each in self.dimensions[name] if each in array.dims]
                arrays[name] = array.transpose(..., *own)
        return arrays

    def pick(self, keyword: str, given: Any, data: Any) -> dict[str, Any]:
        """What a DataArray or Dataset of the same places says of each column that holds any of the data."""
        import numpy

        said = numpy.empty(self.count, dtype=object)
        for (name, numbers), values in zip(self.numbers.data_vars.items(), _variables(data)):
            if is_a(given, "xarray", "Dataset") and name not in given.data_vars:
                raise ValueError(f"'{keyword}' has no variable '{name}'.")
            aligned = _aligned(keyword, given[name] if is_a(given, "xarray", "Dataset") else given, numbers)
            used = values.notnull().any(self.rows).transpose(*numbers.dims).values
            said[numbers.values[used]] = aligned.values[used]
        return {name: said[cell] for name, cell in self.by_name.items() if said[cell] is not None}


def _variables(data: Any) -> list[Any]:
    return list(data.values()) if isinstance(data, Mapping) else [data]


def _aligned(keyword: str, given: Any, numbers: Any) -> Any:
    for dimension in given.dims:
        if dimension not in numbers.dims:
            raise ValueError(f"'{keyword}' varies along '{dimension}', but may only along {list(numbers.dims)}.")
        if dimension in given.indexes and dimension in numbers.indexes:
            lacking = numbers.indexes[dimension].difference(given.indexes[dimension])
            if len(lacking):
                raise ValueError(f"'{keyword}' has no value where '{dimension}' is {lacking[0]}.")
            given = given.sel({dimension: numbers[dimension].values})
        elif given.sizes[dimension] != numbers.sizes[dimension]:
            sizes = given.sizes[dimension], numbers.sizes[dimension]
            raise ValueError(f"'{keyword}' has {sizes[0]} values along '{dimension}', and the data have {sizes[1]}.")
    return given.variable.set_dims(dict(numbers.sizes)).transpose(*numbers.dims)


def _numbered(dataset: Any, rows: Sequence[Any]) -> Any:
    """The same variables, whose values are their cells' numbers in every row."""
    import numpy

    variables, start = {}, 0
    for name, variable in dataset.data_vars.items():
        shape = [1 if dimension in rows else size for dimension, size in variable.sizes.items()]
        numbers = start + numpy.arange(numpy.prod(shape), dtype=float).reshape(shape)
        variables[name] = variable.dims, numpy.broadcast_to(numbers, variable.shape)
        start += numbers.size
    return dataset.assign(variables)
