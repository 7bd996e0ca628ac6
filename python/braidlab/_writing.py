"""Writing a file whole or not at all."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path

from .errors import InputError


def check_writable(path: str | os.PathLike[str], what: str, identifier: str) -> None:
    """Fail before the work if its result could not be written after it."""
    if Path(path).is_dir() or not os.access(Path(path).parent, os.W_OK):
        raise InputError(f"{path}: {what} cannot be written there.", identifier)


@contextlib.contextmanager
def replacing(name: str | os.PathLike[str]) -> Iterator[Path]:
    """A path with the same ending to write to, which takes the name if the block succeeds."""
    path = Path(name)
    partial = path.with_name(f".{os.getpid()}.{path.name}")
    try:
        yield partial
        partial.replace(path)
    except OSError as error:
        # The system's message names the partial file, or none.
        raise type(error)(error.errno, error.strerror or str(error), str(path)) from None
    finally:
        with contextlib.suppress(OSError):
            partial.unlink(missing_ok=True)
