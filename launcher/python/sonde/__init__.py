"""Where should I put my sensors?

    import sonde
    result = sonde.design(parameters=p, observations=o, noise=0.05, sensors=5)
    result.sensors

Each function runs the Sonde command of its name. The first argument is an optional study file, and the keywords are
the command's options, with _ for -. Where an option names a file, it also takes a NumPy array or a pandas or xarray
object. `help(sonde.design)` lists the options, and docs/python.md in `sonde.HOME` has the rest.
"""

from typing import TYPE_CHECKING, Any

from ._commands import compare, design, draw, evaluate, infer, sample
from ._installation import EXAMPLES, HOME, VERSION
from ._kept import close
from ._result import Result
from ._stub import describe
from ._types import SondeError, SondeWarning

if TYPE_CHECKING:
    from ._selector import SensorSelector as SensorSelector  # noqa: F401

__version__ = VERSION
__all__ = [
    "EXAMPLES",
    "HOME",
    "Result",
    "SondeError",
    "SondeWarning",
    "close",
    "compare",
    "design",
    "draw",
    "evaluate",
    "infer",
    "sample",
]

describe(compare, design, draw, evaluate, infer, sample)


def __getattr__(name: str) -> Any:
    """Only those who ask for the estimator need scikit-learn."""
    if name != "SensorSelector":
        raise AttributeError(f"module 'sonde' has no attribute '{name}'")
    from . import _selector

    return _selector.SensorSelector
