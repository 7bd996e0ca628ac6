"""The limit cycle of a braid's linear action."""

from typing import Any

from numpy.typing import NDArray

from ._arrays import charpoly
from ._stored import Record


class Cycle(Record):
    """What `Braid.cycle` finds.

    Attributes:
        matrix: The exact product of one period's matrices, newest on the left.
        iterates: Those matrices, oldest first, as (period, size, size).
        iterations: The passes made until the cycle was confirmed.
    """

    matrix: NDArray[Any]
    iterates: NDArray[Any]
    iterations: int

    @property
    def period(self) -> int:
        """The number of passes in the cycle."""
        return len(self.iterates)

    def charpoly(self) -> NDArray[Any]:
        """The exact characteristic polynomial of `matrix`, highest power first."""
        return charpoly(self.matrix)

    def __repr__(self) -> str:
        return f"<Cycle: period {self.period}, found in {self.iterations} passes>"
