"""How often the answer's 90% interval holds the true gain, over repeats with other runs. For accuracy.py."""
import pathlib
import statistics
import sys
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

import truth
from processes import ROOT, row

sys.path.insert(0, str(ROOT / "launcher/python"))
import sonde  # noqa: E402

REPEATS = 40
FRESH = 6000
# With so many runs only the interval's width is asked for, which a few repeats show.
MANY, REPEATS_OF_MANY = 1000, 4


class Question(NamedTuple):
    problem: str
    primary: list[str]
    existing: list[str]
    sensors: int


QUESTIONS = {
    "forecast": Question("field", ["forecast"], ["s3", "s17", "s40"], 3),
    "close-forecast": Question("field", ["close"], ["s3", "s17"], 4),
    "darcy": Question("darcy", [], [], 20),
}


def field(count: int) -> truth.Runs:
    """Fifty noisy point values of a field on a line, a skewed forecast that they explain in part, and one that they explain closely."""
    random = np.random.default_rng(7)
    x = np.linspace(0, 1, 50)
    values = random.standard_normal((count, 50)) @ np.linalg.cholesky(np.exp(-abs(x - x[:, None]) / 0.25)).T
    forecasts = (values @ np.sin(5 * x) / 15 + np.outer([0.6, 0.1], random.standard_normal(count))).T
    forecasts[:, 0] = np.exp(0.3 * forecasts[:, 0])
    names = [f"s{i}" for i in range(50)]
    return truth.Runs(forecasts, values, ["forecast", "close"], names, np.ones(2), names, np.full(50, 0.3))


def answers(question: Question, pool: truth.Runs, runs: int, repeats: int) -> Iterator[tuple[dict[str, float], float]]:
    """What Sonde says of each set of runs, and the true gain of the sensors that it chose."""
    fresh = pool.first(FRESH)
    targets, weights = fresh.targets(question.primary or pool.parameter_names)
    today = truth.worth(fresh, question.existing, targets, weights) if question.existing else 1
    for repeat in range(repeats):
        rows = slice(FRESH + repeat * runs, FRESH + (repeat + 1) * runs)
        result = sonde.design(
            parameters=[pool.parameter_names, *pool.parameters[rows].tolist()],
            observations=[pool.observation_names, *pool.observations[rows].tolist()],
            parameter_info=[["parameter", "weight"], *zip(pool.parameter_names, pool.weights.tolist(), strict=True)],
            noise=float(pool.noise[0]), primary=question.primary or None, existing=question.existing or None,
            sensors=question.sensors, seed=repeat, learning_curve=0, random_designs=0, report=False)
        yield result.json["answer"], 1 - truth.worth(fresh, list(result.sensors), targets, weights) / today


def checks(work: pathlib.Path) -> Iterator[tuple[str, bool]]:
    count = FRESH + REPEATS * 200
    pools = {"field": field(count), "darcy": truth.sampled("darcy", count, 2000, work / "runs/darcy-pool")}
    row("Question", "Runs", "True gain", "Stated gain", "Interval's width", "Holds the true gain")
    print("|---" * 6 + "|")
    claims = []
    for name, question in QUESTIONS.items():
        for runs in (50, 200, MANY):
            found = list(answers(question, pools[question.problem], runs, REPEATS_OF_MANY if runs == MANY else REPEATS))
            held = sum(answer["low"] <= gain <= answer["high"] for answer, gain in found)
            width = statistics.mean(answer["high"] - answer["low"] for answer, _ in found)
            row(name, runs, f"{statistics.mean(gain for _, gain in found):.3f}",
                f"{statistics.mean(answer['gain'] for answer, _ in found):.3f}", f"{width:.3f}", f"{held} of {len(found)}")
            claims.append((f"{name}, {runs} runs: the interval is at most 10 points wide", width <= 0.1) if runs == MANY
                          else (f"{name}, {runs} runs: the interval holds the true gain in 85%", held >= 0.85 * len(found)))
    print()
    yield from claims
