"""The text dumps of LAMMPS, in the styles atom and custom."""

import re
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import boxes, stated
from .decoding import fields, spaced_numbers
from .files import File
from .options import Options, unreadable
from .samples import Samples
from .tables import cells, columns, times

_ITEM = re.compile(rb"\n *[Ii][Tt][Ee][Mm]: *([^\n]*)")
_POSITIONS = ("u", "", "su", "s")  # after x or y: unwrapped, plain, and each scaled to the box

_TIME_UNITS = {"real": "fs", "electron": "fs", "metal": "ps", "nano": "ns", "micro": "µs", "si": "s", "cgs": "s"}


class _Frame(NamedTuple):
    step: float
    time: float  # NaN unless it is stated
    size: int
    boundaries: list[str]
    cell: NDArray[np.float64]  # rows: the origin and the three edges
    names: list[str]
    atoms: bytes


def recognises(file: File) -> bool:
    """By its first item."""
    return any(re.match(rb"(?i)\s*ITEM:[\s,;|]*TIMESTEP", line) for line in file.first_lines[:20])


def _cell(words: list[str], bounds: bytes) -> NDArray[np.float64]:
    numbers = np.array(bounds.split(), float).reshape(3, -1)
    if "abc" in words:
        return np.vstack([numbers[:, 3], numbers[:, :3]])
    xy, xz, yz = numbers[:, 2] if numbers.shape[1] > 2 else (0, 0, 0)
    # The bounds of a tilted box are those of a rectangle round it.
    low = numbers[:, 0] - [min(0, xy, xz, xy + xz), min(0, yz), 0]
    x, y, z = numbers[:, 1] - [max(0, xy, xz, xy + xz), max(0, yz), 0] - low
    return np.array([low, [x, 0, 0], [xy, y, 0], [xz, yz, z]])


def _frames(content: bytes) -> list[_Frame]:
    pieces = _ITEM.split(content)[1:]
    frames: list[_Frame] = []
    items: dict[str, tuple[list[str], bytes]] = {}
    for title, body in zip(pieces[::2], pieces[1::2], strict=True):
        kind, *words = title.decode().lower().split() or [""]
        items[kind] = words, body
        if kind != "atoms":
            continue
        try:
            step, count, (style, bounds) = float(items["timestep"][1]), int(items["number"][1]), items["box"]
            cell, time = _cell(style, bounds), float(items["time"][1]) if "time" in items else np.nan
        except (KeyError, ValueError, IndexError):
            raise unreadable(f"frame {len(frames)} has no valid step, count or box.") from None
        if (found := body.rstrip().count(b"\n")) != count:
            raise unreadable(f"the file is truncated: step {step:.15g} has {found} atoms of {count}.", "truncated")
        boundaries = [word for word in style if re.fullmatch("[pfsm]{2}", word)]
        frames.append(_Frame(step, time, count, boundaries, cell, words, body))
        items = {}
    if items or not frames:
        raise unreadable("the file is truncated: its last step has no atoms.", "truncated")
    return frames


def read(file: File, options: Options) -> Samples:
    """The atoms by their ids, in their box."""
    content = spaced_numbers(file.read(), options)
    frames = _frames(re.sub(rb"\n *#[^\n]*", b"", content) if b"#" in content else content)
    names = frames[0].names
    if not names or any(frame.names != names for frame in frames):
        raise unreadable("the steps do not all name the same columns.")
    table = fields(b"".join(frame.atoms for frame in frames), len(names)).rename_axis("atom")
    known = {axis: next((axis + kind for kind in _POSITIONS if axis + kind in names), None) for axis in "xy"}
    given = {role: name for role, name in (known | {"id": "id"}).items() if name in names and name is not None}
    roles = columns.find(names, options.defaulting(**given), ())
    if absent := [role for role in ("id", "x", "y") if role not in roles]:
        raise columns.missing(names, absent)
    frame = np.repeat(np.arange(len(frames)), [each.size for each in frames])
    cell = np.array([each.cell for each in frames])
    t = (
        times.seconds(table[roles["time"]], options)
        if "time" in roles
        else np.array([each.step for each in frames])[frame]
    )
    track, ids = cells.identities(table[roles["id"]])
    if track.min() < 0:
        raise unreadable("an atom has no id.")
    x, y = (_position(table, names, roles[axis], cell, frame, options) for axis in "xy")
    samples = Samples.of_rows(ids, track, t, x, y)
    samples.files = ((0, "atom"),)
    if not np.isnan(frames[0].time):
        style = re.search(rb"(?i)ITEM: *UNITS\s+(\w+)", content[:1000])
        unit = _TIME_UNITS.get(style[1].decode().lower()) if style else None
        stated.offer(samples, np.array([each.time for each in frames])[frame], unit, "the time of each step", options)
    axes = [
        "xyz".find(names[roles[axis]][0]) if re.fullmatch("[xyz]s?u?", names[roles[axis]]) else k
        for k, axis in enumerate("xy")
    ]
    periodic = [frames[0].boundaries[axis : axis + 1] == ["pp"] for axis in axes]
    boxes.declare(samples, frame, cell[:, [0, axes[0] + 1, axes[1] + 1]][:, :, axes], periodic, options)
    return samples


def _position(
    table: pd.DataFrame,
    names: list[str],
    column: int,
    cell: NDArray[np.float64],
    frame: NDArray[np.intp],
    options: Options,
) -> NDArray[np.float64]:
    """A column of positions, in lengths even if it holds shares of the box."""
    if not (scaled := re.fullmatch("([xyz])(su?)", names[column])):
        return cells.numbers(table[column], names[column], options)
    axis = "xyz".index(scaled[1])
    position = cell[frame, 0, axis]
    for edge, letter in enumerate("xyz", 1):
        if letter + scaled[2] in names and cell[:, edge, axis].any():
            position += cell[frame, edge, axis] * cells.numbers(table[names.index(letter + scaled[2])], letter, options)
    return np.asarray(position)
