"""Draws a result with Matplotlib."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy
from matplotlib import pyplot, ticker

Row = Mapping[str, Any]


def plot(kind: str | None, axes: Any, content: Row, worth: Sequence[Row]) -> Any:
    sensors = content.get("sensors")
    if not sensors:
        raise ValueError("This result has no sensors to draw.")
    has_places = any(sensor["x"] is not None for sensor in sensors)
    kind = kind or ("map" if has_places else "curve")
    if kind not in ("map", "curve"):
        raise ValueError(f"'kind' must be 'map' or 'curve', not {kind!r}.")
    if kind == "map" and not has_places:
        raise ValueError("The sensors have no places. Give them x and y in 'candidates', or draw the curve.")
    if axes is None:
        axes = pyplot.figure(layout="constrained").add_subplot()
    if kind == "map":
        _candidates(axes, [row for row in worth if row["x"] is not None and row["alone"] is not None])
        _sensors(axes, sensors)
    else:
        _curve(axes, content)
    return axes


def _candidates(axes: Any, rows: Sequence[Row]) -> None:
    if not rows:
        return
    x, y, worth = (numpy.array([row[column] for row in rows]) for column in ("x", "y", "alone"))
    (xs, across), (ys, up) = (numpy.unique(each, return_inverse=True) for each in (x, y))
    cells = len(xs) * len(ys)
    if min(len(xs), len(ys)) > 2 and cells <= 4 * len(rows):
        # Of several sensors in a cell, the best shows.
        grid = numpy.full((len(ys), len(xs)), numpy.nan)
        numpy.fmax.at(grid, (up, across), worth)
        colours = axes.pcolormesh(xs, ys, grid, shading="nearest", cmap="Blues")
    else:
        colours = axes.scatter(x, y, c=worth, cmap="Blues", edgecolors="grey", linewidths=0.5)
    is_wide = xs[-1] - xs[0] > 2 * (ys[-1] - ys[0])
    orientation = "horizontal" if is_wide else "vertical"
    axes.figure.colorbar(colours, ax=axes, label="Worth of a sensor there alone", orientation=orientation, shrink=0.7)


def _sensors(axes: Any, sensors: Sequence[Row]) -> None:
    new = [sensor for sensor in sensors if not sensor["existing"]]
    existing = [sensor for sensor in sensors if sensor["existing"]]
    for label, group, marker, colour in (("Existing", existing, "s", "black"), ("New", new, "o", "darkorange")):
        placed = [(sensor["x"], sensor["y"]) for sensor in group if sensor["x"] is not None]
        if placed:
            axes.scatter(*zip(*placed), s=60, marker=marker, color=colour, edgecolors="white", label=label, zorder=3)
    for number, sensor in enumerate(new, 1):
        if sensor["x"] is not None:
            box = {"boxstyle": "round,pad=0.1", "color": "white", "alpha": 0.7}
            axes.annotate(number, (sensor["x"], sensor["y"]), (6, 6), textcoords="offset points", bbox=box)
    if existing:
        axes.legend()
    axes.set_aspect("equal")


def _curve(axes: Any, content: Row) -> None:
    validation, worth, measure = (content.get(name) or {} for name in ("validation", "worth", "measure"))
    lines = [
        ("On rows held back", validation.get("errors"), validation.get("standard_errors")),
        ("With enough rows", worth.get("traces"), worth.get("standard_errors")),
    ]
    if not any(values for _, values, _ in lines):
        start, field = (measure["with_none"], "score") if measure else (content["prior_trace"], "trace")
        lines = [("As fitted, not validated", [start, *(sensor[field] for sensor in content["sensors"])], None)]
    for label, values, errors in lines:
        if values:
            middle = numpy.array(values, float)
            (line,) = axes.plot(middle, marker="o", label=label)
            if errors:
                low, high = (middle + sign * numpy.array(errors, float) for sign in (-1, 1))
                axes.fill_between(range(len(middle)), low, high, color=line.get_color(), alpha=0.2)
    metric = (content.get("answer") or {}).get("metric") or measure.get("name") or "squared error"
    axes.set(xlabel="Sensors", ylabel=metric.replace("-", " ").capitalize())
    axes.xaxis.set_major_locator(ticker.MaxNLocator(integer=True))
    axes.set_ylim(bottom=min(0, axes.get_ylim()[0]))
    axes.legend()
