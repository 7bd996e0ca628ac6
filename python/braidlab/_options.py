"""The options of a recording, declared once: for the type checker, every signature, its help and the command line."""

import dataclasses
import datetime
import inspect
import textwrap
from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Any, Literal, TypedDict, TypeVar, get_type_hints

import numpy as np

from ._arguments import Period
from .errors import InputTypeError

Moment = float | str | datetime.date | np.datetime64
Duration = float | str | datetime.timedelta | np.timedelta64
_Function = TypeVar("_Function", bound=Callable[..., Any])


@dataclasses.dataclass(frozen=True)
class About:
    """What an option means, and how it is given as a flag."""

    help: str
    metavar: str | tuple[str, ...] | None = None  # None for a flag that takes no value, and gives True
    parse: Callable[[str], Any] = str
    off: tuple[str, str] | None = None  # the flag that gives False, and its help


def _column(role: str) -> About:
    return About(f"The column or variable for {role}, by name or by number from 0. By default its name tells.", "C")


class Parsing(TypedDict, total=False):
    """How to find the samples in a file."""

    id: Annotated[str | int | None, _column("the id of a track")]
    time: Annotated[str | int | None, _column("the time")]
    x: Annotated[str | int | None, _column("x")]
    y: Annotated[str | int | None, _column("y")]
    layout: Annotated[
        str | None,
        About('The order of an array\'s axes: time, coordinate and particle. By default "tcp".', "tpc"),
    ]
    dayfirst: Annotated[bool | None, About("01/02/2024 is in February.", off=("monthfirst", "It is in January."))]
    decimal: Annotated[str | None, About('The decimal sign, "." or ",".', "SIGN")]
    encoding: Annotated[str | None, About("That of text which is not Unicode. By default cp1252.", "NAME")]
    sheet: Annotated[
        str | None, About("That of a workbook with several, or the table or group of an HDF5 file.", "NAME")
    ]
    point: Annotated[
        str | None,
        About('The body part that stands for an animal, or "each" for a track a part. By default their mean.', "NAME"),
    ]
    min_score: Annotated[float | None, About("Body parts with a lower score are missing.", "S", float)]
    clock: Annotated[
        str | None,
        About(
            'For a file that counts frames or steps and also states their times: "stated" uses those, and "counted" '
            "keeps the count. By default the count is kept, with a notice.",
            "KIND",
        ),
    ]


class Mending(TypedDict, total=False):
    """What the samples mean, and what to put right in them."""

    missing: Annotated[
        float | Literal[False] | None,
        About(
            "What a lost particle has for both x and y. In a table or a file, by default 0, -1, -999 or -9999 if "
            "tracks jump there.",
            *("V", float, ("no-missing", "Every position is real.")),
        ),
    ]
    geographic: Annotated[
        bool | None,
        About(
            "x and y are longitude and latitude. By default their names tell.", off=("no-geographic", "They are not.")
        ),
    ]
    period: Annotated[
        Period | Literal[False] | None,
        About(
            "The two sides of a periodic box, with 0 or None for an open one. Positions may be wrapped or not. By "
            "default the file's own box.",
            *(("LX", "LY"), float, ("no-period", "There is no box: take the positions as they are.")),
        ),
    ]
    fps: Annotated[
        float | None,
        About("The times are frames, so many a second. They become seconds, like every other time.", "RATE", float),
    ]
    smooth: Annotated[
        Duration | None,
        About("Take out noise: fit a parabola to the samples within a span of time round each sample.", "SPAN"),
    ]


class Aligning(TypedDict, total=False):
    """Which samples to measure."""

    start: Annotated[Moment | None, About("The first time to measure: a number or a date-time.", "T")]
    stop: Annotated[
        Moment | None,
        About("The last. By default one window keeps all tracks if it can, or else the most track-time.", "T"),
    ]
    max_gap: Annotated[Duration | None, About("Leave a track out of any window in which it has a longer gap.", "T")]
    repeats: Annotated[
        str | None,
        About(
            'Which of a track\'s positions at one time counts: "first", "last", "mean" or "error". By default their '
            "mean if they are close, and otherwise an error.",
            "RULE",
        ),
    ]
    collisions: Annotated[
        str | None,
        About(
            'For two tracks at one point, "bridge" makes both samples missing, and "drop" drops the track whose id '
            "sorts later. By default a braid refuses them, and other measures warn.",
            "RULE",
        ),
    ]


class Reading(Parsing, Mending, total=False):
    """The options of `read_tracks`."""


class Options(Reading, Aligning, total=False):
    """The options of every measure."""


def declared(group: type) -> dict[str, About]:
    """The options of a group, in order."""
    return {name: hint.__metadata__[0] for name, hint in get_type_hints(group, include_extras=True).items()}


ALL, PARSING, READING = declared(Options), declared(Parsing), declared(Reading)


def given(options: Mapping[str, Any], known: Iterable[str] = ALL) -> dict[str, Any]:
    """The options that have a value. An unknown one is an error."""
    if unknown := options.keys() - known:
        raise InputTypeError(f"There is no option {min(unknown)!r}. They are {', '.join(known)}.", "tracks:badarg")
    return {name: value for name, value in options.items() if value is not None}


def takes(group: type) -> Callable[[_Function], _Function]:
    """Show a group of options in a function's signature, and in its help before the result."""
    options = declared(group)

    def show(function: _Function) -> _Function:
        signature = inspect.signature(function)
        *own, last = signature.parameters.values()
        if last.kind is last.VAR_KEYWORD:
            added = [inspect.Parameter(name, last.KEYWORD_ONLY, default=None) for name in options]
            function.__signature__ = signature.replace(parameters=[*own, *added, last])  # type: ignore[attr-defined]
        if function.__doc__:
            entries = "".join(_entry(name, about) for name, about in options.items())
            function.__doc__ = inspect.cleandoc(function.__doc__).replace("\n\nReturns\n", f"{entries}\n\nReturns\n", 1)
        return function

    return show


def _entry(name: str, about: About) -> str:
    text = about.help if about.off is None else f"{about.help} False: {about.off[1][0].lower()}{about.off[1][1:]}"
    return f"\n{name}\n{textwrap.fill(text, 116, initial_indent='    ', subsequent_indent='    ')}"


def option(*names: str) -> str:
    """How options are spelt in Python and on the command line."""
    flags = ", ".join(f"--{name.replace('_', '-')}" for name in names)
    return f"{' and '.join(f'{name}=' for name in names)} ({flags})"


def switch(name: str) -> str:
    """How an option is turned off, in Python and on the command line."""
    return f"{name}=False (--no-{name})"
