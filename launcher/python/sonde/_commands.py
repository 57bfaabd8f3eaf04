"""The commands. The build makes a stub of this file, in which each function also has its command's options."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._inputs import Sensors
from ._request import ask, scratch, shortened
from ._result import Result
from ._study import Study
from ._tables import rows
from ._types import Data, File, is_a, is_file

# A function that fails on so many draws in a row is given up.
_FIRST_DRAWS = 20


def design(study: File | None = None, *, weights: Data = None, by_place: bool = False, **options: Any) -> Result:
    """Chooses sensors, as in `design(parameters=p, observations=o, noise=0.05, sensors=5)`.

    `weights` says how much each cell or column counts, and `candidates`, `existing`, `exclude` and `primary` may be
    masks. With an xarray Dataset, `by_place` makes one station of all the variables at a place.
    """
    return _call("design", study, dict(options, weights=weights, by_place=by_place))


def evaluate(
    study: File | None = None, *, design: Data = None, weights: Data = None, by_place: bool = False, **options: Any
) -> Result:
    """Scores one design: a list of sensors, a file, or an earlier result."""
    design = _sensors("design", design)
    return _call("evaluate", study, dict(options, design=design, weights=weights, by_place=by_place))


def compare(
    study: File | None = None, *, design: Data = None, weights: Data = None, by_place: bool = False, **options: Any
) -> Result:
    """Scores several designs on one ensemble: a list of what `evaluate` takes, or a dict that names them."""
    if isinstance(design, Mapping):
        design = [_sensors(str(name), each) for name, each in design.items()]
    elif isinstance(design, (list, tuple)):
        design = [_sensors(f"design {number}", each) for number, each in enumerate(design, 1)]
    return _call("compare", study, dict(options, design=design, weights=weights, by_place=by_place))


def infer(
    study: File | None = None,
    *,
    data: Data = None,
    design: Data = None,
    weights: Data = None,
    by_place: bool = False,
    **options: Any,
) -> Result:
    """Estimates the targets from measurements: a dict or Series of values by observation, or a table of cases."""
    if isinstance(design, Result) or (is_a(design, "pandas", "DataFrame") and "sensor" in design):
        design = _sensors("design", design)
    return _call("infer", study, dict(options, data=data, design=design, weights=weights, by_place=by_place))


def sample(study: File | None = None, **options: Any) -> Result:
    """Draws from the prior and runs the model. The result has the tables `parameters` and `observations`."""
    return _call("sample", study, options)


def draw(study: File | None = None, **options: Any) -> Result:
    """Draws from the prior, for a model that you run yourself. The result has the table `parameters`."""
    return _call("sample", study, dict(options, parameters_only=True))


def _sensors(label: str, design: Any) -> Any:
    if design is None or is_file(design):
        return design
    if isinstance(design, Result):
        return Sensors(label, design.sensors, design.files.get("result.json", b""))
    if is_a(design, "pandas", "DataFrame"):
        return Sensors(label, list(design["sensor"] if "sensor" in design else design.index))
    names = [str(name) for name in design]
    # A file holds names as they are, and globs are matched only in an option.
    return ",".join(names) if any("*" in name or "?" in name for name in names) else Sensors(label, names)


def _call(command: str, file: File | None, options: Mapping[str, Any]) -> Result:
    existing = options.get("existing")
    study = Study(file, {**options, "existing": existing.sensors if isinstance(existing, Result) else existing})
    if study.function is not None and not options.get("parameters_only"):
        _prepare_function(study)
    # What `sample` leaves in `out` is a store, so its tables are asked for apart.
    is_kept = "results" in study.options or (
        "out" in study.options and (command != "sample" or options.get("parameters_only"))
    )
    with scratch() as folder:
        request = study.request(command, folder, **({} if is_kept else {"results": folder / "results"}))
        reply = ask(request, folder, study.function)
        files = {file.name: file.read_bytes() for file in map(Path, reply["files"])}
        return Result(shortened(reply["summary"], folder), files, study)


def _prepare_function(study: Study) -> None:
    assert study.function is not None
    if "runner" in study.options:
        raise ValueError("A function runs in this Python alone, so it takes no 'runner'. Make it a command model.")
    if is_file(study.options.get("ensemble")) and study.function.resume(Path(study.options["ensemble"])):
        return
    of_draws = ("prior", "seed", "fix", "plugins", "set", "shard", "samples")
    given: dict[str, Any] = {name: study.options.get(name) for name in of_draws}
    given.update((name, value) for name, value in study.options.items() if name.startswith("prior."))
    if given["shard"] is None and not (isinstance(given["samples"], int) and given["samples"] < _FIRST_DRAWS):
        given["samples"] = _FIRST_DRAWS
    draws = rows(draw(study.file, **given).files["parameters.csv"])[:_FIRST_DRAWS]
    study.function.meet((int(row.pop("realization")[1:]), row) for row in draws)
