"""From the points of animals to tracks."""

import dataclasses
from collections.abc import Callable

import numpy as np

from .._text import TrackId, listed
from .options import Options, notice, option, unreadable
from .samples import Poses, Samples
from .tables.rows import without_strays

_DOUBTFUL = 0.5
_EACH = "each"


def _each(poses: Poses) -> Samples:
    """Every point as a track."""
    count, animals = len(poses.points), poses.animals or [""]
    ids: list[TrackId] = [
        point if len(animals) == 1 else f"{animal}_{point}" for animal in animals for point in poses.points
    ]
    track = np.where(poses.track[:, None] < 0, -1, poses.track[:, None] * count + np.arange(count)).ravel()
    samples = Samples.of_rows(
        ids, track, np.repeat(poses.t, count), poses.xy[:, 0].ravel(), poses.xy[:, 1].ravel(), dated=poses.dated
    )
    return dataclasses.replace(
        samples, lines=np.repeat(poses.lines, count), files=((0, poses.line_word),), time_unit=poses.time_unit
    )


def _only(poses: Poses, point: str) -> Poses:
    found = [k for k, name in enumerate(poses.points) if name == point] or [
        k for k, name in enumerate(poses.points) if name.casefold() == point.casefold()
    ]
    if not found:
        known = listed([*poses.points, _EACH], 40)
        raise unreadable(f"There is no point {listed([point])}. For {option('point')} there are {known}.", "nopoint")
    return dataclasses.replace(poses, points=[point], xy=poses.xy[:, :, found[:1]], scores=poses.scores[:, found[:1]])


def _trusted(poses: Poses, least: float | None) -> tuple[Poses, int]:
    """The poses without the points whose score is too low; and how many those are, or are doubtful."""
    is_low = (poses.scores < (_DOUBTFUL if least is None else least)) & ~np.isnan(poses.xy).any(axis=1)
    xy = poses.xy if least is None else np.where(is_low[:, None], np.nan, poses.xy)
    return dataclasses.replace(poses, xy=xy), int(is_low.sum())


def _mean(poses: Poses, without_lost: Callable[[Samples], Samples]) -> Samples:
    """Each animal at the mean of its visible points. A point that is lost must not count in it."""
    each = _each(dataclasses.replace(poses, track=np.maximum(poses.track, 0)))
    points = without_lost(each).xy.reshape(len(poses.t), -1, 2)
    is_visible = ~np.isnan(points).any(axis=2, keepdims=True)
    with np.errstate(invalid="ignore"):
        x, y = (np.where(is_visible, points, 0).sum(axis=1) / is_visible.sum(axis=1)).T
    samples = Samples.of_rows(poses.animals, poses.track, poses.t, x, y, dated=poses.dated)
    return dataclasses.replace(
        samples, lines=poses.lines, files=((0, poses.line_word),), has_own_name=False, time_unit=poses.time_unit
    )


def as_tracks(
    stems: list[str], parts: list[Samples | Poses], options: Options, without_lost: Callable[[Samples], Samples]
) -> list[Samples]:
    """The samples of some files, of which some may have poses. `without_lost` makes lost points NaN."""
    posed = [part for part in parts if isinstance(part, Poses)]
    unused = [name for name in ("point", "min_score") if getattr(options, name) is not None]
    if unused and not any(isinstance(part, Poses) or part.has_points for part in parts):
        notice(f"The format has no points, so {option(*unused)} is ignored.", "point")
    if posed and options.layout is not None:
        notice(f"The file's format settles its layout, so {option('layout')} is ignored.", "layout")
    point, names = options.point, listed(posed[0].points) if posed else ""
    if point is None and len(parts) == len(posed) == 1 and len(posed[0].animals or [None]) == 1:
        point = _EACH
        notice(
            f"There is one animal, so each of its points is a track: {names}. The option is {option('point')}.", "point"
        )
    elif point is None and any(len(each.points) > 1 for each in posed):
        notice(
            f"Each animal is at the mean of its visible points. For one of {names}, or each, give {option('point')}.",
            "point",
        )
    tracks, low = [], 0
    for stem, part in zip(stems, parts, strict=True):
        if isinstance(part, Poses):
            if point == _EACH and len(parts) > 1 and len(part.animals or [None]) == 1:
                part = dataclasses.replace(part, points=[f"{stem}_{name}" for name in part.points])
            part, count = _trusted(part if point in (None, _EACH) else _only(part, str(point)), options.min_score)
            if not len(part.t):
                raise unreadable("There are no poses.", "empty")
            part, low = without_strays(_each(part) if point == _EACH else _mean(part, without_lost)), low + count
        tracks.append(part)
    if low and options.min_score is None:
        notice(
            f"Points with a score under {_DOUBTFUL}, which all count: {low}. To drop them, give {option('min_score')}.",
            "score",
        )
    elif low:
        notice(f"Points with a score under {options.min_score:g}, which count as missing: {low}.", "score")
    return tracks
