"""Recognising a file, and taking its samples."""

import contextlib
from collections.abc import Iterator
from typing import Protocol

from .._text import printable
from ..errors import BraidlabError, InputError
from . import (
    gpx,
    gsd,
    hdf5,
    lammps,
    mat,
    netcdf,
    npy,
    npz,
    packing,
    parquet,
    sumo,
    text,
    trackmate,
    workbook,
    xyz,
    zarr_store,
)
from .files import File
from .options import Options, notice, unreadable
from .samples import Poses, Samples


class Format(Protocol):
    """What the module of a format has."""

    def recognises(self, file: File) -> bool:
        """Whether the file is in this format, by its content."""

    def read(self, file: File, options: Options) -> Samples | Poses:
        """The samples in it."""


_ZIPPED: tuple[Format, ...] = (workbook, npz, zarr_store)
_SIGNED: tuple[Format, ...] = (npy, hdf5, netcdf, parquet, gsd, gpx, sumo, lammps, xyz)
# The first that recognises a file reads it.
FORMATS: tuple[Format, ...] = (*_ZIPPED, *_SIGNED, mat, trackmate, text)


def is_archive(file: File) -> bool:
    """Whether a file is a zip archive that stands for a folder."""
    return packing.is_zip(file) and not any(each.recognises(file) for each in _ZIPPED)


def has_signature(file: File) -> bool:
    """Whether a file shows by its first bytes that it may hold tracks."""
    is_packed = packing.is_compressed(file) or packing.is_zip(file) or zarr_store.is_store(file.path)
    return is_packed or any(each.recognises(file) for each in _SIGNED)


@contextlib.contextmanager
def about(file: File) -> Iterator[None]:
    """A block whose errors are ours, and name a file."""
    try:
        yield
    except BraidlabError as error:
        raise error._reworded(f"{file.path}: {error}") from None
    except (MemoryError, Warning):
        raise
    except Exception as error:
        # Each library has its own errors for a damaged file.
        cause = printable(" ".join(str(error).split())[:300]) or type(error).__name__
        raise unreadable(f"{file.path}: the file is truncated, damaged or not a track file ({cause}).") from error


def samples_of(file: File, options: Options) -> Samples | Poses | None:
    """The samples in a file, or None if it has none and need not."""
    try:
        with about(file):
            return next(each for each in FORMATS if each.recognises(file)).read(file, options)
    except InputError as error:
        if not file.is_optional:
            raise
        notice(f"Left out {error}", "skipped")
        return None
