#!/usr/bin/env python3
"""Sets the claimed, validated and true errors of small ensembles side by side, averaged over five seeds."""
import json
import pathlib
import statistics
import tempfile

from processes import ROOT, SONDE, build, measure, row

SEEDS = range(1, 6)
FRESH = 2000
SURROGATE = ["--surrogate", "linearized-swe"]
CASES = [
    ("darcy", 50, ["--plain"]),
    ("darcy", 50, []),
    ("tsunami", 50, ["--plain"]),
    ("tsunami", 50, SURROGATE),
    ("tsunami", 250, SURROGATE),
    ("tsunami", 250, []),
    ("tsunami", 500, ["--plain"]),
]


def design(work, example, samples, seed, options):
    measure([SONDE, "design", ROOT / f"examples/{example}.toml", "--samples", samples, "--seed", seed, "--out", work / "out",
             "--learning-curve", 0, "--random-designs", 0, *options])
    return json.loads((work / "out/result.json").read_text())


def mean(values):
    value = statistics.mean(values) if values else None
    return "" if value is None else f"{value:,.0f}" if value >= 100 else f"{value:.3f}"


def main():
    build()
    row("Example", "Runs", "Options", "Prior's error", "Trace", "Validated error", "True error")
    print("|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        work = pathlib.Path(folder)
        for example, samples, options in CASES:
            fresh = work / example
            measure([SONDE, "sample", ROOT / f"examples/{example}.toml", "--samples", FRESH, "--seed", 1000, "--ensemble", fresh])
            tested = [design(work, example, samples, seed, [*options, "--test-ensemble", fresh]) for seed in SEEDS]
            folded = [] if "--plain" in options else [design(work, example, samples, seed, options) for seed in SEEDS]
            row(example, samples, f"`{' '.join(options)}`" if options else "",
                mean([result["validation"]["prior_error"] for result in tested]),
                mean([result["posterior_trace"] for result in tested]),
                mean([result["validation"]["error"] for result in folded]),
                mean([result["validation"]["error"] for result in tested]))


if __name__ == "__main__":
    main()
