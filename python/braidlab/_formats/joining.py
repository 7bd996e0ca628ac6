"""Joining the samples of several files."""

import collections
import dataclasses
from pathlib import Path

import numpy as np

from .._text import TrackId, name_order
from .._units import seconds_in
from . import boxes
from .files import bare
from .options import notice, switch, unreadable
from .samples import Epoch, Samples


def _names(paths: list[Path], parts: list[Samples]) -> list[list[TrackId]]:
    """The tracks of each file. Files of one track each are named for themselves if their ids do not tell them apart."""
    stems = [bare(path).stem for path in paths]
    own = stems if len(set(stems)) == len(stems) else [str(path) for path in paths]
    ids = [part.ids for part in parts]
    if len(parts) > 1 and all(each is not None and len(each) == 1 and each == ids[0] for each in ids):
        return [[name] for name in own]
    lone = [not part.has_own_name and len(part.ids or ()) == 1 for part in parts]
    uses = collections.Counter(name for each, is_lone in zip(ids, lone, strict=True) if is_lone for name in each or ())
    repeat = max(uses.values(), default=0) > 1
    return [
        [name] if each is None or (is_lone and repeat) else each
        for name, each, is_lone in zip(own, ids, lone, strict=True)
    ]


def _on_one_clock(path: Path, part: Samples, first: Samples) -> Samples:
    """A part with its times in the unit of the first, if both say theirs."""
    unit, wanted_unit = (each.clock[1] if each.clock else seconds_in(each.time_unit) for each in (part, first))
    epoch, wanted_epoch = (each.epoch or Epoch("", 0) for each in (part, first))
    is_unknown = unit is None or wanted_unit is None
    if epoch.calendar != wanted_epoch.calendar and (not is_unknown or (part.epoch and first.epoch)):
        raise unreadable(f"{path} and the first file count time in ways that cannot be compared.")
    if unit is None or wanted_unit is None or (unit, epoch) == (wanted_unit, wanted_epoch):
        return part
    notice("The files count time differently, so all are converted to the unit and origin of the first.", "time")
    return dataclasses.replace(part, t=(part.t * unit + (epoch.seconds - wanted_epoch.seconds)) / wanted_unit)


def _in_one_box(paths: list[Path], parts: list[Samples]) -> list[Samples]:
    """A box may change its size from one file to the next, as within one. It cannot have two sizes at once."""
    if (odd := next((k for k, part in enumerate(parts) if part.period != parts[0].period), None)) is None:
        return parts
    kinds = {tuple(map(bool, part.period or (0, 0))) for part in parts}
    spans = np.array(sorted((part.t.min(), part.t.max()) for part in parts))
    if len(kinds) > 1 or (spans[1:, 0] < spans[:-1, 1]).any() or spans[0, 0] == spans[-1, 0]:
        advice = f"For the positions as they are, give {switch('period')}."
        raise unreadable(f"{paths[odd]} and {paths[0]} have different periodic boxes. {advice}", "box")
    earliest = min(parts, key=lambda part: part.t.min())
    return [boxes.scaled_to(part, earliest) for part in parts]


def _check_alike(paths: list[Path], parts: list[Samples]) -> None:
    if len({part.dated for part in parts}) > 1:
        kinds = {part.dated: path for path, part in zip(paths, parts, strict=True)}
        raise unreadable(f"{kinds[True]} has dates for times, and {kinds[False]} has numbers.")
    for path, part in zip(paths, parts, strict=True):
        if part.width > 1:
            raise unreadable(f"{path}: an array of several tracks cannot be joined with other files.")
        if part.surface != parts[0].surface or len({part.length_unit, parts[0].length_unit} - {None}) > 1:
            raise unreadable(f"{path} and {paths[0]} have their positions in different units.")
        if part.has_stated_times != parts[0].has_stated_times:
            raise unreadable(f"Only one of {path} and {paths[0]} states its times.", "clock")


def join(paths: list[Path], parts: list[Samples]) -> Samples:
    """The samples of all the files, whose tracks are one if they share an id."""
    names = _names(paths, parts)
    firsts = np.cumsum([0] + [len(part.t) for part in parts[:-1]]).tolist()
    files = tuple((first, f"{path} {part.files[0][1]}") for first, path, part in zip(firsts, paths, parts, strict=True))
    if len(parts) == 1:
        return dataclasses.replace(parts[0], ids=names[0], files=files)
    _check_alike(paths, parts)
    parts = _in_one_box(paths, [_on_one_clock(path, part, parts[0]) for path, part in zip(paths, parts, strict=True)])
    ids = sorted({name for each in names for name in each}, key=name_order)
    position = {name: k for k, name in enumerate(ids)}
    tracks = [
        np.array([position[name] for name in each], np.int64)[part.track]
        for part, each in zip(parts, names, strict=True)
    ]
    t, xy, lines = (np.concatenate([getattr(part, name) for part in parts]) for name in ("t", "xy", "lines"))
    on_earth = all(part.on_earth for part in parts)
    joined = dataclasses.replace(parts[0], ids=ids, track=np.concatenate(tracks), t=t, xy=xy, lines=lines, files=files)
    joined.on_earth, joined.is_mended = on_earth, all(part.is_mended for part in parts)
    return joined
