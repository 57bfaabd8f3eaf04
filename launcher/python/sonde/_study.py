"""What one call was asked, which its result needs for `predict` and for its fields."""

from __future__ import annotations

import os
from collections.abc import KeysView, Mapping, Sequence
from pathlib import Path
from typing import Any

from ._cells import Cells
from ._frames import labels
from ._function import Function
from ._inputs import Sensors
from ._process import Message
from ._readings import as_table
from ._settings import settings
from ._types import File, is_a, is_array, is_file, is_large, is_xarray

# The quantity, in a name such as u:lat5_lon140@2020-01-31, is no part of the station's.
_PLACE = "^[^:@]*:([^@]+)"
_MEASUREMENTS = ("data", "measured")
TABLES = ("snapshots", "parameters", "observations")


class Study:
    def __init__(self, file: File | None, options: Mapping[str, Any]) -> None:
        if not (file is None or is_file(file)):
            raise TypeError(
                "The first argument is a study file. Give data by keyword, as in parameters=p, observations=o."
            )
        self.file = None if file is None else os.fspath(file)
        self.folder = os.getcwd()
        self._text = _text(self.file)
        self.options = {name: _kept(value) for name, value in options.items() if value is not None}
        self.verbose = self.options.pop("verbose", False)
        self.function = Function(self.options.pop("model")) if callable(self.options.get("model")) else None
        self.is_weighted = "weights" in self.options
        self._cells: dict[str, Cells] = {}
        self._is_joined = False
        self._take_numbers()
        self._take_places()
        self._take_masks()
        self._take_weights()

    def request(self, command: str, folder: Path, **changes: Any) -> Message:
        given = {**self.options, **changes}
        options = settings({**given, **{key: self.as_table(given.get(key)) for key in _MEASUREMENTS}}, folder)
        request = {"kind": "command", "command": command, "folder": self.folder, "options": options}
        if self.function is not None and not options.get("parameters-only"):
            options["model"] = "python"
            request["function"] = self.function.description()
        if self.file is not None:
            request["study"] = self.file if self.folder == os.getcwd() else os.path.join(self.folder, self.file)
        return {**request, "verbose": bool(self.verbose)}

    def changed(self, before: Sequence[Message], now: Sequence[Message]) -> list[str]:
        """The inputs that differ between two results' provenance. Data in memory are known by their files' names."""
        large = {name.replace("_", "-") for name, value in self.options.items() if is_large(value)}

        def sums(inputs: Sequence[Message]) -> dict[str, str]:
            files = ((Path(each["file"]), each["crc32c"]) for each in inputs)
            return {file.name if file.stem in large else str(file): checksum for file, checksum in files}

        old = sums(before)
        names = [name for name, checksum in sums(now).items() if old.get(name, checksum) != checksum]
        if self.file is not None and _text(os.path.join(self.folder, self.file)) != self._text:
            names.append(self.file)
        return names

    def as_table(self, data: Any) -> Any:
        key = self.readings_key()
        return as_table(data, self.options.get(key), lambda: self.cells(key))

    def cells(self, key: str) -> Cells:
        if key not in self._cells:
            self._cells[key] = Cells(key, self.options[key], self.options.get("rows"))
        return self._cells[key]

    def readings_key(self) -> str:
        return "snapshots" if "snapshots" in self.options else "observations"

    def _picked(self, keyword: str, given: Any, keys: list[str]) -> dict[str, Any]:
        """What the value says of each column of the first of these tables that has its dimensions."""
        if not is_xarray(given):
            key = next((key for key in keys if key in self.options), "")
            return _by_column(keyword, given, key, self.options.get(key))
        tables = [key for key in keys if is_xarray(self.options.get(key))]
        if not tables:
            raise ValueError(f"'{keyword}' can be an xarray object only if the data are.")
        key = next((key for key in tables if set(given.dims) <= set(self.options[key].dims)), tables[0])
        return self.cells(key).pick(keyword, given, self.options[key])

    def _take_numbers(self) -> None:
        """Where the sensors are a table's unnamed columns, their numbers may stand for them, as `indices` has them."""
        names = labels("observations", self.options.get(self.readings_key()))
        is_listed = "candidates" in self.options and not _is_mask(self.options["candidates"])
        is_renamed = is_listed or self.file is not None or self.options.keys() & {"sensor_pattern", "pst"}
        if names and not is_renamed and all(name == f"o{j}" for j, name in enumerate(names)):
            for keyword in self.options.keys() & {"design", "existing", "exclude"}:
                self.options[keyword] = _named(self.options[keyword])

    def _take_masks(self) -> None:
        for keyword in ("primary", "candidates", "existing", "exclude"):
            mask = self.options.get(keyword)
            if not _is_mask(mask):
                continue
            key = self.readings_key()
            picked = self._picked(keyword, mask, list(TABLES) if keyword == "primary" else [key])
            names = [name for name, is_set in picked.items() if is_set == 1]
            if not names and keyword in ("primary", "candidates"):
                raise ValueError(f"'{keyword}' is False in every cell that has data.")
            if keyword == "candidates":
                self.options[keyword] = [["observation"], *([name] for name in names)]
            elif keyword == "primary":
                self.options[keyword] = names
            elif not is_xarray(mask):
                self.options[keyword] = names or None
            else:
                found = self.cells(key).columns
                sensors = dict(zip(found.names, map(self.station, found.sensors)))
                self.options[keyword] = list(dict.fromkeys(sensors[name] for name in names)) or None

    def _take_weights(self) -> None:
        if not self.is_weighted:
            return
        if "parameter_info" in self.options:
            raise ValueError("Give 'weights', or a column 'weight' in 'parameter_info', but not both keywords.")
        weights = self._picked("weights", self.options.pop("weights"), list(TABLES))
        for name, weight in weights.items():
            if not 0 <= weight < float("inf"):
                raise ValueError(f"'weights' must be finite and not negative, but is {weight} at {name}.")
        self.options["parameter_info"] = [["parameter", "weight"], *([n, float(w)] for n, w in weights.items())]

    def _take_places(self) -> None:
        if not self.options.pop("by_place", False):
            return
        table: Any = self.options.get(self.readings_key())
        if "sensor_pattern" in self.options:
            raise ValueError("Give 'by_place' or 'sensor_pattern', but not both.")
        # One variable has a sensor at each place already.
        if not is_xarray(table) or (is_a(table, "xarray", "Dataset") and len(table.data_vars) > 1):
            self.options["sensor_pattern"] = _PLACE
            self._is_joined = True

    def station(self, sensor: str) -> str:
        """The name that a variable's sensor has in this study."""
        return (sensor.partition(":")[2] or sensor) if self._is_joined else sensor


def _is_mask(value: Any) -> bool:
    """A field of 0 and 1 is one too, as masks of the land come in files. In a plain array those may be columns."""
    if not is_xarray(value):
        return is_array(value) and value.ndim == 1 and value.dtype.kind == "b"
    variables = value.values() if isinstance(value, Mapping) else [value]
    return all(each.dtype.kind in "biuf" and each.fillna(0).isin([0, 1]).all() for each in variables)


def _by_column(keyword: str, given: Any, key: str, table: Any) -> dict[str, Any]:
    """A Series goes by its labels where the table has them, and anything else by position."""
    names = labels(key, table)
    if names is None:
        raise ValueError(f"'{keyword}' can have a value for each column only if the data are a matrix or a DataFrame.")
    if is_a(given, "pandas", "Series") and is_a(table, "pandas", "DataFrame"):
        for label in given.index.difference(table.columns):
            raise ValueError(f"'{keyword}' has a value for {label!r}, which is no column of '{key}'.")
        return {name: given[label] for name, label in zip(names, table.columns) if label in given.index}
    if not hasattr(given, "__len__") or isinstance(given, (str, Mapping)) or len(given) != len(names):
        raise ValueError(f"'{keyword}' must have one value for each of the {len(names)} columns of '{key}'.")
    return dict(zip(names, given))


def _named(sensors: Any) -> Any:
    if isinstance(sensors, Sensors):
        return sensors._replace(names=_named(sensors.names))
    if isinstance(sensors, (list, range)) or (is_a(sensors, "numpy", "ndarray") and sensors.dtype.kind in "iu"):
        return [_named(each) for each in sensors]
    return f"o{sensors}" if str(sensors).isdecimal() and not isinstance(sensors, os.PathLike) else sensors


def _text(file: str | None) -> bytes:
    return Path(file).read_bytes() if file is not None and os.path.isfile(file) else b""


def _kept(value: Any) -> Any:
    """The value as it is now, whatever the user does to it later. Every result would hold large data again."""
    if is_large(value):
        return value
    if is_xarray(value):
        # xarray reads its file only when it must, and by then that may be gone.
        return value.compute().copy()
    if is_array(value):
        return value.copy()
    if isinstance(value, Mapping):
        return {name: _kept(inner) for name, inner in value.items()}
    if type(value) in (list, tuple, set) or isinstance(value, KeysView):
        return [_kept(item) for item in value]
    return value
