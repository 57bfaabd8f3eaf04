"""A result's predictor, which the kept process holds for as long as it is in use."""

from __future__ import annotations

import math
import os
import struct
import sys
import uuid
from collections.abc import Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any

from . import _fields
from ._cells import columns
from ._frames import labels
from ._process import Message
from ._readings import Estimates, index
from ._request import ask, scratch, warn
from ._settings import settings
from ._study import TABLES, Study
from ._types import is_a, is_file, is_xarray

_NO_COLUMNS = "The sensors are no columns of one table, so they have no numbers. Use their names."


class Fit:
    def __init__(self, study: Study, content: Mapping[str, Any]) -> None:
        if not content.get("sensors") or len(content.get("designs") or ()) > 1:
            raise ValueError("This needs a result with one design, from `design`, `evaluate` or `infer`.")
        self._study = study
        self._content = content
        self._id = uuid.uuid4().hex
        self._readings: list[str] = []
        self._targets: list[str] = []
        self._layouts: dict[str, dict[str, int]] = {}

    def indices(self) -> list[int]:
        layout = self._layout(self._study.readings_key())
        if not all(name in layout for name in self._described()):
            raise ValueError(_NO_COLUMNS)
        return [layout[name] for name in self._readings]

    def _described(self) -> list[str]:
        """The names of the sensors' readings. A study with a measure of its own may have no targets to fit."""
        if not self._readings:
            with scratch() as folder:
                if self._content.get("measure"):
                    self._readings = self._ask("readings", folder, {})["readings"]
                else:
                    self._load(folder, {})
        return self._readings

    def _layout(self, key: str) -> dict[str, int]:
        """The number of each of a table's columns, by its name."""
        if key not in self._layouts:
            self._layouts[key] = _layout(self._study, key, self._content["provenance"]["settings"].get(key))
        return self._layouts[key]

    def predict(self, readings: Any) -> Any:
        if readings is None:
            raise ValueError("`predict` needs readings.")
        if self._content.get("chains"):
            raise ValueError("A 'method' samples anew for each measurement, and has no predictor. Use `infer`.")
        numbers = _numbers(readings)
        if numbers is None:
            estimates = self._estimate(self._study.as_table(self._own(readings)))
        else:
            is_one = numbers.ndim == 1
            estimates = self._estimate(self._own_columns(numbers.reshape(1 if is_one else len(numbers), -1)))
            estimates = estimates._replace(cases=None) if is_one else estimates
        if _fields.holds_targets(self._study, estimates.targets):
            return _fields.of_targets(self._study, self._content, estimates, readings if numbers is None else numbers)
        if numbers is None:
            return _table(estimates, readings)
        return self._in_place(estimates)[0] if estimates.cases is None else self._in_place(estimates)

    def _own(self, readings: Any) -> Any:
        """Values by name may be those of the whole network."""
        if not is_xarray(readings) and (isinstance(readings, Mapping) or is_a(readings, "pandas", "Series")):
            named = {str(name): value for name, value in readings.items()}
            if all(name in named for name in self._described()):
                return {name: named[name] for name in self._readings}
        return readings

    def _own_columns(self, array: Any) -> Any:
        count, key = len(self._described()), self._study.readings_key()
        if array.shape[1] == count:
            return array
        table: Any = self._study.options.get(key)
        if is_xarray(table):
            width = self._study.cells(key).count
        else:
            width = max(self._layout(key).values()) + 1 if key in self._content["provenance"]["settings"] else count
        if array.shape[1] != width:
            raise ValueError(f"The array has {array.shape[1]} columns, and the sensors read {count} of {width}.")
        return array[:, self.indices()]

    def _in_place(self, estimates: Estimates) -> Any:
        """Without `primary`, each estimate is in its own column, even if Sonde has had to drop others."""
        import numpy

        key = next((key for key in TABLES if key in self._study.options), "")
        given: Any = self._study.options.get(key)
        if "primary" in self._content["provenance"]["settings"] or len(getattr(given, "shape", ())) < 2:
            return estimates.values
        layout = self._layout(key)
        if not all(name in layout for name in estimates.targets):
            return estimates.values
        values = numpy.full((len(estimates.values), math.prod(given.shape[1:])), numpy.nan)
        values[:, [layout[name] for name in estimates.targets]] = estimates.values
        return values.reshape(-1, *given.shape[1:])

    def _estimate(self, data: Any) -> Estimates:
        with scratch() as folder:
            file = folder / "estimates"
            options = settings({"data": data, "results": folder / "results"}, folder)
            wanted = {"folder": os.getcwd(), "options": options, "estimates": str(file)}
            function = self._study.function and self._study.function.description()
            reply = ask({"kind": "predict", "fit": self._id, "function": function, **wanted}, folder)
            if "cases" not in reply:
                reply = self._load(folder, wanted)
            return Estimates(self._targets, reply["cases"] or None, _matrix(file, len(self._targets)))

    def _load(self, folder: Path, wanted: Message) -> Message:
        """Gives the study to a process that does not hold it."""
        reply = self._ask("predict", folder, wanted)
        for name in self._study.changed(self._content["provenance"]["inputs"], reply["provenance"]["inputs"]):
            warn(f"{name} has changed since this result was made, and the estimates rest on what it holds now.")
        self._targets, self._readings = reply["targets"], reply["readings"]
        return reply

    def _ask(self, kind: str, folder: Path, wanted: Message) -> Message:
        saved = folder / "study"
        saved.mkdir()
        request = self._study.request("infer", saved, data=None, design=None, results=folder / "results")
        options = {**request["options"], **wanted.get("options", {})}
        if wanted:
            # The study's own paths may start from another folder.
            data = options["data"]
            options["data"] = os.path.abspath(data) if isinstance(data, str) else list(map(os.path.abspath, data))
        sensors = [sensor["name"] for sensor in self._content["sensors"]]
        own = {"kind": kind, "fit": self._id, "saved": str(saved), "sensors": sensors, "options": options}
        return ask({**wanted, **request, **own}, folder, self._study.function)


def _numbers(readings: Any) -> Any:
    """As an array, if they are numbers with no names."""
    if isinstance(readings, (list, tuple)) and readings and "numpy" in sys.modules:
        first = readings[0]
        if all(isinstance(each, Real) for each in (first if isinstance(first, (list, tuple)) else [first])):
            readings = sys.modules["numpy"].array(readings, float)
    if not is_a(readings, "numpy", "ndarray") or readings.dtype.kind not in "fiub":
        return None
    if not readings.size:
        raise ValueError("The array holds no readings.")
    return readings


def _matrix(file: Path, width: int) -> Any:
    try:
        import numpy
    except ImportError:
        return list(struct.iter_unpack(f"<{width}d", file.read_bytes()))
    return numpy.fromfile(file, "<f8").reshape(-1, width)


def _layout(study: Study, key: str, setting: str | Sequence[str] | None) -> dict[str, int]:
    table: Any = study.options.get(key)
    if is_xarray(table):
        return study.cells(key).by_name
    names = labels(key, table)
    if names is None:
        if table is None or is_file(table):
            table = setting if isinstance(setting, str) else setting[0] if setting and len(setting) == 1 else None
        if table is None:
            raise ValueError(_NO_COLUMNS)
        names = columns(key, table, study.options.get("rows")).names
    return {name: j for j, name in enumerate(names)}


def _table(estimates: Estimates, readings: Any) -> Any:
    try:
        import pandas
    except ImportError:
        named = [dict(zip(estimates.targets, row)) for row in estimates.values]
        return named[0] if estimates.cases is None else named
    if estimates.cases is None:
        return pandas.Series(estimates.values[0], estimates.targets)
    return pandas.DataFrame(estimates.values, index(readings, estimates.cases), estimates.targets)
