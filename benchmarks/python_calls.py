#!/usr/bin/env python3
"""Makes calls from one Python, for speed.py, and prints what each cost as JSON."""
import json
import pathlib
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy
import sonde
from sonde._kept import _kept

STUDY = sonde.EXAMPLES / "wells/wells.toml"


def design() -> sonde.Result:
    return sonde.design(STUDY, sensors=3)


def seconds(call: Callable[[], object], count: int) -> list[float]:
    times = []
    for _ in range(count):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return times


def megabytes() -> float:
    (process,) = _kept.all
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process.child.pid)])) * 1024 / 1e6


def speed(file: pathlib.Path) -> dict[str, list[float]]:
    """The readings are left in the file, for the command to be timed on."""
    designs = seconds(design, 10)
    best = design()
    runs = numpy.genfromtxt(STUDY.with_name("observations.csv"), delimiter=",", names=True)
    readings = numpy.random.default_rng(1).choice(numpy.column_stack([runs[name] for name in best.sensors]), 1000)
    numpy.savetxt(file, readings, delimiter=",", header=",".join(best.sensors), comments="")
    return {"design": designs, "predict": seconds(lambda: best.predict(readings), 10)}


def growth() -> list[float]:
    sizes = []
    for count in (20, 480):
        seconds(design, count)
        sizes.append(megabytes())
    return sizes


def designs(studies: list[dict[str, Any]]) -> list[tuple[float, list[str]]]:
    """The time and the sensors of each."""
    found = []
    for study in studies:
        start = time.perf_counter()
        result = sonde.design(**study)
        found.append((time.perf_counter() - start, list(result.sensors)))
    return found


if __name__ == "__main__":
    parts: dict[str, Callable[..., object]] = {
        "speed": lambda file: speed(pathlib.Path(file)), "growth": growth, "designs": lambda text: designs(json.loads(text))}
    print(json.dumps(parts[sys.argv[1]](*sys.argv[2:])))
