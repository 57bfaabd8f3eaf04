"""Writes the files in more/. Those beside this script hold one array, as xarray, netCDF4, h5py, SciPy and pandas
write it: cell (r, t, s) is 100 r + t + s / 100, and (1, 2, 3) is missing. So do these, where they can."""

import datetime
import pathlib
from typing import Any, Callable

import h5py
import netCDF4
import numpy as np
import openpyxl
import pandas
import scipy.io
import xarray

OUT = pathlib.Path(__file__).parent / "more"
OUT.mkdir(exist_ok=True)
CUBE = np.fromfunction(lambda r, t, s: 100 * r + t + s / 100, (6, 10, 4))
CUBE[1, 2, 3] = np.nan
NAMES = ["w01", "w02", "Süd-3", "well four"]

with h5py.File(OUT / "gaps.h5", "w", libver="latest") as file:
    for name, options in {
        "fixed": {},
        "growing": {"maxshape": (None, 10, 4)},
        "roomy": {"maxshape": (8, 20, 9)},
        "summed": {"fletcher32": True, "compression": "lzf"},
    }.items():
        chunk = (1, 10, 4) if name == "growing" else (1, 4, 3)
        data = file.create_dataset(name, CUBE.shape, "f8", chunks=chunk, **options)
        for run in (0, 1, 2, 4, 5):
            data[run] = CUBE[run]
    file.create_dataset("zeros", CUBE.shape, "f8")[:5] = CUBE[:5]
    file.create_dataset("vast", (100_000, 100_000), "f8", chunks=(100, 100_000), maxshape=(None, None))

with netCDF4.Dataset(OUT / "ocean.nc", "w", format="NETCDF3_64BIT_OFFSET") as file:
    for name, size in {"time": None, "member": 6, "depth": 1, "lat": 2, "lon": 2}.items():
        file.createDimension(name, size)
    time = file.createVariable("time", "f8", ("time",))
    time.setncatts({"units": "days since 2001-02-27", "calendar": "360_day"})
    time[:] = np.arange(10)
    file.createVariable("lat", "f4", ("lat",))[:] = [-10.1, 0]
    file.createVariable("lon", "f4", ("lon",))[:] = [350, 370]
    field = np.ma.masked_invalid(CUBE.transpose(1, 0, 2).reshape(10, 6, 1, 2, 2).copy())
    field[:, :, 0, 0, 1] = np.ma.masked
    file.createVariable("sst", "f8", ("time", "member", "depth", "lat", "lon"))[:] = field

np.save(OUT / "fortran.npy", np.asfortranarray(CUBE))
np.savez_compressed(OUT / "cube.npz", head=CUBE.transpose(2, 1, 0), x=np.arange(4.0), y=np.ones(4))
scipy.io.savemat(OUT / "nested.mat", {"runs": {"note": "x", "head": CUBE, "wells": NAMES}, "z": [1j]}, do_compression=True)

with h5py.File(OUT / "named73.mat", "w", userblock_size=512) as file:

    def put(name: str, kind: str, values: np.ndarray) -> h5py.Dataset:
        data = file.create_dataset(name, data=values)
        data.attrs["MATLAB_class"] = np.bytes_(kind)
        return data

    put("head", "double", CUBE.T)
    cells = [put(f"#refs#/{i}", "char", np.array([[ord(c)] for c in name], "u2")).ref for i, name in enumerate(NAMES)]
    put("wells", "cell", np.array([cells], h5py.ref_dtype).T)

book = openpyxl.Workbook()
book.active.title = "Read me"
book.active.append(["Wells of the north field"])
sheet = book.create_sheet("Wells")
for row in (["Candidates, 2020"], [], ["observation", "noise", "since"], ["w01", 0.5, datetime.date(2020, 1, 31)]):
    sheet.append(row)
sheet.append(['6" well, old', 1e-7, datetime.datetime(1999, 12, 31, 6, 30)])
sheet.append([101, "=1+1"])
book.save(OUT / "typed.xlsx")

# One ensemble in each format: 30 realizations of 2 parameters, and 3 readings at each of 5 wells.
random = np.random.default_rng(1)
k = random.normal(size=(30, 2)).round(3)
head = (np.tensordot(k, random.normal(size=(2, 3, 5)), 1) + 0.3 * random.normal(size=(30, 3, 5))).round(3)
wells = list("abcde")
days = [datetime.datetime(2020, 1, day) for day in (1, 2, 3)]
x, y = 500_000 + 100.0 * np.arange(5), 4_000_000 - 50.0 * np.arange(5)
ensemble = xarray.Dataset(
    {"parameters": (("member", "parameter"), k), "head": (("time", "member", "well"), head.transpose(1, 0, 2))},
    {"member": range(30), "parameter": ["k1", "k2"], "time": days, "well": wells, "x": ("well", x), "y": ("well", y)},
)
ensemble.to_netcdf(OUT / "same.nc", encoding={"head": {"zlib": True}})
ensemble.to_netcdf(OUT / "same3.nc", format="NETCDF3_CLASSIC")
matlab = {"parameters": k, "head": head, "time": [1, 2, 3], "wells": wells, "x": x, "y": y}
scipy.io.savemat(OUT / "same.mat", matlab, do_compression=True)
long = ensemble["head"].to_dataframe().reset_index()
long.to_csv(OUT / "same-long.csv", index=False)
with pandas.ExcelWriter(OUT / "same.xlsx") as writer:
    ensemble["parameters"].to_pandas().to_excel(writer, "parameters")
    long.drop(columns=["x", "y"]).to_excel(writer, "observations")
    pandas.DataFrame({"well": wells, "x": x, "y": y}).to_excel(writer, "candidates", index=False)
    pandas.DataFrame({"observation": ["a@2020-01-02"], "value": [0.25]}).to_excel(writer, "March", index=False)
    pandas.DataFrame({"sensor": ["d", "b"]}).to_excel(writer, "plan", index=False)

Readings = tuple[list[Any], list[Any]]


def series(name: str, fill: Callable[[netCDF4.Dataset], Readings]) -> None:
    """Well a is read on days 0, 1 and 3, and well b on days 1 and 2. A reading is 100 r + 10 well + day."""
    with netCDF4.Dataset(OUT / name, "w", format="NETCDF3_CLASSIC") as file:
        for dimension, size in {"realization": 2, "station": 2, "letters": 1}.items():
            file.createDimension(dimension, size)
        file.createVariable("name", "S1", ("station", "letters"))[:] = [["a"], ["b"]]
        file.createVariable("lon", "f4", ("station",))[:] = [10, 20]
        file.createVariable("lat", "f4", ("station",))[:] = [50, 51]
        wells, days = fill(file)
        dimensions = ("station", "obs") if np.ndim(days) == 2 else ("obs",)
        time = file.createVariable("time", "f8", dimensions, fill_value=-1)
        time.units = "days since 2020-01-01"
        time[:] = days
        for variable, first in (("head", ("realization",)), ("record", ())):
            data = file.createVariable(variable, "f8", first + dimensions)
            data.setncatts({"coordinates": "time lat lon name", "units": "m"})
            values = 10 * np.array(wells) + days
            data[:] = [values, values + 100] if first else values


def incomplete(file: netCDF4.Dataset) -> Readings:
    file.createDimension("obs", 3)
    return [[0], [1]], [[0, 1, 3], [1, 2, -1]]


def contiguous(file: netCDF4.Dataset) -> Readings:
    file.createDimension("obs", 5)
    file.createVariable("row_size", "i4", ("station",)).sample_dimension = "obs"
    file["row_size"][:] = [3, 2]
    return [0, 0, 0, 1, 1], [0, 1, 3, 1, 2]


def indexed(file: netCDF4.Dataset) -> Readings:
    file.createDimension("obs", 6)
    file.createVariable("which", "i4", ("obs",), fill_value=-1).instance_dimension = "station"
    file["which"][:] = [0, 1, 0, 1, 0, -1]
    return [0, 1, 0, 1, 0, 0], [0, 1, 1, 2, 3, -1]


for layout in (incomplete, contiguous, indexed):
    series(f"{layout.__name__}.nc", layout)

with netCDF4.Dataset(OUT / "places.nc", "w") as file:
    file.createDimension("realization", 2)
    file.createDimension("site", 3)
    file.createVariable("site", "i4", ("site",))[:] = [7, 8, 9]
    for name, east, north, attributes, moving in (
        ("mesh", "lonCell", "latCell", ({"units": "rad"},) * 2, False),
        ("rotated", "lon", "lat", ({"standard_name": "grid_longitude"}, {"standard_name": "grid_latitude"}), False),
        ("drifting", "lon", "lat", ({}, {}), True),
    ):
        group = file.createGroup(name)
        group.createDimension("site", 2)
        group.createVariable("head", "f8", ("realization", "site"))[:] = [[1, 2], [3, 4]]
        for coordinate, own in zip((east, north), attributes):
            place = group.createVariable(coordinate, "f8", ("realization", "site") if moving else ("site",))
            place.setncatts(own)
            place[:] = [[1, 2], [1, 3]] if moving else [0, np.pi / 4]
