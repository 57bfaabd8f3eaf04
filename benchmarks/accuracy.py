#!/usr/bin/env python3
"""Sets what Sonde says of small ensembles beside the truth on fresh runs, as shares of the prior's variance.

Each figure is the mean of five seeds. The exit status is 1 if one misses its bound.
"""
import argparse
import csv
import functools
import json
import pathlib
import statistics
import sys
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

import curved
import decisions
import intervals
import truth
from processes import ROOT, SONDE, build, measure, row

SEEDS = range(1, 6)
FRESH_SEED = 1000
FRESH = 2000
STORED = {"darcy": 1000, "tsunami": 500}
RANDOM_DESIGNS = 11
# Half the width of a 90% interval, in standard deviations.
INTERVAL = 1.645
SURROGATE = {"surrogate": "linearized-swe"}
PLAIN = {"plain": "true"}


class Case(NamedTuple):
    """One row of the table.

    `source` is `study` for an example with its prior, which Sonde itself scores on the fresh runs; `files` for its runs
    alone, from which `infer` then estimates the fresh ones; or `shuffled` for those files with their rows mispaired.
    """
    example: str
    runs: int
    source: str
    options: dict[str, str]
    sensors: int = 20


CASES = {
    "darcy-50-plain": Case("darcy", 50, "study", PLAIN),
    "darcy-50": Case("darcy", 50, "study", {}),
    "darcy-50-files": Case("darcy", 50, "files", {}),
    "darcy-50-shuffled": Case("darcy", 50, "shuffled", {}),
    "inflow-1000-files": Case("darcy", 1000, "files", {"primary": "m_*"}),
    "tsunami-50-plain": Case("tsunami", 50, "study", PLAIN),
    "tsunami-50-surrogate": Case("tsunami", 50, "study", SURROGATE),
    "tsunami-100-files": Case("tsunami", 100, "files", {}),
    "tsunami-100-shuffled": Case("tsunami", 100, "shuffled", {}),
    "tsunami-250": Case("tsunami", 250, "study", {}),
    "tsunami-250-surrogate": Case("tsunami", 250, "study", SURROGATE),
    "tsunami-500-plain": Case("tsunami", 500, "study", PLAIN),
    "source-300-files": Case("plume", 300, "files", {"primary": "source_y"}, 8),
    "supply-300-files": Case("plume", 300, "files", {"primary": "supply"}, 4),
}

# The true errors of release 1.0.0, which are not to rise by more than 2%.
RELEASED = {
    "darcy-50-plain": 1.140 / 1.222,
    "darcy-50": 1.043 / 1.222,
    "tsunami-50-plain": 10205 / 4870,
    "tsunami-50-surrogate": 3684 / 4780,
    "tsunami-250-surrogate": 2782 / 4780,
    "tsunami-250": 2797 / 4780,
    "tsunami-500-plain": 2913 / 4790,
}
MOST_ERROR = {
    "darcy-50-files": 0.80,
    "tsunami-100-files": 0.78,
    "inflow-1000-files": 0.21,
    "source-300-files": 0.15,
    "supply-300-files": 0.03,
}

Figures = dict[str, float]
COLUMNS = ["Trace", "Stated worth", "True worth", "Stated, random", "True, random", "Validated error", "True error", "Coverage"]


class Bench:
    """Runs studies in one warm console, on ensembles that are kept in a folder."""

    def __init__(self, work: pathlib.Path) -> None:
        self.work = work
        self.runs = functools.cache(self.load)

    def store(self, example: str, seed: int) -> pathlib.Path:
        return self.work / f"runs/{example}-{seed}"

    def load(self, example: str, seed: int) -> truth.Runs:
        count = FRESH if seed == FRESH_SEED else STORED.get(example, 300)
        if example == "plume":
            return truth.plumes(count, seed)
        return truth.sampled(example, count, seed, self.store(example, seed))

    def study(self, name: str, seed: int) -> Iterator[str]:
        """The console's commands that set a case up."""
        case = CASES[name]
        keys: dict[str, object] = {"seed": seed, "sensors": case.sensors, "learning-curve": 0, "report": "false"}
        runs = self.runs(case.example, seed).first(case.runs)
        files = (runs.shuffled(seed) if case.source == "shuffled" else runs).write(self.work / f"{name}/{seed}")
        if case.source == "study":
            yield f"load '{ROOT}/examples/{case.example}.toml' {name}-{seed}"
            self.runs(case.example, FRESH_SEED)
            files = {key: files[key] for key in ("parameters", "observations")}
            keys |= {"test-ensemble": self.store(case.example, FRESH_SEED), "random-designs": 0}
        else:
            yield f"create {name}-{seed} --replace"
        yield from (f"set {name}-{seed} {key} '{value}'" for key, value in (keys | files | case.options).items())

    def console(self, commands: list[str]) -> None:
        if not commands:
            return
        script = self.work / "script.txt"
        script.write_text("\n".join(commands) + "\n")
        measure([SONDE, "console", "--script", script], XDG_STATE_HOME=str(self.work / "state"))

    def run(self, name: str, seed: int, command: str) -> list[str]:
        return [f"set {name}-{seed} out '{self.work}/{name}/{seed}/{command}'", f"run {name}-{seed} {command}"]

    def design(self, names: list[str]) -> None:
        self.console([line for name in names for seed in SEEDS for line in (*self.study(name, seed), *self.run(name, seed, "design"))])

    def infer(self, names: list[str]) -> None:
        """Estimates the fresh runs' targets from noisy readings of each design."""
        commands = []
        for name in names:
            fresh = self.runs(CASES[name].example, FRESH_SEED)
            for seed in SEEDS:
                folder = self.work / f"{name}/{seed}"
                columns = fresh.readings(first_column(folder / "design/design.csv"))
                noise = np.random.default_rng(seed).normal(size=(FRESH, len(columns))) * fresh.noise[columns]
                header = [fresh.observation_names[column] for column in columns]
                truth.write_table(folder / "measured.csv", header, fresh.observations[:, columns] + noise)
                commands += [f"set {name}-{seed} data '{folder}/measured.csv'", *self.run(name, seed, "infer")]
        self.console(commands)

    def figures(self, name: str, seed: int) -> Figures:
        case = CASES[name]
        folder = self.work / f"{name}/{seed}"
        result = json.loads((folder / "design/result.json").read_text())
        prior, validation, worth = result["prior_trace"], result["validation"], result["worth"]
        figures = {"Trace": result["posterior_trace"] / prior}
        figures["True error" if case.source == "study" else "Validated error"] = validation["error"] / validation["prior_error"]
        if worth and case.source != "study":
            figures["Stated worth"] = worth["trace"] / prior
            figures["Stated, random"] = result["random_designs"]["worth"]["median"] / prior
        if case.source == "shuffled":
            return figures

        fresh = self.runs(case.example, FRESH_SEED)
        targets, weights = fresh.targets(first_column(folder / "design/posterior.csv"))
        figures["True worth"] = truth.worth(fresh, first_column(folder / "design/design.csv"), targets, weights)
        if case.source == "study":
            return figures
        if worth:
            random = np.random.default_rng(seed)
            sensors = sorted(set(fresh.sensors) - {""})
            designs = [list(random.choice(sensors, case.sensors, replace=False)) for _ in range(RANDOM_DESIGNS)]
            figures["True, random"] = statistics.median(truth.worth(fresh, design, targets, weights) for design in designs)

        estimates = np.loadtxt(folder / "infer/estimates.csv", delimiter=",", skiprows=1, usecols=range(1, len(weights) + 1), ndmin=2)
        with open(folder / "infer/posterior.csv") as file:
            prior_mean, sd = np.array([(float(each["prior_mean"]), float(each["sd"])) for each in csv.DictReader(file)]).T
        figures["True error"] = float(((estimates - targets) ** 2 @ weights).sum() / ((prior_mean - targets) ** 2 @ weights).sum())
        figures["Coverage"] = float((abs(estimates - targets) <= INTERVAL * sd)[:, targets.std(0) > 0].mean())
        return figures


def first_column(file: pathlib.Path) -> list[str]:
    return [line.split(",")[0] for line in file.read_text().splitlines()[1:]]


def checks(means: dict[str, Figures]) -> Iterator[tuple[str, bool]]:
    """The bounds on the cases that were run."""
    for name, figures in means.items():
        case = CASES[name]
        plain = means.get(f"{case.example}-{case.runs}-plain")
        if case.source == "shuffled":
            yield f"{name}: no worth is stated", "Stated worth" not in figures
            continue
        if plain and figures is not plain:
            yield f"{name}: worth no less than with --plain", figures["True worth"] <= plain["True worth"] + 0.005
        if name in ("darcy-50-files", "tsunami-100-files"):
            yield f"{name}: stated worth within 0.05", abs(figures.get("Stated worth", 1) - figures["True worth"]) <= 0.05
        if name in RELEASED:
            yield f"{name}: true error within 2% of {RELEASED[name]:.3f}", figures["True error"] <= 1.02 * RELEASED[name]
        if name in MOST_ERROR:
            yield f"{name}: true error at most {MOST_ERROR[name]}", figures["True error"] <= MOST_ERROR[name]
        if case.source == "files":
            yield f"{name}: 90% intervals cover 85% to 95%", 0.85 <= figures["Coverage"] <= 0.95


# Each prints a table of its own, and gives its bounds.
OTHERS: dict[str, Callable[[pathlib.Path], Iterator[tuple[str, bool]]]] = {
    "intervals": intervals.checks,
    "nonlinear": curved.checks,
    "rounds": decisions.rounds,
    "decisions": decisions.decisions,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"all if none is given: {', '.join([*CASES, *OTHERS])}")
    parser.add_argument("--work", type=pathlib.Path, default=ROOT / "benchmarks/target/accuracy", help="keeps the ensembles")
    arguments = parser.parse_args()
    asked = arguments.cases or [*CASES, *OTHERS]
    names = [name for name in asked if name in CASES]
    if unknown := set(asked) - {*CASES, *OTHERS}:
        parser.error(f"there is no case {', '.join(sorted(unknown))}")

    build()
    bench = Bench(arguments.work.resolve())
    bench.design(names)
    bench.infer([name for name in names if CASES[name].source == "files"])
    if names:
        row("Case", *COLUMNS)
        print("|---" * (len(COLUMNS) + 1) + "|")
    means: dict[str, Figures] = {}
    for name in names:
        seeds = [bench.figures(name, seed) for seed in SEEDS]
        known = {column: [each[column] for each in seeds if column in each] for column in COLUMNS}
        means[name] = {column: statistics.mean(values) for column, values in known.items() if values}
        row(name, *(f"{statistics.mean(values):.3f}" + f" ({len(values)} seeds)" * (len(values) < len(SEEDS)) if values else ""
                    for values in known.values()))
    print()
    results = [*checks(means), *(result for name in asked if name in OTHERS for result in OTHERS[name](bench.work))]
    for claim, holds in results:
        print("holds " if holds else "MISSED", claim)
    sys.exit(not all(holds for _, holds in results))


if __name__ == "__main__":
    main()
