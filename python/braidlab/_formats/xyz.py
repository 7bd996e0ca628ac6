"""XYZ and extended XYZ: for each frame a count, a comment, and a line for each atom."""

import re

import numpy as np
from numpy.typing import NDArray

from .._units import time_unit
from . import boxes, stated
from .decoding import fields, spaced_numbers
from .files import File, bare
from .options import Options, notice, option, unreadable
from .samples import Samples
from .tables import cells, columns
from .tables.rows import without_strays

_GAP, _NUMBER = rb"[\s,;|]+", rb"[+-]?(?:\d+[.,]?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_ATOM = re.compile(rb"\s*\w+(?:" + _GAP + _NUMBER + rb"){2,3}(?:" + _GAP + rb".*)?")
_COUNT = re.compile(rb"\n *(\d+) *(?=\n)(?:\n *\d+ *(?=\n))?")  # the comment too, if it is a number
_TIME = re.compile(r"""(?i)(?:^|\s)time *[=:] *["']?([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?: ([fpn]s)\b(?! *=))?""")
_TITLE_LINES = 5


def recognises(file: File) -> bool:
    """A count, perhaps a comment, and so many atoms; then the next count, unless its name says XYZ."""
    lines = [line.strip(b" \t,;|") for line in file.first_lines if line.strip(b" \t,;|")]
    at = next((k for k, line in enumerate(lines[:_TITLE_LINES]) if line.isdigit() and len(line) < 10), None)
    if at is None or not any(_ATOM.fullmatch(line) for line in lines[at + 1 : at + 3]):
        return False
    if bare(file.path).suffix.lower() in (".xyz", ".extxyz") or b"properties=" in lines[at + 1].lower():
        return True
    with file.open() as stream:
        ahead = stream.read(min(300 * (int(lines[at]) + 10), 1 << 28)).replace(b"\0", b"").splitlines()
    ahead = [line.strip(b" \t,;|") for line in ahead if line.strip(b" \t,;|")]
    return lines[at] in ahead[at + int(lines[at]) + 1 :][:2]


def _split(content: bytes) -> tuple[list[int], list[str], list[bytes]]:
    """The count, the comment and the atoms of each frame. Empty comments have gone with the empty lines."""
    pieces = _COUNT.split(content)[1:]
    counts, comments = [int(count) for count in pieces[::2]], []
    atoms: list[bytes] = []
    for count, body in zip(counts, map(bytes.rstrip, pieces[1::2]), strict=True):
        first, _, rest = body[1:].partition(b"\n")
        lines = body.count(b"\n")
        if lines != count + 1 and (lines != count or (count > 0 and not _ATOM.fullmatch(first))):
            raise unreadable(
                f"the file is truncated or damaged: frame {len(atoms)} does not have {count} atoms.", "truncated"
            )
        comments.append(first.decode() if lines > count else "")
        atoms.append(rest if lines > count else body[1:])
    if not any(counts):
        raise unreadable("the file has no atoms.", "empty")
    return counts, comments, atoms


def _value(comment: str, key: str) -> list[str] | None:
    found = re.search(
        rf"""(?i)(?:^|\s){key} *= *(?:"([^"]*)"|'([^']*)'|\[(.*?)\](?!\s*[],[])|\{{(.*?)\}}|(\S+))""", comment
    )
    return found and re.findall(r"[^\s\[\]]+", next(group for group in found.groups() if group is not None))


def _names(comment: str, width: int) -> list[str]:
    declared, names = (_value(comment, "properties") or ["species:S:1:pos:R:3"])[0].lower().split(":"), []
    for name, count in zip(declared[::3], declared[2::3], strict=False):
        size = min(int(count), width) if count.isdecimal() else 1
        names += ["x", "y", "z"] if name in ("pos", "positions") else [name] + [""] * (size - 1)
    return (names + [""] * width)[:width]


def _cell(comment: str) -> NDArray[np.float64]:
    try:
        return np.vstack([np.zeros(3), np.array(_value(comment, "lattice"), float).reshape(3, 3)])
    except ValueError:
        raise unreadable("a frame has no Lattice of nine numbers.", "box") from None


def read(file: File, options: Options) -> Samples:
    """The atoms by their places, in their box."""
    counts, comments, atoms = _split(spaced_numbers(file.read(), options))
    names = _names(comments[0], len(next(filter(None, atoms)).partition(b"\n")[0].split()))
    table = fields(b"\n".join(atoms), len(names)).rename_axis("atom")
    roles = columns.find(names, options, "xy")
    if absent := [role for role in "xy" if role not in roles]:
        raise columns.missing(names, absent)
    if "id" not in roles and "id" in names and not (table[names.index("id")].diff(counts[0]).fillna(0) == 0).all():
        notice(f"The atoms change places, so they are known by their column id. If not, give {option('id')}.", "id")
        roles["id"] = names.index("id")
    if "id" not in roles and len(set(counts)) > 1:
        raise unreadable(
            f"the frames have different numbers of atoms, so their places do not tell them apart. Give {option('id')}.",
            "nocolumn",
        )
    frame = np.repeat(np.arange(len(counts)), counts)
    places = np.arange(len(table)) % max(counts[0], 1), list(range(counts[0]))
    track, ids = cells.identities(table[roles["id"]]) if "id" in roles else places
    t = cells.numbers(table[roles["time"]], "the time", options) if "time" in roles else frame.astype(float)
    samples = Samples.of_rows(list(ids), track, t, *(cells.numbers(table[roles[axis]], axis, options) for axis in "xy"))
    samples.files = ((0, "atom"),)
    if first := _TIME.search(comments[0]):
        each_time = np.array([float(found[1]) if (found := _TIME.search(comment)) else np.nan for comment in comments])
        stated.offer(samples, each_time[frame], time_unit(first[2] or ""), "the time of each frame", options)
    if _value(comments[0], "lattice"):
        axes = [
            "xyz".find(names[roles[axis]]) if names[roles[axis]] in ("x", "y", "z") else k
            for k, axis in enumerate("xy")
        ]
        flags = (_value(comments[0], "pbc") or ["T"]) * 3
        periodic = [flags[axis][0] in "Tt1" for axis in axes]
        cell = np.array(list(map(_cell, comments)))
        boxes.declare(samples, frame, cell[:, [0, axes[0] + 1, axes[1] + 1]][:, :, axes], periodic, options)
    return without_strays(samples)
