"""Libraries that are installed only on request."""

import importlib
from typing import Any

from .options import unreadable


def needed(module: str, extra: str, what: str = "this format") -> Any:
    """A module, or an error that says how to get it."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise unreadable(f'{what} needs the {extra} extra: pip install "braidlab[{extra}]".', "extra") from None
