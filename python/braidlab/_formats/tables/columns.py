"""Finding the id, time, x and y among the names of columns."""

import re
from collections.abc import Sequence

from ... import _units
from ..._text import listed
from ..options import Options, option, unreadable

_THINGS = (
    "track particle trajectory traj device buoy drifter platform pedestrian ped person pers agent animal individual"
)
# These yield to a column that is called id.
_LESSER_THINGS = (
    "player subject participant object cell vehicle vessel ship robot walker tracer floater float atom storm "
    "fish bird mouse fly bee ant worm"
)
_TIMES = (
    "time t positiont timestamp datetime date ti seconds "
    "frame frameid frameidx framenumber frameno fr slice slicen step day"
)
_LONGITUDES = ("longitude", "lon", "long", "lng", "locationlong", "decimallongitude")
_LATITUDES = ("latitude", "lat", "locationlat", "decimallatitude")
_NOT_TRACKS = {"v", "vel", "velocity", "speed", "acc", "accel", "acceleration", "force", "err", "error", "std", "sigma"}
_UNITS = r"[nµμucmk]?m|microns?|met(?:er|re)s?|px|pix|pixels?|deg|degrees?|m?s|secs?|seconds?|min|h|utc"


def _coordinate(axis: str, *others: str) -> list[str]:
    words = ["position", "pos", "coordinate", "coord", "location", "centroid", "center", "centre"]
    return [axis, *(name for word in words for name in (word + axis, axis + word)), *others]


def _numbered(things: str) -> list[str]:
    return [thing + ending for thing in things.split() for ending in ("id", "", "n", "no", "nr", "number", "name")]


# The earlier name wins: TrackMate's TRACK_ID over its ID, and a time over a frame.
_NAMES = {
    "id": [
        *_numbered(_THINGS),
        *["objectid", "cellid", "identity", "id", "ids"],
        *_numbered(_LESSER_THINGS),
        *["tag", "name", "label"],
    ],
    "time": _TIMES.split(),
    "x": _coordinate("x", *_LONGITUDES, "easting"),
    "y": _coordinate("y", *_LATITUDES, "northing"),
}
_IMAGE_AXES = {"row", "col", "column", "centroid0", "centroid1", "axis0", "axis1"}


def _without_unit(name: str) -> str:
    name = re.sub(r"\s*[(\[].*|/.*", "", name.strip().casefold())
    return re.sub(rf"(?<=\w)[\s_]+(?:in[\s_])?(?:{_UNITS})$", "", name)


def key(name: str) -> str:
    """A name without its case, unit and punctuation."""
    return re.sub(r"[\W_]", "", _without_unit(name))


def stated_unit(name: str) -> str:
    """What a name has in brackets, after a slash or as its last word, which may be a unit."""
    if match := re.search(r"[(\[/]\s*(?:in )?([^)\]]*)", name):
        return match[1]
    return re.split(r"[\s_.]+", name.strip())[-1]


def time_unit(name: str) -> str | None:
    """The unit that the name of a time states."""
    if key(name).startswith("frame") or key(name) == "fr":
        return _units.FRAME
    return _units.time_unit(stated_unit(name))


def length_unit(x: str, y: str) -> str | None:
    """The unit that the names of both coordinates state."""
    first, second = (_units.length_unit(stated_unit(name)) for name in (x, y))
    return first if first == second else None


def _matches(names: Sequence[str], given: str) -> list[int]:
    """The columns of a name: exactly, or else in any case and without units."""
    exact = [k for k, name in enumerate(names) if name == given]
    return exact or [k for k, name in enumerate(names) if key(name) and key(name) == key(given)]


def pairs(names: Sequence[str]) -> dict[str, tuple[int, int]]:
    """The x and y columns of each track of a wide table."""
    found: dict[str, dict[str, int]] = {}
    for k, name in enumerate(names):
        bare = re.sub(r"\s*[(\[].*|/.*", "", name.strip())
        if match := re.fullmatch(
            r"(?i)(?P<a>[xy])(?:[ _.-]|(?=\d))(?P<id>.+)|(?P<name>.+?)(?:[ _.-]|(?<=\d))(?P<b>[xy])", bare
        ):
            axes = found.setdefault(match["id"] or match["name"], {})
            if axes.setdefault((match["a"] or match["b"]).lower(), k) != k:
                raise unreadable(f"two columns are called {listed([name])}.", "ambiguous")
    return {
        track: (axes["x"], axes["y"])
        for track, axes in found.items()
        if len(axes) == 2 and key(track) not in _NOT_TRACKS
    }


def recognised(names: Sequence[str], options: Options) -> int:
    """How many of the four roles some names seem to fill."""
    keys = set(map(key, names))
    given = sum(isinstance(name, str) and bool(_matches(names, name)) for name in options.columns.values())
    wide = sum(bool(re.fullmatch(r"[xy]\d+", name)) for name in keys)
    return given + sum(not keys.isdisjoint(known) for known in _NAMES.values()) + min(2, wide + len(keys & _IMAGE_AXES))


def given_column(names: Sequence[str], role: str, given: str | int) -> int:
    """The column that an option names or numbers."""
    found = _matches(names, given) if isinstance(given, str) else []
    if not found and str(given).isdecimal() and int(given) < len(names):
        return int(given)
    if len(found) != 1:
        have = f"they are {listed(names, 20)}" if any(names) else f"there are {len(names)}, numbered from 0"
        count = "several columns" if found else "no column"
        raise unreadable(f"{role} is to be {given!r}, but there is {count} of that name or number: {have}.", "nocolumn")
    return found[0]


def find(names: Sequence[str], options: Options, wanted: Sequence[str] = tuple(_NAMES)) -> dict[str, int]:
    """The column of each role that is given, or that is wanted and has a usual name."""
    roles = {role: given_column(names, role, given) for role, given in options.columns.items()}
    if len(set(roles.values())) < len(roles):
        raise unreadable("one column is given for two things.", "nocolumn")
    keys = ["" if k in roles.values() else key(name) for k, name in enumerate(names)]
    for role in [role for role in wanted if role not in roles]:
        if best := next((name for name in _NAMES[role] if name in keys), None):
            if keys.count(best) > 1:
                advice = ", or for t,x,y,x,y,... give layout=tpc" * (role == "x" and len(set(names)) < len(names))
                rivals = [name for name, each in zip(names, keys, strict=True) if each == best]
                raise unreadable(
                    f"the {role} could be any of {listed(rivals)}. Choose with {option(role)}{advice}.", "ambiguous"
                )
            roles[role] = keys.index(best)
    return roles


def missing(names: Sequence[str], roles: list[str]) -> Exception:
    """The error for roles that no column fills."""
    names = [name for name in names if name] or names
    if {"x", "y"} & set(roles) and len(_IMAGE_AXES.intersection(map(key, names))) > 1:
        message = f"it has image axes, of which either could be x: {listed(names, 20)}. Choose with {option('x', 'y')}."
        return unreadable(message, "ambiguous")
    return unreadable(
        f"no column for {' or '.join(roles)} among {listed(names, 20)}. Give {option(*roles)}.", "nocolumn"
    )


def time_like(keys: Sequence[str]) -> list[int]:
    """The columns whose keys could name a time."""
    return [k for k, each in enumerate(keys) if each in _NAMES["time"]]


def could_be(role: str, name: str) -> bool:
    """Whether a name is a usual one for a role."""
    return key(name) in _NAMES[role]


def words(name: str) -> list[str]:
    """The words of a name, parted by punctuation or by capitals."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())


def are_geographic(x: str, y: str) -> bool:
    """Whether two names say longitude and latitude."""
    return not {key(x), *words(x)}.isdisjoint(_LONGITUDES) and not {key(y), *words(y)}.isdisjoint(_LATITUDES)


def has_geographic_word(axis: str, name: str) -> bool:
    """Whether a name such as lon_track has the word for longitude, if the axis is x, or else for latitude."""
    return not set(words(name)).isdisjoint(_LONGITUDES if axis == "x" else _LATITUDES)
