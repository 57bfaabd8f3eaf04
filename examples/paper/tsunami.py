"""Section 5 of the paper: an earthquake's slip from sea-floor gauges."""
import math
from itertools import zip_longest
from statistics import fmean

from commands import HERE, Output, Sonde, Values, part, random_design, read_table, standard_normals, traces
from figures import BLACK, BLUE, DIVERGING, GRAY, GREEN, PINK, VERMILION, Colors, Line, cells, chart
from page import Page, verdict, wins

NO_MODEL_ERROR = ["--surrogate", "linearized-swe", "--estimator", "surrogate-only"]
RECONSTRUCTING_SENSORS = 13
RANDOM_DESIGNS = 100

# As in tsunami.toml.
NEAR_KM, NEAR_NOISE, FAR_NOISE = 40, 0.08, 0.005
KM_A_DEGREE = math.radians(6367.5)


def run(sonde: Sonde, size, page: Page) -> None:
    def sampled(name: str, count: int, seed: int) -> list:
        options = ["--samples", count, "--seed", seed]
        return [*options, "--ensemble", sonde.run(name, "sample", *options)]

    # Each design is scored on runs that had no part in choosing it.
    *_, main, most = size.tsunami_samples
    training = {count: sampled(f"ensemble-{count}", count, 1) for count in size.tsunami_samples}
    scoring = sampled("scoring-ensemble", most, 2)
    test = ["--test-ensemble", sampled("test-ensemble", size.ruptures, 3)[-1]]
    designs = {f"aware-{count}": sonde.run(f"aware-{count}", "design", *each) for count, each in training.items()}
    designs["unaware"] = sonde.run("unaware", "design", *NO_MODEL_ERROR)
    [(truth, exact)] = sonde.truths(1)
    gauges = list(dict.fromkeys(gauge_of(name) for name in exact))

    compare(sonde, designs, gauges, scoring + test, size, page)
    aware = designs[f"aware-{main}"]
    linearized = sonde.run("linearized", "design", *training[main], "--surrogate", "linearized-swe")
    same = sum(one["name"] == other["name"] for one, other in zip(aware.sensors(), linearized.sensors()))
    page.claim(
        "The aware design does not depend on the linear surrogate",
        f"The zero map and the linearized equations agree on {same} of 20 sensors, in order",
        f"{main} runs",
        verdict(same == 20),
    )
    first = {"aware": aware, "unaware": designs["unaware"]}
    first = {name: design.sensors()[:RECONSTRUCTING_SENSORS] for name, design in first.items()}
    reconstruction_claims(sonde, first, scoring, test, size, page)
    reconstruct(sonde, first, truth, exact, scoring, page)


def gauge_of(observation: str) -> str:
    return observation.rsplit("_t", 1)[0]


def relative_errors(design: dict) -> list[float]:
    return design["validation"]["relative_errors"][1:]


def compare(sonde: Sonde, designs: dict[str, Output], gauges: list[str], ensembles: list, size, page: Page) -> None:
    scored = sonde.run("designs", "compare", *ensembles, *(f"--design={design}" for design in designs.values()))
    files = [
        sonde.table(f"random-{seed}", ["sensor"], zip(random_design(seed, gauges, 20))) for seed in range(RANDOM_DESIGNS)
    ]
    quiet = ["--random-designs", 0, "--report=false"]
    drawn = sonde.run("random", "compare", *ensembles, *quiet, *(f"--design={file}" for file in files)).designs()
    trace = {name: traces(design) for name, design in scored.designs().items()}
    error = {name: relative_errors(design) for name, design in scored.designs().items()}
    trace["random"] = [fmean(each) for each in zip(*map(traces, drawn.values()))]
    error["random"] = [fmean(each) for each in zip(*map(relative_errors, drawn.values()))]
    best = [min(each) for each in zip(*map(traces, drawn.values()))]

    fewest, _, main, most = (f"aware-{count}" for count in size.tsunami_samples)
    scope = f"Designed on {size.tsunami_samples[2]} runs, scored on {size.tsunami_samples[3]:,} others"
    count, held = wins(trace[main], list(map(min, trace["unaware"], best)))
    page.claim(
        "Tsunami: the aware design has a lower trace than the unaware and the random ones",
        f"Lowest at {count}. With 20 sensors: {trace[main][-1]:,.0f} aware, {trace['unaware'][-1]:,.0f} unaware,"
        f" {best[-1]:,.0f} for the best of {RANDOM_DESIGNS} random",
        scope,
        held,
    )
    count, held = wins(error[main], list(map(min, error["unaware"], error["random"])))
    page.claim(
        "Its posterior mean has the lower relative error",
        f"Lowest at {count}. With 20 sensors: {error[main][-1]:.4f} aware, {error['unaware'][-1]:.4f} unaware,"
        f" {error['random'][-1]:.4f} for the mean of the random",
        f"The same, and {size.ruptures} fresh ruptures",
        held,
    )
    finals = [trace[f"aware-{count}"][-1] for count in size.tsunami_samples]
    page.claim(
        "More runs give a better design",
        "Trace with 20 sensors: " + ", ".join(f"{final:,.0f}" for final in finals),
        "Designed on " + ", ".join(f"{count:,}" for count in size.tsunami_samples) + " runs",
        verdict(finals == sorted(finals, reverse=True)),
    )
    prior = scored.result()["prior_trace"]
    page.claim(
        f"{size.tsunami_samples[0]} runs give a reasonable design",
        f"With 20 sensors it removes {(prior - trace[fewest][-1]) / (prior - trace[most][-1]):.0%} as much variance as"
        f" the design from the most runs. Its trace is {trace[fewest][-1]:,.0f}, though those runs alone claim"
        f" {designs[fewest].result()['posterior_trace']:,.0f}",
        f"Scored on {size.tsunami_samples[3]:,} other runs",
        verdict(trace[fewest][-1] < best[-1]),
    )

    page.section(
        "Tsunami: aware, unaware and random designs",
        f"The number in a design's name is that of the runs it was chosen from; random is the mean of {RANDOM_DESIGNS}.",
        {"comparison": scored, **designs},
    )
    colors = dict(zip(trace, (PINK, GREEN, BLUE, BLACK, VERMILION, GRAY)))
    charts = [
        chart(range(1, 21), [Line(name, colors[name], curves[name]) for name in curves], ("Number of sensors", label))
        for curves, label in ((trace, "Posterior trace (m² + degrees²)"), (error, "Relative error of the mean"))
    ]
    page.figures("By number of sensors", *charts)


def reconstruction_claims(sonde: Sonde, designs: dict, scoring: list, test: list, size, page: Page) -> None:
    files = {
        name: sonde.table(name, ["sensor"], ([sensor["name"]] for sensor in sensors)) for name, sensors in designs.items()
    }
    trace, error = {}, {}
    for target in ("slip", "rake"):
        options = ["--primary", f"{target}_*", *test, "--random-designs", 0]
        scored = sonde.run(target, "compare", *scoring, *options, *(f"--design={file}" for file in files.values()))
        for name, design in scored.designs().items():
            trace[target, name], error[target, name] = design["posterior_trace"], relative_errors(design)[-1]
    naive = sonde.run(
        "slip-no-model-error", "evaluate", *NO_MODEL_ERROR, "--primary", "slip_*", *test, "--design", files["unaware"]
    )
    scope = f"{RECONSTRUCTING_SENSORS} sensors, {size.ruptures} ruptures"
    page.claim(
        "The unaware design leaves less variance in the slip, and more in the rake",
        "Aware and unaware: " + "; ".join(f"{t} {trace[t, 'aware']:,.1f}, {trace[t, 'unaware']:,.1f}" for t in ("slip", "rake")),
        f"{RECONSTRUCTING_SENSORS} sensors",
        verdict(trace["slip", "unaware"] < trace["slip", "aware"] and trace["rake", "unaware"] > trace["rake", "aware"]),
    )
    for target, (aware, unaware) in (("slip", (0.26, 0.44)), ("rake", (0.13, 0.17))):
        gain, published = 1 - error[target, "aware"] / error[target, "unaware"], 1 - aware / unaware
        page.claim(
            f"The aware design recovers the {target} better: a relative error of {aware} against {unaware} for one rupture",
            f"{error[target, 'aware']:.3f} against {error[target, 'unaware']:.3f} on average",
            scope,
            f"Only by {gain:.0%}, not {published:.0%}" if 0 < gain < published / 2 else verdict(gain > 0),
        )
    ignored = naive.result()["validation"]["relative_errors"]
    page.claim(
        "Ignoring the model error spoils the reconstruction",
        f"Relative error in the slip with the unaware design: {ignored[-1]:.3f} without the model error,"
        f" {error['slip', 'unaware']:.3f} with it, {ignored[0]:.3f} with no data",
        scope,
        verdict(ignored[-1] > error["slip", "unaware"]),
    )


def patches() -> list[dict[str, float]]:
    return [{key: float(cell) for key, cell in row.items()} for row in read_table(HERE.parent / "tsunami" / "fault.csv")]


def noise_at(gauge: dict, fault: list[dict[str, float]]) -> float:
    for patch in fault:
        reach = patch["width_km"] / 2 * math.cos(math.radians(patch["dip_deg"]))
        down_dip = math.radians(patch["strike_deg"] + 90)
        squeeze = math.cos(math.radians((gauge["y"] + patch["lat_top_centre_deg"]) / 2))
        east = (gauge["x"] - patch["lon_top_centre_deg"]) * KM_A_DEGREE * squeeze - reach * math.sin(down_dip)
        north = (gauge["y"] - patch["lat_top_centre_deg"]) * KM_A_DEGREE - reach * math.cos(down_dip)
        if math.hypot(east, north) <= NEAR_KM:
            return NEAR_NOISE
    return FAR_NOISE


def reconstruct(sonde: Sonde, designs: dict, truth: Values, exact: Values, scoring: list, page: Page) -> None:
    fault = patches()
    noise = {gauge["name"]: noise_at(gauge, fault) for gauges in designs.values() for gauge in gauges}
    normals = dict(zip(exact, standard_normals(0, len(exact))))
    measured = {name: exact[name] + noise[gauge_of(name)] * normals[name] for name in exact if gauge_of(name) in noise}

    def infer(name: str, design: str, options: list) -> Output:
        gauges = {gauge["name"] for gauge in designs[design]}
        data = sonde.data(f"data-{design}", measured, (each for each in measured if gauge_of(each) in gauges))
        return sonde.run(name, "infer", "--data", data, *options)

    posteriors = {
        "Aware design": infer("posterior-aware", "aware", scoring),
        "Unaware design": infer("posterior-unaware", "unaware", scoring),
        "Unaware design, model error ignored": infer("posterior-no-model-error", "unaware", NO_MODEL_ERROR),
    }
    page.section(
        f"Tsunami: one rupture from {RECONSTRUCTING_SENSORS} sensors",
        "Each cell is a patch of the fault, with the trench on the right. Sonde's reports have true maps.",
        posteriors,
    )
    slips, rakes = Colors(0, math.ceil(max(part(truth, "slip_")))), Colors(60, 120, DIVERGING)

    def panel(title: str, values: list[float], colors: Colors) -> str:
        return cells(title, lay_out(fault, values), colors, ("Up dip", "North"))

    page.figures("The truth", panel("Slip (m)", part(truth, "slip_"), slips), panel("Rake (°)", part(truth, "rake_"), rakes))
    for name, posterior in posteriors.items():
        mean, sd = posterior.posterior("mean"), posterior.posterior("sd")
        slip, rake = (math.dist(part(mean, t), part(truth, t)) / math.hypot(*part(truth, t)) for t in ("slip_", "rake_"))
        page.figures(
            f"{name}: relative error {slip:.3f} in the slip and {rake:.3f} in the rake",
            panel("Mean slip (m)", part(mean, "slip_"), slips),
            panel("Mean rake (°)", part(mean, "rake_"), rakes),
            panel("Sd of slip (m)", part(sd, "slip_"), Colors(0, 3)),
            panel("Sd of rake (°)", part(sd, "rake_"), Colors(0, 10)),
        )


def lay_out(fault: list[dict[str, float]], values: list[float]) -> list[list[float]]:
    """The patches of one depth run from north to south, and all depths start level in the north."""
    columns: dict[float, list[float]] = {}
    for patch, value in zip(fault, values):
        columns.setdefault(patch["depth_top_km"], []).append(value)
    rows = zip_longest(*(columns[depth] for depth in sorted(columns, reverse=True)), fillvalue=math.nan)
    return [list(row) for row in rows][::-1]
