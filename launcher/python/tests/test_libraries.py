"""NumPy, pandas and xarray. The estimate is checked against the closed form."""

import unittest
from pathlib import Path

import sonde
from sonde._settings import settings
from support import OBSERVATIONS, PARAMETERS, QUICK, InEmptyFolder, needs

try:
    import numpy as np
    import pandas as pd
    import xarray as xr

    P, HEADS = np.array(PARAMETERS), np.array(OBSERVATIONS)
except ImportError:
    xr = None


@unittest.skipIf(xr is None, "NumPy, pandas or xarray is missing.")
class Libraries(InEmptyFolder):
    def test_arrays_with_a_mask(self):
        masked = np.ma.masked_array(P)
        masked[4, 0] = np.ma.masked
        result = sonde.design(parameters=masked, observations=HEADS, sensors=np.int64(2), **QUICK)
        self.assertEqual(result.sensors, ["o2", "o1"])
        self.assertEqual(result.json["realizations"]["used"], 29)

    def test_large_and_sliced_arrays_cross_whole(self):
        wide = np.arange(4.4e6).reshape(2000, -1)
        tables = dict(parameters=wide[::-1, :1100], observations=wide[:, 1100:].astype(">f4")[::-1].T[::-1])
        for key, file in settings(tables, self.folder).items():
            np.testing.assert_array_equal(np.load(file), tables[key])
        file = settings(dict(snapshots=pd.DataFrame(np.asfortranarray(wide))), self.folder)["snapshots"]
        self.assertTrue(Path(file).read_bytes().endswith(wide.astype("<f8").tobytes()))

    def test_numbers_masks_and_weights_go_by_column(self):
        study = dict(parameters=P, observations=HEADS, **QUICK)
        best = sonde.design(**study, sensors=1, exclude=np.array([False, False, True]))
        self.assertEqual(sonde.evaluate(**study, design=best.indices).sensors, ["o1"])
        self.assertEqual(sonde.design(**study, sensors=1, existing=np.array([0, 2])).indices, [0, 2, 1])
        weighted = sonde.design(**study, sensors=1, weights=[0.01, 2])
        self.assertAlmostEqual(weighted.json["prior_trace"], P.var(0, ddof=1) @ [0.01, 2])
        with self.assertRaisesRegex(ValueError, "one value for each of the 2 columns of 'parameters'"):
            sonde.design(**study, sensors=1, weights=[1, 2, 3])

        frame = pd.DataFrame(HEADS, columns=[2, 0, 1])
        is_quiet = (frame.std() < 2).sort_index()
        result = sonde.design(snapshots=frame.add_prefix("s"), candidates=is_quiet.add_prefix("s"), sensors=2, **QUICK)
        self.assertEqual(sorted(result.indices), [0, 1])
        self.assertEqual(sonde.evaluate(**dict(study, observations=frame), design=[1]).indices, [2])

    def test_sensors_that_detect_have_their_numbers_too(self):
        result = sonde.design(observations=HEADS, criterion={"name": "detection", "threshold": 3}, sensors=1)
        self.assertEqual(result.indices, [2])
        with self.assertRaisesRegex(ValueError, "no targets.*primary=.$"):
            result.predict([[1]])

    def test_frames_pair_by_their_index_and_keep_their_names(self):
        jobs = pd.Index(np.arange(30) ** 3, name="job")
        parameters = pd.DataFrame(P, jobs, ["007", "=k"])
        observations = pd.DataFrame(HEADS, jobs, [301, 17, 205]).iloc[::-1]
        candidates = pd.DataFrame({"noise": [0.5]}, pd.Index(["205"], name="observation"))
        result = sonde.infer(
            parameters=parameters, observations=observations, candidates=candidates, data=pd.Series({205: 2.0}), **QUICK
        )
        self.assertEqual(list(result.posterior["parameter"]), ["007", "=k"])
        gain = np.cov(P.T)[0] / (P[:, 0].var(ddof=1) + 0.25)
        np.testing.assert_allclose(result.posterior["mean"], P.mean(0) + gain * (2 - P[:, 0].mean()))

    def test_xarray_gives_sensors_their_series_and_places(self):
        heads = xr.DataArray(
            np.stack([HEADS, 2 * HEADS]),
            {"time": pd.date_range("2020-01-01", periods=2), "well": ["a", "b", "c"], "x": ("well", [1.0, 2.0, 3.0])},
            ("time", "member", "well"),
        ).assign_coords(y=("well", [0.0, 5.0, 9.0]))
        heads.encoding = {"dtype": "int8", "scale_factor": 100}
        parameters = xr.Dataset({"k": ("member", P[:, 0]), "s": ("member", P[:, 1])})
        result = sonde.design(parameters=parameters, observations=heads, sensors=2, **QUICK)
        self.assertEqual(result.design[["sensor", "x", "y"]].values.tolist(), [["c", 3, 9], ["b", 2, 5]])
        self.assertEqual(list(result.posterior["parameter"]), ["k", "s"])

    def test_a_matrix_is_indexed_by_its_rows(self):
        frame = sonde.Result("", {"estimates.csv": b"case,case,'-k\n01,1,\nNA,3,0.1\n"}).estimates
        expected = pd.DataFrame({"case": [1, 3], "-k": [np.nan, 0.1]}, pd.Index(["01", "NA"], name="case"))
        pd.testing.assert_frame_equal(frame, expected)

    def test_a_frame_gives_what_its_file_gives(self):
        rng = np.random.default_rng(0)
        wide = pd.DataFrame(rng.normal(size=(40, 2)) @ rng.normal(size=(2, 6)) + rng.normal(size=(40, 6)) / 9)
        named = wide.set_axis(list("abcdef"), axis="columns")
        dates = pd.date_range("2021-03-01", periods=40)
        dated = named.set_axis(dates.rename("date"))
        frames = {
            "no names": wide,
            "a clock": pd.concat([pd.Series(np.arange(40) / 10, name="time_s"), named], axis="columns"),
            "dates in a column": dated.iloc[::-1].reset_index(),
            "gaps": named.mask(rng.random(named.shape) < 0.1).astype({"b": "Float64"}),
            "counts": (10 * named).round().astype(int),
            "a counter last": dated.assign(q=range(40)).reset_index(),
            "remarks": named.assign(remark="dry"),
            "long": dated.rename_axis(columns="station").stack().rename("level").reset_index(),
        }
        for form, frame in frames.items():
            with self.subTest(form):
                frame.to_csv("records.csv", index=False)
                ours, files = (sonde.design(snapshots=each, sensors=2, plain=True) for each in (frame, "records.csv"))
                self.assertEqual(ours.files["design.csv"], files.files["design.csv"])
                self.assertEqual(ours.files["posterior.csv"], files.files["posterior.csv"])
                self.assertEqual(len(ours.json["warnings"]), len(files.json["warnings"]))
                self.assertEqual(len(ours.posterior), 6)

    def test_an_index_that_counts_still_pairs_with_one_that_is_shuffled(self):
        observations = pd.DataFrame(HEADS).sample(frac=0.9, random_state=1)
        result = sonde.design(parameters=pd.DataFrame(P), observations=observations, sensors=2, **QUICK)
        self.assertEqual(result.sensors, ["o2", "o1"])
        dropped = {int(run["name"]) for run in result.json["realizations"]["dropped"]}
        self.assertEqual(dropped, set(range(30)) - set(observations.index))

    def test_a_bad_cell_is_named(self):
        frame = pd.DataFrame(HEADS, columns=list("abc")).astype(object)
        frame.loc[20, "c"] = "oops"
        with self.assertRaisesRegex(ValueError, r"^observations\.frame, line 22, column 'c': 'oops'"):
            sonde.design(parameters=P, observations=frame, sensors=1, **QUICK)

    def test_a_packed_array_keeps_its_valid_range(self):
        values = np.round(HEADS, 2)
        values[3, 1] = 60
        heads = xr.DataArray(values, dims=("realization", "site"), name="t")
        heads.attrs["valid_range"] = np.int16([0, 10000])
        heads.to_netcdf("o.nc", encoding={"t": dict(dtype="int16", scale_factor=0.01, add_offset=-50.0, _FillValue=-1)})
        unpacked = xr.load_dataset("o.nc").t
        self.assertTrue((unpacked < 0).any())
        for given, used in (("o.nc", 29), (unpacked, 29), (unpacked.where(True), 30)):
            result = sonde.design(parameters=P, observations=given, sensors=2, **QUICK)
            self.assertEqual((result.json["realizations"]["used"], result.json["dropped_columns"]), (used, []))

    @needs("geopandas")
    def test_a_geometry_gives_the_places(self):
        import geopandas

        records = pd.DataFrame(HEADS, columns=list("abc"))
        points = geopandas.points_from_xy([0, 1, 2], [50, 50, 50])
        layer = geopandas.GeoDataFrame({"station": list("abc")}, geometry=points, crs=4326)
        # A degree of longitude is 71 km there.
        result = sonde.design(snapshots=records, candidates=layer, sensors=2, min_distance=100, plain=True)
        self.assertEqual(result.design[["sensor", "x", "y"]].values.tolist(), [["c", 2, 50], ["a", 0, 50]])

        planar = layer.set_index("station").set_crs(32633, allow_override=True)
        west = geopandas.GeoDataFrame({"name": ["west"]}, geometry=planar.buffer(0.5).values[:1])
        result = sonde.design(snapshots=records, candidates=planar, regions=west, at_least="west=1", sensors=1, **QUICK)
        self.assertEqual(result.sensors, ["a"])
        with self.assertRaisesRegex(ValueError, "must be a point"):
            sonde.design(snapshots=records, candidates=planar.set_geometry(planar.buffer(1)), sensors=1)
