"""Runs and measures whole processes, for the scripts beside this file."""
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

ROOT = pathlib.Path(__file__).resolve().parent.parent
SONDE = ROOT / "launcher/target/sonde/bin/sonde"


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def build():
    subprocess.run([ROOT / "sonde", "--version"], check=True)


def measure(command, **environment) -> Cost:
    """Wall time and peak resident memory. A failure ends the script with the process's own message."""
    # Where these are set, they hold OpenBLAS to old kernels.
    inherited = {key: value for key, value in os.environ.items() if key not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=out, stderr=err, cwd=ROOT, env=inherited | environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        out.seek(0)
        err.seek(0)
        if status != 0:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{err.read()}")
        return Cost(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024), out.read())


def alternately(rounds, *commands) -> list[Cost]:
    """The median cost of each command. They take turns, so that a slow spell of the machine falls on all."""
    runs = [[measure(command) for command in commands] for _ in range(rounds)]
    return [
        Cost(statistics.median(c.seconds for c in costs), statistics.median(c.megabytes for c in costs), costs[0].output)
        for costs in zip(*runs)
    ]


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)
