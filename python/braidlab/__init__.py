"""Braids of 2-D trajectories, and how much they stretch loops.

>>> import braidlab as bl
>>> round(bl.braid([1, -2]).entropy(), 4)
0.9624
"""

from ._native.api_generated import VERSION as __version__
from .analysis import Analysis, Description, analyze, describe
from .annbraids import AnnBraid
from .batches import BraidBatch, braid_batch, winding
from .braids import Braid
from .cfbraids import CFBraid
from .classifications import Classification, Piece, Prongs
from .constructors import annbraid, braid, cfbraid, databraid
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
from .laurent import Laurent, psipoly, psiroots
from .links import Link
from .loops import Loop, loop
from .maps import StretchMap, stretch_map
from .mixing_rates import Mixing, mixing
from .motion import Stretching, advect, ftbe, stretching
from .notices import Notice
from .reading import read_tracks
from .settings import conventions, prop
from .streams import BraidStream, StretchStream
from .structure import Groups, coherent
from .tracks import AlignedTracks, Tracks
from .traintracks import TrainTrack
from .trajectories import closure, match, plot_paths, randomwalk, taffy
from .windows import Rates, rates

__all__ = [
    "AlignedTracks",
    "Analysis",
    "AnnBraid",
    "Braid",
    "BraidBatch",
    "BraidStream",
    "BraidlabError",
    "BraidlabWarning",
    "CFBraid",
    "Classification",
    "CoordinateOverflowError",
    "Cycle",
    "DataBraid",
    "Description",
    "Groups",
    "InputError",
    "InputTypeError",
    "Laurent",
    "LibraryError",
    "LimitError",
    "Link",
    "Loop",
    "Mixing",
    "Notice",
    "Piece",
    "Prongs",
    "Rates",
    "StretchMap",
    "StretchStream",
    "Stretching",
    "Tracks",
    "TrainTrack",
    "__version__",
    "advect",
    "analyze",
    "annbraid",
    "braid",
    "braid_batch",
    "cfbraid",
    "closure",
    "coherent",
    "conventions",
    "databraid",
    "describe",
    "ftbe",
    "loop",
    "match",
    "mixing",
    "plot_paths",
    "prop",
    "psipoly",
    "psiroots",
    "randomwalk",
    "rates",
    "read_tracks",
    "stretch_map",
    "stretching",
    "taffy",
    "winding",
]
