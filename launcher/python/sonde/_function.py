"""A Python function as a model."""

from __future__ import annotations

import hashlib
import json
import traceback
import uuid
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from ._process import Message, decoded, encoded
from ._types import SondeError, is_a

# The fact in a store's identity that tells one call's runs from another's.
_CALL = "model: Python call"
_MOST_KEPT_NUMBERS = 10_000_000


class Function:
    """Does the runs that Sonde asks for, on the thread that called it. It keeps them for that call's `predict`."""

    def __init__(self, function: Callable[[dict[str, float]], Any]) -> None:
        self._function: Callable[[dict[str, float]], Any] | None = function
        self._call = uuid.uuid4().hex
        self._observations: list[str] = []
        self._parameters: list[str] = []
        self._done: dict[bytes, Message] = {}

    def __getstate__(self) -> dict[str, Any]:
        """Few functions can be pickled."""
        return {**vars(self), "_function": None}

    def resume(self, store: Path) -> bool:
        """Takes the function for the one that made the store, if there is one. Only the user can know that."""
        try:
            manifest, columns = (json.loads((store / name).read_bytes()) for name in ("ensemble.json", "columns.json"))
            self._call = manifest["identity"][_CALL]
            self._observations = [observation["name"] for observation in columns["observations"]]
        except (OSError, ValueError, KeyError):
            return False
        return True

    def meet(self, draws: Iterable[tuple[int, dict[str, float]]]) -> None:
        """Learns the observations' names from the first draw that gives any."""
        failures = []
        for index, draw in draws:
            key = _key(index, encoded(list(draw.values())))
            try:
                self._done[key] = _ran(self._values(draw))
                return
            except Exception as failure:
                failures.append(failure)
                self._done[key] = _failed(failure)
        first = _failed(failures[0])["failure"]
        raise SondeError(f"The function failed on each of its first {len(failures)} draws: {first}") from failures[0]

    def description(self) -> Message:
        return {"call": self._call, "observations": self._observations}

    def run(self, request: Message) -> Message:
        self._parameters = request.get("names", self._parameters)
        key = _key(request["index"], request["values"])
        if key in self._done:
            return self._done[key]
        if self._function is None:
            raise SondeError("This result holds neither its function nor all its runs. Store them with 'ensemble'.")
        try:
            reply = _ran(self._values(dict(zip(self._parameters, decoded(request["values"])))))
        except Exception as failure:
            reply = _failed(failure)
        if len(self._done) * (len(self._observations) + 40) < _MOST_KEPT_NUMBERS:
            self._done[key] = reply
        return reply

    def _values(self, parameters: dict[str, float]) -> list[float]:
        assert self._function is not None
        given = _named(self._function(dict(parameters)))
        self._observations = self._observations or list(given)
        if given.keys() != set(self._observations):
            odd = min(given.keys() ^ set(self._observations))
            raise ValueError(f"the function's runs must all give the same observations, and only some give '{odd}'")
        return [given[name] for name in self._observations]


def _key(index: int, values: str) -> bytes:
    return hashlib.sha256(f"{index} {values}".encode("ascii")).digest()


def _named(output: Any) -> dict[str, float]:
    if isinstance(output, Mapping) or is_a(output, "pandas", "Series"):
        pairs = [(str(name), value) for name, value in output.items()]
    else:
        values = output.__array__().ravel() if hasattr(output, "__array__") else output
        listed = isinstance(values, Iterable) and not isinstance(values, str)
        pairs = [(f"o{j}", value) for j, value in enumerate(values if listed else [values])]
    if not pairs:
        raise ValueError("the function gave no observations")
    return {name: _number(name, value) for name, value in pairs}


def _number(name: str, value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        raise TypeError(
            f"the function must give a dict or an array of numbers, but '{name}' is a {type(value).__name__}"
        ) from None


def _ran(values: list[float]) -> Message:
    return {"kind": "ran", "values": encoded(values)}


def _failed(failure: Exception) -> Message:
    last_line = "".join(traceback.format_exception_only(type(failure), failure))
    return {"kind": "ran", "failure": " ".join(last_line.split())}
