"""Reads the tables that Sonde writes. The first column holds names, which stay text even if they look like numbers."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from typing import Any

# These name the rows of a matrix, whose other columns are all numbers.
_INDEXES = ("realization", "case")
_MISSING = ("", "NaN")
# Sonde puts an apostrophe before a name that a spreadsheet would take for a formula.
_GUARD = re.compile(r"^'(?=['\s]*[=+\-@])")


def rows(content: bytes) -> list[dict[str, Any]]:
    lines = _lines(content)
    header = [unguarded(cell) for cell in next(lines)]
    return [dict(zip(header, [unguarded(line[0]), *map(_value, line[1:])])) for line in lines]


def _lines(content: bytes) -> Iterator[list[str]]:
    return csv.reader(io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline=""))


def table(content: bytes) -> Any:
    try:
        import pandas
    except ImportError:
        return rows(content)
    header = [unguarded(cell) for cell in next(_lines(content))]
    frame = pandas.read_csv(
        io.BytesIO(content),
        converters={0: unguarded},
        keep_default_na=False,
        na_values=dict.fromkeys(range(1, len(header)), list(_MISSING)),
        float_precision="round_trip",
    )
    if header[0] in _INDEXES:
        return frame.set_index(frame.columns[0]).set_axis(header[1:], axis="columns")
    return frame.set_axis(header, axis="columns")


def unguarded(cell: str) -> str:
    return _GUARD.sub("", cell)


def _value(cell: str) -> float | bool | str | None:
    if cell in _MISSING:
        return None
    if cell in ("true", "false"):
        return cell == "true"
    try:
        return float(cell)
    except ValueError:
        return unguarded(cell)
