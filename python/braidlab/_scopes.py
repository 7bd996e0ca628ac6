"""Values that hold for one block of code."""

import contextlib
import dataclasses
from collections.abc import Iterator
from contextvars import ContextVar
from typing import Generic, TypeVar

_T = TypeVar("_T")


@dataclasses.dataclass
class _Block(Generic[_T]):
    value: _T
    outer: "_Block[_T] | None"
    has_ended: bool = False


class Scoped(Generic[_T]):
    """A context variable whose value ends with its block.

    Under free-threaded Python a new thread starts with a copy of its maker's context. A pool thread that happened to
    start inside a block would keep a plain variable's value for ever.
    """

    def __init__(self, name: str) -> None:
        self._innermost: ContextVar[_Block[_T] | None] = ContextVar(name, default=None)

    def get(self) -> _T | None:
        """The value of the innermost block that is still open, if there is one."""
        block = self._innermost.get()
        while block is not None and block.has_ended:
            block = block.outer
        return None if block is None else block.value

    @contextlib.contextmanager
    def holding(self, value: _T) -> Iterator[_T]:
        """A block with a value."""
        block = _Block(value, self._innermost.get())
        token = self._innermost.set(block)
        try:
            yield value
        finally:
            block.has_ended = True
            self._innermost.reset(token)
