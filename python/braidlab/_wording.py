"""The library's notices about a recording, with the user's ids and lines, and options as Python spells them."""

from typing import Any

from ._formats.samples import Samples
from ._native import api
from ._options import option, switch
from ._text import listed, time_text
from .errors import BraidlabError, BraidlabWarning

_OPTION_NAMES = {
    api.FPS: "fps",
    api.MISSING: "missing",
    api.GEOGRAPHIC: "geographic",
    api.PERIOD_X: "period",
    api.REPEATS: "repeats",
    api.COLLISIONS: "collisions",
}
_AS_THEY_ARE = f"For the positions as they are, give {switch('period')}."
# What to add, by identifier, when the library says that an option settles the matter.
_ADVICE = {
    "tracks:missing": f"If it is a real place, give {switch('missing')}; for another, {option('missing')}.",
    "tracks:longitude": f"For plain coordinates, give {switch('geographic')}.",
    "tracks:wraps": f"If it is one, give {option('period')}; if not, {switch('period')}.",
    "tracks:periodic": "Give its sides to braidlab rates --period LX LY (period= in Python). "
    f"If they jump to where lost particles are put, give {option('missing')}. {_AS_THEY_ARE}",
    "tracks:repeats": f"For another rule, give {option('repeats')}.",
    "tracks:conflict": f"Choose first, last or mean with {option('repeats')}.",
    "braid:colorbraiding:coincidentparticles": f"Give bridge or drop for {option('collisions')}.",
}


def _advice(identifier: str, details: dict[str, Any]) -> str:
    if identifier == "tracks:aligned" and "share" in details:
        return "braidlab rates measures the whole recording."
    if "option" not in details:
        return ""
    if "period" in details:
        sides = " ".join(f"{side:.10g}" for side in details["period"])
        return f"Use braidlab rates --period {sides}. {_AS_THEY_ARE}"
    if identifier == "braid:colorbraiding:coincidentparticles" and "particles" not in details:
        return f"Give drop for {option('collisions')}."
    return _ADVICE.get(identifier, f"The option is {option(details['option'])}.")


def _with_places(message: str, identifier: str, details: dict[str, Any], samples: Samples) -> str:
    """The library counts rows, where the user knows files and lines."""
    if identifier == "tracks:notfinite":
        return f"Track {listed(details['ids'])} has an infinite time or coordinate: {samples.place(details['row'])}."
    if identifier == "tracks:conflict":
        time, places = time_text(details["time"], samples.dated), " and ".join(map(samples.place, details["rows"]))
        return f"Track {listed(details['ids'])} has two positions at time {time}: {places}."
    return message


def worded(notice: BraidlabError | BraidlabWarning, samples: Samples) -> tuple[str, str, dict[str, Any]]:
    """The message, identifier and details of an error or a warning about the recording of some samples."""
    details = dict(notice.details)
    if "tracks" in details:
        details["ids"] = [(samples.ids or [0])[track] for track in details.pop("tracks")]
    if "option" in details:
        details["option"] = _OPTION_NAMES[details["option"]]
    message = _with_places(str(notice), notice.identifier, details, samples)
    return f"{message} {_advice(notice.identifier, details)}".rstrip(), notice.identifier, details
