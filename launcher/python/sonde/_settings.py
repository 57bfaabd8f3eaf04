"""Turns keywords into the keys of a study."""

from __future__ import annotations

import numbers
import os
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Union

from ._frames import Counted, without_counts
from ._inputs import saved
from ._types import is_a, is_large

# A text as it would be typed, or a list in which no item can be taken for two.
Setting = Union[str, list[str]]


def settings(options: Mapping[str, Any], folder: Path) -> dict[str, Setting]:
    """Values that are data are saved in the folder."""
    keyed = {name if "." in name else name.replace("_", "-"): value for name, value in options.items()}
    keyed = without_counts(keyed)
    large = [key for key, value in keyed.items() if is_large(value.frame if isinstance(value, Counted) else value)]
    if len(large) > 1:
        # Writing frees Python's lock, so each table can take a core.
        with ThreadPoolExecutor() as threads:
            files = {key: threads.submit(_as_file, key, keyed[key], folder) for key in large}
        keyed.update((key, file.result()) for key, file in files.items())
    return dict(pair for key, value in keyed.items() for pair in _setting(key, value, folder))


def _as_file(key: str, value: Any, folder: Path) -> Any:
    return saved(key, value, folder) or value


def _setting(key: str, value: Any, folder: Path) -> Iterator[tuple[str, Setting]]:
    if value is None:
        return
    if key in ("above", "below") and isinstance(value, Mapping):
        value = [f"{name}={_text(key, limit)}" for name, limit in value.items()]
    value = _as_file(key, value, folder)
    if isinstance(value, Mapping):
        for name, inner in value.items():
            yield from _setting(f"{key}.{name}", inner, folder)
    elif _is_list(value):
        yield key, [_text(key, _as_file(key, item, folder)) for item in value]
    else:
        yield key, [_text(key, value)] if "." in key else _text(key, value)


def _is_list(value: Any) -> bool:
    return (
        isinstance(value, (list, tuple, range, set, frozenset, type({}.keys())))
        or is_a(value, "pandas", "Index", "Series")
        or (hasattr(value, "__array__") and getattr(value, "ndim", 0) == 1)
    )


def _text(key: str, value: Any) -> str:
    if getattr(value, "ndim", None) == 0:
        value = value.item()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, os.PathLike):
        value = os.fspath(value)
    keyword = key if "." in key else key.replace("-", "_")
    if not isinstance(value, (str, numbers.Real)):
        raise TypeError(
            f"'{keyword}' cannot be a {type(value).__name__}. Give a number, text, a path, a list of those, "
            "a NumPy array, or a pandas or xarray object."
        )
    if "\0" in str(value):
        raise ValueError(f"'{keyword}' holds a null character.")
    return str(value)
