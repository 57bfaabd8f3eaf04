import json

import sonde
from support import InEmptyFolder, needs


def run(notebook):
    """The notebook's variables, and its lines of code."""
    cells = json.loads((sonde.EXAMPLES / notebook).read_text(encoding="utf-8"))["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    names = {}
    exec(code, names)
    return names, [line for line in code.splitlines() if line]


class Notebooks(InEmptyFolder):
    @needs("pandas")
    def test_the_tutorial_finds_the_true_drawdown(self):
        names, _ = run("wells/tutorial.ipynb")
        self.assertEqual(sorted(names["plan"].sensors), list(names["heads"].index))
        forecast = names["estimate"].posterior.iloc[0]
        self.assertLess(forecast["sd"], forecast["prior_sd"] / 2)
        self.assertAlmostEqual(forecast["mean"], 0.66, delta=2 * forecast["sd"])

    @needs("xarray", "netCDF4", "matplotlib")
    def test_the_winds_are_rebuilt_in_under_ten_lines(self):
        from matplotlib import pyplot

        self.addCleanup(pyplot.close, "all")
        names, lines = run("winds/winds.ipynb")
        truth, past, field = names["truth"], names["past"], names["result"].field
        self.assertLess(len(lines), 10)
        self.assertEqual(len(pyplot.get_fignums()), 2)
        self.assertEqual((truth - field).shape, truth.shape)
        self.assertEqual(field.attrs["units"], "m s-1")
        self.assertLess(((truth - field) ** 2).mean(skipna=False), 0.7 * ((truth - past.mean("time")) ** 2).mean())
