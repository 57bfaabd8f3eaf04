"""A result's predictor, which the kept process holds for as long as it is in use."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from . import _fields
from ._cells import columns
from ._frames import column_names
from ._inputs import Sensors
from ._readings import Estimates, index
from ._request import ask, scratch
from ._study import TABLES, Study
from ._tables import rows
from ._types import is_a, is_file, is_xarray


class Fit:
    def __init__(self, study: Study, content: Mapping[str, Any]) -> None:
        if not content.get("sensors") or len(content.get("designs") or ()) > 1:
            raise ValueError("This needs a result with one design, from `design`, `evaluate` or `infer`.")
        self._study = study
        self._content = content
        self._sensors = [sensor["name"] for sensor in content["sensors"]]
        self._layouts: dict[str, dict[str, tuple[int, str]]] = {}

    def indices(self) -> list[int]:
        layout = self._layout(self._study.readings_key())
        return [layout[name][0] for name in self._readings()]

    def _readings(self) -> list[str]:
        layout = self._layout(self._study.readings_key())
        own: dict[str, list[str]] = {}
        for name, (_, sensor) in layout.items():
            own.setdefault(self._study.station(sensor), []).append(name)
        return [name for sensor in self._sensors for name in own[sensor]]

    def _layout(self, key: str) -> dict[str, tuple[int, str]]:
        """The number and the sensor of each of a table's columns, by its name."""
        if key not in self._layouts:
            self._layouts[key] = _layout(self._study, key, self._content["provenance"]["settings"].get(key))
        return self._layouts[key]

    def predict(self, readings: Any) -> Any:
        data = self._study.as_table(readings)
        is_array = is_a(readings, "numpy", "ndarray") and not readings.dtype.names
        if is_array and data.shape[1] == len(self._readings()):
            data = [self._readings(), *data]
        elif is_array and data.shape[1] < len(self._layout(self._study.readings_key())):
            raise ValueError(f"The array has {data.shape[1]} columns, and the sensors read {len(self._readings())}.")
        estimates = self._estimate(data)
        if is_array and readings.ndim == 1:
            estimates = estimates._replace(cases=None)
        if _fields.holds_targets(self._study, estimates.targets):
            return _fields.of_targets(self._study, self._content, estimates, readings)
        if is_array:
            values = sys.modules["numpy"].asarray(self._in_place(estimates))
            return values[0] if readings.ndim == 1 else values
        return _table(estimates, readings)

    def _in_place(self, estimates: Estimates) -> Any:
        """Without `primary`, each estimate is in its own column, even if Sonde has had to drop others."""
        import numpy

        key = next((key for key in TABLES if key in self._study.options), "")
        given: Any = self._study.options.get(key)
        if "primary" in self._content["provenance"]["settings"] or len(getattr(given, "shape", ())) != 2:
            return estimates.values
        layout = self._layout(key)
        if not all(name in layout for name in estimates.targets):
            return estimates.values
        values = numpy.full((len(estimates.values), given.shape[1]), numpy.nan)
        values[:, [layout[name][0] for name in estimates.targets]] = estimates.values
        return values

    def _estimate(self, data: Any) -> Estimates:
        changes = dict(data=data, design=Sensors("design", self._sensors), report=False, draws=None)
        with scratch() as folder:
            request = self._study.request("infer", folder, results=folder / "results", **changes)
            files = map(Path, ask(request, folder, self._study.function)["files"])
            tables = {file.stem: rows(file.read_bytes()) for file in files if file.suffix == ".csv"}
        targets = [row["parameter"] for row in tables["posterior"]]
        if "estimates" not in tables:
            return Estimates(targets, None, [[row["mean"] for row in tables["posterior"]]])
        cases = [list(row.values()) for row in tables["estimates"]]
        return Estimates(targets, [case[0] for case in cases], [case[1:] for case in cases])


def _layout(study: Study, key: str, setting: str | Sequence[str] | None) -> dict[str, tuple[int, str]]:
    table: Any = study.options.get(key)
    prefix = "p" if key == "parameters" else "o"
    if is_xarray(table):
        found = study.cells(key).columns
        return {name: (int(cell), sensor) for name, sensor, cell in zip(found.names, found.sensors, found.first)}
    if is_a(table, "pandas", "DataFrame"):
        names = [name.strip() for name in column_names(table)]
        if names == [str(j) for j in range(len(names))]:
            names = [prefix + name for name in names]
        return {name: (j, name) for j, name in enumerate(names)}
    if is_a(table, "numpy", "ndarray") and table.ndim == 2 and table.dtype.kind in "fiub":
        return {f"{prefix}{j}": (j, f"{prefix}{j}") for j in range(table.shape[1])}
    if table is None or is_file(table):
        table = setting if isinstance(setting, str) else setting[0] if setting and len(setting) == 1 else None
    if table is None:
        raise ValueError("The sensors are no columns of one table, so they have no numbers. Use their names.")
    found = columns(key, table, study.options.get("rows"))
    return {name: (j, sensor) for j, (name, sensor) in enumerate(zip(found.names, found.sensors))}


def _table(estimates: Estimates, readings: Any) -> Any:
    try:
        import pandas
    except ImportError:
        named = [dict(zip(estimates.targets, row)) for row in estimates.values]
        return named[0] if estimates.cases is None else named
    if estimates.cases is None:
        return pandas.Series(estimates.values[0], estimates.targets)
    return pandas.DataFrame(estimates.values, index(readings, estimates.cases), estimates.targets)
