"""Asks the kept process for something, and passes on what it says meanwhile."""

from __future__ import annotations

import inspect
import os
import shutil
import sys
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ._function import Function
from ._kept import borrowed, discard
from ._process import Message, Process
from ._types import SondeError, SondeWarning


@contextmanager
def scratch() -> Iterator[Path]:
    """A folder for the files of one request."""
    folder, owner = Path(tempfile.mkdtemp(prefix="sonde-python-")).absolute(), os.getpid()
    try:
        yield folder
    finally:
        # A child that was forked meanwhile must leave it.
        if os.getpid() == owner:
            shutil.rmtree(folder, ignore_errors=True)


def shortened(text: str, folder: Path) -> str:
    """Messages name the files in the folder without it, since it will soon be gone."""
    return text.replace(f"{folder}{os.sep}", "")


def ask(request: Message, folder: Path, function: Function | None = None) -> Message:
    """The result, from a new process if the kept one has ended without taking the request."""
    while True:
        with borrowed() as process:
            try:
                reply = _converse(process, request, folder, function)
            except BaseException:
                _cancel(process, folder)
                raise
            if reply["kind"] == "result":
                return reply
            if reply["kind"] == "failure":
                if request.get("verbose"):
                    print(reply["trace"], file=sys.stderr, flush=True)
                raise (ValueError if reply["input"] else SondeError)(shortened(reply["text"], folder))
            discard(process)
            if reply["accepted"] or not process.has_served:
                raise SondeError(_obituary(reply))


def _converse(process: Process, request: Message, folder: Path, function: Function | None) -> Message:
    process.send(request)
    accepted, last = False, ""
    while True:
        message = process.receive()
        kind = message["kind"]
        if kind in ("result", "failure"):
            process.has_served = True
            return message
        if kind == "ended":
            return {**message, "accepted": accepted, "last": last}
        if kind == "accepted":
            accepted = process.has_served = True
        elif kind == "run" and function is not None:
            process.send(function.run(message))
        elif kind == "warning":
            warn(shortened(message["text"], folder))
        else:
            last = message["text"] if kind == "printed" else last
            print(shortened(message["text"], folder), file=sys.stderr, flush=True)


def _cancel(process: Process, folder: Path) -> None:
    """Returns once the run and its model's programs have stopped. A second interrupt gives up the process."""
    try:
        process.send({"kind": "cancel"})
        while (message := process.receive())["kind"] not in ("cancelled", "ended"):
            # It says how to resume.
            if message["kind"] in ("failure", "printed"):
                print(shortened(message["text"], folder), file=sys.stderr, flush=True)
    except BaseException:
        discard(process)
        raise
    process.has_served = True


def _obituary(end: Message) -> str:
    if end["status"] < 0:
        hint = ", as it is when the machine runs out of memory" if end["status"] == -9 else ""
        return f"Sonde's process was killed by signal {-end['status']}{hint}. The next call starts another."
    return f"Sonde's process ended with status {end['status']}. {end['last']}".strip()


def warn(text: str) -> None:
    """Warns at the user's own line."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("sonde."):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, SondeWarning, stacklevel=level)
