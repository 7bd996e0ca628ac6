"""Writing samples as a tidy table, for MATLAB and other programs."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .._native import api
from .._text import TrackId
from .._units import ground_scale
from .._writing import check_writable, replacing
from ..errors import InputError, warn
from .options import option
from .samples import Samples

if TYPE_CHECKING:
    from pandas import DataFrame

_EXACT_IN_FLOATS = 2**53
SAVED_FORMAT = "braidlab tracks 1"


def check_path(path: str | os.PathLike[str], endings: tuple[str, ...] = (".csv", ".mat")) -> None:
    """Fail before the work if the tracks could not be written after it."""
    if Path(path).suffix.lower() not in endings:
        raise InputError(f"{path}: tracks are written to a name that ends in {' or '.join(endings)}.", "tracks:badarg")
    check_writable(path, "the tracks", "tracks:badarg")


def save_table(table: "DataFrame", path: str | os.PathLike[str]) -> None:
    """Write a table with a column of ids as a CSV."""
    with replacing(path) as partial:
        codes, ids = table["id"].factorize()
        table.assign(id=np.array([_inert(name) for name in ids], object)[codes]).to_csv(
            partial, index=False, lineterminator="\n"
        )


def save(samples: Samples, path: str | os.PathLike[str]) -> None:
    """Write the samples that are not missing, track by track."""
    check_path(path)
    track, t, x, y = samples.columns()
    order = np.lexsort((t, track))
    order = order[np.isfinite(t + x + y)[order]]
    ids, columns = samples.ids or [], {"time": t[order], "x": x[order].astype(float), "y": y[order].astype(float)}
    if Path(path).suffix.lower() == ".mat":
        with replacing(path) as partial:
            _save_mat(partial, ids, track[order], columns | _setting(samples))
        return
    import pandas as pd

    save_table(pd.DataFrame({"id": np.array(ids, object)[track[order]]} | columns), path)
    if samples.period is not None:
        advice = f"Read it with {samples.period} for {option('period')}"
        warn(f"A CSV does not hold the box. {advice}, or write a .mat.", "tracks:saved")
    if samples.surface == api.DEGREES:
        advice = f"Read it with {option('geographic')}"
        warn(f"A CSV does not say that x is a longitude. {advice}, or write a .mat.", "tracks:saved")
    elif samples.surface != api.FLAT:
        warn("A CSV does not say that x and y are seen from above a pole. To keep that, write a .mat.", "tracks:saved")


def _inert(name: TrackId) -> TrackId:
    """A name that no spreadsheet takes for a formula."""
    return (
        f"'{name}" if isinstance(name, str) and re.match(r"\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r]", name) else name
    )


def _setting(samples: Samples) -> dict[str, Any]:
    period = np.array([side or 0.0 for side in samples.period or (0.0, 0.0)])[None]
    # Release 1.1.0 knows only this scale for x, and takes any other value than 1 to mean a longitude.
    ground = ground_scale(samples.xy[:, 1]) if samples.surface == api.DEGREES else 1.0
    numbers = {"ground": ground, "dated": samples.dated, "surface": samples.surface, "mended": samples.is_mended}
    units = {"time_unit": samples.time_unit or "", "length_unit": samples.length_unit or ""}
    return {"period": period, "format": SAVED_FORMAT} | {name: float(value) for name, value in numbers.items()} | units


def _save_mat(path: Path, ids: list[TrackId], track: Any, variables: dict[str, Any]) -> None:
    from scipy.io import savemat

    are_numbers = all(isinstance(name, int) and abs(name) <= _EXACT_IN_FLOATS for name in ids)
    numbers = np.array(ids if are_numbers else range(1, len(ids) + 1), float)
    names = np.array([] if are_numbers else list(map(str, ids)), object)
    savemat(path, {"id": numbers[track], "names": names} | variables, oned_as="column")
