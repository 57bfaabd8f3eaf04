"""One `sonde pipe`, and the messages to and from it."""

from __future__ import annotations

import base64
import contextlib
import json
import os
import queue
import struct
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from typing import IO, Any

from ._installation import HOME, SCRIPT

Message = dict[str, Any]

# Sonde gives a run 30 seconds to stop.
_PATIENCE = 40


def surroundings() -> object:
    """All that a process takes in at its start and can never change."""
    here = os.stat(".")
    jars = []
    with contextlib.suppress(OSError):
        jars = sorted((jar.name, jar.stat().st_mtime_ns) for jar in os.scandir(HOME / "bundles"))
    return os.getcwd(), here.st_dev, here.st_ino, dict(os.environ), jars


def encoded(numbers: Sequence[float]) -> str:
    return base64.b64encode(struct.pack(f"<{len(numbers)}d", *numbers)).decode("ascii")


def decoded(text: str) -> tuple[float, ...]:
    content = base64.b64decode(text)
    return struct.unpack(f"<{len(content) // 8}d", content)


class Process:
    """For one thread at a time. Beside Sonde's messages it gives `printed`, for any other line, and last `ended`."""

    def __init__(self) -> None:
        self.surroundings = surroundings()
        self.has_served = False
        self._messages: queue.SimpleQueue[Message] = queue.SimpleQueue()
        # Unbuffered pipes have no lock for a fork to inherit. In a group of its own, Sonde is spared by Ctrl-C.
        pipes: Any = dict(bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP
            self.child = subprocess.Popen(f'"{SCRIPT}.cmd" pipe', shell=True, creationflags=flags, **pipes)
        else:
            self.child = subprocess.Popen(["/bin/sh", str(SCRIPT), "pipe"], start_new_session=True, **pipes)
        self._reader = threading.Thread(target=self._read, name="sonde", daemon=True)
        self._reader.start()

    def _read(self) -> None:
        """Threads do the reading, so no pipe ever fills, and on Windows too an interrupt never waits for a read."""
        errors = threading.Thread(target=self._read_errors, name="sonde", daemon=True)
        errors.start()
        for line in _lines(self.child.stdout):
            try:
                message = json.loads(line)
            except ValueError:
                message = None
            self._messages.put(message if isinstance(message, dict) and "kind" in message else _printed(line))
        errors.join(1)
        self._messages.put({"kind": "ended", "status": self.child.wait()})

    def _read_errors(self) -> None:
        for line in _lines(self.child.stderr):
            self._messages.put(_printed(line))

    def send(self, message: Message) -> None:
        """If Sonde has gone, `receive` will say so."""
        assert self.child.stdin is not None
        rest = memoryview((json.dumps(message) + "\n").encode("ascii"))
        try:
            while rest:
                rest = rest[self.child.stdin.write(rest):]
        except (OSError, ValueError):
            pass
        except BaseException:
            # Nothing can follow half a line.
            self.child.stdin.close()
            raise

    def receive(self) -> Message:
        while True:
            try:
                return self._messages.get(timeout=0.1)
            except queue.Empty:
                if not self._reader.is_alive() and self._messages.empty():
                    return {"kind": "ended", "status": self.child.returncode}

    def dismiss(self) -> None:
        """Has Sonde end its model runs, clear up and stop. It would for the closed pipe too, but a fork may hold it."""
        assert self.child.stdin is not None
        self.send({"kind": "end"})
        self.child.stdin.close()

    def wait(self) -> None:
        self._reader.join(_PATIENCE)
        if self._reader.is_alive():
            self.child.kill()
            self.child.wait()

    def disown(self) -> None:
        """For a forked child, which must neither speak to its parent's Sonde nor keep it alive."""
        for pipe in (self.child.stdin, self.child.stdout, self.child.stderr):
            assert pipe is not None
            pipe.close()
        self.child.returncode = 0


def _printed(line: bytes) -> Message:
    return {"kind": "printed", "text": line.decode("utf-8", errors="replace").rstrip("\r")}


def _lines(pipe: IO[bytes] | None) -> Iterator[bytes]:
    assert pipe is not None
    begun: list[bytes] = []
    with pipe:
        while piece := pipe.read(1 << 16):
            *whole, rest = piece.split(b"\n")
            for end in whole:
                yield b"".join([*begun, end])
                begun = []
            begun.append(rest)
    if any(begun):
        yield b"".join(begun)
