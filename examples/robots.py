"""Sample plans for five robots that cross a room, sort them into classes, and animate the simplest.

Usage: python robots.py plan.gif
"""

import sys

import braidlab as bl
import numpy as np
from matplotlib.animation import FuncAnimation
from matplotlib.figure import Figure
from numpy.typing import NDArray


def plans(count: int, robots: int = 5, steps: int = 50) -> NDArray[np.float64]:
    """Each robot goes to the far side of a round room, by a random detour. The shape is (count, steps, 2, robots)."""
    random, share = np.random.default_rng(1), np.linspace(0, 1, steps)[:, None, None]
    angle = 2 * np.pi * np.arange(robots) / robots + 0.1
    detours = [np.sin(k * np.pi * share) * random.normal(0, 0.4 / k, (count, 1, 2, robots)) for k in (1, 2, 3)]
    return np.asarray(np.stack([np.cos(angle), np.sin(angle)]) * (1 - 2 * share) + np.sum(detours, axis=0))


def animate(plan: NDArray[np.float64], picture: str) -> None:
    """Draw the paths, and the robots moving along them."""
    figure = Figure((4, 4), layout="constrained")
    ax = figure.subplots()
    colours = [line.get_color() for line in ax.plot(plan[:, 0], plan[:, 1], linewidth=1)]
    robots = ax.scatter(*plan[0], s=120, c=colours, zorder=3)
    ax.set(aspect="equal", xlabel="x", ylabel="y", title="The least tangled plan")
    FuncAnimation(figure, lambda step: [robots.set(offsets=plan[step].T)], len(plan)).save(picture, "pillow", fps=15)


def main(picture: str) -> None:
    """Of the least tangled plans, take the one with the shortest paths."""
    xy = plans(20_000)
    batch = bl.braid_batch(xy)
    classes, distance = batch.classes(), np.hypot(*np.diff(xy, axis=1).swapaxes(0, 2)).sum(axis=(0, 2))
    best = int(np.lexsort((distance, batch.complexity().round(9)))[0])
    print(f"{len(batch)} plans fall into {classes.max() + 1} classes.")
    print(f"The simplest is {batch[best]}, which {np.sum(classes == classes[best])} plans share.")
    animate(xy[best], picture)


if __name__ == "__main__":
    main(sys.argv[1])
