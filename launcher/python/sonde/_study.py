"""What one call was asked, which its result needs for `predict` and for its fields."""

from __future__ import annotations

import os
from collections.abc import KeysView, Mapping, Sequence
from pathlib import Path
from typing import Any

from ._cells import Cells
from ._function import Function
from ._process import Message
from ._readings import as_table
from ._settings import settings
from ._types import File, is_a, is_file, is_xarray

# Larger data are not copied, since every result would hold them again.
_MOST_COPIED_BYTES = 16 << 20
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
        large = {name.replace("_", "-") for name, value in self.options.items() if _is_large(value)}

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
        tables = [key for key in keys if is_xarray(self.options.get(key))]
        if not tables or not is_xarray(given):
            raise ValueError(f"'{keyword}' can say something of each cell only if it and the data are xarray objects.")
        key = next((key for key in tables if set(given.dims) <= set(self.options[key].dims)), tables[0])
        return self.cells(key).pick(keyword, given, self.options[key])

    def _take_masks(self) -> None:
        for keyword in ("primary", "candidates", "existing", "exclude"):
            mask = self.options.get(keyword)
            if not is_xarray(mask) or not _is_boolean(mask):
                continue
            key = self.readings_key()
            picked = self._picked(keyword, mask, list(TABLES) if keyword == "primary" else [key])
            names = [name for name, is_set in picked.items() if is_set]
            if not names and keyword in ("primary", "candidates"):
                raise ValueError(f"'{keyword}' is False in every cell that has data.")
            if keyword == "candidates":
                self.options[keyword] = [["observation"], *([name] for name in names)]
            elif keyword == "primary":
                self.options[keyword] = names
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


def _is_boolean(value: Any) -> bool:
    return all(each.dtype.kind == "b" for each in (value.values() if isinstance(value, Mapping) else [value]))


def _text(file: str | None) -> bytes:
    return Path(file).read_bytes() if file is not None and os.path.isfile(file) else b""


def _is_large(value: Any) -> bool:
    if is_xarray(value):
        return bool(value.nbytes > _MOST_COPIED_BYTES)
    return _is_array(value) and 8 * value.size > _MOST_COPIED_BYTES


def _is_array(value: Any) -> bool:
    return is_a(value, "pandas", "DataFrame", "Series") or is_a(value, "numpy", "ndarray")


def _kept(value: Any) -> Any:
    """The value as it is now, whatever the user does to it later."""
    if _is_large(value):
        return value
    if is_xarray(value):
        # xarray reads its file only when it must, and by then that may be gone.
        return value.compute().copy()
    if _is_array(value):
        return value.copy()
    if isinstance(value, Mapping):
        return {name: _kept(inner) for name, inner in value.items()}
    if type(value) in (list, tuple, set) or isinstance(value, KeysView):
        return [_kept(item) for item in value]
    return value
