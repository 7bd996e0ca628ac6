"""What the formats are given, and how they speak to the user."""

import dataclasses
from typing import Literal

from .._arguments import Period
from .._options import option as option
from .._options import switch as switch
from .._text import listed
from ..errors import InputError, warn


@dataclasses.dataclass(frozen=True)
class Options:
    """The options of `read_tracks` that a format may need."""

    columns: dict[str, str | int]
    layout: str | None = None
    dayfirst: bool | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    point: str | None = None
    min_score: float | None = None
    clock: str | None = None
    period: Period | Literal[False] | None = None

    @property
    def names_position(self) -> bool:
        """Whether the user chose x or y, which then wins over what a format knows."""
        return not self.columns.keys().isdisjoint("xy")

    def defaulting(self, **columns: str | int) -> "Options":
        """With columns for the roles that the user left open."""
        return dataclasses.replace(self, columns=columns | self.columns)

    def without(self, *roles: str) -> "Options":
        """With some roles left open again."""
        return dataclasses.replace(self, columns={role: k for role, k in self.columns.items() if role not in roles})


def chosen_sheet(names: list[str], what: str, options: Options) -> str:
    """The only one of some parts of a file, or that of the options."""
    chosen = [name for name in names if options.sheet in (None, name, f"/{name}")]
    if len(chosen) != 1:
        raise unreadable(f"its {what} are {listed(names) or 'empty'}. Choose one with {option('sheet')}.", "ambiguous")
    return chosen[0]


def notice(message: str, cause: str) -> None:
    """Say what was guessed, moved or left out."""
    warn(message, f"tracks:{cause}")


def unreadable(message: str, cause: str = "badfile") -> InputError:
    """An error about a file's content."""
    return InputError(message, f"tracks:{cause}")
