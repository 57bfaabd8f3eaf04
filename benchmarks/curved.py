"""What the criterion `nonlinear` truly gains over the default, and what it costs. For accuracy.py."""
import json
import pathlib
import resource
import statistics
from collections.abc import Callable, Iterator

import numpy as np

import truth
from processes import SONDE, measure, row

RUNS, FRESH, SENSORS = 600, 3000, 6
SEEDS = range(1, 6)
MOST_ERROR = {"arrival": 0.65, "plume": 0.88, "amplitude": 0.92, "darcy": 1.01}
MOST_TIME = 6


def ensemble(targets: truth.Array, readings: truth.Array, noise: float) -> truth.Runs:
    names = [f"s{i}" for i in range(readings.shape[1])]
    count = targets.shape[1]
    return truth.Runs(targets, readings, [f"p{j}" for j in range(count)], names, np.ones(count), names, np.full(len(names), noise))


def sources(random: np.random.Generator, count: int, side: float) -> tuple[truth.Array, truth.Array]:
    """Places in a square, and their distances from a lattice of 13 by 13 stations that covers it."""
    places = random.uniform(0, side, (count, 2))
    line = np.linspace(0, side, 13)
    return places, abs((places @ [1, 1j])[:, None] - (line + 1j * line[:, None]).ravel())


def arrival(count: int, seed: int) -> truth.Runs:
    """Seconds until an earthquake's first wave, in a square of 20 km. Its time, its depth and the wave's speed are unknown."""
    random = np.random.default_rng(seed)
    places, distances = sources(random, count, 20)
    depth, speed = random.uniform(1, 5, (count, 1)), random.lognormal(np.log(4), 0.1, (count, 1))
    return ensemble(places, random.normal(size=(count, 1)) + np.hypot(distances, depth) / speed, 0.1)


def amplitude(count: int, seed: int) -> truth.Runs:
    """What counters read of a source in a yard of 100 m. Its strength and the background are unknown."""
    random = np.random.default_rng(seed)
    places, distances = sources(random, count, 100)
    strength = random.lognormal(np.log(2000), 0.5, (count, 1))
    return ensemble(places, random.normal(1, 0.1, (count, 1)) + strength / (distances**2 + 25), 0.1)


def plume(count: int, seed: int) -> truth.Runs:
    """Where across the flow a leak is."""
    runs = truth.plumes(count, seed)
    return ensemble(runs.parameters[:, 1:2], runs.observations[:, :-1], 0.02)


def options(runs: truth.Runs, folder: pathlib.Path) -> list[object]:
    return [word for key, file in runs.write(folder).items() for word in (f"--{key}", file)]


def design(folder: pathlib.Path, *more: object) -> tuple[float, str, list[str]]:
    """The command's CPU seconds, which design it kept, and the sensors."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    measure([SONDE, "design", "--sensors", SENSORS, "--out", folder, *more])
    seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    result = json.loads((folder / "result.json").read_text())
    return seconds, (result["refinement"] or {}).get("kept", ""), [sensor["name"] for sensor in result["sensors"]]


def true_error(folder: pathlib.Path, study: list[object], sensors: list[str], fresh: truth.Runs) -> float:
    """The miss of `infer` on noisy readings of fresh runs."""
    columns = fresh.readings(sorted(sensors))
    noise = np.random.default_rng(0).normal(size=(FRESH, len(columns))) * fresh.noise[columns]
    truth.write_table(folder / "measured.csv", [fresh.observation_names[j] for j in columns], fresh.observations[:, columns] + noise)
    measure([SONDE, "infer", *study, "--data", folder / "measured.csv", "--out", folder / "infer", "--report=false", "--learning-curve", 0])
    estimates = np.loadtxt(folder / "infer/estimates.csv", delimiter=",", skiprows=1, usecols=range(1, len(fresh.weights) + 1), ndmin=2)
    return float(((estimates - fresh.parameters) ** 2 @ fresh.weights).mean())


def trial(runs: truth.Runs, fresh: truth.Runs, folder: pathlib.Path, seed: int) -> tuple[float, float, bool]:
    """The true error and the time, each over the default's, and whether the refined design was kept."""
    study = [*options(runs, folder), "--seed", seed]
    usual_time, _, usual = design(folder / "default", *study)
    time, kept, sensors = design(folder / "nonlinear", *study, "--criterion", "nonlinear")
    ratio = 1 if set(sensors) == set(usual) else true_error(folder, study, sensors, fresh) / true_error(folder, study, usual, fresh)
    return ratio, time / usual_time, kept == "refined"


def checks(work: pathlib.Path, names: tuple[str, ...] = tuple(MOST_ERROR)) -> Iterator[tuple[str, bool]]:
    def darcy(count: int, seed: int) -> truth.Runs:
        return truth.sampled("darcy", count, seed, work / f"runs/darcy-{count}-{seed}")

    problems: dict[str, Callable[[int, int], truth.Runs]] = {"arrival": arrival, "plume": plume, "amplitude": amplitude, "darcy": darcy}
    row("Problem", "True error over the default's", "By seed", "Refined design kept", "CPU time over the default's")
    print("|---" * 5 + "|")
    claims = []
    for name in names:
        fresh = problems[name](FRESH, 1000)
        errors, times, kept = zip(*(trial(problems[name](RUNS, seed), fresh, work / f"curved/{name}", seed) for seed in SEEDS), strict=True)
        error, time = statistics.mean(errors), statistics.mean(times)
        row(name, f"{error:.3f}", " ".join(f"{each:.2f}" for each in errors), f"{sum(kept)} of {len(kept)}", f"{time:.1f}")
        claims += [(f"{name}: nonlinear leaves at most {MOST_ERROR[name]} of the default's error", error <= MOST_ERROR[name]),
                   (f"{name}: nonlinear takes at most {MOST_TIME} times as long", time <= MOST_TIME)]
    print()
    yield from claims
