"""Timing, and the inputs that several benchmarks share."""

import re
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parent.parent


def _rounded(value: float) -> str:
    """Two digits, which is as much as repeats from run to run."""
    return f"{float(f'{value:.2g}'):,.10g}"


class Row(NamedTuple):
    """One line of the table."""

    job: str
    seconds: float
    rival: str = ""
    rival_seconds: float | None = None
    remark: str = ""

    def __str__(self) -> str:
        beside = f"{self.rival}: {_rounded(1e3 * self.rival_seconds)} ms" if self.rival_seconds else self.rival
        ratio = f"{_rounded(self.rival_seconds / self.seconds)}" if self.rival_seconds else ""
        beside = "; ".join(filter(None, (beside, self.remark)))
        return f"| {self.job} | {_rounded(1e3 * self.seconds)} | {beside} | {ratio} |"


def best(work: Callable[[], Any]) -> tuple[float, Any]:
    """The least time of up to seven runs, or of as many as fit in two seconds, and the last result."""
    times: list[float] = []
    while len(times) < 7 and sum(times) < 2:
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def once(work: Callable[[], Any]) -> tuple[float, Any]:
    """The time of work that keeps its result, and that result."""
    start, result = time.perf_counter(), work()
    return time.perf_counter() - start, result


def agree(is_same: Any, job: str) -> None:
    """Stop unless both sides did the same job."""
    if not is_same:
        sys.exit(f"The answers differ: {job}")


def orbits(n: int, steps: int, dt: float, first: int = 0) -> NDArray[np.float64]:
    """Smooth quasi-periodic paths."""
    slow, fast, phase = np.random.default_rng(1).random((3, 2, n))
    t = dt * np.arange(first, first + steps)[:, None, None]
    return np.sin((0.5 + slow) * t + 6.28 * phase) + 0.5 * np.sin((1.5 + fast) * t + 50 * phase)


def in_child(setup: str, work: str) -> tuple[float, float, float, str]:
    """The seconds that an expression takes in a new process, the peak bytes before and after, and its value."""
    code = f"""import re, time, braidlab as bl, numpy as np, measure
peak = lambda: 1024 * int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
{setup}
before, start = peak(), time.perf_counter()
value = {work}
print(time.perf_counter() - start, before, peak(), value)"""
    seconds, before, after, value = subprocess.check_output(
        [sys.executable, "-c", code], cwd=ROOT / "bench", text=True
    ).split()
    return float(seconds), float(before), float(after), value


def allocating_in_child(work: str) -> tuple[float, float]:
    """The seconds that an expression takes in a new process, and the most bytes that this holds beside mapped files."""
    code = f"import time, braidlab as bl; start = time.perf_counter(); {work}; print(time.perf_counter() - start)"
    most = 0
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE, text=True) as child:
        while child.poll() is None:
            if held := re.search(r"RssAnon:\s*(\d+)", Path(f"/proc/{child.pid}/status").read_text()):
                most = max(most, 1024 * int(held[1]))
            time.sleep(0.005)
        return float(child.communicate()[0]), most
