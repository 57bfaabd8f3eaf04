"""What came in as xarray goes out as xarray."""

import sonde
from support import InEmptyFolder, needs

try:
    import numpy as np
    import pandas as pd
    import xarray as xr
except ImportError:
    pass

# Unlike `plain`, these leave the table of the candidates' worth.
LINEAR = dict(noise=1e-5, folds=0, predictor="linear", random_designs=0, report=False)


def winds():
    """Of rank two, so that two stations give all. The times are not first, and one cell is land."""
    rng = np.random.default_rng(0)
    coordinates = {
        "lat": np.float32([5.1, -4.9999924, -10]),
        "time": pd.date_range("2020-01-01", periods=50),
        "lon": np.arange(1, 5) / 1.2,
    }
    modes = rng.normal(size=(50, 2))
    u, v = (np.einsum("tk,kij->itj", modes, rng.normal(size=(2, 3, 4))) for _ in range(2))
    u[0, :, 1] = v[0, :, 1] = np.nan
    both = xr.Dataset({"u": (list(coordinates), u, {"units": "m/s"}), "v": (list(coordinates), v)}, coordinates)
    return both.isel(time=slice(40)), both.isel(time=slice(40, None))


@needs("xarray", "netCDF4")
class Fields(InEmptyFolder):
    def setUp(self):
        super().setUp()
        self.past, self.truth = winds()
        self.study = dict(snapshots=self.past.u, **LINEAR)

    def assert_close(self, field, truth):
        xr.testing.assert_allclose(field, truth, atol=1e-4)

    def test_estimates_have_the_coordinates_of_the_data(self):
        best = sonde.design(**self.study, sensors=2)
        shuffled = self.truth.u.isel(time=[3, 0, 7])
        for truth in (self.truth.u, shuffled, self.truth.u.isel(time=4)):
            result = sonde.infer(**self.study, design=best, data=truth)
            self.assert_close(result.field, truth)
            self.assert_close(best.predict(truth), truth)
        self.assertEqual((result.field.name, result.field.attrs), ("u", {"units": "m/s"}))

        points = {"lon": xr.DataArray(best.design.x, dims="s"), "lat": xr.DataArray(best.design.y, dims="s")}
        for readings in (self.truth.u.T, self.truth.u.sel(points, method="nearest")):
            self.assert_close(best.predict(readings), self.truth.u)

        rows = self.truth.u.transpose("time", ...).values.reshape(10, -1)
        self.assert_close(best.predict(rows[:, best.indices]), self.truth.u.drop_vars("time"))
        frame = pd.DataFrame(rows[:, best.indices], self.truth.indexes["time"], best.sensors)
        self.assert_close(best.predict(frame), self.truth.u)
        lone = sonde.infer(**self.study, data=frame.iloc[0].to_dict())
        self.assert_close(lone.field, self.truth.u.isel(time=0, drop=True))

    def test_means_of_periods_have_their_own_times(self):
        weeks = self.past.u.isel(time=slice(5, 19))
        field = sonde.design(**self.study, every="week", sensors=2).predict(weeks)
        self.assert_close(field, weeks.coarsen(time=7, coord_func="min").mean())

    def test_a_stacked_array_with_any_attributes(self):
        past, truth = (each.u.stack(cell=("lat", "lon")).assign_attrs(note=None) for each in (self.past, self.truth))
        best = sonde.design(**dict(self.study, snapshots=past), sensors=2)
        self.assert_close(best.predict(truth).unstack(), truth.unstack())

    def test_sds_and_worth_are_at_their_cells(self):
        best = sonde.design(**self.study, sensors=1)
        x, y = best.design.loc[0, ["x", "y"]]
        station = self.past.u.sel(lon=x, lat=y, method="nearest").reset_coords(drop=True)
        explained = xr.cov(self.past.u, station, "time") ** 2 / station.var(ddof=1)
        self.assert_close(best.sd_field**2, self.past.u.var("time", ddof=1) - explained)
        self.assertEqual(best.sd_field.attrs, {"long_name": "standard deviation of u", "units": "m/s"})
        for row in best.worth.itertuples():
            cell = best.worth_field.sel(lon=row.x, lat=row.y, method="nearest")
            self.assertEqual((cell.alone, cell.chosen), (row.alone, row.chosen))
        self.assertEqual(int(best.worth_field.alone.isnull().sum()), 1)

    def test_the_variables_at_a_place_are_one_station(self):
        study = dict(self.study, snapshots=self.past, by_place=True)
        best = sonde.design(**study, sensors=1, exclude=self.past.lat > -7)
        self.assertEqual((best.design.y[0], best.indices[1] - best.indices[0]), (-10, 12))
        self.assertEqual(best.worth_field.alone.dims, ("lat", "lon"))
        self.assert_close(sonde.infer(**study, design=best, data=self.truth).field, self.truth)
        self.assert_close(best.predict(self.truth), self.truth)

    def test_weights_and_masks_go_by_their_coordinates(self):
        weights = xr.DataArray([1, 2, 3.0], {"lat": self.past.lat.values[::-1]})
        east = self.past.lon > 3
        result = sonde.design(**self.study, sensors=1, weights=weights, candidates=1.0 * east, primary=~east)
        variance = (self.past.u.var("time", ddof=1) * weights).where(~east).sum()
        self.assertAlmostEqual(result.json["prior_trace"], float(variance))
        np.testing.assert_allclose(result.worth.x, [4 / 1.2] * 3)
        self.assertTrue(result.sd_field.isel(lon=3).isnull().all())

        corner = east & (self.past.lat > 0)
        self.assertEqual(sonde.design(**self.study, sensors=1, existing=corner).indices[0], 3)

    @needs("geopandas")
    def test_points_read_their_nearest_cells(self):
        import geopandas

        points = geopandas.points_from_xy([3.2, 0.9 - 360], [-9, 4])
        layer = geopandas.GeoDataFrame({"name": ["a", "b"], "cost": [2, 1]}, geometry=points, crs=4326)
        best = sonde.design(**self.study, budget=3, candidates=layer)
        self.assertEqual(dict(zip(best.sensors, best.indices)), {"a": 11, "b": 0})
        self.assert_close(best.predict(self.truth.u), self.truth.u)
        unnamed = sonde.design(**self.study, sensors=1, existing=layer[["geometry"]][1:])
        self.assertEqual((unnamed.indices[0], unnamed.json["warnings"]), (0, []))

    def test_bad_weights_and_masks_are_named(self):
        lat = self.past.lat
        for options, message in (
            (dict(weights=abs(lat[:2])), "'weights' has no value where 'lat' is -10"),
            (dict(weights=lat), "'weights' must be finite and not negative"),
            (dict(exclude=self.past.u > 0), "'exclude' varies along 'time'"),
            (dict(primary=lat > 90), "'primary' is False in every cell"),
        ):
            with self.assertRaisesRegex(ValueError, message):
                sonde.design(**self.study, sensors=1, **options)

    def test_an_ensemble_of_fields_with_loggers(self):
        k = self.past.u.rename(time="member").drop_vars("member")
        heads = xr.concat([k.isel(lat=1, drop=True), k.isel(lat=2, drop=True)], self.past.time[:2])
        heads = heads.rename(lon="well").assign_coords(well=list("abcd"))
        study = dict(parameters=k, observations=heads, **LINEAR)
        best = sonde.design(**study, sensors=1)
        self.assertEqual((best.worth_field.alone.dims, len(best.indices)), (("well",), 2))
        run = heads.isel(member=5).values.ravel()
        self.assert_close(best.predict(run[best.indices]), k.isel(member=5))

    def test_other_data_make_no_field(self):
        result = sonde.design(snapshots=self.past.u.values[1], sensors=1, plain=True)
        with self.assertRaisesRegex(ValueError, "came as xarray"):
            result.sd_field

    @needs("matplotlib")
    def test_the_map_and_the_curve_go_on_given_axes(self):
        from matplotlib.figure import Figure

        best = sonde.design(**self.study, sensors=2)
        left, right = Figure().subplots(1, 2)
        self.assertIs(best.plot(ax=left), left)
        np.testing.assert_array_equal(left.collections[-1].get_offsets(), best.design[["x", "y"]])
        colours = left.collections[0].get_array().reshape(3, 4).filled(np.nan)
        np.testing.assert_allclose(colours, best.worth_field.alone.sortby("lat"))
        best.plot("curve", ax=right)
        np.testing.assert_array_equal(right.lines[0].get_ydata(), [best.json["prior_trace"], *best.design.trace])
