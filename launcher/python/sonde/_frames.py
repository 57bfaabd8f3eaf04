"""Saves DataFrames."""

from __future__ import annotations

import csv
import json
from collections.abc import Mapping
from pathlib import Path
from typing import IO, Any, NamedTuple

from ._types import is_a

# The keys that take a table of numbers, each with the one whose rows pair with its own.
_PARTNERS = {
    "parameters": "observations",
    "observations": "parameters",
    "test-parameters": "test-observations",
    "test-observations": "test-parameters",
    "snapshots": "",
    "test-snapshots": "",
    "data": "",
    "measured": "",
}
_LARGEST_WHOLE = 2**53
_PIECE_BYTES = 2 << 20


class Counted(NamedTuple):
    """A frame whose index only counts its rows. Without it, the frame is read as the file that it came from."""

    frame: Any


def without_counts(options: Mapping[str, Any]) -> dict[str, Any]:
    """Marks such frames, unless the index may be all that pairs one with its partner."""

    def is_counted(key: str) -> bool:
        frame, partner = options[key], options.get(_PARTNERS[key])
        return _counts(frame) and (partner is None or (_counts(partner) and partner.columns[0] == frame.columns[0]))

    return {key: Counted(value) if key in _PARTNERS and is_counted(key) else value for key, value in options.items()}


def _counts(frame: Any) -> bool:
    if not is_a(frame, "pandas", "DataFrame") or frame.empty:
        return False
    return frame.index.dtype.kind in "iu" and bool((frame.index == range(len(frame))).all())


def is_numbers(key: str, frame: Any) -> bool:
    """Whether it is a table of numbers. One of settings stays text, by whose checksum stored runs know it."""
    listed = any(str(name).strip().lower() in ("observation", "value") for name in frame.columns)
    listed = key in ("data", "measured") and (listed or str(frame.index.name).lower() == "observation")
    return (key in _PARTNERS or key == "noise-covariance") and not listed and not frame.empty


def column_names(frame: Any) -> list[str]:
    if frame.columns.nlevels > 1:
        return ["_".join(str(level) for level in name if level != "") for name in frame.columns]
    return [str(name) for name in frame.columns]


def labels(key: str, table: Any) -> list[str] | None:
    """What Sonde calls each column of a DataFrame or a matrix of numbers; None for any other table."""
    if is_a(table, "pandas", "DataFrame"):
        names = [name.strip() for name in column_names(table)]
    elif is_a(table, "numpy", "ndarray") and table.ndim == 2 and table.dtype.kind in "fiub":
        names = [str(j) for j in range(table.shape[1])]
    else:
        return None
    prefix = "p" if key == "parameters" else "o"
    return [prefix + name for name in names] if names == [str(j) for j in range(len(names))] else names


def _plain(frame: Any) -> Any:
    frame = frame.copy(deep=False)
    frame.columns = column_names(frame)
    if frame.index.nlevels == 1 and frame.index.dtype.kind in "iuf" and frame.index.is_unique:
        # Under a name of its own, a column of numbers could pass for data.
        frame.index = frame.index.rename(None)
    elif frame.index.name in frame.columns:
        frame = frame.reset_index(drop=True)
    return frame


def write_text(frame: Any, file: Path) -> str:
    _plain(frame).to_csv(file, encoding="utf-8", quoting=csv.QUOTE_NONNUMERIC)
    return str(file)


def write_binary(value: Any, file: Path) -> str:
    """In the form that the pipe's class Frame reads. The index comes first, as in a CSV file."""
    frame = _plain(value.frame if isinstance(value, Counted) else value)
    levels = [] if isinstance(value, Counted) else [frame.index.get_level_values(i) for i in range(frame.index.nlevels)]
    types = [_type(dtype, lambda: frame.iloc[:, j]) for j, dtype in enumerate(frame.dtypes)]
    texts = dict(enumerate(levels))
    texts.update((len(levels) + j, frame.iloc[:, j]) for j, letter in enumerate(types) if letter == "t")
    header = {
        "rows": len(frame),
        "names": ["" if level.name is None else str(level.name) for level in levels] + list(frame.columns),
        "types": "t" * len(levels) + "".join(types),
        "texts": {j: _texts(column) for j, column in texts.items()},
    }
    numbers = frame.iloc[:, [j for j, letter in enumerate(types) if letter != "t"]] if "t" in types else frame
    text = json.dumps(header).encode("ascii")
    with file.open("wb") as out:
        out.write(b"Sonde frame 1\n" + len(text).to_bytes(4, "big") + text)
        is_real = all(dtype == "float64" for dtype in numbers.dtypes)
        write_rows((numbers if is_real else numbers.astype(float)).to_numpy(), "<f8", out)
    return str(file)


def write_rows(array: Any, dtype: Any, out: IO[bytes]) -> None:
    """Row after row. Pieces that fit a cache spare a copy of the whole, where it lies otherwise in memory."""
    import numpy

    step = max(1, _PIECE_BYTES // max(1, array[:1].nbytes))
    for top in range(0, len(array), step):
        out.write(numpy.ascontiguousarray(array[top:top + step], dtype).data)


def _type(dtype: Any, column: Any) -> str:
    """Text, whole or real. A long serial number would not come whole through a float."""
    if dtype.kind in "iu":
        return "t" if (column().abs() > _LARGEST_WHOLE).any() else "w"
    return "r" if dtype.kind == "f" else "t"


def _texts(column: Any) -> list[str]:
    return ["" if absent else str(text) for text, absent in zip(column.astype(str), column.isna())]


def with_places(layer: Any) -> Any:
    """A GeoDataFrame as a plain table. Columns that give the places already are kept."""
    import pandas

    table = pandas.DataFrame(layer.drop(columns=layer.geometry.name))
    if {"x", "lon", "long", "longitude"} & {str(name).strip().lower() for name in table.columns}:
        return table
    points = layer.geometry[~(layer.geometry.isna() | layer.geometry.is_empty).to_numpy()]
    if (points.geom_type != "Point").any():
        raise ValueError("A sensor's or a target's geometry must be a point. Give each one, such as its centroid.")
    names = ("lon", "lat") if layer.crs is not None and layer.crs.is_geographic else ("x", "y")
    for name, axis in zip(names, "xy"):
        table[name] = [None if each is None or each.is_empty else getattr(each, axis) for each in layer.geometry]
    return table


def write_geojson(layer: Any, file: Path) -> str:
    content = json.loads(layer.reset_index(drop=layer.index.name is None).to_json(default=str))
    if layer.crs is not None and not layer.crs.is_geographic and layer.crs.to_epsg():
        content["crs"] = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{layer.crs.to_epsg()}"}}
    file.write_text(json.dumps(content), encoding="utf-8")
    return str(file)
