"""A script written against release 1.1.0. It prints what its calls gave, and calls.json has what they gave then."""

import json
import sys
import warnings

import sonde


def rows(table):
    """A table is a DataFrame where pandas is installed, and its first column may then be the index."""
    records = table if isinstance(table, list) else table.reset_index().to_dict("records")
    return [
        {key: value for key, value in record.items() if isinstance(value, float) and value == value and value % 1}
        for record in records
    ]


warnings.simplefilter("ignore", sonde.SondeWarning)
darcy = dict(samples=40, model={"nodes": 3})
runs = sonde.sample(sonde.EXAMPLES / "darcy.toml", **darcy)
drawn = sonde.draw(sonde.EXAMPLES / "darcy.toml", **darcy)
ensemble = dict(parameters=runs.parameters, observations=runs.observations, noise=0.01, primary="m_*", folds=4)
best = sonde.design(**ensemble, sensors=2, existing=["u_4"], min_distance=None, report=False)
given = sonde.evaluate(**ensemble, design=["u_0", "u_8"], plain=True, out="evaluated")
both = sonde.compare(**ensemble, design={"best": best, "given": given.sensors}, plain=True)
estimate = sonde.infer(**ensemble, data={"u_7": 0.8, "u_4": 0.4}, draws=2)
try:
    sonde.design(**ensemble, sensors=-1)
    refusal = None
except ValueError as error:
    refusal = "sensors" in str(error)

json.dump(
    {
        "names": {name: hasattr(sonde, name) for name in ("EXAMPLES", "HOME", "Result", "SondeError", "__version__")},
        "sample": rows(runs.observations)[:2],
        "draw": rows(drawn.parameters)[:2],
        "sensors": best.sensors,
        "json": {key: best.json[key] for key in ("prior_trace", "posterior_trace", "validation")},
        "design": rows(best.design),
        "worth": rows(best.worth),
        "files": {name: name in best.files for name in ("design.csv", "result.json", "report.html")},
        "printed": str(best) == best.summary.rstrip() and all(name in best.summary for name in best.sensors),
        "evaluate": rows(given.posterior),
        "compare": rows(both.comparison),
        "infer": rows(estimate.posterior),
        "draws": rows(estimate.draws),
        "refusal": refusal,
    },
    sys.stdout,
    indent=1,
)
