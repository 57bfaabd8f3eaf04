"""Drawdown after one day of pumping from a confined aquifer beside a river.

The well is at the origin, and the river runs north to south somewhere east of it. Theis's solution gives the drawdown,
and an image well across the river holds the head there constant. Units are metres and days.
"""

import csv
import math

RATE = 2000.0
TIME = 1.0
EULER_GAMMA = 0.5772156649015329


def well_function(u: float) -> float:
    """The exponential integral E1, by its power series. Beyond 15 that loses its digits, and E1 is under 2e-8."""
    if u > 15:
        return 0.0
    total, term = -EULER_GAMMA - math.log(u), -1.0
    for k in range(1, 80):
        term *= -u / k
        total += term / k
    return total


def main() -> None:
    with open("parameters.csv", newline="") as file:
        given = {row["parameter"]: float(row["value"]) for row in csv.DictReader(file)}
    transmissivity = 10 ** given["log10_transmissivity"]
    storativity = 10 ** given["log10_storativity"]
    river = 10 ** given["log10_river_distance"]

    def theis(distance: float) -> float:
        u = distance**2 * storativity / (4 * transmissivity * TIME)
        return RATE / (4 * math.pi * transmissivity) * well_function(u)

    with open("sites.csv", newline="") as sites, open("observations.csv", "w", newline="") as file:
        out = csv.writer(file)
        out.writerow(["observation", "value"])
        for site in csv.DictReader(sites):
            x, y = float(site["x"]), float(site["y"])
            out.writerow([site["observation"], theis(math.hypot(x, y)) - theis(math.hypot(x - 2 * river, y))])


if __name__ == "__main__":
    main()
