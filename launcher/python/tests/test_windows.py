"""What only Windows does differently."""

import _thread
import os
import subprocess
import sys
import threading
import time
import unittest
from pathlib import Path

import sonde
from support import OBSERVATIONS, PARAMETERS, PRIOR, QUICK, InEmptyFolder

CONTROL = """pcf
* control data
restart estimation
1 1 1 0 1
1 1 double point
* parameter groups
g relative 0.01 0 switch 2 parabolic
* parameter data
k none relative 2 1 3 g 1 0 1
* observation groups
o
* observation data
h 0 1 o
* model command line
"{python}" "my model.py"
* model input/output
in.tpl in.txt
out.ins out.txt
"""


@unittest.skipUnless(os.name == "nt", "This is not Windows.")
class Windows(InEmptyFolder):
    def test_the_command_takes_a_glob_of_files_and_an_ampersand(self):
        for run, row in enumerate(OBSERVATIONS):
            Path(f"run{run}.csv").write_text("n,s,k&k\n" + ",".join(map(str, row)))
        Path("p.csv").write_text("\n".join(["k,s", *(f"{k},{s}" for k, s in PARAMETERS)]))
        options = ["--parameters", "p.csv", "--observations", "run*.csv", "--noise", "5%", "--design", "k&k"]
        subprocess.run([sys.executable, "-m", "sonde", "evaluate", "--plain", *options], check=True)
        self.assertIn("\nk&k,", Path("sonde-out/design.csv").read_text())

    def test_a_batch_file_needs_no_ending_and_its_runs_are_stored(self):
        Path("my model").mkdir()
        Path("my model/model.bat").write_text("@copy in.txt out.txt\n")
        model = {"name": "command", "command": "model", "template": "my model", "observations": "h"}
        study = dict(model={**model, "input": "in.txt", "output": "out.txt"}, prior=PRIOR, samples=3)
        sonde.sample(**study)
        Path("my model/Thumbs.db").write_text("Explorer was here")
        self.assertEqual(sonde.design(**study, **QUICK, sensors=1).sensors, ["h"])
        self.assertIn("The runs stored in", self.said.getvalue())

    def test_a_control_files_command_keeps_its_quotes(self):
        Path("case.pst").write_text(CONTROL.format(python=sys.executable))
        Path("in.tpl").write_text("ptf ~\n~k               ~\n")
        Path("out.ins").write_text("pif ~\nl1 !h!\n")
        Path("my model.py").write_text("print(2 * float(open('in.txt').read()), file=open('out.txt', 'w'))")
        runs = sonde.sample(pst="case.pst", samples=2)
        k, h = (float(runs.files[name].split(b",")[-1]) for name in ("parameters.csv", "observations.csv"))
        self.assertAlmostEqual(h, 2 * k)

    def test_an_interrupt_ends_the_model(self):
        held = self.folder / "held"
        script = f"import time; file = open(r'{held}', 'w'); time.sleep(600)"

        def interrupt():
            while not held.exists():
                time.sleep(0.1)
            _thread.interrupt_main()

        threading.Thread(target=interrupt, daemon=True).start()
        model = {"name": "command", "command": [sys.executable, "-c", script], "observations": "h"}
        with self.assertRaises(KeyboardInterrupt):
            sonde.sample(model=model, prior=PRIOR, samples=1)
        # Windows refuses this while the model lives.
        held.unlink()
