"""Conventions and limits: for the process with `prop`, for a block with `conventions`."""

import contextlib
import dataclasses
import math
import numbers
from collections.abc import Iterator
from typing import Any

from ._arguments import choice
from ._scopes import Scoped
from .errors import InputError

_KERNELS = ("best", "portable", "avx2", "avx512")
_WORDS = {
    "gen_loop_act_dir": ("lr", "rl"),
    "braid_plot_dir": ("bt", "tb", "lr", "rl"),
    "loop_coords_base_point": ("right", "left", "dehornoy"),
    "kernels": _KERNELS,
}
_LARGEST = {"threads": 2**31 - 1, "memory_limit": 2**46, "max_strings": 2**46, "max_length": 2**46}


@dataclasses.dataclass(frozen=True)
class Settings:
    """Every setting. For the four limits, 0 means the library's default."""

    gen_rot_dir: int = 1
    gen_loop_act_dir: str = "lr"
    gen_plot_over_under: bool = True
    braid_abs_tol: float = 1e-10
    braid_plot_dir: str = "bt"
    loop_coords_base_point: str = "right"
    threads: int = 0
    memory_limit: int = 0
    max_strings: int = 0
    max_length: int = 0
    kernels: str = "best"
    scales_tolerance: bool = True  # to tracks, until braid_abs_tol is set

    def c_options(self) -> dict[int, float]:
        """The value of each bl_option, whose numbers never change."""
        index_origin = 0
        in_order = (
            self.threads,
            self.memory_limit,
            self.max_strings,
            self.max_length,
            _KERNELS.index(self.kernels),
            index_origin,
            self.braid_abs_tol,
            self.gen_rot_dir == -1,
            self.gen_loop_act_dir == "rl",
            self.loop_coords_base_point == "left",
            not self.gen_plot_over_under,
        )
        return dict(enumerate(in_order))


_NAMES = {field.name.replace("_", ""): field.name for field in dataclasses.fields(Settings)[:-1]}


def _name(given: object) -> str:
    if isinstance(given, str) and (name := _NAMES.get(given.replace("_", "").lower())):
        return name
    raise InputError(f"There is no setting {given!r}. They are {', '.join(_NAMES.values())}.", "prop:badarg")


def _value(name: str, value: Any) -> Any:
    if name in _WORDS:
        return _WORDS[name][choice(value, _WORDS[name], name, "prop:badarg")]
    if name in _LARGEST and value is None:
        return 0
    if name == "braid_abs_tol" and value is None:
        return None
    if isinstance(value, numbers.Real):
        number = float(value)
        if name == "gen_rot_dir" and number in (1, -1):
            return int(number)
        if name == "gen_plot_over_under" and number in (0, 1):
            return bool(number)
        if name == "braid_abs_tol" and 0 <= number < math.inf:
            return number
        if name in _LARGEST and 0 <= number <= _LARGEST[name] and number.is_integer():
            return int(number)
    raise InputError(f"{name} cannot be {value!r}.", "prop:badarg")


def _checked(changes: dict[str, Any]) -> dict[str, Any]:
    checked = {_name(name): _value(_name(name), value) for name, value in changes.items()}
    if checked.get("loop_coords_base_point") == "dehornoy":
        checked.update(loop_coords_base_point="left", gen_rot_dir=-1)
    if "braid_abs_tol" in checked:
        checked["scales_tolerance"] = checked["braid_abs_tol"] is None
        if checked["scales_tolerance"]:
            checked["braid_abs_tol"] = Settings.braid_abs_tol
    return checked


@dataclasses.dataclass
class _Layer:
    """Changes on top of the process's settings, and their result for the latest of those."""

    changes: dict[str, Any]
    cached: tuple[Settings, Settings] | None = None


_process = [Settings()]
_block: Scoped[_Layer] = Scoped("braidlab_conventions")


def current() -> Settings:
    """The settings in force here."""
    base, layer = _process[0], _block.get()
    if layer is None:
        return base
    if layer.cached is None or layer.cached[0] is not base:
        layer.cached = base, dataclasses.replace(base, **layer.changes)
    return layer.cached[1]


def prop(*arguments: Any, **changes: Any) -> Any:
    """Get or set the settings of the process.

    ``prop()`` gives them all, ``prop("gen_rot_dir")`` one, and ``prop("reset")`` restores the
    defaults. ``prop(gen_rot_dir=-1)`` and ``prop("GenRotDir", -1)`` set.

    Parameters
    ----------
    *arguments
        A name, "reset", or pairs of a name and a value.
    **changes
        New values, by name.

    Returns
    -------
    dict or value
        All the settings, or the one that was asked for.

    Examples
    --------
    >>> bl.prop("gen_rot_dir")
    1
    """
    if len(arguments) == 1 and not changes:
        if str(arguments[0]).lower() not in ("reset", "default"):
            return getattr(current(), _name(arguments[0]))
        _process[0] = Settings()
    elif len(arguments) % 2:
        raise InputError("Settings come as pairs of a name and a value.", "prop:badarg")
    elif arguments or changes:
        pairs = dict(zip(map(_name, arguments[::2]), arguments[1::2], strict=True))
        _process[0] = dataclasses.replace(_process[0], **_checked(pairs | changes))
    return {name: getattr(current(), name) for name in _NAMES.values()}


@contextlib.contextmanager
def conventions(**changes: Any) -> Iterator[None]:
    """Change settings for a block, in this thread or task only.

    Parameters
    ----------
    **changes
        New values, by the names of `prop`.

    Returns
    -------
    context manager

    Examples
    --------
    >>> with bl.conventions(gen_rot_dir=-1):
    ...     print(bl.prop("gen_rot_dir"))
    -1
    """
    outer = _block.get()
    with _block.holding(_Layer((outer.changes if outer else {}) | _checked(changes))):
        yield
