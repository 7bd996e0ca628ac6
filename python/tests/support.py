"""What several test files share."""

import contextlib
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import braidlab as bl
import numpy as np
import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]


def lacking(what):
    """Skip for want of a tool, which CI must have."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{what} is not installed")


def shared_data(name):
    path = ROOT.parent / "shared" / "data" / name
    if not path.exists():
        pytest.skip("the real data sets are not here")
    return path


@contextlib.contextmanager
def fails(identifier, match=None):
    with pytest.raises(bl.BraidlabError, match=match) as caught:
        yield
    assert caught.value.identifier == identifier


def word(random, n, length):
    return (random.integers(1, n, length) * random.choice([-1, 1], length)).tolist()


def orbits(n, steps, seed=1):
    random, t = np.random.default_rng(seed), np.arange(steps)[:, None, None] * 0.05
    return np.sin(random.uniform(0.5, 1.5, (2, n)) * t + random.uniform(0, 6, (2, n)))


def in_child(code, *arguments, timeout=120):
    """What some code prints in a process of its own, which must end well."""
    command = [
        sys.executable,
        "-c",
        "import braidlab as bl, numpy as np\n" + textwrap.dedent(code),
        *map(str, arguments),
    ]
    done = subprocess.run(command, capture_output=True, text=True, timeout=timeout, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def rows_of(xy, t=None, x="x", y="y", ids=None):
    """A row for each position that is not NaN."""
    step, track = np.nonzero(~np.isnan(xy[:, 0]))
    names, times = track if ids is None else np.array(ids)[track], step if t is None else t[step]
    return pd.DataFrame({"id": names, "t": times, x: xy[step, 0, track], y: xy[step, 1, track]})


def stored_tables():
    """The tables whose tracks release 1.1.0 wrote to testdata/pickles/format2-tracks.pickle and testdata/converted."""
    xy = np.round(orbits(4, 40), 3)
    dates = pd.to_datetime(1.7e9 + 60 * np.arange(40), unit="s")
    return {
        "earth": rows_of(xy + np.array([[10], [60]]), x="lon", y="lat", ids=list("abcd")),
        "dated": rows_of(xy, dates).drop(index=[0, 9]),
        "wrapped": rows_of(xy % 1.5),
    }
