"""Draw the pictures of the tour.   python docs/pictures/draw.py"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import braidlab as bl
import numpy as np
from matplotlib.figure import Figure


@contextmanager
def picture(name: str, size: tuple[float, float], *grid: int) -> Iterator[Any]:
    """Axes, saved when the block ends."""
    figure = Figure(size, layout="constrained")
    yield figure.subplots(*grid)
    figure.savefig(Path(__file__).with_name(f"{name}.png"), dpi=100)


def sine_flow() -> tuple[Any, Any]:
    """The example of mixing.md."""
    frames = [np.random.default_rng(1).random((2, 2000))]
    for step in range(128):
        along, new = step // 8 % 2, frames[-1].copy()
        new[along] += np.sin(2 * np.pi * new[1 - along]) / 16
        frames.append(new % 1)
    return np.array(frames), np.arange(129) / 16


if __name__ == "__main__":
    with picture("questions", (13, 3.6), 1, 3) as (first, second, third):
        bl.mixing(*sine_flow(), period=(1, 1)).plot(first)
        bl.stretch_map(*sine_flow(), period=(1, 1), stop=3).plot(second)
        bl.coherent(*sine_flow(), period=(1, 1)).plot(third)
    with picture("braids", (9, 2), 1, 3) as (first, second, third):
        bl.braid([1, 2, -3]).plot(first).set_title("braid([1, 2, -3])")
        bl.braid("fulltwist", 3).plot(second, ["C0", "C1", "C3"], direction="lr").set_title('braid("fulltwist", 3)')
        bl.annbraid([1, -2]).plot(third, direction="lr").set_title("annbraid([1, -2])")
    with picture("loops", (6, 4.5), 3, 1) as (first, second, third):
        bl.loop([-1, 1, -2, 0, -1, 0]).plot(first).set_title("l")
        bl.loop(4, basepoint=True).plot(second, components=True).set_title("loop(4, basepoint=True)")
        bl.braid([1, 2, -3]).loopcoords().plot(third, components=True).set_title("b.loopcoords()")
    with picture("cycle", (5, 3.5)) as only:
        bl.braid("psi", 7).cycle().plot(only)
    with picture("taffy", (10, 2.8), 1, 3) as (first, second, third):
        bl.plot_paths(bl.taffy("3rods"), first).set_title("3rods")
        bl.plot_paths(rods := bl.taffy("6rods-bad"), second).set_title("6rods-bad")
        if curves := bl.braid(rods).train().reducing_curves:
            curves.plot(third).set_title("its reducing curves")
