"""Writes the tutorial's ensemble into the working folder, from a finite-difference model of a confined aquifer."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

CELL = 100.0
COLUMNS, ROWS = 30, 20
THICKNESS = 25.0
STAGES = {0: 26.0, COLUMNS - 1: 20.0}
PUMPING = 1500.0
SUPPLY_WELL, WETLAND = (2050.0, 750.0), (2250.0, 1150.0)
RUNS = 200
NOISE = 0.05
DRILLED = ("w07", "w16", "w20", "w35")

CELLS = np.array([(CELL * (i + 0.5), CELL * (j + 0.5)) for j in range(ROWS) for i in range(COLUMNS)])
PILOTS = np.array([(x, y) for y in np.linspace(125, 1875, 6) for x in np.linspace(100, 2900, 9)])
WELLS = [(x, y) for y in range(150, 2000, 400) for x in range(250, 3000, 400)]


def correlation(first: Array, second: Array) -> Array:
    distances: Array = np.linalg.norm(first[:, None] - second[None], axis=2)
    return np.exp(-distances / 700)


KRIGING = np.linalg.solve(correlation(PILOTS, PILOTS), correlation(PILOTS, CELLS)).T


def cell(place: tuple[float, float]) -> int:
    return int(place[1] // CELL) * COLUMNS + int(place[0] // CELL)


def run(parameters: Array) -> Array:
    """The heads at the wells today, and then the drawdown under the wetland once the supply well pumps."""
    transmissivity = THICKNESS * 10 ** (1.3 + KRIGING @ (parameters[:-1] - 1.3))
    flows = np.zeros((len(CELLS), len(CELLS)))
    sources = np.zeros((len(CELLS), 2))
    sources[:, 0] = 10 ** parameters[-1] * CELL**2
    sources[cell(SUPPLY_WELL), 1] = PUMPING
    for a in range(len(CELLS)):
        column = a % COLUMNS
        if column in STAGES:
            flows[a, a] += 2 * transmissivity[a]
            sources[a, 0] += 2 * transmissivity[a] * STAGES[column]
        for b in ([a + 1] if column + 1 < COLUMNS else []) + ([a + COLUMNS] if a + COLUMNS < len(CELLS) else []):
            conductance = 2 / (1 / transmissivity[a] + 1 / transmissivity[b])
            flows[np.ix_([a, b], [a, b])] += conductance * np.array([[1, -1], [-1, 1]])
    heads, drawdown = np.linalg.solve(flows, sources).T
    return np.append(heads[[cell(well) for well in WELLS]], drawdown[cell(WETLAND)])


def write(name: str, header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = [header, *([f"{value:.3f}" if isinstance(value, float) else str(value) for value in row] for row in rows)]
    Path(name).write_text("".join(",".join(line) + "\n" for line in lines))


def main() -> None:
    random = np.random.default_rng(1)
    root = np.linalg.cholesky(correlation(PILOTS, PILOTS))
    conductivity = 1.3 + 0.25 * random.standard_normal((RUNS + 1, len(PILOTS))) @ root.T
    parameters = np.column_stack([conductivity, random.normal(-3.2, 0.02, RUNS + 1)]).round(3)
    outputs = np.array([run(row) for row in parameters])

    pilots = [f"logk_{i + 1}" for i in range(len(PILOTS))]
    wells = [f"w{i + 1:02}" for i in range(len(WELLS))]
    for name, columns, values in (
        ("parameters.csv", [*pilots, "log_recharge"], parameters),
        ("observations.csv", [*wells, "drawdown"], outputs),
    ):
        write(name, ["realization", *columns], [[f"r{i}", *values[i]] for i in range(RUNS)])
    placed = [[n, int(x), int(y), ""] for n, (x, y) in zip(pilots, PILOTS)]
    write("parameter-info.csv", ["parameter", "x", "y", "unit"], placed + [["drawdown", "", "", "m"]])
    # The ground rises to the west, so wells there are deeper.
    costs = [[name, x, y, 4000 + 100 * ((3000 - x) // 30)] for name, (x, y) in zip(wells, WELLS)]
    write("candidates.csv", ["observation", "x", "y", "cost"], costs)
    heads = outputs[RUNS, :-1] + NOISE * random.standard_normal(len(WELLS))
    write("measured.csv", ["observation", "value"], [row for row in zip(wells, heads) if row[0] in DRILLED])
    print(f"The true drawdown is {outputs[RUNS, -1]:.2f} m.")


if __name__ == "__main__":
    main()
