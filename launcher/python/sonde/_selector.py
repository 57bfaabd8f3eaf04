"""Sonde as an estimator of scikit-learn."""

from __future__ import annotations

import inspect
from typing import Any

import numpy
from sklearn.base import BaseEstimator
from sklearn.feature_selection import SelectorMixin
from sklearn.metrics import accuracy_score, r2_score
from sklearn.utils.validation import check_array, check_consistent_length, check_is_fitted

from ._commands import design
from ._types import is_a


class SensorSelector(SelectorMixin, BaseEstimator):
    """Chooses the columns of X that tell the most about y or, with no y, about all of X.

    The rows are records, in the order of time, and may have gaps. Any other keyword is an option of `sonde.design`,
    and a parameter that a search can vary. `result_` is the design's result.
    """

    def __init__(self, sensors: int | None = None, **options: Any) -> None:
        self.sensors = sensors
        self._options = options

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        return {"sensors": self.sensors, **self._options}

    def set_params(self, **parameters: Any) -> SensorSelector:
        self.sensors = parameters.pop("sensors", self.sensors)
        self._options = {**self._options, **parameters}
        return self

    def __getattr__(self, name: str) -> Any:
        try:
            return vars(self)["_options"][name]
        except KeyError:
            raise AttributeError(f"'SensorSelector' object has no attribute '{name}'") from None

    def __repr__(self, N_CHAR_MAX: int = 700) -> str:
        return f"SensorSelector({', '.join(f'{name}={value!r}' for name, value in self.get_params().items())})"

    def fit(self, X: Any, y: Any = None) -> SensorSelector:
        """Labels that are no numbers are taken as classes."""
        records = _matrix(X)
        names = _names(X)
        options: dict[str, Any] = {"report": False, **self.get_params()}
        for stale in ("feature_names_in_", "classes_"):
            self.__dict__.pop(stale, None)
        self.n_features_in_ = records.shape[1]
        self._shape = numpy.asarray(y).shape[1:]
        self._is_supervised = y is not None
        if y is not None:
            check_consistent_length(records, y)
            targets = self._targets(numpy.asarray(y))
            first = records.shape[1]
            own = [f"y:{j}" if names else f"o{first + j}" for j in range(targets.shape[1])]
            excluded = options.get("exclude") or []
            options.update(primary=own, exclude=[*([excluded] if isinstance(excluded, str) else excluded), *own])
            records = numpy.column_stack([records, targets])
        if names:
            self.feature_names_in_ = numpy.array(names, dtype=object)
            records = type(X)(records, columns=names if y is None else names + own, index=_rows(len(records)))
        self.result_ = design(snapshots=records, **options)
        self._indices = self.result_.indices
        return self

    def _targets(self, y: Any) -> Any:
        try:
            if y.dtype.kind not in "SUb":
                return y.astype(float).reshape(len(y), -1)
        except ValueError:
            pass
        if y.ndim != 1:
            raise ValueError("Labels must be one column.")
        self.classes_ = numpy.unique(y)
        return (y[:, None] == self.classes_).astype(float)

    def _get_support_mask(self) -> Any:
        check_is_fitted(self, "result_")
        return numpy.isin(numpy.arange(self.n_features_in_), self._indices)

    def predict(self, X: Any) -> Any:
        """Estimates y, or else all of X, from the chosen columns. It takes all columns, or what `transform` gives."""
        support = self.get_support(indices=True)
        values = _matrix(X)
        names = _names(X)
        if names and hasattr(self, "feature_names_in_"):
            readings = _matrix(X[list(self.feature_names_in_[self._indices])])
        elif values.shape[1] == self.n_features_in_:
            readings = values[:, self._indices]
        elif values.shape[1] == len(support):
            readings = values[:, numpy.searchsorted(support, self._indices)]
        else:
            raise ValueError(
                f"X has {values.shape[1]} features, but SensorSelector is expecting {self.n_features_in_} features as "
                f"input, or the {len(support)} that it chose."
            )
        estimates = self.result_.predict(readings)
        if hasattr(self, "classes_"):
            return self.classes_[estimates.argmax(axis=1)]
        return estimates.reshape(len(values), *self._shape) if self._is_supervised else estimates

    def score(self, X: Any, y: Any = None) -> float:
        """The share of the variance that `predict` explains, or of the labels that it gets right."""
        if hasattr(self, "classes_"):
            return float(accuracy_score(y, self.predict(X)))
        truth = numpy.asarray(y, dtype=float) if self._is_supervised else _matrix(X)
        truth, estimates = (each.reshape(len(truth), -1) for each in (truth, self.predict(X)))
        scored = ~numpy.isnan(truth - estimates)
        columns = scored.any(axis=0)
        truth, estimates = (numpy.where(scored, each, numpy.nan)[:, columns] for each in (truth, estimates))
        # A gap adds to neither the error nor the variance.
        mean = numpy.nanmean(truth, axis=0)
        truth, estimates = (numpy.where(numpy.isnan(each), mean, each) for each in (truth, estimates))
        return float(r2_score(truth, estimates, multioutput="variance_weighted"))

    def _more_tags(self) -> dict[str, Any]:
        return {"allow_nan": True}

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        return tags


def _matrix(X: Any) -> Any:
    # scikit-learn 1.6 has renamed it.
    finite = next(name for name in inspect.signature(check_array).parameters if name.endswith("_all_finite"))
    return check_array(X, dtype=float, **{finite: "allow-nan"})


def _names(X: Any) -> list[str]:
    is_named = is_a(X, "pandas", "DataFrame") and all(isinstance(name, str) for name in X.columns)
    return list(X.columns) if is_named else []


def _rows(count: int) -> list[str]:
    """With these, no column of X is taken to name the rows."""
    return [f"r{i}" for i in range(count)]
