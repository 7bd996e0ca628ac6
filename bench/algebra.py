"""The algebra, beside curver, flipper and libbraiding."""

import functools
from collections.abc import Iterator
from typing import Any

import braidlab as bl
import libbraiding
import numpy as np
from measure import Row, agree, best, orbits


def mapping_class(surface: Any, b: bl.Braid) -> Any:
    """A braid on a sphere of curver or flipper."""
    return surface(".".join(f"{'s' if g > 0 else 'S'}_{abs(g) - 1}" for g in b.word.tolist()))


def equality() -> Iterator[Row]:
    """A word against its mirror image conjugated by the half twist."""
    import curver

    twist, sphere = bl.braid("halftwist", 10), curver.load(0, 11)
    for length in (2000, 100_000):
        b = bl.braid("random", 10, length, seed=1)
        other = twist.inv() * bl.braid(np.sign(b.word) * (10 - abs(b.word))) * twist
        seconds, equal = best(functools.partial(b.__eq__, other))
        theirs = None
        if length == 2000:
            theirs, also = best(functools.partial(mapping_class(sphere, b).__eq__, mapping_class(sphere, other)))
            agree(also, "equality in curver")
        agree(equal, "equality")
        yield Row(f"Equality, 10 strings, {length:,} generators", seconds, "curver" if theirs else "", theirs)


def integer_loops() -> Iterator[Row]:
    """The exact image of a loop, which has digits in proportion to the word."""
    for n in (4, 10, 20):
        before = None
        for length in (100_000, 1_000_000, 10_000_000):
            seconds, image = best(bl.braid("random", n, length, seed=1).loopcoords)
            if before:
                bits = max(abs(x) for x in image.coords).bit_length()
                remark = f"{bits:,} bits; {seconds / before:.0f} times as long as a tenth of the word"
                yield Row(f"Integer loop, {n} strings, {length:,} generators", seconds, remark=remark)
            before = seconds


def words() -> Iterator[Row]:
    """Compact, normal forms, conjugacy and the Alexander polynomial."""
    for name, b in (
        ("random", bl.braid("random", 20, 30_000, seed=1)),
        ("from data", bl.databraid(orbits(100, 12_000, 0.05))),
    ):
        seconds, short = best(bl.braid(b).compact)
        yield Row(f"Compact, {len(b):,} generators, {name}", seconds, remark=f"to {len(short):,}")
    yield Row("Alexander polynomial, 20 strings, 500 generators", best(bl.braid("random", 20, 500, seed=1).alexpoly)[0])
    if not libbraiding.build():
        return
    b = bl.braid("random", 20, 3000, seed=1)
    (seconds, form), (answer,) = best(lambda: bl.cfbraid(b)), libbraiding.ask("form", [(20, [b.word.tolist()])], 60_000)
    agree(answer and answer[1][0] == [form.delta], "the normal form")
    yield Row("Normal form, 20 strings, 3,000 generators", seconds, "libbraiding", answer and answer[0])
    pairs = [(bl.braid("random", 10, 100, seed=seed), bl.braid("random", 10, 50, seed=9 + seed)) for seed in range(5)]
    pairs = [(b, by * b * by.inv()) for b, by in pairs]
    seconds, found = best(lambda: [b.conjugator(other) for b, other in pairs])
    answers = libbraiding.ask("conjugate", [(10, [b.word.tolist() for b in pair]) for pair in pairs], 20_000)
    agree(all(found) and all(answer and answer[1] for answer in answers), "conjugacy")
    yield Row("Five conjugators, 10 strings, 100 generators", seconds, "libbraiding", sum(a[0] for a in answers if a))


def train() -> Iterator[Row]:
    """The Thurston-Nielsen type. flipper works on the sphere with one more puncture."""
    import flipper

    small, sphere = [bl.braid("random", 4, 12, seed=seed) for seed in range(3)], flipper.load("SB_5")
    seconds, ours = best(lambda: [b.train().tntype.lower() for b in small])
    theirs, types = best(lambda: [mapping_class(sphere, b).nielsen_thurston_type().lower() for b in small])
    agree(ours == types, "the types")
    yield Row("Three train tracks, 4 strings, 12 generators", seconds, "flipper", theirs)
    times = [best(bl.braid("random", 12, 100, seed=seed).train)[0] for seed in range(15)]
    remark = f"the slowest took {1e3 * max(times):.0f} ms"
    yield Row("Train track, 12 strings, 100 generators: median of 15", float(np.median(times)), remark=remark)
