"""A function as a model."""

import os
import pickle
import threading
from collections import Counter

import sonde
from support import QUICK, InEmptyFolder

PRIOR = {"name": "independent", "table": [("parameter", "mean", "sd"), ("k", 0, 3), ("s", 0, 1)]}


def column(result, table, name):
    return [float(row[name]) for row in sonde._tables.rows(result.files[table + ".csv"])]


class Functions(InEmptyFolder):
    def test_each_draw_is_run_once_on_the_callers_thread(self):
        def model(parameters):
            calls.append((parameters["k"], threading.get_ident()))
            return {"sum": parameters["k"] + parameters["s"], "twice": 2 * parameters["k"]}

        calls = []
        runs = sonde.sample(model=model, prior=PRIOR, samples=30, seed=4)
        drawn = column(sonde.draw(prior=PRIOR, samples=30, seed=4), "parameters", "k")
        self.assertEqual(column(runs, "observations", "twice"), [2 * k for k in drawn])
        self.assertEqual(calls, [(k, threading.get_ident()) for k in drawn])
        self.assertEqual(os.listdir(), [])

    def test_a_list_is_numbered_and_a_changed_function_is_never_stale(self):
        for order, best in ((["k", "s"], "o0"), (["s", "k"], "o1")):
            study = dict(model=lambda p: [p[name] for name in order], prior=PRIOR, samples=20, out="results", **QUICK)
            self.assertEqual(sonde.design(**study, sensors=1).sensors, [best])

    def test_predict_uses_the_runs_of_the_design(self):
        calls = []
        best = sonde.design(model=lambda p: calls.append(p) or [p["k"]], prior=PRIOR, samples=20, sensors=1, **QUICK)
        for result in (best, pickle.loads(pickle.dumps(best))):
            self.assertAlmostEqual(result.predict({"o0": 2})["k"], 2, delta=0.01)
        self.assertEqual(len(calls), 20)

    def test_an_exception_fails_that_run_alone(self):
        def model(parameters):
            if parameters["k"] * drawn[0] > 0:
                raise ArithmeticError("no\nconvergence")
            return {"h": parameters["k"]}

        drawn = column(sonde.draw(prior=PRIOR, samples=20), "parameters", "k")
        dropped = sonde.design(model=model, prior=PRIOR, samples=20, sensors=1, **QUICK).json["realizations"]["dropped"]
        self.assertEqual([run["name"] for run in dropped], [f"r{i}" for i, k in enumerate(drawn) if k * drawn[0] > 0])
        self.assertIn("ArithmeticError: no convergence", dropped[-1]["reason"])

    def test_a_function_that_never_works_says_why(self):
        for model, reason in ((lambda p: p["kk"], "KeyError: 'kk'"), (lambda p: None, "'o0' is a NoneType")):
            with self.assertRaisesRegex(sonde.SondeError, reason) as caught:
                sonde.sample(model=model, prior=PRIOR)
            self.assertIsNotNone(caught.exception.__cause__)

    def test_stored_runs_are_resumed_only_where_they_are_named(self):
        def model(parameters):
            if len(calls) == 5 and not stopped:
                stopped.append(True)
                raise KeyboardInterrupt
            calls[parameters["k"]] += 1
            return {"h": parameters["k"]}

        calls, stopped = Counter(), []
        study = dict(model=model, prior=PRIOR, samples=12)
        with self.assertRaises(KeyboardInterrupt):
            sonde.sample(**study, ensemble="runs")
        self.assertEqual(len(sonde.sample(**study, ensemble="runs").observations), 12)
        sonde.design(**study, ensemble="runs", sensors=1, **QUICK)
        self.assertEqual(list(calls.values()), [1] * 12)

        sonde.design(**study, out="runs", sensors=1, **QUICK)
        self.assertEqual(list(calls.values()), [2] * 12)
