"""Arguments in; a report, notices and an exit status out."""

import argparse
import json
import os
import re
import sys
import warnings
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from .. import _options
from .._native.api_generated import VERSION
from .._text import printable
from ..errors import BraidlabError, BraidlabWarning
from .commands import analyze, convert, groups, info, mixing, rates, stretch_map

_EXAMPLES = """examples:
  braidlab analyze tracks.csv
  braidlab analyze tracks.csv --start 0 --stop 600 --plot figure.png
  braidlab analyze buoys/*.csv --json
  braidlab analyze fish.npy --layout tpc
  braidlab mixing fish.csv --fps 25 --controls 19
  braidlab map drifters.nc --plot map.png -o map.csv
  braidlab rates crowd.txt --plot rates.png
  braidlab groups drifters.nc --plot groups.png
  braidlab convert mice.h5 --point snout -o mice.mat
  braidlab info "1 2 -3"
"""


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        super().__init__(epilog=_EXAMPLES, formatter_class=argparse.RawDescriptionHelpFormatter, **options)
        self._negative_number_matcher = re.compile(r"-\.?\d")  # a word such as -1,2 is no option

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"braidlab: error: {printable(message)} (see {self.prog} --help)\n")


def _add_flag(add: Callable[..., object], name: str, about: _options.About) -> None:
    flag = f"--{name.replace('_', '-')}"
    if about.metavar is None:
        add(flag, action="store_true", default=None, help=about.help)
    else:
        count = len(about.metavar) if isinstance(about.metavar, tuple) else None
        add(flag, nargs=count, type=about.parse, metavar=about.metavar, help=about.help)
    if about.off is not None:
        add(f"--{about.off[0]}", action="store_false", default=None, dest=name, help=about.off[1])


def _add_recording(command: argparse.ArgumentParser) -> None:
    command.add_argument("files", nargs="+", metavar="FILE", help="track files in any format, patterns, or a folder")
    for group in (_options.Parsing, _options.Mending, _options.Aligning):
        add = command.add_argument_group(str(group.__doc__).removesuffix(".").lower()).add_argument
        for name, about in _options.declared(group).items():
            _add_flag(add, name, about)


def _parser() -> _Parser:
    parser = _Parser(prog="braidlab", description="Measure how entangled 2-D motion is, by its braid.")
    parser.add_argument("--version", action="version", version=f"braidlab {VERSION}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    files = commands.add_parser("analyze", help="the braid and the FTBE of track files, in one window")
    files.set_defaults(command=analyze)
    _add_recording(files)
    files.add_argument("--angle", type=float, default=0.0, metavar="RADIANS", help="of the projection line (0)")

    sliding = commands.add_parser("rates", help="the rate of stretching against time, over a whole recording")
    sliding.set_defaults(command=rates)
    _add_recording(sliding)
    sliding.add_argument("--window", metavar="W", help="its length (a quarter of the mean life of a track)")
    sliding.add_argument("--step", metavar="S", help="the time from one window to the next (half a window)")

    quoting = commands.add_parser("mixing", help="how fast it mixes: a rate to quote, and whether to trust it")
    quoting.set_defaults(command=mixing)
    _add_recording(quoting)
    add = quoting.add_argument
    add("--window", metavar="W", help="how long lines are followed (the longest that a quarter of the tracks span)")
    add("--tracks", type=int, metavar="N", help="use at most this many in a window, to compare experiments")
    add("--controls", type=int, default=0, metavar="K", help="surrogates, with each track from its own time (0)")
    add("--seed", type=int, help="for the surrogates and the choice of tracks (0)")

    mapping = commands.add_parser("map", help="where it mixes: the growth of a short line at each track")
    mapping.set_defaults(command=stretch_map)
    _add_recording(mapping)
    mapping.add_argument("--backward", action="store_true", help="reverse time, to see where material gathers")
    mapping.add_argument("-o", "--output", metavar="OUT", help="write a row for each track to a .csv")

    together = commands.add_parser("groups", help="the groups of tracks that move together")
    together.set_defaults(command=groups)
    _add_recording(together)
    together.add_argument("--method", default="auto", help="map, loops or auto (auto)")
    together.add_argument("--strays", type=float, default=0.05, metavar="SHARE", help="that may be set aside (0.05)")

    copying = commands.add_parser("convert", help="write track files as a tidy .csv, or a .mat for MATLAB")
    copying.set_defaults(command=convert, json=False)
    _add_recording(copying)
    copying.add_argument("-o", "--output", metavar="OUT", help="the .csv or .mat to write (the last FILE)")

    words = commands.add_parser("info", help="the invariants of a braid word")
    words.set_defaults(command=info)
    words.add_argument("word", nargs="+", help='generators, such as "1 2 -3"')
    words.add_argument("--strings", type=int, metavar="N", help="more strings than the word needs")

    for command in (files, sliding, quoting, mapping, together, words):
        command.add_argument("--json", action="store_true", help="print one JSON object")
        film = "; or an animation: .gif" if command in (files, sliding) else ""
        command.add_argument("--plot", metavar="FIGURE", help=f"write a figure: .png, .pdf or .svg{film}")
    return parser


def _say(kind: str, message: object) -> None:
    print(f"braidlab: {kind}: {printable(str(message))}", file=sys.stderr)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return the exit status."""
    options = _parser().parse_args(arguments)
    try:
        with warnings.catch_warnings(record=True) as notices:
            warnings.simplefilter("ignore")
            warnings.simplefilter("always", BraidlabWarning)
            result = options.command(options)
        for notice in dict.fromkeys(str(notice.message) for notice in notices):
            _say("note", notice)
        text = json.dumps(result.to_dict()) if options.json else str(result)
        encoding = sys.stdout.encoding or "utf-8"
        print(text.encode(encoding, "backslashreplace").decode(encoding), flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (BraidlabError, OSError, MemoryError) as error:
        _say("error", str(error) or "out of memory")
        return 2
    except KeyboardInterrupt:
        return 130
    return 0
