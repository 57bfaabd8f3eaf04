#!/usr/bin/env python3
"""Kills sampling at random moments, and checks that no finished run is lost and that the arrays come out the same.

    python3 benchmarks/soak.py [--kills 1000] [--minutes M] [--seed 1] [--bare] [--sonde PATH]

Each kill is a SIGKILL of a whole Sonde process. Ensembles are made in turn on threads and as shards that are merged.
The seed fixes the plan of each kill; where exactly it lands also depends on the machine. It needs only Python.
With --bare, the process is the sampling bundle alone, which starts in a fraction of the time. That needs javac.
"""
import argparse
import collections
import math
import os
import pathlib
import random
import shutil
import signal
import struct
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable

import processes

SAMPLES = 90
SHARDS = 3
PARAMETERS = 400  # Wide rows, so that writing a record and the arrays takes long enough to be hit.
ARRAYS = ("parameters.npy", "observations.npy")
FAILED = 0x4C4946A7

STUDY = f"""\
samples = {SAMPLES}
[model]
name = "command"
command = ["sh", "model.sh"]
input = "values.txt"
observations = ["first", "second"]
[prior]
name = "independent"
table = "prior.csv"
"""
PRIOR = "parameter,mean,sd\n" + "".join(f"p{i},0,1\n" for i in range(PARAMETERS))

# It notes each start in a file that belongs to one Sonde process, so that an orphan cannot confuse the next.
MODEL = """\
echo "$SONDE_REALIZATION" >>"$SOAK_STARTS"
[ $((SONDE_REALIZATION % 17)) = 11 ] && exit 1
{ read -r first; read -r second; } <values.txt
echo "$first $second" >observations.csv
"""


def require(condition: bool, complaint: str) -> None:
    if not condition:
        sys.exit(f"FAILED: {complaint}")


def records(store: pathlib.Path) -> dict[int, bytes | None]:
    """The whole records of a store, by realization, read without Sonde. A failed run is None."""
    journal = store / "runs.bin"
    data = journal.read_bytes() if journal.exists() else b""
    found: dict[int, bytes | None] = {}
    position = 0
    while position + 20 <= len(data):
        mark, index, length = struct.unpack_from("<Iii", data, position)
        if position + 20 + length > len(data):
            break
        found[index] = None if mark == FAILED else data[position + 16 : position + 16 + length]
        position += 20 + length
    return found


def bare_sampler(sonde: pathlib.Path, folder: pathlib.Path) -> list[str]:
    """Compiles BareSampler.java against the bundles of this Sonde, and gives the command that starts it."""
    jars = [str(sonde.parent.parent / f"bundles/sonde.{name}.jar") for name in ("api", "linear-algebra", "machine", "sampling", "text")]
    source, classes, own = pathlib.Path(__file__).with_name("BareSampler.java"), folder / "classes", folder / "bare.jar"
    subprocess.run(["javac", "-Xlint:-classfile", "-cp", os.pathsep.join(jars), "-d", classes, source], check=True)
    # Java archives only the classes of jars.
    with zipfile.ZipFile(own, "w") as jar:
        for file in classes.iterdir():
            jar.write(file, file.name)
    options = ["-XX:+UseSerialGC", "-XX:-UsePerfData", f"-Dsamples={SAMPLES}", f"-Dparameters={PARAMETERS}"]
    return ["java", *options, "-cp", os.pathsep.join([str(own), *jars]), "BareSampler"]


class Soak:
    def __init__(self, command: list[str], folder: pathlib.Path, seed: int) -> None:
        self.command, self.folder, self.random = command, folder, random.Random(seed)
        self.kills: collections.Counter[tuple[str, str]] = collections.Counter()
        self.processes = self.repeated = 0
        (folder / "tmp").mkdir()
        (folder / "study.toml").write_text(STUDY)
        (folder / "model.sh").write_text(MODEL)
        (folder / "prior.csv").write_text(PRIOR)
        # Starting Java is most of the cost, and an archive of the classes that sampling loads shortens that.
        self.java_options = "-XX:ArchiveClassesAtExit=classes.jsa"
        self.run(["sample", "study.toml", "--out", "whole"])
        self.java_options = "-XX:SharedArchiveFile=classes.jsa"
        self.whole = records(folder / "whole")
        require(len(self.whole) == SAMPLES, "the undisturbed ensemble is not whole")

    def log_of_starts(self) -> pathlib.Path:
        return self.folder / f"starts-{self.processes}"

    def starts(self) -> list[int]:
        log = self.log_of_starts()
        return [int(word) for word in log.read_text().split()] if log.exists() else []

    def run(self, arguments: list[str], moment: Callable[[], bool] | None = None) -> bool:
        """Runs Sonde, kills it within 10 ms of the moment, and says whether it was still alive then."""
        self.processes += 1
        environment = os.environ | {
            "SOAK_STARTS": str(self.log_of_starts()),
            "TMPDIR": str(self.folder / "tmp"),
            "XDG_CACHE_HOME": str(self.folder / "cache"),
            "JDK_JAVA_OPTIONS": f"-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=8 -Xmx256m {self.java_options}",
        }
        with open(self.folder / "log", "w+") as log:
            process = subprocess.Popen([*self.command, *arguments], cwd=self.folder, env=environment, stdout=log, stderr=log)
            if moment:
                while process.poll() is None and not moment():
                    time.sleep(0.004)
                time.sleep(self.random.uniform(0, 0.01))
                process.kill()
            status = process.wait()
            log.seek(0)
            said = log.read()
        require(status in (0, -signal.SIGKILL) and "damaged" not in said, f"Sonde said:\n{said}")
        return status != 0

    def moment(self, store: pathlib.Path, left: int) -> Callable[[], bool]:
        """As the process starts, after some more runs have begun, or as the arrays are written."""
        steps = self.random.randint(0, 8)
        if steps == 0:
            before = set(os.listdir(self.folder / "tmp"))
            return lambda: self.log_of_starts().exists() or not before.issuperset(os.listdir(self.folder / "tmp"))
        if steps <= left:
            return lambda: len(self.starts()) >= steps
        begun = time.time()
        # A shard has no arrays, and ends with its manifest.
        last = (store / ".parameters.npy.part", store / ".ensemble.json.part", store / "ensemble.json")
        return lambda: len(self.starts()) >= left and any(changed_since(file, begun) for file in last)

    def check(self, store: pathlib.Path, before: dict[int, bytes | None], threads: int) -> dict[int, bytes | None]:
        after, started = records(store), set(self.starts())
        require(all(after.get(i, b"") == body for i, body in before.items()), f"{store} lost a run that it held")
        require(all(self.whole[i] == body for i, body in after.items()), f"{store} holds a wrong run")
        # Failures with no success beside them are tried again by design.
        held = before.keys() if any(before.values()) else set()
        require(not started & held, f"{sorted(started & held)} ran again in {store}")
        # A thread starts its next run only when the last has ended, so any more than these were finished and lost.
        require(len(started - after.keys()) <= threads, f"{sorted(started - after.keys())} are not in {store}")
        self.repeated += len(started - after.keys())
        return after

    def sample(self, mode: str, store: pathlib.Path, count: int, options: list[str], limit: int) -> None:
        """Gives the same command until one ends by itself."""
        held: dict[int, bytes | None] = {}
        while True:
            threads, left = self.random.randint(1, 3), count - len(held)
            spared = self.kills.total() >= limit or (left == 0 and self.random.random() < 0.4)
            command = ["sample", "study.toml", "--out", str(store), "--threads", str(threads), *options]
            killed = self.run(command, None if spared else self.moment(store, left))
            held = self.check(store, held, threads if killed else 0)
            if not killed:
                return
            self.kills[mode, "finishing" if len(held) == count else "running" if self.starts() else "starting"] += 1

    def merge(self, shards: list[pathlib.Path], store: pathlib.Path, limit: int) -> None:
        held: dict[int, bytes | None] = {}
        journal, size = store / "runs.bin", (self.folder / "whole/runs.bin").stat().st_size
        for tries_left in (2, 1, 0):
            mark = self.random.uniform(len(held) / SAMPLES, 1) * size
            spared = tries_left == 0 or self.kills.total() >= limit
            moment = None if spared else lambda: journal.exists() and journal.stat().st_size >= mark
            killed = self.run(["merge", *map(str, shards), "--out", str(store)], moment)
            held = self.check(store, held, 0)
            if not killed:
                return
            self.kills["shards", "merging"] += 1

    def ensemble(self, mode: str, limit: int) -> None:
        work = self.folder / "work"
        store = work / "store"
        if mode == "threads":
            self.sample(mode, store, SAMPLES, [], limit)
        else:
            shards = [work / f"shard-{number}" for number in range(1, SHARDS + 1)]
            for number, shard in enumerate(shards, 1):
                self.sample(mode, shard, SAMPLES // SHARDS, ["--shard", f"{number}/{SHARDS}"], limit)
            self.merge(shards, store, limit)
        for name in ARRAYS:
            require((store / name).read_bytes() == (self.folder / "whole" / name).read_bytes(), f"{name} differs")
        litter = [*work.glob("*/.*.part"), *work.glob("*/sonde-runs/r*.*")]
        require(not litter, f"these were left: {litter}")
        shutil.rmtree(work)


def changed_since(file: pathlib.Path, moment: float) -> bool:
    try:
        return file.stat().st_mtime >= moment
    except FileNotFoundError:
        return False


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--kills", type=int, default=1000)
    parser.add_argument("--minutes", type=float, default=math.inf, help="after which no further ensemble is begun")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--bare", action="store_true", help="kill the sampling bundle alone")
    parser.add_argument("--sonde", type=pathlib.Path, help="a built bin/sonde; this checkout's is built if not given")
    options = parser.parse_args()
    if not options.sonde:
        processes.build()
    folder = pathlib.Path(tempfile.mkdtemp(prefix="soak-"))
    print(f"Working in {folder}, which stays if a check fails.", file=sys.stderr)
    sonde = (options.sonde or processes.SONDE).resolve()
    soak = Soak(bare_sampler(sonde, folder) if options.bare else [str(sonde)], folder, options.seed)
    ensembles, deadline = 0, time.monotonic() + 60 * options.minutes
    while soak.kills.total() < options.kills and time.monotonic() < deadline:
        soak.ensemble(("threads", "shards")[ensembles % 2], options.kills)
        ensembles += 1
        print(f"{soak.kills.total()} kills", file=sys.stderr)
    for (mode, phase), count in sorted(soak.kills.items()):
        processes.row(mode, phase, count)
    print(f"{soak.kills.total()} kills over {ensembles} ensembles of {SAMPLES} runs: none lost a finished run, and all")
    print(f"ended with the same bytes. {soak.repeated} runs were under way at a kill, and were made again.")
    print(f"{len(os.listdir(folder / 'tmp'))} folders were left in TMPDIR.")
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
