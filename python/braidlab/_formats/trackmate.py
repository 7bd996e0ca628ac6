"""TrackMate's XML: a saved model, or its export of tracks."""

from typing import Any
from xml.etree.ElementTree import Element

import numpy as np
import pandas as pd

from .._text import listed
from .._units import FRAME, length_unit, time_unit
from . import stated
from .files import File
from .markup import is_xml, root_of
from .options import Options, notice, unreadable
from .samples import Poses, Samples
from .tables.rows import from_table


def recognises(file: File) -> bool:
    """Any XML."""
    return is_xml(file)


def read(file: File, options: Options) -> Samples | Poses:
    """The tracks in the file."""
    root = root_of(file)
    if root.tag == "Tracks":
        rows = [{"TRACK_ID": k, **spot.attrib} for k, track in enumerate(root.iter("particle")) for spot in track]
    elif root.tag == "TrackMate":
        rows = _linked_spots(root)
    else:
        raise unreadable(f"the XML is <{listed([root.tag])}>, and not GPX, nor from TrackMate or SUMO.")
    if not rows:
        raise unreadable("the file has no tracks.", "empty")
    table = pd.DataFrame(rows)
    found = from_table(table.set_axis(range(table.shape[1]), axis=1), list(table.columns), options, 1, "tracked spot")
    if isinstance(found, Samples) and not options.columns:
        model = root.find("Model")
        # The export counts time in frames, whatever unit it names.
        space, time = (
            (root.get("spaceUnits"), FRAME) if model is None else map(model.get, ("spatialunits", "timeunits"))
        )
        found.time_unit, found.length_unit = time_unit(time or ""), length_unit(space or "")
        unit, interval = time_unit(root.get("timeUnits", "")), float(root.get("frameInterval", 1))
        if model is None and interval > 0 and (interval != 1 or unit not in (None, FRAME)):
            stated.offer(found, found.t * interval, unit, f"a frame interval of {interval:g}", options)
    return found


def _linked_spots(root: Element) -> list[dict[str, Any]]:
    spots = {spot.get("ID"): spot.attrib for spot in root.iter("Spot")}
    shown = (
        {each.get("TRACK_ID") for each in root.iter("TrackID")} if root.find(".//FilteredTracks") is not None else None
    )
    rows: list[dict[str, Any]] = []
    hidden, branched = [], []
    tracks = list(root.iter("Track"))
    names = [track.get("name") for track in tracks]
    by_name = all(names) and len(set(names)) == len(names)
    for track in tracks:
        name = track.attrib["name" if by_name else "TRACK_ID"]
        if shown is not None and track.get("TRACK_ID") not in shown:
            hidden.append(name)
            continue
        branches = _branches(track, spots)
        branched += [name] * (len(branches) > 1)
        for k, branch in enumerate(branches, 1):
            rows += [{**spot, "TRACK_ID": name if len(branches) == 1 else f"{name} branch {k}"} for spot in branch]
    if hidden:
        notice(f"Left out the tracks that TrackMate filtered away: {listed(hidden)}.", "skipped")
    if branched:
        notice(f"These tracks split or merge, so each branch is a track: {listed(branched)}.", "branched")
    return rows


def _branches(track: Element, spots: dict[str | None, dict[str, str]]) -> list[list[dict[str, str]]]:
    """The spots of a track, cut where it splits or merges."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    edges = [
        sorted(
            (edge.attrib["SPOT_SOURCE_ID"], edge.attrib["SPOT_TARGET_ID"]), key=lambda spot: float(spots[spot]["FRAME"])
        )
        for edge in track.iter("Edge")
    ]
    if not edges:
        return []
    ids, ends = np.unique(edges, return_inverse=True)
    earlier, later = ends.reshape(-1, 2).T
    plain = (np.bincount(earlier)[earlier] == 1) & (np.bincount(later)[later] == 1)
    links = coo_array((np.ones(plain.sum()), (earlier[plain], later[plain])), shape=(len(ids), len(ids)))
    count, labels = connected_components(links, directed=False)
    return [[spots[spot] for spot in ids[labels == label]] for label in range(count)]
