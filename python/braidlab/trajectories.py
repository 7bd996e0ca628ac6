"""Arrays of trajectories: closing them, making them and drawing them."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _sources
from ._arguments import choice, generator, numeric, positive, whole, whole_vector
from ._arguments import resolves as resolves
from ._native import api
from ._native.arrays import receive
from ._native.paths import as_paths as as_paths
from ._native.paths import as_steps as as_steps
from ._native.paths import axis_order as axis_order
from ._native.paths import receive_steps as receive_steps
from .errors import InputError
from .notices import Logged

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def draws(seed: Any, count: int, what: str) -> NDArray[np.float64]:
    """Uniform numbers from NumPy's generator, once it is known that they fit in memory."""
    api.context_reserve(8.0 * min(count, 10**30), what)
    return np.random.default_rng(seed).random(count)


def closure(xy: Any, mode: str | ArrayLike = "xproj", *, layout: str | None = None) -> NDArray[np.float64]:
    """Append the sample that closes some paths.

    Parameters
    ----------
    xy
        Trajectories (steps, 2, n) or complex (steps, n); or tracks, a DataFrame or files.
    mode
        "xproj" or "yproj" (keep the order along that axis), "pure" (each particle to its own start), "mindist"
        (least total distance), or for each particle the one at whose start it ends.
    layout
        The order of an array's axes, by the letters t, c and p; by default "tcp".

    Returns
    -------
    ndarray
        The paths, as (steps + 1, 2, n).

    Examples
    --------
    >>> xy = np.array([[[0, 1], [0, 0]], [[0.9, 0.1], [0.2, 0.3]]])
    >>> bl.closure(xy)[-1].tolist()
    [[1.0, 0.0], [0.0, 0.0]]
    """
    steps = _sources.complete(xy, None, {"layout": layout}).frames()
    if isinstance(mode, str):
        code = choice(mode, ("xproj", "yproj", "pure", "mindist"), "mode", "closure:badarg")
        last = api.paths_closure(as_paths(steps), code)
    else:
        last = api.paths_closure_to(as_paths(steps), whole_vector(mode, np.int32, "The closure", "closure:badarg"))
    return np.concatenate([steps, receive(last)[None]], dtype=np.float64)


def randomwalk(
    n: int | ArrayLike, steps: int, eps: float, domain: str = "square", seed: Any = None, *, rng: Any = None
) -> NDArray[np.float64]:
    """Random walks that reflect off a boundary.

    Parameters
    ----------
    n
        A count, or a (2, n) array of start points.
    steps
        The number of steps.
    eps
        Their length.
    domain
        The unit "square", the unit "disk" or the "plane".
    seed
        A seed for random draws.
    rng
        A NumPy generator to draw from, in place of `seed`.

    Returns
    -------
    ndarray
        The walks, as (steps + 1, 2, n).

    Examples
    --------
    >>> bl.randomwalk(5, 100, 0.1, rng=np.random.default_rng(1)).shape
    (101, 2, 5)
    """
    bad = "randomwalk:badarg"
    code = choice(domain, (("square", "box"), "disk", "plane"), "domain", bad)
    steps, eps, random = whole(steps, "steps", bad, 1), positive(eps, "eps", bad), generator(seed, rng, bad)
    starts = numeric(n, "The start points", bad)
    if starts.ndim == 0:
        starts = receive(api.walk_starts(draws(random, 2 * whole(n, "n", bad, 1), "The random walk"), code))
    if starts.ndim != 2 or len(starts) != 2 or starts.dtype.kind == "c":
        raise InputError(f"The start points must be a real (2, n) array, not one of shape {starts.shape}.", bad)
    turns = draws(random, steps * starts.shape[1], "The random walk")
    return receive_steps(api.random_walk(starts, turns, eps, code))


def taffy(design: str = "3rods") -> NDArray[np.float64]:
    """The paths of a taffy puller's rods over one period.

    Parameters
    ----------
    design
        "3rods", "4rods", "4rods-alt", "5rods", "6rods", "6rods-bad" or "6rods-alt".

    Returns
    -------
    ndarray
        The paths, as (200, 2, n).

    Examples
    --------
    >>> print(bl.braid(bl.taffy("3rods")))
    < -2  1  1 -2 >
    """
    return receive_steps(api.taffy(str(design)))


def plot_paths(xy: Any, ax: "Axes | None" = None, *, layout: str | None = None) -> "Axes":
    """Draw trajectories, such as a taffy puller's, with a dot where each starts.

    Parameters
    ----------
    xy
        Trajectories (steps, 2, n) or complex (steps, n); or tracks, a DataFrame or files.
    ax
        The axes; by default the current ones.
    layout
        The order of an array's axes, by the letters t, c and p; by default "tcp".

    Returns
    -------
    Axes

    Examples
    --------
    >>> ax = bl.plot_paths(bl.taffy("3rods"))
    """
    from ._drawing.paths import draw_paths

    paths = _sources.complete(xy, None, {"layout": layout})
    return draw_paths(paths.frames(), None if paths.is_bare else paths.ids(), ax, Logged(**paths.described())._units)


def match(points: ArrayLike, *, layout: str | None = None) -> NDArray[Any]:
    """Make trajectories of points that have no labels, such as eigenvalues or roots.

    Each point is expected to repeat its last move, and the assignment of least squared distance is taken. A warning
    names the first step at which another point is nearly as good a match.

    Parameters
    ----------
    points
        (steps, 2, n), or complex (steps, n), in any order within each step.
    layout
        Another order of the axes, such as "tpc".

    Returns
    -------
    ndarray
        (steps, 2, n), or complex (steps, n), in the order of the first step.

    Examples
    --------
    >>> bl.match([[0j, 9], [8, 1], [2, 7]]).real.tolist()
    [[0.0, 9.0], [1.0, 8.0], [2.0, 7.0]]
    """
    xy = receive_steps(api.paths_match(as_paths(as_steps(points, layout))))
    return xy[:, 0] + 1j * xy[:, 1] if np.iscomplexobj(points) else xy
