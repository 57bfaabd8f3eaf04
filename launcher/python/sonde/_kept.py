"""Keeps Sonde running between calls. A call that finds it busy, as in another thread, starts one more."""

from __future__ import annotations

import atexit
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ._process import Process, surroundings


class _Kept:
    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.all: list[Process] = []
        self.idle: list[Process] = []

    def end(self, processes: list[Process]) -> None:
        with self.lock:
            self.all = [each for each in self.all if each not in processes]
            self.idle = [each for each in self.idle if each not in processes]
        for process in processes:
            process.dismiss()
        for process in processes:
            process.wait()

    def forget(self) -> None:
        for process in self.all:
            process.disown()
        self.lock, self.all, self.idle = threading.RLock(), [], []


_kept = _Kept()


@contextmanager
def borrowed() -> Iterator[Process]:
    """A process that was started in the present folder and environment."""
    now = surroundings()
    with _kept.lock:
        stale = [each for each in _kept.idle if each.surroundings != now or each.child.returncode is not None]
        _kept.idle = [each for each in _kept.idle if each not in stale]
        if _kept.idle:
            # The latest is the warmest, and leaves the others to end by themselves.
            process = _kept.idle.pop()
        else:
            process = Process()
            _kept.all.append(process)
    try:
        _kept.end(stale)
        yield process
    finally:
        with _kept.lock:
            if process in _kept.all:
                _kept.idle.append(process)


def discard(process: Process) -> None:
    _kept.end([process])


def close() -> None:
    """Ends the process that Sonde keeps between calls, and so frees its memory. The next call starts another."""
    _kept.end(list(_kept.all))


atexit.register(close)
if hasattr(os, "register_at_fork"):
    # With the lock held, no process is half started, with pipes that the child does not know of.
    os.register_at_fork(
        before=lambda: _kept.lock.acquire(), after_in_parent=lambda: _kept.lock.release(), after_in_child=_kept.forget
    )
