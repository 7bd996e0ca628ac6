"""The commands. Each calls the library with its arguments, and gives the result to print."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from .. import _options, analysis, maps, mixing_rates, structure, windows
from .._drawing import files
from .._formats import saving
from .._reports import Report
from .._text import listed, printable, read_word, span_text
from ..errors import InputError, holding_warnings, warn
from ..motion import stretching
from ..reading import read_tracks
from ..tracks import Tracks

_NOT_OPTIONS = ("command", "files", "json", "plot", "output")


def _given(arguments: argparse.Namespace) -> dict[str, Any]:
    given = {name: value for name, value in vars(arguments).items() if name not in _NOT_OPTIONS}
    return given | {"progress": sys.stderr.isatty()}


def _group(arguments: argparse.Namespace, group: type) -> dict[str, Any]:
    return {name: getattr(arguments, name) for name in _options.declared(group)}


def _read(sources: list[str], arguments: argparse.Namespace) -> Tracks:
    return read_tracks(sources, **_group(arguments, _options.Reading))


def _check_not_read(output: str, sources: list[str]) -> None:
    if Path(output).exists() and any(Path(name).exists() and Path(name).samefile(output) for name in sources):
        raise InputError(f"{output} is being read, so it cannot be written.", "cli:nooutput")


def _draw(plot: Callable[[Any], object], size: tuple[float, float], path: str | None) -> None:
    if path is not None:
        plot((figure := files.blank(size)).add_subplot())
        files.write(figure, path)


def analyze(arguments: argparse.Namespace) -> Report:
    """From track files to their FTBE."""
    files.check_path(arguments.plot, films=True)
    result = analysis.analyze(arguments.files, **_given(arguments))
    if None in (arguments.start, arguments.stop) and not any("start" in notice.details for notice in result.log):
        # The library says which window it chose only if that leaves something out.
        warn(f"The window is {span_text(result.tracks.t, result.tracks.dated)}: the whole recording.", "tracks:aligned")
    if arguments.plot is not None and files.is_film(arguments.plot):
        with holding_warnings():
            files.write_film(stretching(result.tracks).animate(files.blank(files.FILM_SIZE)), arguments.plot)
    elif arguments.plot is not None:
        files.write(result.plot(files.blank((11, 7.5))), arguments.plot)
    return result


def rates(arguments: argparse.Namespace) -> Report:
    """From track files to the rate of stretching against time."""
    files.check_path(arguments.plot, films=True)
    tracks, aligning = _read(arguments.files, arguments), _group(arguments, _options.Aligning)
    result = windows.rates(
        tracks, window=arguments.window, step=arguments.step, progress=sys.stderr.isatty(), **aligning
    )
    if arguments.plot is not None and files.is_film(arguments.plot):
        files.write_film(result.animate(tracks, figure=files.blank(files.FILM_SIZE), **aligning), arguments.plot)
    else:
        _draw(result.plot, (8, 4.4), arguments.plot)
    return result


def mixing(arguments: argparse.Namespace) -> Report:
    """From track files to a rate that can be quoted."""
    files.check_path(arguments.plot)
    result = mixing_rates.mixing(arguments.files, **_given(arguments))
    _draw(result.plot, (6, 4.2), arguments.plot)
    return result


def stretch_map(arguments: argparse.Namespace) -> Report:
    """From track files to where they mix."""
    files.check_path(arguments.plot)
    if arguments.output is not None:
        saving.check_path(arguments.output, (".csv",))
        _check_not_read(arguments.output, arguments.files)
    result = maps.stretch_map(arguments.files, **_given(arguments))
    if arguments.output is not None:
        saving.save_table(result.to_dataframe(), arguments.output)
    _draw(result.plot, (8, 5.6), arguments.plot)
    return result


def groups(arguments: argparse.Namespace) -> Report:
    """From track files to the groups that move together."""
    files.check_path(arguments.plot)
    result = structure.coherent(arguments.files, **_given(arguments))
    _draw(result.plot, (8, 5.6), arguments.plot)
    return result


def convert(arguments: argparse.Namespace) -> str:
    """From track files to a tidy one."""
    sources, output = arguments.files, arguments.output
    if output is None:
        *sources, output = sources
        # A pattern that the shell expanded must not cost its last file.
        is_like_sources = Path(output).exists() and Path(output).suffix in {Path(name).suffix for name in sources}
        if not sources or is_like_sources:
            raise InputError("Name the file to write with -o, as in: convert tracks.h5 -o tracks.csv.", "cli:nooutput")
    saving.check_path(output)
    _check_not_read(output, sources)
    samples = _read(sources, arguments)._settled(_options.given(_group(arguments, _options.Aligning)))
    saving.save(samples, output)
    return f"Wrote {len(samples.ids or ())} tracks to {printable(output)}"


def info(arguments: argparse.Namespace) -> Report:
    """The invariants of a word."""
    files.check_path(arguments.plot)
    text = " ".join(arguments.word)
    if (word := read_word(text or "e")) is None:
        raise InputError(f'A word is whole numbers, such as "1 2 -3"; {listed([text])} is not.', "braid:setword:badarg")
    result = analysis.describe(word, arguments.strings, progress=sys.stderr.isatty())
    _draw(result.plot, (6.4, 4.8), arguments.plot)
    return result
