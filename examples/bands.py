"""The braid that the two complex bands of a non-Hermitian chain make, as the wavenumber goes once round.

The chain has two sites to a cell, and a one-way hop of some reach. Its energies are ±sqrt(m² + exp(i reach k)), so
for m under 1 they make `reach` half turns round each other: the unknot, the Hopf link and the trefoil.
"""

import braidlab as bl
import numpy as np


def band_braid(mass: float, reach: int) -> bl.Braid:
    """The eigenvalues come in no particular order, so they must be matched before they can be braided."""
    k = np.linspace(0, 2 * np.pi, 400) + 0.1
    matrices = np.array([[[mass, hop], [1, -mass]] for hop in np.exp(1j * reach * k)])
    return bl.braid(bl.match(np.linalg.eigvals(matrices)))


if __name__ == "__main__":
    for mass, reach in (1.5, 1), (0.5, 1), (0.5, 2), (0.5, 3):
        print(f"m = {mass}, reach {reach}: {band_braid(mass, reach)}")
