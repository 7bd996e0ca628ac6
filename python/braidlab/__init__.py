"""Braids of 2-D trajectories, and how much they stretch loops.

>>> import braidlab as bl
>>> round(bl.braid([1, -2]).entropy(), 4)
0.9624
"""

from ._api import VERSION as __version__
from .braids import Braid
from .constructors import braid, databraid
from .cycles import Cycle
from .databraids import DataBraid
from .errors import (
    BraidlabError,
    BraidlabWarning,
    CoordinateOverflowError,
    InputError,
    InputTypeError,
    LibraryError,
    LimitError,
)
from .traintracks import TrainTrack
from .loops import Loop, loop
from .settings import conventions, prop
from .trajectories import closure, randomwalk
from .trajectories import taffy
from .annbraids import AnnBraid
from .cfbraids import CFBraid
from .constructors import annbraid, cfbraid
from .laurent import Laurent, psipoly, psiroots

__all__ = [
    "Laurent",
    "TrainTrack",
    "psipoly",
    "psiroots",
    "annbraid",
    "cfbraid",
    "CFBraid",
    "AnnBraid",
    "taffy",
    "Braid",
    "BraidlabError",
    "BraidlabWarning",
    "CoordinateOverflowError",
    "Cycle",
    "DataBraid",
    "InputError",
    "InputTypeError",
    "LibraryError",
    "LimitError",
    "Loop",
    "__version__",
    "braid",
    "closure",
    "conventions",
    "databraid",
    "loop",
    "prop",
    "randomwalk",
]
