"""Saves data in memory as files that Sonde reads. It imports no library that the user has not."""

from __future__ import annotations

import csv
import datetime
import itertools
import math
import os
import re
import sys
import threading
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ._frames import Counted, is_numbers, with_places, write_binary, write_geojson, write_rows, write_text
from ._types import is_a

VALID = ("valid_range", "valid_min", "valid_max")

# The NetCDF library is not safe for threads, nor for a fork while one of them is inside it.
_NETCDF = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_NETCDF.acquire, after_in_parent=_NETCDF.release, after_in_child=_NETCDF.release)


class Sensors(NamedTuple):
    """A design, and what to call it. Its result.json, if it has one, tells Sonde which runs chose it."""

    label: str
    names: Sequence[str]
    origin: bytes = b""


def saved(key: str, value: Any, folder: Path) -> str | None:
    """The file that now holds the value, or None if the value is a setting and no data."""
    if isinstance(value, Sensors):
        file = _free(folder, value.label, "" if value.origin else ".csv")
        if value.origin:
            file.mkdir()
            (file / "result.json").write_bytes(value.origin)
        _rows([["sensor"], *([name] for name in value.names)], file / "design.csv" if value.origin else file)
        return str(file)
    if key.endswith("parameters") and _are_classes(value):
        if not is_a(value, "pandas", "Series"):
            return _rows([["class"], *([word] for word in value)], _free(folder, key, ".csv"))
        value = value.to_frame("class" if value.name is None else value.name)
    if is_a(value, "xarray", "Dataset") or (is_a(value, "xarray", "DataArray") and _is_data(value)):
        dataset = as_dataset(key, value)
        return _dataset(dataset, _free(folder, key, ".nc")) + "#" + ",".join(map(str, dataset.data_vars))
    if is_a(value, "geopandas", "GeoDataFrame"):
        if key in ("regions", "backdrop"):
            return write_geojson(value, _free(folder, key, ".geojson"))
        value = with_places(value)
    if is_a(value, "pandas", "Series") and _is_data(value):
        value = value.to_frame(key if value.name is None else value.name)
    if isinstance(value, Counted) or is_a(value, "pandas", "DataFrame"):
        frame = value.frame if isinstance(value, Counted) else value
        if is_numbers(key, frame):
            return write_binary(value, _free(folder, key, ".frame"))
        return write_text(frame, _free(folder, key, ".csv"))
    if is_a(value, "numpy", "ndarray") and _is_data(value):
        return _array(key, value, folder)
    if isinstance(value, (list, tuple)) and value:
        if all(isinstance(row, Mapping) for row in value):
            columns = list(dict.fromkeys(name for row in value for name in row))
            value = [columns, *([row.get(name) for name in columns] for row in value)]
        if all(type(row) in (list, tuple) or (is_a(row, "numpy", "ndarray") and row.ndim == 1) for row in value):
            return _rows(value, _free(folder, key, ".csv"))
    return None


def _are_classes(value: Any) -> bool:
    """Words that repeat are no list of files."""
    is_row = isinstance(value, (list, tuple)) or is_a(value, "pandas", "Series") or is_a(value, "numpy", "ndarray")
    words = [word for word in value if isinstance(word, str)] if is_row and getattr(value, "ndim", 1) == 1 else []
    return len(set(words)) < len(words) - 1


def _is_data(array: Any) -> bool:
    """One row of words is a list of names."""
    return bool(array.ndim > 1 or (array.ndim == 1 and array.dtype.kind not in "OSTU"))


def _free(folder: Path, label: str, ending: str) -> Path:
    """Sonde's messages name the file, so it is called after its keyword."""
    stem = re.sub(r"[^\w .+-]|^\.|^$", "_", label)
    names = itertools.chain([stem], (f"{stem} ({number})" for number in itertools.count(2)))
    return next(file for name in names if not (file := folder / (name + ending)).exists())


def _rows(rows: Iterable[Iterable[Any]], file: Path) -> str:
    # Quotes keep a name such as #1 from being a comment.
    with file.open("w", encoding="utf-8", newline="") as out:
        csv.writer(out, quoting=csv.QUOTE_NONNUMERIC).writerows(
            row.tolist() if hasattr(row, "tolist") else row for row in rows
        )
    return str(file)


def _array(key: str, array: Any, folder: Path) -> str:
    if array.dtype.names:
        return _rows([array.dtype.names, *array.tolist()], _free(folder, key, ".csv"))
    if array.dtype.kind in "OSTU":
        return _rows(array, _free(folder, key, ".csv"))
    numpy = sys.modules["numpy"]
    if is_a(array, "numpy.ma", "MaskedArray"):
        array = array.astype(float).filled(numpy.nan)
    file = _free(folder, key, ".npy")
    with file.open("wb") as out:
        if array.flags.forc or array.dtype.kind not in "fiub":
            numpy.save(out, array, allow_pickle=False)
        else:
            # NumPy would write a slice value by value, which takes ten times as long.
            header = {"descr": array.dtype.str, "fortran_order": False, "shape": array.shape}
            numpy.lib.format.write_array_header_1_0(out, header)
            write_rows(array, array.dtype, out)
    return str(file)


def as_dataset(key: str, value: Any) -> Any:
    if is_a(value, "xarray", "Dataset"):
        return value
    return value.to_dataset(name=key if value.name is None or value.name in value.coords else str(value.name))


def _dataset(dataset: Any, file: Path) -> str:
    stacked = [name for name in dataset.dims if is_a(dataset.indexes.get(name), "pandas", "MultiIndex")]
    dataset = dataset.reset_index(stacked).copy(deep=False)
    dataset.attrs = _storable(dataset.attrs)
    # The packing of the file that it came from would round the values that it has now.
    for variable in dataset.variables.values():
        variable.attrs = _storable(_unpacked(variable))
        variable.encoding = {}
    with _NETCDF:
        dataset.to_netcdf(file)
    return str(file)


def _storable(attributes: Mapping[Any, Any]) -> dict[Any, Any]:
    """NetCDF takes no others, and so none of them can bear on the answer."""
    return {
        name: value
        for name, value in attributes.items()
        if not (value is None or isinstance(value, (bool, Mapping, datetime.date)))
    }


def _unpacked(variable: Any) -> dict[str, Any]:
    """Its attributes. xarray unpacks the values, but leaves their valid range in the units of the packed integers."""
    attributes = dict(variable.attrs)
    scale, offset = variable.encoding.get("scale_factor"), variable.encoding.get("add_offset")
    stated = [name for name in VALID if name in attributes]
    bounds = [sys.modules["numpy"].asarray(attributes[name]) for name in stated]
    if variable.dtype.kind != "f" or not bounds or any(bound.dtype.kind == "f" for bound in bounds):
        return attributes
    if scale is None and offset is None:
        # Most operations drop the packing. Short integers beside real values are what is left of it.
        is_packed = not variable.encoding and all(bound.dtype.itemsize <= 2 for bound in bounds)
        return {name: value for name, value in attributes.items() if not (is_packed and name in stated)}
    least, most = attributes.pop("valid_min", -math.inf), attributes.pop("valid_max", math.inf)
    least, most = attributes.get("valid_range", (least, most))
    # Half a step keeps the bounds themselves valid, however they were rounded.
    ends = (end * float(1 if scale is None else scale) + float(offset or 0) for end in (least - 0.5, most + 0.5))
    return {**attributes, "valid_range": sorted(ends)}
