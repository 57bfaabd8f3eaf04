#!/usr/bin/env python3
"""Times Sonde and the NumPy and SciPy baselines in turn on the same input, and prints a table."""
import argparse
import csv
import json
import os
import pathlib
import re
import statistics
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

from processes import ROOT, SONDE, Cost, alternately, build, measure, row

SQUARE = (300, 2_000, 2_000)
TALL = (10_000, 1_640, 1_600)
WIDE = (500, 200_000, 100_000)
BASE = (1_000, 1_640, 1_600)
NOISE = 0.05
READINGS = 365
SERIES_NOISE = 0.5
RELEASE = "61e6c43"
# The first calls of a kept process start Java and compile its code.
FIRST_CALLS = 2

# The shape of ProductBenchmark. It prints GFLOP/s.
PRODUCT = """
import statistics, timeit, numpy
a, b = numpy.random.default_rng(1).normal(size=(2, 864, 864))
print(2e-9 * 864**3 / statistics.median(timeit.repeat(lambda: a.T @ b, number=1, repeat=30)))
"""

WRITE_CSV = """
import sys, numpy
numpy.savetxt(sys.argv[2], numpy.load(sys.argv[1]), fmt="%.15f", delimiter=",")
numpy.save(sys.argv[3], numpy.load(sys.argv[1])[:, :2])
"""

# In parts, since make_ensemble.py would hold all 8 GB in memory.
REPEAT_COLUMNS = """
import sys, numpy
rows, times = numpy.load(sys.argv[1]), int(sys.argv[3])
with open(sys.argv[2], "wb") as file:
    shape = (len(rows), times * rows.shape[1])
    numpy.lib.format.write_array_header_1_0(file, {"descr": "<f8", "fortran_order": False, "shape": shape})
    for row in rows:
        numpy.tile(row, times).tofile(file)
"""


class Benchmarks:
    def __init__(self, baselines, work, rounds):
        self.baselines, self.work, self.rounds = baselines, work, rounds
        self.out = work / "out"

    def ensemble(self, shape, seed=0):
        folder = self.work / f"{'x'.join(map(str, shape))}-{seed}"
        if not (folder / "observations.npy").exists():
            measure([sys.executable, self.baselines / "make_ensemble.py", folder, *shape, seed])
        return folder / "parameters.npy", folder / "observations.npy"

    def design(self, files, sensors, *options, noise=NOISE):
        return [SONDE, "design", "--parameters", files[0], "--observations", files[1], "--noise", noise,
                "--sensors", sensors, "--out", self.out, *options]

    def loggers(self, readings, seed=1):
        folder = self.work / f"series-{readings}-{seed}"
        if not (folder / "candidates.csv").exists():
            measure([sys.executable, self.baselines / "numpy_series.py", "make", folder, readings, seed])
        return folder

    def logger_design(self, readings, *options):
        folder = self.loggers(readings)
        files = folder / "parameters.npy", folder / "observations.npy"
        return self.design(files, 10, "--candidates", folder / "candidates.csv", *options, noise=SERIES_NOISE)

    def small_design(self, *options):
        folder = ROOT / "integration-tests/src/test/resources/small"
        files = [f"--{key}={folder / key}.csv" for key in ("parameters", "observations", "candidates", "parameter-info")]
        return [SONDE, "design", *files, "--sensors", 4, "--out", self.out, *options]

    def numpy(self, files, sensors):
        return [sys.executable, self.baselines / "numpy_design.py", "tuned", *files, NOISE, sensors]

    def result(self):
        return json.loads((self.out / "result.json").read_text())

    def jmh(self, pattern, *options):
        """A slow processor takes over ten seconds to compile a solver's vector code."""
        target = ROOT / "benchmarks/target"
        classes = os.pathsep.join(map(str, [target / "classes", target / "dependency/*"]))
        file = self.work / "jmh.json"
        measure(["java", "-cp", classes, "org.openjdk.jmh.Main", pattern, "-wi", 20, "-w", 1, "-i", 5, "-r", 1,
                 "-rf", "json", "-rff", file, *options])
        return {each["benchmark"].rsplit(".", 1)[1]: each for each in json.loads(file.read_text())}

    def require_sensors(self, names):
        if [sensor["name"] for sensor in self.result()["sensors"]] != names:
            sys.exit("Sonde and NumPy chose different sensors.")

    def against_numpy(self, shape, sensors):
        files = self.ensemble(shape)
        ours, theirs = alternately(self.rounds, self.design(files, sensors, "--plain"), self.numpy(files, sensors))
        self.require_sensors([f"o{column}" for column in theirs.output.splitlines()[0].split()])
        row(f"`design --plain`, {size(shape)}, {sensors} sensors", ours, theirs, ratios(ours, theirs))

    def kept(self, label, case, chosen):
        """Each call is on data that the process has not seen. For a seed, `case` gives the study and the baseline's command."""
        studies, commands = zip(*map(case, range(FIRST_CALLS + self.rounds)))
        calls = self.from_python("designs", json.dumps(studies, default=str))[FIRST_CALLS:]
        baselines = [measure(command) for command in commands[FIRST_CALLS:]]
        if any(set(sensors) != set(chosen(cost.output)) for (_, sensors), cost in zip(calls, baselines)):
            sys.exit("Sonde and NumPy chose different sensors.")
        ours, theirs = statistics.median(call[0] for call in calls), statistics.median(cost.seconds for cost in baselines)
        row(f"{label}, from a kept Python process", f"{ours:.2f} s", f"{theirs:.2f} s", f"{ours / theirs:.2f}")

    def study(self, shape, seed, sensors):
        return dict(zip(("parameters", "observations"), self.ensemble(shape, seed)), noise=NOISE, sensors=sensors)

    def validated(self):
        for shape, sensors in ((SQUARE, 10), (TALL, 20)):
            self.kept(f"`design`, {size(shape)}, {sensors} sensors", lambda seed: (
                self.study(shape, seed, sensors),
                [sys.executable, self.baselines / "numpy_validated.py", *self.ensemble(shape, seed), NOISE, sensors],
            ), lambda output: output.split()[:sensors])

    def plain(self):
        def loggers(seed):
            folder = self.loggers(READINGS, seed)
            files = {key: next(folder.glob(key + ".*")) for key in ("parameters", "observations", "candidates")}
            return (files | {"noise": SERIES_NOISE, "sensors": 10, "plain": True},
                    [sys.executable, self.baselines / "numpy_series.py", "design", folder, 10])

        self.kept(f"`design --plain`, 10 of 100 sensors with {READINGS} readings each", loggers, lambda output: output.split()[::2])
        self.kept(f"`design --plain`, {size(TALL)}, 20 sensors",
                  lambda seed: (self.study(TALL, seed, 20) | {"plain": True}, self.numpy(self.ensemble(TALL, seed), 20)),
                  lambda output: [f"o{column}" for column in output.splitlines()[0].split()])

    def release(self):
        """It is built from this checkout's history. A first command of each archives its classes."""
        folder = self.work / RELEASE
        if not folder.exists():
            measure(["git", "archive", f"--prefix={RELEASE}/", "--output", self.work / "release.tar", RELEASE])
            measure(["tar", "-xf", self.work / "release.tar", "-C", self.work])
        measure([folder / "sonde", "--version"])
        programs = SONDE, folder / SONDE.relative_to(ROOT)
        small, first = ["design", "examples/wells/wells.toml", "--sensors", "3"], ["design", "examples/darcy.toml"]
        alternately(1, *([program, *small, "--out", self.out] for program in programs))
        for words in (small, first):
            ours, theirs = alternately(self.rounds, *([program, *words, "--out", self.out] for program in programs))
            row(f"`{' '.join(words)}`, against release 1.1.0", ours, theirs, ratios(ours, theirs))

    def wide(self):
        self.against_numpy(WIDE, 50)

    def darcy(self):
        ours, theirs = [], []
        for _ in range(self.rounds):
            ours.append(1e3 / self.jmh("DarcyBenchmark.inBatches")["inBatches"]["primaryMetric"]["score"])
            theirs.append(float(measure([sys.executable, self.baselines / "scipy_darcy.py", 1000], OPENBLAS_NUM_THREADS="1").output))
        ours, theirs = statistics.median(ours), statistics.median(theirs)
        row("One Darcy solve in a batch, one core", f"{ours:.3f} ms", f"{theirs:.2f} ms", f"{theirs / ours:.1f} times faster")

    def chains(self):
        """On readings of the Darcy model at a lattice of 20 nodes. The time includes burn-in, and gpcn's ensemble."""
        study, truth, data = "examples/darcy.toml", self.work / "truth", self.work / "measured.csv"
        measure([SONDE, "sample", study, "--parameters-only", "--samples", 1, "--seed", 99, "--out", truth])
        measure([SONDE, "simulate", study, "--parameters", truth / "parameters.csv", "--out", self.out])
        with (self.out / "observations.csv").open(newline="") as table:
            exact = next(csv.DictReader(table))
        names = [f"u_{40 * line + column}" for line in range(4, 40, 10) for column in range(7, 40, 8)]
        data.write_text("observation,value\n" + "".join(f"{name},{exact[name]}\n" for name in names))
        rates = []
        for method in ("gpcn", "pcn"):
            cost = measure([SONDE, "infer", study, "--data", data, "--method", method, "--set=method.chains=8", "--out", self.out])
            rates.append(self.result()["chains"]["effective_sample_size"] / cost.seconds)
        row("Effective samples of a Darcy posterior, `gpcn` against `pcn`", *(f"{rate:.1f} a second" for rate in rates),
            f"{rates[0] / rates[1]:.1f} times as many")

    def water(self):
        vector, plain = (self.jmh("ShallowWaterBenchmark", *options)["run"]["secondaryMetrics"]["cellUpdates"]["score"] / 1e6
                         for options in ([], ["-jvmArgsAppend", "--add-modules=java.base"]))
        row("Shallow water at 1 arcmin, one core, against its plain code", f"{vector:.1f} million cell updates a second",
            f"{plain:.1f} million", f"{vector / plain:.1f} times faster")

    def products(self):
        scores = {name: each["primaryMetric"]["score"] / 1e9 for name, each in self.jmh("ProductBenchmark").items()}
        blas = float(measure([sys.executable, "-c", PRODUCT], OPENBLAS_NUM_THREADS="1").output)
        vector, plain = scores["vector"], scores["plain"]
        for name, rate in (("OpenBLAS", blas), ("the plain kernel", plain)):
            row(f"A dense product, one core, against {name}", f"{vector:.1f} GFLOP/s", f"{rate:.1f} GFLOP/s",
                f"{vector / rate:.2f} of its rate")
        if vector < plain:
            sys.exit("FAILED: the vector kernel is slower than the plain one. Its RegisterTile does not fit this processor.")

    def sample(self, name, samples, threads):
        with tempfile.TemporaryDirectory(dir=self.work) as store:
            options = ["--samples", samples, "--threads", threads, "--ensemble", store]
            return measure([SONDE, "sample", f"examples/{name}.toml", *options]).seconds

    def more_runs(self, name, few, many, threads, processes):
        """Seconds for the further runs alone, since the JIT compiler takes the second core from a short process."""
        with ThreadPoolExecutor(processes) as pool:
            short, long = (max(pool.map(lambda _: self.sample(name, samples // processes, threads), range(processes)))
                           for samples in (few, many))
        return long - short

    def cores(self):
        """Two processes that share nothing show the most that this machine's second core can give."""
        for name, few, many in (("darcy", 4_000, 20_000), ("tsunami", 100, 900)):
            rounds = [[self.more_runs(name, few, many, *way) for way in ((1, 1), (2, 1), (1, 2))] for _ in range(2)]
            one, two, apart = map(statistics.mean, zip(*rounds))
            row(f"{many - few:,} more {name} runs, two threads against one", f"{two:.2f} s", f"{one:.2f} s",
                f"{one / two:.2f} times faster; two processes, {one / apart:.2f}")

    def csv(self):
        text, narrow = self.work / "parameters.csv", self.work / "narrow.npy"
        if not narrow.exists():
            measure([sys.executable, "-c", WRITE_CSV, self.ensemble(TALL)[0], text, narrow])
        load = [sys.executable, "-c", "import sys, numpy; numpy.loadtxt(sys.argv[1], delimiter=',')", text]
        designs = [self.design((file, narrow), 1, "--plain") for file in (text, self.ensemble(TALL)[0])]
        ours, binary, theirs = alternately(self.rounds, *designs, load)
        extra = ours.seconds - binary.seconds
        row("Reading a CSV: the design below, less the same from `.npy`", f"{extra:.2f} s", f"{theirs.seconds:.2f} s",
            f"{extra / theirs.seconds:.2f}")
        row(f"A design from a {text.stat().st_size / 1e6:.0f} MB CSV, against `numpy.loadtxt` alone", ours, theirs, ratios(ours, theirs))

    def from_python(self, *arguments):
        script = ROOT / "benchmarks/python_calls.py"
        return json.loads(measure([sys.executable, script, *arguments], PYTHONPATH=str(ROOT / "launcher/python")).output)

    def python(self):
        """The first two calls start Java and compile its code."""
        study, readings = "examples/wells/wells.toml", self.work / "readings.csv"
        rounds = [self.from_python("speed", readings) for _ in range(self.rounds)]
        commands = alternately(self.rounds, [SONDE, "design", study, "--sensors", 3, "--out", self.out],
                               [SONDE, "infer", study, "--data", readings, "--out", self.out])
        labels = {"design": "The tutorial's design from Python", "predict": "`predict` on 1,000 rows"}
        for (call, label), command in zip(labels.items(), commands):
            later = [statistics.median(times) for times in zip(*(each[call][2:] for each in rounds))]
            usual, worst = statistics.median(later), max(later)
            row(f"{label}, calls 3 to 10, against the command", f"{usual:.3f} s", f"{command.seconds:.2f} s",
                f"{usual / command.seconds:.3f}; at worst {worst / command.seconds:.3f}")

    def growth(self):
        early, late = self.from_python("growth")
        row("Python's process after 500 such designs, against 20", f"{late:.0f} MB", f"{early:.0f} MB", f"{late / early:.2f}")

    def scaling(self):
        """With default options. These runs are long, so each is made once."""
        start = alternately(self.rounds, self.small_design("--plain"))[0]
        shapes = {name: tuple(10 * n if i == axis else n for i, n in enumerate(BASE))
                  for axis, name in enumerate(("realizations", "parameters", "observations"))}
        self.tenfold(size(BASE), self.design(self.ensemble(BASE), 20), start,
                     {name: self.design(self.ensemble(shape), 20) for name, shape in shapes.items()})
        self.tenfold(f"{READINGS} readings", self.logger_design(READINGS), start, {"readings a sensor": self.logger_design(10 * READINGS)})

    def tenfold(self, origin, command, start, larger):
        base = measure(command)
        for name, each in larger.items():
            cost = measure(each)
            share = start.seconds / base.seconds
            row(f"Ten times the {name}, from {origin}, of which start-up is {share:.0%}", cost, base, ratios(cost, base))

    def streaming(self):
        some, observations = self.ensemble((1_000, 100_000, 10_000))
        parameters = some.with_name("million.npy")
        try:
            measure([sys.executable, "-c", REPEAT_COLUMNS, some, parameters, 10])
            for options in (["--plain"], []):
                cost = measure(self.design((parameters, observations), 20, *options), SONDE_JAVA_OPTS="-Xmx2g")
                row(f"`{' '.join(['design', *options])}`, {size((1_000, 1_000_000, 10_000))}, 2 GB heap", cost, "", "")
        finally:
            parameters.unlink(missing_ok=True)


def size(shape):
    return " x ".join(f"{n:,}" for n in shape)


def ratios(ours: Cost, theirs: Cost):
    return f"{ours.seconds / theirs.seconds:.2f} in time, {ours.megabytes / theirs.megabytes:.2f} in memory"


def vector_bits():
    flags = measure(["java", "-XX:+PrintFlagsFinal", "-version"]).output
    return 8 * int(re.findall(r"MaxVectorSize += (\d+)", flags)[0])


def main():
    parts = "validated plain release python growth products wide darcy water scaling chains csv cores streaming".split()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("baselines", type=pathlib.Path, help="folder of make_ensemble.py and the NumPy and SciPy scripts")
    parser.add_argument("--only", nargs="+", choices=parts, default=parts, metavar="PART", help=", ".join(parts))
    parser.add_argument("--rounds", type=int, default=3, help="runs of each command; the median counts")
    parser.add_argument("--work", type=pathlib.Path, default=ROOT / "benchmarks/target/work", help="folder for 12 GB of input")
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    if {"darcy", "water", "products"} & set(arguments.only):
        measure(["mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "benchmarks", "-am", "package"])
    build()
    benchmarks = Benchmarks(arguments.baselines.resolve(), arguments.work.resolve(), arguments.rounds)
    print(f"Java uses vectors of {vector_bits()} bits.\n")
    row("Work", "Sonde", "Baseline", "Ratio")
    print("|---|---|---|---|")
    for part in arguments.only:
        getattr(benchmarks, part)()


if __name__ == "__main__":
    main()
