"""The cases in testdata that every binding runs."""

import json
from types import SimpleNamespace

import braidlab as bl
import numpy as np
import pytest
from support import ROOT

CASES = [
    json.loads(line)
    for name in ("recorded", "hard")
    for line in (ROOT / f"testdata/{name}.jsonl").read_text().splitlines()
]


def spelled(b):
    return b.word, b.n


def group_answers(op, a, b, want):
    other = bl.braid(a.other, getattr(a, "m", a.n)) if hasattr(a, "other") else None
    match op:
        case "algebra":
            return b.perm(), b.writhe(), b.ispure(), b.istrivial(), *b.gencount(), b.inv().word
        case "equal":
            assert hash(b) == hash(other) or b != other
            return (b == other,)
        case "subbraid":
            return spelled(b.subbraid(a.strings))
        case "tensor":
            return spelled(b.tensor(other))
        case "text":
            return str(b), str(b.loopcoords()), str(bl.cfbraid(b))
        case "compact":
            assert b.compact() == b
            assert len(b.compact()) <= len(want[0])
            return ()
        case "cfbraid":
            form = bl.cfbraid(b)
            return form.delta, [g for factor in form.factors for g in [*factor, 0]], len(form), form.ispositive()
        case "conjtest":
            c = b.conjugator(other)
            assert c is None or b * c == c * other
            assert b.conjtest(other) == (c is not None)
            return (c is not None,)
        case "burau":
            matrix = b.burau(complex(a.re, a.im))
            return matrix.real, matrix.imag, b.burau(), b.burau("abs")
        case "lk":
            return (b.lk(a.t, a.q),)
        case "alexpoly":
            return (b.alexpoly()(a.x),)
    return growth_answers(op, a, b)


def growth_answers(op, a, b):
    match op:
        case "loopcoords":
            with bl.conventions(**{a.key: a.value}):
                return b.loopcoords().coords, b.loopcoords().basepoint
        case "act":
            image, matrix = b.linear_action(bl.loop(a.coords))
            return image.coords, matrix
        case "complexity":
            return b.complexity(a.len), b.entropy(steps=1, length=a.len)
        case "finite":
            return (b.entropy(steps=a.steps, length=a.len),)
        case "entropy":
            return (b.entropy(tol=1e-10),)
        case "stretch":
            return (bl.databraid(b).ftbe(duration=1),)
        case "train":
            return b.train().tntype, b.entropy("train")
    cycle = b.cycle()
    return cycle.matrix, cycle.period, cycle.iterations


def data_answers(op, a, xy):
    if op == "closure":
        return (bl.closure(xy, a.mode)[-1],)
    d = bl.databraid(xy, a.t, angle=a.angle)
    if op == "data":
        return d.word, d.tcross, d.n, d.ftbe(), d.ftbe(length="minlength", duration=10, base=2)
    part, some = d.trunc(*a.window), d.subbraid(a.strings)
    return d.compact().word, part.word, part.tcross, some.word, some.tcross


def answers(op, a, want):
    match op:
        case "named":
            return spelled(bl.braid(a.name, *a.params))
        case "annbraid":
            b = bl.annbraid(a.word, a.n)
            return *spelled(bl.braid(b)), b.perm(), b.writhe(), b.istrivial()
        case "psiroots":
            return bl.psipoly(a.n), abs(bl.psiroots(a.n)[0])
        case "enum":
            return (bl.Loop.enumerate(a.low, a.high).coords,)
        case "graph":
            adjacency, laplacian = bl.loop(a.coords).getgraph()
            to, start = np.nonzero(adjacency.toarray().T)
            return start + 1, to + 1, laplacian.diagonal()
        case "measures":
            l = bl.loop(a.coords)
            return *l.intersec(), l.minlength(), l.intaxis(), l.l2norm(), l.nested(), l.components()
        case "data" | "dataops" | "closure":
            return data_answers(op, a, np.reshape(a.xy, (-1, 2, a.n)))
    return group_answers(op, a, bl.braid(a.word, a.n), want)


@pytest.mark.filterwarnings("ignore:.*cycle:braidlab.BraidlabWarning")
@pytest.mark.parametrize("op", sorted({case["op"] for case in CASES}))
def test_cases(op):
    for case in (case for case in CASES if case["op"] == op):
        for got, want in zip(answers(op, SimpleNamespace(**case["args"]), case["want"]), case["want"], strict=False):
            if isinstance(want, str):
                assert got == want
            else:
                tolerance = 1e-9 * max([1, *map(abs, want)]) if any(want) or op != "entropy" else 0
                assert np.ravel(got).astype(float).tolist() == pytest.approx(want, abs=tolerance), case["args"]
