"""Whole calls, with no other library."""

import inspect
import json
import os
import pickle
import sys
import unittest
import warnings
from pathlib import Path
from unittest import mock

import sonde
from support import CHECKOUT, OBSERVATIONS, PARAMETERS, PRIOR, QUICK, InEmptyFolder

ENSEMBLE = dict(parameters=PARAMETERS, observations=[["n", "#s", "Brønn 井"], *OBSERVATIONS], **QUICK)


class Commands(InEmptyFolder):
    def test_a_design_leaves_no_files_and_can_be_compared(self):
        best = pickle.loads(pickle.dumps(sonde.design(**ENSEMBLE, sensors=2, report=True)))
        self.assertEqual(best.sensors, ["Brønn 井", "#s"])
        self.assertIn("Brønn 井", repr(best))
        self.assertIn("<iframe", best._repr_html_())

        designs = sonde.compare(**ENSEMBLE, design={"best": best, "mine": ["n", "#s"]}).json["designs"]
        self.assertEqual([each["name"] for each in designs], ["best", "mine"])
        self.assertAlmostEqual(designs[0]["posterior_trace"], best.json["posterior_trace"])
        self.assertEqual(sonde.design(**ENSEMBLE, existing=best, sensors=1).sensors[-1], "n")
        self.assertEqual(os.listdir(), [])

    def test_out_keeps_the_files_and_warnings_are_pythons(self):
        Path("posterior.csv").write_text("stale")
        Path("mine.csv").write_text("not Sonde's")
        with self.assertWarnsRegex(sonde.SondeWarning, "data.csv has no value for 'n'") as caught:
            result = sonde.infer(**ENSEMBLE, data={"Brønn 井": 2, "n": None}, out=".")
        self.assertEqual(caught.filename, __file__)
        self.assertEqual(set(result.files), {"posterior.csv", "result.json"})
        self.assertEqual(result.json, json.loads(Path("result.json").read_bytes()))

    def test_bad_input_is_a_value_error(self):
        with self.assertRaisesRegex(ValueError, "^There is no option 'min_dist'. Did you mean 'min_distance'"):
            sonde.design(min_dist=2)

    def test_errors_spell_options_as_python_does(self):
        with self.assertRaisesRegex(ValueError, "^'random_designs' must be at least 0"):
            sonde.design(**ENSEMBLE, sensors=1, random_designs=-1)
        for call in (sonde.design, sonde.evaluate, sonde.infer):
            with self.assertRaisesRegex(ValueError, rf"sonde\.{call.__name__}\(") as caught:
                call(**ENSEMBLE)
            self.assertNotIn("--", str(caught.exception))

    def test_the_command_lines_own_options_and_forms(self):
        result = sonde.design(**ENSEMBLE, set="sensors=1", existing='["n", "#s"]', verbose=True)
        self.assertEqual(result.sensors, ["n", "#s", "Brønn 井"])

    def test_a_dict_gives_the_pairs_of_an_option(self):
        groups = [("observation", "group"), ("n", "a"), ("#s", "b.1"), ("Brønn 井", "c")]
        result = sonde.design(**ENSEMBLE, candidates=groups, sensors=1, at_most={"b.1": 0, "c": 0})
        self.assertEqual(result.sensors, ["n"])

    def test_a_warning_that_is_an_error_leaves_sonde_ready(self):
        with warnings.catch_warnings(), self.assertRaises(sonde.SondeWarning):
            warnings.simplefilter("error")
            sonde.infer(**ENSEMBLE, data={"#s": 2, "n": None})
        self.assertEqual(sonde.design(**ENSEMBLE, sensors=1).sensors, ["Brønn 井"])

    def test_a_result_predicts_and_numbers_its_sensors_with_no_library(self):
        best = sonde.design(**ENSEMBLE, sensors=2)
        measured = {"Brønn 井": 2, "#s": -1}
        with mock.patch.dict(sys.modules, pandas=None, numpy=None):
            expected = {row["parameter"]: row["mean"] for row in sonde.infer(**ENSEMBLE, data=measured).posterior}
            self.assertEqual(best.indices, [2, 1])
            for name, estimate in zip(expected, best.predict(measured).items()):
                self.assertEqual(estimate[0], name)
                self.assertAlmostEqual(estimate[1], expected[name])

    @unittest.skipIf(sonde.__version__ == "0+checkout", "Only a wheel has the stub.")
    def test_the_options_have_types_and_help(self):
        options = inspect.signature(sonde.design).parameters
        self.assertEqual(options["sensors"].annotation, "int | None")
        self.assertEqual(options["min_distance"].annotation, "float | None")
        self.assertIn("sensors: How many", sonde.design.__doc__)
        self.assertNotIn("draws", options)
        self.assertIn("draws", inspect.signature(sonde.infer).parameters)

    def test_a_quick_model_is_sampled_without_a_store(self):
        runs = sonde.sample(sonde.EXAMPLES / "darcy.toml", samples=3, model={"nodes": 4})
        self.assertEqual((len(runs.parameters), len(runs.observations)), (3, 3))
        self.assertEqual(os.listdir(), [])

    def test_a_second_round_and_a_threshold(self):
        first = {"Brønn 井": 6.0}
        self.assertEqual(sonde.design(**ENSEMBLE, measured=first, sensors=1).sensors, ["Brønn 井", "#s"])
        threshold = sonde.infer(**ENSEMBLE, data=first, above={"p0": 5}).json["thresholds"][0]
        self.assertGreater(threshold["probability"], 0.99)
        self.assertLess(threshold["prior_probability"], 0.2)

    def test_a_control_file_is_drawn_from(self):
        drawn = sonde.draw(pst=CHECKOUT / "examples/pest-aquifer/case.pst", samples=5)
        self.assertEqual(len(drawn.parameters), 5)

    def test_draws_need_no_model(self):
        self.assertEqual(len(sonde.draw(prior=PRIOR, samples=5).parameters), 5)
        self.assertEqual(os.listdir(), [])


@unittest.skipIf(os.name == "nt", "The model is a shell script.")
class CostlyModel(InEmptyFolder):
    def study(self, script):
        model = {"name": "command", "command": ["sh", "-c", script], "input": "in.txt", "output": "out.txt"}
        return dict(model={**model, "observation-names": [["observation"], ["h"]]}, prior=PRIOR, samples=6, threads=1)

    def test_its_runs_are_kept_for_the_next_call(self):
        study = self.study(f"sleep 0.2; cp in.txt out.txt; echo >> '{self.folder}/count'")
        sonde.sample(**study)
        self.assertIn("of 6", self.said.getvalue())
        self.assertEqual(sonde.evaluate(**study, **QUICK, design=["h"]).sensors, ["h"])
        self.assertEqual(Path("count").read_text(), "\n" * 6)
        self.assertFalse(Path("sonde-out/result.json").exists())
