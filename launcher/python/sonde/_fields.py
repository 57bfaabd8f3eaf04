"""Puts values by name into the shape of the xarray objects that a study was given."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ._readings import Estimates, cases
from ._study import TABLES, Study
from ._types import is_xarray


def has_fields(study: Study) -> bool:
    return any(is_xarray(study.options.get(key)) for key in TABLES)


def of_targets(study: Study, content: Mapping[str, Any], estimates: Estimates, data: Any) -> Any:
    """A DataArray or a Dataset, as the targets came. A cell that is no target is NaN."""
    import numpy
    import xarray

    arrays, singles = {}, []
    left = {name: j for j, name in enumerate(estimates.targets)}
    for key in TABLES:
        if left and is_xarray(study.options.get(key)):
            cells = study.cells(key)
            found = {name: left.pop(name) for name in list(left) if name in cells.by_name}
            if found:
                values = numpy.atleast_2d(estimates.values)[:, list(found.values())]
                along = cases(data, estimates.cases, cells)
                arrays.update(cells.spread([cells.by_name[name] for name in found], values, along))
                singles.append(cells.is_single)
    if not arrays:
        raise ValueError("The targets did not come as xarray, so they make no field. The tables have their numbers.")
    if _may_be_transformed(study, content["provenance"]["settings"]):
        for array in arrays.values():
            array.attrs.pop("units", None)
    return next(iter(arrays.values())) if singles == [True] else xarray.Dataset(arrays)


def as_spread(field: Any) -> Any:
    """A standard deviation has its quantity's unit, but neither its name nor its range."""
    for array in field.values() if isinstance(field, Mapping) else [field]:
        unit = {"units": array.attrs["units"]} if "units" in array.attrs else {}
        array.attrs = {"long_name": f"standard deviation of {array.name or 'the estimate'}", **unit}
    return field


def holds_targets(study: Study, targets: Sequence[str]) -> bool:
    """Whether all are cells of xarray objects."""
    known = [study.cells(key).by_name for key in TABLES if is_xarray(study.options.get(key))]
    return all(any(name in names for names in known) for name in targets)


def _may_be_transformed(study: Study, settings: Mapping[str, Any]) -> bool:
    """A logarithm has not the unit of its quantity."""
    return "pst" in settings or "transform" in settings or ("parameter-info" in settings and not study.is_weighted)


def of_sensors(study: Study, worth: Any) -> Any:
    """A Dataset of the table's figures at each sensor's cell."""
    import xarray

    key = study.readings_key()
    if not is_xarray(study.options.get(key)):
        raise ValueError("The candidates did not come as xarray, so they make no field. `worth` has their figures.")
    cells = study.cells(key)
    rows = dict(zip(worth["sensor"], range(len(worth))))
    stations = [study.station(sensor) for sensor in cells.columns.sensors]
    found = {int(cell): rows[name] for cell, name in zip(cells.columns.first, stations) if name in rows}
    if not found:
        raise ValueError("The sensors have names of their own, and are no cells. `worth` has their figures.")
    # A sensor's readings lie along time, and it has one worth for them all.
    seen: dict[str, int] = {}
    is_series = any(seen.setdefault(name, j) != j for j, name in enumerate(cells.columns.sensors))
    figures = {}
    for column in worth.select_dtypes(["number", "bool"]).columns.drop(["x", "y"], errors="ignore"):
        values = worth[column].to_numpy(float)[list(found.values())]
        arrays = cells.spread(list(found), values, xarray.DataArray(0))
        is_joined = stations != cells.columns.sensors
        for name, array in list(arrays.items())[:1 if is_joined else None]:
            label = column if len(arrays) == 1 or is_joined else f"{name}_{column}"
            array = _without_readings(array, cells, name) if is_series else array
            array.attrs = {}
            figures[label] = array == 1 if worth[column].dtype.kind == "b" else array
    return xarray.Dataset(figures)


def _without_readings(array: Any, cells: Any, name: Any) -> Any:
    """Drops each dimension along which the sensor stays the same."""
    numbers = cells.numbers[name]
    sensors = dict(zip(map(int, cells.columns.first), cells.columns.sensors))
    for dimension in numbers.dims:
        line = numbers.isel({other: 0 for other in numbers.dims if other != dimension}).values
        if len(line) > 1 and sensors.get(line[0]) == sensors.get(line[1]):
            array = array.max(dimension)
    return array
