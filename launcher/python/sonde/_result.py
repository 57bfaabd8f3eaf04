"""What a command gave."""

from __future__ import annotations

import html
import json
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Literal

from . import _fields
from ._fit import Fit
from ._readings import Estimates
from ._study import Study
from ._tables import rows, table
from ._types import Data

_TABLE = ".csv"


class Result:
    """The files of one command, held in memory.

    Each table is an attribute with its file's name, such as `design`, `posterior` and `worth`: a DataFrame where
    pandas is installed, and otherwise a list with a dict for each row. `summary` is the text that the command line
    prints, and `files` has the bytes of every file by its name.
    """

    # A result that an earlier version pickled has none.
    _study: Study | None = None

    def __init__(self, summary: str, files: Mapping[str, bytes], study: Study | None = None) -> None:
        self.summary = summary
        self.files = dict(files)
        self._study = study

    @cached_property
    def json(self) -> dict[str, Any]:
        """The content of result.json; empty for `sample` and `draw`."""
        content: dict[str, Any] = json.loads(self.files.get("result.json", b"{}"))
        return content

    @property
    def sensors(self) -> list[str]:
        """The sensors' names in order, the existing ones first."""
        return [sensor["name"] for sensor in self.json.get("sensors") or []]

    @property
    def answer(self) -> dict[str, Any] | None:
        """What the sensors gain: `metric, unit, today, with_design, gain, low, high, confirmed`."""
        answer: dict[str, Any] | None = self.json.get("answer")
        return answer

    @property
    def indices(self) -> list[int]:
        """The numbers of the columns that the sensors read, from 0, in the sensors' order. Cells count in C order."""
        return self._fit.indices()

    def predict(self, readings: Data) -> Any:
        """Estimates the targets as `infer` would, but fits only once.

        It takes what `infer` takes as `data`, or an array with a column for each of `indices`. The estimates are
        xarray if the targets were, an array for an array, and otherwise a table with a row for each case.
        """
        return self._fit.predict(readings)

    @cached_property
    def field(self) -> Any:
        """The estimates of `infer` as xarray, with the coordinates and units of the data."""
        if "estimates.csv" in self.files:
            estimates = self._table("estimates")
            return self._field(list(estimates.columns), estimates.to_numpy(float), list(estimates.index))
        if self.json.get("command") != "infer":
            raise ValueError("Only a result of `infer` has estimates. For a design's, use `predict(readings)`.")
        return self._posterior_field("mean")

    @cached_property
    def sd_field(self) -> Any:
        """Each target's standard deviation with these sensors, as xarray."""
        return _fields.as_spread(self._posterior_field("sd"))

    @cached_property
    def worth_field(self) -> Any:
        """The table `worth` as an xarray Dataset, with each candidate's figures at its cell."""
        return _fields.of_sensors(self._asked(), self._table("worth"))

    def plot(self, kind: Literal["map", "curve"] | None = None, *, ax: Any = None) -> Any:
        """Draws the sensors on a map of the candidates' worth or, where they have no places, the error's curve.

        It returns Matplotlib's axes, which are new unless `ax` gives them.
        """
        from ._plot import plot

        return plot(kind, ax, self.json, rows(self.files["worth.csv"]) if "worth.csv" in self.files else [])

    @cached_property
    def _fit(self) -> Fit:
        return Fit(self._asked(), self.json)

    def _asked(self) -> Study:
        if self._study is None:
            raise ValueError("This result does not hold its study. Make it again with this version of Sonde.")
        return self._study

    def _table(self, name: str) -> Any:
        """A DataFrame that the user cannot have changed."""
        if not _fields.has_fields(self._asked()):
            raise ValueError("Only data that came as xarray go out as a field. The tables have the same numbers.")
        if name + _TABLE not in self.files:
            raise ValueError(f"This result has no table '{name}' to make a field of.")
        return table(self.files[name + _TABLE])

    def _posterior_field(self, column: str) -> Any:
        posterior = self._table("posterior")
        return self._field(list(posterior["parameter"]), posterior[column].to_numpy(float), None)

    def _field(self, targets: list[str], values: Any, cases: list[str] | None) -> Any:
        study = self._asked()
        return _fields.of_targets(study, self.json, Estimates(targets, cases, values), study.options.get("data"))

    def _tables(self) -> list[str]:
        return [name.removesuffix(_TABLE) for name in vars(self).get("files", ()) if name.endswith(_TABLE)]

    def __getattr__(self, name: str) -> Any:
        if name not in self._tables():
            raise AttributeError(f"This result has no '{name}'. Its tables are: {', '.join(self._tables())}.")
        return vars(self).setdefault(name, table(self.files[name + _TABLE]))

    def __dir__(self) -> Iterable[str]:
        return {*super().__dir__(), *self._tables()}

    def __repr__(self) -> str:
        return self.summary.rstrip()

    def _repr_html_(self) -> str | None:
        """The report in a frame, which keeps its styles and scripts apart from the notebook's."""
        if "report.html" not in self.files:
            return None
        page = html.escape(self.files["report.html"].decode("utf-8"))
        return (
            f'<iframe title="Sonde\'s report" sandbox="allow-scripts allow-downloads" srcdoc="{page}"'
            ' style="width: 100%; height: 800px; border: 0; background: white"></iframe>'
        )
