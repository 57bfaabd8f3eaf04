"""Estimates from new readings, by `infer`, by a result, and by the estimator."""

import pickle

import sonde
from support import TEMPORARY, InEmptyFolder, needs

try:
    import numpy as np
    import pandas as pd

    _rng = np.random.default_rng(0)
    Z = _rng.normal(size=(60, 2)) @ _rng.normal(size=(2, 6)) + 0.1 * _rng.normal(size=(60, 6))
    PAST, NEW = Z[:50], Z[50:]
except ImportError:
    pass


def regression(sensors, readings):
    mean = PAST.mean(0)
    gain = np.linalg.lstsq((PAST - mean)[:, sensors], PAST - mean, rcond=None)[0]
    return mean + (readings - mean[sensors]) @ gain


@needs("pandas")
class Predictions(InEmptyFolder):
    def test_words_that_repeat_are_classes(self):
        words = np.where(Z[:, 2] > 0, "up", "down")
        for labels in (words, list(words), pd.Series(words)):
            result = sonde.design(parameters=labels, observations=Z, noise=0.01, sensors=1, plain=True)
            self.assertEqual(list(result.sensors), ["o2"])
            self.assertEqual(result.json["answer"]["metric"], "share misclassified")

    def test_an_array_is_in_the_order_of_the_design(self):
        for sensors in ([3, 0], [3, 4]):
            study = dict(snapshots=PAST, design=[f"o{j}" for j in sensors], plain=True)
            expected = regression(sensors, NEW[:, sensors])
            result = sonde.evaluate(**study)
            self.assertEqual(result.indices, sensors)
            for readings in (NEW[:, sensors], NEW[:, sensors].tolist(), NEW):
                np.testing.assert_allclose(result.predict(readings), expected, atol=1e-4)
            np.testing.assert_allclose(sonde.infer(**study, data=NEW[:, sensors]).estimates, expected, atol=1e-4)
        with self.assertRaisesRegex(ValueError, "does not say which observations its 4 columns hold"):
            sonde.infer(**study, data=NEW[:, :4])

        grid = sonde.design(snapshots=PAST.reshape(50, 2, 3), sensors=2, plain=True)
        expected = regression(grid.indices, NEW[:, grid.indices]).reshape(10, 2, 3)
        np.testing.assert_allclose(grid.predict(NEW.reshape(10, 2, 3)), expected, atol=1e-4)

        everything = sonde.evaluate(snapshots=PAST[:, :2], design=["o1", "o0"], plain=True)
        np.testing.assert_allclose(everything.predict(NEW[:, [1, 0]]), NEW[:, :2], atol=1e-4)

    def test_only_the_readings_of_the_design_count(self):
        runs = pd.DataFrame(PAST, columns=list("abcdef"))
        loggers = pd.DataFrame({"observation": list("abcdef"), "sensor": list("xyzxyz")})
        study = dict(parameters=runs, observations=runs, candidates=loggers, noise=1e-5, plain=True)
        result = sonde.evaluate(**study, design=["y"])
        self.assertEqual(result.indices, [1, 4])
        new, expected = pd.DataFrame(NEW, columns=runs.columns), regression([1, 4], NEW[:, [1, 4]])
        np.testing.assert_allclose(result.predict(new), expected, atol=1e-4)
        np.testing.assert_allclose(result.predict(new.iloc[0]), expected[0], atol=1e-4)
        with self.assertWarnsRegex(sonde.SondeWarning, "made without 'e'"):
            np.testing.assert_allclose(result.predict(new[["b"]]), regression([1], NEW[:, [1]]), atol=1e-4)
        doubted = [dict(observation="b", value=NEW[0, 1], noise=None), dict(observation="e", value=9, noise=1e6)]
        np.testing.assert_allclose(result.predict(doubted), regression([1], NEW[0, [1]]), atol=1e-4)

    def test_it_fits_once_and_tells_of_a_changed_file_when_it_must_fit_again(self):
        np.savetxt("past.csv", PAST, delimiter=",")
        best = sonde.design(snapshots="past.csv", sensors=2, predictor="kernel", report=False)
        expected = best.predict(NEW[:, best.indices])
        np.savetxt("past.csv", PAST + 1, delimiter=",")
        np.testing.assert_array_equal(best.predict(NEW[:, best.indices]), expected)

        # Only so many fits are kept, with their files.
        for _ in range(5):
            self.assertEqual(len(sonde.design(snapshots=PAST, sensors=1, plain=True).indices), 1)
        self.assertEqual(len(list(TEMPORARY.rglob("snapshots.npy"))), 4)
        with self.assertWarnsRegex(sonde.SondeWarning, "past.csv has changed since this result was made"):
            best.predict(NEW[:, best.indices])

    def test_its_own_design_is_not_flattered(self):
        rng = np.random.default_rng(0)
        study = dict(snapshots=rng.normal(size=(30, 1)) + 1.5 * rng.normal(size=(30, 60)), report=False)
        best = sonde.design(**study, sensors=4)
        self.assertEqual(sonde.evaluate(**study, design=best).answer, best.answer)
        table = sonde.compare(**study, design={"own": best, "bare": best.sensors}).comparison
        self.assertEqual(list(table.iloc[:, 0]), ["own", "bare"])
        self.assertAlmostEqual(table.gain[0], best.answer["gain"])
        self.assertGreater(table.gain[1], table.gain[0])

    @needs("xarray")
    def test_infer_takes_a_dataset_a_result_and_one_time(self):
        import xarray as xr

        coordinates = dict(time=pd.date_range("2020", periods=60), station=list("abcdef"))
        both = xr.Dataset({"u": (("time", "station"), Z)}, coordinates)
        best = sonde.design(snapshots=PAST, sensors=2, plain=True)
        past, new = both.isel(time=slice(50)), both.isel(time=slice(50, None))
        for options, expected in (
            (dict(snapshots=past, data=new, design=["a", "b"]), regression([0, 1], NEW[:, :2])),
            (dict(snapshots=PAST, data=NEW, design=best), regression(best.indices, NEW[:, best.indices])),
            (dict(snapshots=past.u, data=both.u[55]), Z[55:56]),
        ):
            np.testing.assert_allclose(sonde.infer(**options, plain=True).estimates, expected, atol=1e-3)

    def test_predict_gives_what_infer_gives_in_each_form(self):
        past, new = (pd.DataFrame(each.copy(), columns=list("abcdef")) for each in (PAST, NEW))
        new.index = pd.date_range("2020", periods=10)
        study = dict(snapshots=past, report=False)
        best = sonde.design(**study, sensors=2)
        new.iloc[2, best.indices[0]] = np.nan
        expected = sonde.infer(**study, design=best, data=new).estimates.set_axis(new.index)
        new.to_csv("new.csv", index_label="date")

        pd.testing.assert_frame_equal(best.predict(new), expected)
        np.testing.assert_allclose(best.predict("new.csv"), expected)
        np.testing.assert_allclose(best.predict(new.values[:, best.indices]), expected)
        np.testing.assert_allclose(best.predict(new.values[0, best.indices]), expected.iloc[0])
        np.testing.assert_allclose(best.predict(new[best.sensors].iloc[0]), expected.iloc[0])
        with self.assertRaisesRegex(ValueError, "3 columns"):
            best.predict(NEW[:, :3])

    def test_the_order_of_a_tables_columns_does_not_matter(self):
        study = dict(snapshots=PAST[:12], predictor="damped")
        given = sonde.evaluate(**study, design=[5, 0, 3], report=False)
        np.testing.assert_allclose(sonde.infer(**study, design=given, data=NEW).estimates, given.predict(NEW))

    def test_a_later_round_and_a_threshold_take_dicts(self):
        study = dict(parameters=PAST, observations=PAST, noise=1e-5, plain=True, measured={"o3": NEW[0, 3]})
        best = sonde.design(**study, sensors=1)
        expected = regression(best.indices, NEW[0, best.indices])
        later = {best.sensors[1]: NEW[0, best.indices[1]]}
        np.testing.assert_allclose(best.predict(later), expected, atol=1e-4)
        (threshold,) = sonde.infer(**study, data=later, above={"p0": expected[0]}).json["thresholds"]
        self.assertAlmostEqual(threshold["probability"], 0.5, places=2)

    def test_it_outlives_the_process_and_a_change_to_the_data(self):
        past = PAST.copy()
        past[10:, 1] = np.nan
        best = sonde.design(snapshots=past, sensors=2, plain=True)
        expected = best.predict(NEW[:, best.indices])
        self.assertEqual(np.isnan(expected).all(axis=0).tolist(), [False, True, False, False, False, False])
        past *= 2
        sonde.close()
        np.testing.assert_array_equal(best.predict(NEW[:, best.indices]), expected)
        np.testing.assert_array_equal(pickle.loads(pickle.dumps(best)).predict(NEW[:, best.indices]), expected)


@needs("sklearn", "pandas")
class Selector(InEmptyFolder):
    def test_it_rebuilds_all_columns_from_those_that_it_keeps(self):
        selector = sonde.SensorSelector(2, plain=True).fit(PAST)
        chosen = selector.get_support(indices=True)
        self.assertEqual(sorted(sonde.design(snapshots=PAST, sensors=2, plain=True).indices), list(chosen))
        np.testing.assert_array_equal(selector.transform(NEW), NEW[:, chosen])
        for given in (NEW, selector.transform(NEW)):
            np.testing.assert_allclose(selector.predict(given), regression(chosen, NEW[:, chosen]), atol=1e-4)
        missed = ((selector.predict(NEW) - NEW) ** 2).sum() / ((NEW - NEW.mean(0)) ** 2).sum()
        self.assertAlmostEqual(selector.score(NEW), 1 - missed)

    def test_in_a_pipeline_it_chooses_for_y(self):
        from sklearn.linear_model import LinearRegression, LogisticRegression
        from sklearn.pipeline import make_pipeline

        X = pd.DataFrame(np.random.default_rng(1).normal(size=(60, 5)) * [9, 1, 1, 1, 9], columns=list("abcde"))
        y = X.b - 2 * X.d
        pipeline = make_pipeline(sonde.SensorSelector(2, plain=True), LinearRegression()).fit(X, y)
        self.assertEqual(list(pipeline[0].get_feature_names_out()), ["b", "d"])
        np.testing.assert_allclose(pipeline.predict(X), y)
        np.testing.assert_allclose(pipeline[0].predict(X), y, atol=1e-4)

        labels = np.where(X.c > 0, "wet", "dry")
        pipeline = make_pipeline(sonde.SensorSelector(1, plain=True), LogisticRegression()).fit(X.values, labels)
        self.assertEqual(pipeline[0].get_support().tolist(), [False, False, True, False, False])
        self.assertGreater(pipeline[0].score(X.values, labels), 0.85)

    def test_a_search_varies_any_option(self):
        from sklearn.base import clone
        from sklearn.exceptions import NotFittedError
        from sklearn.model_selection import GridSearchCV

        selector = sonde.SensorSelector(plain=True, exclude=["o0"])
        self.assertEqual(clone(selector).get_params(), {"sensors": None, "plain": True, "exclude": ["o0"]})
        with self.assertRaises(NotFittedError):
            selector.predict(NEW)
        search = GridSearchCV(selector, {"sensors": [1, 2], "noise": [0.1, 10]}, cv=2, error_score="raise").fit(Z)
        self.assertEqual(search.best_params_, {"sensors": 2, "noise": 0.1})
