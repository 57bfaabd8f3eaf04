import atexit
import contextlib
import io
import os
import random
import shutil
import tempfile
import time
import unittest
import warnings
from importlib.util import find_spec
from pathlib import Path

import sonde
from sonde._kept import _kept

_random = random.Random(1)
PARAMETERS = [[_random.gauss(0, 3), _random.gauss(0, 1)] for _ in range(30)]
# The last sensor sees the wider parameter and the second the other, so they are the best pair, in that order.
OBSERVATIONS = [[_random.gauss(0, 1), s, k] for k, s in PARAMETERS]
QUICK = dict(noise=0.1, plain=True)
PRIOR = {"name": "independent", "table": [("parameter", "mean", "sd"), ("k", 0, 1)]}
CHECKOUT = Path(__file__).resolve().parents[3]

# All tests share these folders, since another folder or environment means another process.
FOLDER, TEMPORARY = (Path(tempfile.mkdtemp()).resolve() for _ in range(2))
tempfile.tempdir = str(TEMPORARY)
os.environ.update(TMPDIR=str(TEMPORARY), MPLBACKEND="agg", SONDE_JAVA_OPTS="-XX:TieredStopAtLevel=1")


@atexit.register
def _clear():
    sonde.close()
    os.chdir(CHECKOUT)
    shutil.rmtree(FOLDER)
    shutil.rmtree(TEMPORARY)


def needs(*libraries):
    missing = [library for library in libraries if not find_spec(library)]
    return unittest.skipIf(missing, f"This needs {', '.join(missing)}.")


def kept():
    """The numbers of the processes that are kept."""
    return [process.child.pid for process in _kept.all if process.child.poll() is None]


def is_alive(process):
    try:
        os.kill(process, 0)
    except ProcessLookupError:
        return False
    return True


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


class InEmptyFolder(unittest.TestCase):
    """Each test starts in an empty working folder, and no call of it leaves a temporary file."""

    folder = FOLDER

    def setUp(self):
        os.chdir(FOLDER)
        for entry in FOLDER.iterdir():
            shutil.rmtree(entry) if entry.is_dir() else entry.unlink()
        stack = contextlib.ExitStack()
        self.addCleanup(stack.close)
        stack.enter_context(warnings.catch_warnings())
        warnings.simplefilter("ignore", sonde.SondeWarning)
        self.said = stack.enter_context(contextlib.redirect_stderr(io.StringIO()))

    def tearDown(self):
        self.assertEqual(list(TEMPORARY.glob("sonde-python-*")), [])
