"""Loading libbraidlab, again after a fork, and owning its handles."""

import ctypes
import mmap
import os
import shutil
import sys
import tempfile
import threading
from pathlib import Path

from ..errors import LibraryError

Library = ctypes.CDLL
ABI_VERSION = 1
_ADDRESS_SPACE = 1_450_000 * 1024
_FILE_NAME = {"win32": "braidlab.dll", "darwin": "libbraidlab.dylib"}.get(sys.platform, "libbraidlab.so")
_TEXT_FUNCTIONS = (
    "bl_error_id",
    "bl_error_message",
    "bl_warning_id",
    "bl_warning_message",
    "bl_error_detail_name",
    "bl_warning_detail_name",
)


class Handle:
    """Owns one object in one copy of the library. ctypes passes it as its pointer."""

    __slots__ = ("_as_parameter_", "_free", "library")

    def __init__(self, library: ctypes.CDLL, noun: str, pointer: ctypes.c_void_p) -> None:
        self._as_parameter_ = pointer
        self._free = getattr(library, f"bl_{noun}_free")
        self.library = library

    def __del__(self) -> None:
        # In a forked child the old copy refuses in C, before it could enter Go.
        self._free(self._as_parameter_)


def library_path() -> Path:
    """Where the library is: in BRAIDLAB_LIBRARY, in the wheel, or in a checkout's build folder."""
    if chosen := os.environ.get("BRAIDLAB_LIBRARY"):
        return Path(chosen)
    package = Path(__file__).resolve().parents[1]
    built = package.parent.parent / "build" / _FILE_NAME
    return built if not (package / _FILE_NAME).exists() and built.exists() else package / _FILE_NAME


def _load_private_copy(path: Path) -> ctypes.CDLL:
    """Load the library under a new name, which starts a new Go runtime."""
    if sys.platform == "linux" and hasattr(os, "memfd_create") and os.path.isdir("/proc/self/fd"):
        # The descriptor stays open, so that no later copy in this process gets its number.
        descriptor = os.memfd_create("libbraidlab")
        with open(descriptor, "wb", closefd=False) as copy:
            copy.write(path.read_bytes())
        return ctypes.CDLL(f"/proc/{os.readlink('/proc/self')}/fd/{descriptor}")
    with tempfile.TemporaryDirectory() as folder:
        return ctypes.CDLL(str(shutil.copy(path, folder)))


def _check_address_space() -> None:
    """Go would end the process if it could not reserve what it needs."""
    if sys.platform != "linux":
        return
    import resource

    cap = resource.getrlimit(resource.RLIMIT_AS)[0]
    if cap == resource.RLIM_INFINITY:
        return
    try:
        mmap.mmap(-1, _ADDRESS_SPACE, mmap.MAP_PRIVATE, prot=0).close()
    except OSError:
        needed = _ADDRESS_SPACE + mmap.PAGESIZE * int(Path("/proc/self/statm").read_text().split()[0])
        message = (
            f"Address space is capped at {cap // 1024} kB (ulimit -v), and with braidlab this process needs at least "
            f"{needed // 1024} kB. Raise the cap: most of that is only reserved, and uses no memory."
        )
        raise LibraryError(message, "library:addressspace", {"limit": cap, "needed": needed}) from None


class _Loader:
    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.library: ctypes.CDLL | None = None
        self.used = False

    def forget(self) -> None:
        self.lock, self.library = threading.RLock(), None

    def load(self) -> ctypes.CDLL:
        with self.lock:
            if self.library is None:
                self.library = self._open(library_path())
            return self.library

    def _open(self, path: Path) -> ctypes.CDLL:
        if self.used and sys.platform == "darwin":
            advice = 'Start workers with multiprocessing.get_context("spawn").'
            raise LibraryError(f"On macOS braidlab cannot run after a fork. {advice}", "forked")
        _check_address_space()
        try:
            library = _load_private_copy(path) if self.used else ctypes.CDLL(str(path))
        except OSError as error:
            raise LibraryError(f"Cannot load {path}: {error}. In a checkout, run make.", "library:missing") from error
        self.used = True
        if library.bl_abi_version() != ABI_VERSION or not hasattr(library, "bl_recording_mend"):
            raise LibraryError(f"{path} belongs to another version of braidlab.", "library:version")
        for name in _TEXT_FUNCTIONS:
            getattr(library, name).restype = ctypes.c_char_p
        library.bl_error_detail_value.restype = library.bl_warning_detail_value.restype = ctypes.c_double
        return library


_loader = _Loader()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_loader.forget)


def current_library() -> ctypes.CDLL:
    """The copy of the library that works in this process."""
    return _loader.library or _loader.load()
