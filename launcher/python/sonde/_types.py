"""Names that the whole package uses."""

import os
import sys
from typing import Any, Union

File = Union[str, "os.PathLike[str]"]
# A path, an array, a pandas or xarray object, or a list of rows. No narrower type holds without those libraries.
Data = Any

_LARGE_BYTES = 16 << 20


class SondeError(RuntimeError):
    """Sonde failed for another reason than bad input, such as a model whose runs all fail."""


class SondeWarning(UserWarning):
    """Something that bears on the answer, such as runs that were dropped."""


def is_a(value: object, library: str, *types: str) -> bool:
    """It imports no library that the user has not."""
    module = sys.modules.get(library)
    return module is not None and isinstance(value, tuple(getattr(module, name, ()) for name in types))


def is_xarray(value: object) -> bool:
    return is_a(value, "xarray", "DataArray", "Dataset")


def is_array(value: object) -> bool:
    return is_a(value, "pandas", "DataFrame", "Series") or is_a(value, "numpy", "ndarray")


def is_large(value: Any) -> bool:
    if is_xarray(value):
        return bool(value.nbytes > _LARGE_BYTES)
    return is_array(value) and 8 * value.size > _LARGE_BYTES


def is_file(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))
