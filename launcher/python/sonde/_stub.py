"""Gives `help` and a notebook the signatures and docstrings that editors take from the stub."""

import inspect
from pathlib import Path
from typing import Any

_STUB = Path(__file__).with_name("_commands.pyi")


def describe(*functions: Any) -> None:
    """Only a wheel has the stub."""
    if _STUB.exists():
        stubs: dict[str, Any] = {"__name__": __name__, "__package__": "sonde"}
        exec(compile(_STUB.read_bytes(), _STUB, "exec"), stubs)
        for function in functions:
            stub = stubs[function.__name__]
            function.__signature__, function.__doc__ = inspect.signature(stub), stub.__doc__
