"""A pool of C contexts, which carry settings in, and errors, warnings and Ctrl-C out."""

import contextlib
import ctypes
import importlib
import itertools
import threading
from collections.abc import Callable, Generator, Iterator
from importlib.util import find_spec
from typing import Any

from .. import errors, settings
from .._scopes import Scoped
from .library import Handle, current_library

_PROGRESS = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_double)
_ERRORS: dict[int, type[errors.BraidlabError]] = {
    1: errors.InputError,
    2: errors.LimitError,
    3: errors.CoordinateOverflowError,
}
_LISTED_DETAILS = ("particles", "rows", "tracks", "period")
_reporter: Scoped[Callable[[float], None]] = Scoped("braidlab_reporter")


def _watch(raised: list[BaseException]) -> Generator[int, float, None]:
    """The progress callback, as a generator.

    Python runs signal handlers as soon as it enters any code, and ctypes would swallow what
    they raise. A generator resumes inside its try block, where a function would start outside.
    """
    try:
        while True:
            fraction = yield 0
            if report := _reporter.get():
                report(fraction)
    except GeneratorExit:
        raise
    except BaseException as error:
        raised.append(error)
        yield 1


class Context:
    """One C context. It serves one call at a time."""

    def __init__(self, library: ctypes.CDLL) -> None:
        pointer = ctypes.c_void_p()
        if library.bl_context_new(ctypes.byref(pointer)):
            raise errors.LibraryError("braidlab was first loaded by other code, before a fork.", "forked")
        self.library = library
        self.handle = Handle(library, "context", pointer)
        self._settings: settings.Settings | None = None
        self._raised: list[BaseException] = []
        watcher = _watch(self._raised)
        next(watcher)
        self._callback = _PROGRESS(watcher.send)
        self._watching = False

    @staticmethod
    def acquire() -> "Context":
        """Take a context that has the caller's settings."""
        library = current_library()
        try:
            context = _idle.pop()
        except IndexError:
            context = Context(library)
        if context.library is not library:
            context = Context(library)
        context._prepare()
        return context

    def _prepare(self) -> None:
        wanted = settings.current()
        if wanted is not self._settings:
            for option, value in wanted.c_options().items():
                if status := self.library.bl_context_set(self.handle, option, ctypes.c_double(value)):
                    raise self._error(status)
            self._settings = wanted
        # Signals reach only the main thread, and a daemon thread must not call back during shutdown.
        watch = threading.get_ident() == threading.main_thread().ident or _reporter.get() is not None
        if watch != self._watching:
            self.library.bl_context_set_progress(self.handle, self._callback if watch else None, None)
            self._watching = watch

    def _error(self, status: int) -> errors.BraidlabError:
        message = self.library.bl_error_message(self.handle).decode(errors="replace")
        identifier = self.library.bl_error_id(self.handle).decode()
        details = self._details(self.library.bl_error_detail_name, self.library.bl_error_detail_value)
        return _ERRORS.get(status, errors.LibraryError)(message, identifier, details)

    def _warning(self, k: int) -> tuple[str, str, dict[str, Any]]:
        library = self.library
        message, identifier = library.bl_warning_message(self.handle, k), library.bl_warning_id(self.handle, k)
        details = self._details(library.bl_warning_detail_name, library.bl_warning_detail_value, k)
        return message.decode(), identifier.decode(), details

    def _details(self, names: Callable[..., bytes], values: Callable[..., float], *which: int) -> dict[str, Any]:
        details: dict[str, Any] = {}
        for k in itertools.count():
            if not (name := names(self.handle, *which, k).decode()):
                break
            value = values(self.handle, *which, k)
            if name != "time" and value.is_integer():
                value = int(value)
            details[name] = [*details.get(name, ()), value] if name in _LISTED_DETAILS else value
        return details

    def finish(self, status: int) -> None:
        """Give the context back, then raise or warn as its call asks."""
        if self._raised:
            raise self._raised.pop()
        if status:
            error = self._error(status)
            _idle.append(self)
            raise error
        notices = [self._warning(k) for k in range(self.library.bl_warning_count(self.handle))]
        _idle.append(self)
        for notice in notices:
            errors.warn(*notice)


_idle: list[Context] = []


@contextlib.contextmanager
def _bar(label: str) -> Iterator[None]:
    # In a notebook without ipywidgets, the automatic choice warns before it falls back on text.
    tqdm = importlib.import_module("tqdm.auto" if find_spec("ipywidgets") else "tqdm").tqdm
    with tqdm(total=1.0, desc=label, delay=0.5, leave=False, bar_format="{l_bar}{bar}| {elapsed}") as bar:

        def report(fraction: float) -> None:
            bar.update(max(fraction, 0.0) - bar.n)

        bar.miniters = 0
        with _reporter.holding(report):
            yield


def progress_bar(shown: bool, label: str) -> contextlib.AbstractContextManager[None]:
    """Show the progress of the calls in a block on standard error, once they take half a second."""
    return _bar(label) if shown else contextlib.nullcontext()
