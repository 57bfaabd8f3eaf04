"""What a second round of sensors and a decision truly gain, beside what Sonde says. For accuracy.py."""
import json
import math
import pathlib
import statistics
from collections.abc import Callable, Iterator, Mapping

import numpy as np

import curved
import truth
from processes import SONDE, measure, row

RUNS, CASES, POOL, FRESH = 1000, 300, 60_000, 10_000
SEEDS = range(1, 6)
COST, DAMAGE = 25, 100
LEAST_SAVING = {"wells": 14.5, "upstream": 10.5, "fence": 13.5}
# None of these bears on which sensors are chosen.
CHOICE_ALONE = {"folds": 0, "random-designs": 0}

Keys = Mapping[str, object]


def run(work: pathlib.Path, jobs: list[tuple[str, Keys]]) -> list[pathlib.Path]:
    """Runs the commands in one console, and gives the folders of their results."""
    work.mkdir(parents=True, exist_ok=True)
    folders = [work / f"result-{i}" for i in range(len(jobs))]
    lines = []
    for (command, keys), folder in zip(jobs, folders):
        study = {"report": "false", "learning-curve": 0, "out": folder, **keys}
        lines += ["create s --replace", *(f"set s {key} '{value}'" for key, value in study.items()), f"run s {command}"]
    (work / "script.txt").write_text("\n".join(lines) + "\n")
    measure([SONDE, "console", "--script", work / "script.txt"], XDG_STATE_HOME=str(work / "state"))
    return folders


def result(folder: pathlib.Path) -> dict:
    return json.loads((folder / "result.json").read_text())


def chosen(folder: pathlib.Path) -> list[str]:
    return [sensor["name"] for sensor in result(folder)["sensors"]]


def measured(file: pathlib.Path, runs: truth.Runs, readings: truth.Array, design: list[str]) -> pathlib.Path:
    columns = runs.readings(design)
    truth.write_table(file, [runs.observation_names[column] for column in columns], readings[:, columns])
    return file


def with_noise(runs: truth.Runs) -> truth.Array:
    return runs.observations + runs.noise * np.random.default_rng(7).normal(size=runs.observations.shape)


def table(file: pathlib.Path) -> truth.Array:
    """Less its column of labels."""
    return np.genfromtxt(file, delimiter=",", skip_header=1, ndmin=2)[:, 1:]


def in_two_rounds(work: pathlib.Path, study: Keys, fresh: truth.Runs) -> tuple[list[str], list[list[str]], int]:
    """Six sensors at once; for each fresh case, three and then three more; and how often the runs were weighted."""
    six, three = map(chosen, run(work / "first", [("design", {**study, **CHOICE_ALONE, "sensors": count}) for count in (6, 3)]))
    files = [measured(work / f"case-{i}.csv", fresh, case[None], three) for i, case in enumerate(with_noise(fresh))]
    folders = run(work / "second", [("design", {**study, **CHOICE_ALONE, "sensors": 3, "measured": file}) for file in files])
    weighted = sum("runs were weighted" in " ".join(result(folder)["verdict"]) for folder in folders)
    return six, [chosen(folder) for folder in folders], weighted


def posterior_variance(pool: truth.Runs, readings: truth.Array, design: list[str]) -> float:
    """By importance weights, as a share of the prior's."""
    columns = pool.readings(design)
    misfits = (((pool.observations[:, columns] - readings[columns]) / pool.noise[columns]) ** 2).sum(1)
    weights = np.exp((misfits.min() - misfits) / 2)
    anomalies = pool.parameters - np.average(pool.parameters, 0, weights)
    return float(np.average(anomalies**2, 0, weights).sum() / pool.parameters.var(0).sum())


def inferred_error(work: pathlib.Path, study: Keys, fresh: truth.Runs, designs: list[list[str]]) -> float:
    """Of `infer` with each case's own design, as a share of the prior's variance."""
    work.mkdir(parents=True, exist_ok=True)
    cases: dict[tuple[str, ...], list[int]] = {}
    for case, design in enumerate(designs):
        cases.setdefault(tuple(sorted(design)), []).append(case)
    readings = with_noise(fresh)
    jobs: list[tuple[str, Keys]] = [
        ("infer", {**study, "data": measured(work / f"data-{i}.csv", fresh, readings[rows], list(design))})
        for i, (design, rows) in enumerate(cases.items())]
    misses = [table(folder / "estimates.csv") - fresh.parameters[rows] for folder, rows in zip(run(work, jobs), cases.values())]
    return float((np.vstack(misses) ** 2).mean(0) @ fresh.weights / (fresh.parameters.var(0) @ fresh.weights))


def rounds(work: pathlib.Path) -> Iterator[tuple[str, bool]]:
    row("Problem", "Six at once", "Three, then three", "Ratio", "Cases with weights")
    print("|---" * 5 + "|")
    for name, problem in ("plume", curved.plume), ("amplitude", curved.amplitude), ("darcy", None):
        folder = work / "rounds" / name
        if problem:
            fresh, pool = problem(CASES, 1000), problem(POOL, 1001)
            pool = pool._replace(observations=np.asfortranarray(pool.observations))
            six, designs, weighted = in_two_rounds(folder, problem(RUNS, 1).write(folder), fresh)
            once, twice = (statistics.mean(posterior_variance(pool, case, design) for case, design in zip(with_noise(fresh), each))
                           for each in ([six] * CASES, designs))
        else:
            fresh = truth.sampled(name, 200, 1002, work / "runs/darcy-1002")
            truth.sampled(name, RUNS, 1, work / "runs/darcy-1")
            study = {"ensemble": work / "runs/darcy-1"}
            six, designs, weighted = in_two_rounds(folder, study, fresh)
            once, twice = (inferred_error(folder / part, study, fresh, each)
                           for part, each in (("once", [six] * len(designs)), ("twice", designs)))
        row(name, f"{once:.4f}", f"{twice:.4f}", f"{twice / once:.3f}", f"{weighted} of {len(designs)}")
        most = 0.65 if problem else 1.02
        yield f"rounds, {name}: at most {most} of what six at once leave", twice <= most * once


def well_function(u: truth.Array) -> truth.Array:
    """The exponential integral, summed downward over a fine grid of its logarithm."""
    logs, step = np.linspace(4, -20, 24_001, retstep=True)
    heights = np.exp(-np.exp(logs))
    return np.interp(np.log(u), logs[::-1], ((heights.cumsum() - heights / 2) * -step)[::-1])


def wells(count: int, seed: int) -> truth.Runs:
    """Drawdown in a pumping test beside a leaky river, at 40 places on 12 days. The forecast is a year's, under a house."""
    random = np.random.default_rng(seed)
    transmissivity, storage = random.lognormal(np.log(200), 0.6, (count, 1)), random.lognormal(np.log(0.005), 0.8, (count, 1))
    river, leakiness = random.uniform(400, 900, (count, 1)), random.uniform(0, 1, (count, 1))
    lattice = np.linspace(-350, 350, 8) + 1j * np.linspace(40, 400, 5)[:, None]
    places, days = np.append(lattice.repeat(12), 300 + 500j), np.append(np.tile(np.geomspace(0.05, 10, 12), lattice.size), 365)
    pumped, image = (well_function(abs(offset) ** 2 * storage / (4 * transmissivity * days)) for offset in (places, places - 2 * river))
    drawdown = 1000 / (4 * np.pi * transmissivity) * (pumped - leakiness * image)
    return curved.ensemble(drawdown[:, -1:], drawdown[:, :-1], 0.03)


def upstream(count: int, seed: int) -> truth.Runs:
    """A plume at the supply well, from wells within 450 m of the upstream edge."""
    plumes = truth.plumes(count, seed).observations
    return curved.ensemble(plumes[:, -1:], plumes[:, :-1].reshape(count, 19, 14)[:, :, :5].reshape(count, -1), 0.02)


def fence(count: int, seed: int) -> truth.Runs:
    """The shaking at a town, from an earthquake's arrivals at the edge of its square."""
    quakes = curved.arrival(count, seed)
    edge = np.pad(np.zeros((11, 11), bool), 1, constant_values=True).ravel()
    shaking = 100 / (9 + ((quakes.parameters - [12, 9]) ** 2).sum(1, keepdims=True))
    return curved.ensemble(shaking, quakes.observations[:, edge], 0.1)


def gaussian(count: int, seed: int) -> truth.Runs:
    """The sum of four standard normal numbers, each of which can be read with a noise of 0.5."""
    parts = np.random.default_rng(seed).normal(size=(count, 4))
    return curved.ensemble(parts.sum(1, keepdims=True), parts, 0.5)


def gaussian_saving() -> float:
    """Its estimate has a variance of 3.2, and leaves 0.8. Each estimate gets the cheaper action."""
    unit = statistics.NormalDist()
    estimates = [math.sqrt(3.2) * unit.inv_cdf((i + 0.5) / 10_000) for i in range(10_000)]
    return COST - statistics.mean(min(COST, DAMAGE * unit.cdf((each - 2 * unit.inv_cdf(0.75)) / math.sqrt(0.8))) for each in estimates)


def savings(work: pathlib.Path, problem: Callable[[int, int], truth.Runs]) -> tuple[float, float]:
    """The mean saving that `design` states, and that of acting on the probabilities which `infer` gives for fresh runs."""
    fresh = problem(FRESH, 1000)
    limit = np.quantile(fresh.parameters, 0.75)
    studies = [{**problem(RUNS, seed).write(work / str(seed)), "seed": seed, "above": f"p0={limit}"} for seed in SEEDS]
    decision = {"sensors": 4, "random-designs": 0, "metric": "decision", "metric.cost": COST, "metric.damage": DAMAGE}
    designs = run(work / "design", [("design", study | decision) for study in studies])
    readings = with_noise(fresh)
    estimates = run(work / "infer", [
        ("infer", study | {"data": measured(folder / "data.csv", fresh, readings, chosen(folder))})
        for study, folder in zip(studies, designs)])
    answers = [result(folder)["answer"] for folder in designs]
    losses = [np.where(DAMAGE * table(folder / "probabilities.csv") > COST, COST, DAMAGE * (fresh.parameters > limit)).mean()
              for folder in estimates]
    return statistics.mean(answer["today"] - answer["with_design"] for answer in answers), COST - float(np.mean(losses))


def decisions(work: pathlib.Path) -> Iterator[tuple[str, bool]]:
    row("Problem", "Stated saving", "True saving")
    print("|---" * 3 + "|")
    for problem in wells, upstream, fence, gaussian:
        name = problem.__name__
        stated, true = savings(work / "decisions" / name, problem)
        row(name, f"{stated:.2f}", f"{true:.2f}")
        yield f"decision, {name}: the stated saving is within 1.5 of the true one", abs(stated - true) <= 1.5
        if name in LEAST_SAVING:
            yield f"decision, {name}: a true saving of at least {LEAST_SAVING[name]}", true >= LEAST_SAVING[name]
        else:
            exact = gaussian_saving()
            yield f"decision, {name}: both are within 1 of the closed form's {exact:.2f}", max(abs(stated - exact), abs(true - exact)) <= 1
