"""The commands. Each returns its facts for JSON, and its lines for people."""

import argparse
import re
import sys
from typing import Any

from .._text import listed, time_text
from ..braids import Braid
from ..constructors import braid, databraid
from ..errors import InputError, LimitError, warn
from ..reading import read_tracks
from ..settings import conventions

Result = tuple[dict[str, Any], dict[str, str]]
_SHOWN_GENERATORS = 30
_TRACK_BYTES = 200e6  # a larger train track takes minutes


def _word(b: Braid) -> str:
    return str(b) if len(b) <= _SHOWN_GENERATORS else str(Braid(b.word[:_SHOWN_GENERATORS]))[:-1] + "... >"


def analyze(options: argparse.Namespace) -> Result:
    """From track files to their FTBE."""
    from . import figures

    figures.check_path(options.plot)
    progress = sys.stderr.isatty()
    names = ("id", "time", "x", "y", "layout", "dayfirst", "decimal", "encoding", "sheet")
    tracks = read_tracks(options.files, **{name: getattr(options, name) for name in names})
    aligned = tracks.align(options.start, options.stop, options.max_gap, progress=progress)
    start, stop = float(aligned.t[0]), float(aligned.t[-1])
    window = " to ".join(time_text(end, aligned.dated) for end in (start, stop))
    if None in (options.start, options.stop) and not any(window in sentence for sentence in aligned.report):
        warn(f"The window is {window}, which all tracks span.", "tracks:window")
    for sentence in aligned.report:
        warn(sentence, "tracks:aligned")
    timed = databraid(aligned, angle=options.angle, progress=progress)
    whole, kept = braid(timed), aligned.ids
    compact, stretch = whole.compact(progress=progress), whole.complexity(progress=progress)
    ids = [kept[particle] for particle in timed.particles]
    if options.plot is not None:
        figures.write_analysis(options.plot, aligned, timed, compact)
    facts: dict[str, Any] = {
        "n": timed.n,
        "ids": ids,
        "dropped": aligned.dropped,
        "start": start,
        "stop": stop,
        "word": timed.word.tolist() if options.json else None,
        "length": len(timed),
        "compact_length": len(compact),
        "writhe": timed.writhe(),
        "stretch": stretch,
        "ftbe": stretch / (stop - start),
    }
    return facts, {
        "Tracks": f"{timed.n} of {len(tracks)}, from left to right: {listed(ids)}",
        "Window": f"{window}, {len(aligned.t)} times",
        "Crossings": f"{len(timed)}, with writhe {facts['writhe']}",
        "Compacted": f"{len(compact)}: {_word(compact)}",
        "Stretch": f"{stretch:.6g} (natural log)",
        "FTBE": f"{facts['ftbe']:.6g} per {'second' if aligned.dated else 'unit of time'}",
    }


def info(options: argparse.Namespace) -> Result:
    """The invariants of a word."""
    from . import figures

    figures.check_path(options.plot)
    letters = re.findall(r"[^\s,;<>\[\]]+", " ".join(options.word).replace("\u2212", "-"))
    if bad := [letter for letter in letters if not re.fullmatch(r"[+-]?[0-9]{1,10}|e", letter)]:
        raise InputError(
            f'A word is whole numbers, such as "1 2 -3"; {listed(bad[:1])} is not one.', "braid:setword:badarg"
        )
    b, progress = braid([int(letter) for letter in letters if letter != "e"], options.strings), sys.stderr.isatty()
    compact = b.compact(progress=progress)
    try:
        with conventions(memory_limit=_TRACK_BYTES):
            track = b.train(progress=progress)
        tntype, entropy = track.tntype, track.entropy
    except LimitError:
        warn("The train track is too large, so the type is not known.", "limit:memory")
        tntype, entropy = None, b.entropy(tol=1e-10, progress=progress)
    if options.plot is not None:
        figures.write_braid(options.plot, b)
    facts: dict[str, Any] = {
        "n": b.n,
        "word": b.word.tolist(),
        "length": len(b),
        "compact": compact.word.tolist(),
        "compact_length": len(compact),
        "writhe": b.writhe(),
        "perm": b.perm().tolist(),
        "complexity": b.complexity(),
        "entropy": entropy,
        "tntype": tntype,
    }
    return facts, {
        "Braid": f"{_word(b)} on {b.n} strings",
        "Crossings": f"{len(b)}, with writhe {facts['writhe']}",
        "Compacted": f"{len(compact)}: {_word(compact)}",
        "Permutation": listed(facts["perm"], _SHOWN_GENERATORS),
        "Complexity": f"{facts['complexity']:.6g}",
        "Entropy": f"{entropy:.6g}",
        "Type": tntype or "not known",
    }
