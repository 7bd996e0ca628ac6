"""The main job on two stirrers: a taffy puller, and tracers in a chaotic flow.

python examples/stirring.py [TRACKS.csv]     also writes the tracers as a track file
"""

import sys

import braidlab as bl
import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.integrate import solve_ivp


def double_gyre(t: float, state: NDArray[np.float64]) -> NDArray[np.float64]:
    """The velocities in two gyres whose boundary sways (Shadden, Lekien and Marsden, 2005)."""
    x, y = state.reshape(2, -1)
    sway = 0.25 * np.sin(2 * np.pi * t / 10)
    f, slope = sway * x**2 + (1 - 2 * sway) * x, 2 * sway * x + 1 - 2 * sway
    u, v = -np.sin(np.pi * f) * np.cos(np.pi * y), np.cos(np.pi * f) * np.sin(np.pi * y) * slope
    return 0.1 * np.pi * np.concatenate([u, v])


def main() -> None:
    """Print how much each stirrer stretches."""
    rods = bl.braid(bl.taffy("4rods"))
    print(f"Taffy puller: braid {rods}, entropy {rods.entropy():.4f} per period")

    t = np.linspace(0, 100, 2001)
    start = np.random.default_rng(1).uniform(0.05, 0.95, (2, 8)) * [[2], [1]]
    xy = solve_ivp(double_gyre, t[[0, -1]], start.ravel(), t_eval=t, rtol=1e-9, atol=1e-9).y.T.reshape(len(t), 2, -1)
    tracers = bl.databraid(xy, t)
    print(f"Double gyre: {tracers.n} tracers, {len(tracers)} crossings, FTBE {tracers.ftbe(duration=t[-1]):.4f}")

    for path in sys.argv[1:]:
        names = np.tile([f"tracer {k + 1}" for k in range(tracers.n)], len(t))
        rows = {"id": names, "time": np.repeat(t, tracers.n), "x": xy[:, 0].ravel(), "y": xy[:, 1].ravel()}
        pd.DataFrame(rows).to_csv(path, index=False)


if __name__ == "__main__":
    main()
