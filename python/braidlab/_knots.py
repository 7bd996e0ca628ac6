"""The knots of KnotInfo (Livingston and Moore), past those that the library knows by name."""

import functools
import json
import re

from .errors import InputError


def is_beyond_library(name: str) -> bool:
    """Whether a name is that of a knot with over eight crossings, such as 9_42 or 12n_156."""
    return re.fullmatch(r"(?:9|10|1\d[an])_\d+", name) is not None


@functools.cache
def _notations() -> dict[str, str]:
    try:
        from database_knotinfo import link_list
    except ImportError:
        raise InputError(
            'Knots past 8_21 need the knots extra: pip install "braidlab[knots]".', "braid:braid:badarg"
        ) from None
    return {knot["name"]: knot["braid_notation"] for knot in link_list()}


def word_of(name: str) -> list[int]:
    """A braid that closes to a knot."""
    if not (notation := _notations().get(name)):
        raise InputError(f"KnotInfo has no braid for a knot called {name}.", "braid:braid:badarg")
    words = json.loads(notation)
    return list(words[0] if isinstance(words[0], list) else words)
