"""The values that the original's guide shows."""

import braidlab as bl
import numpy as np
import pytest
import sympy
from braidlab import braid, loop
from scipy.io import loadmat
from support import fails, shared_data


def printed(*values):
    return pytest.approx(values, abs=5e-5)


def test_algebra():
    a, b, c = braid([1, -2]), braid([1, 2]), braid([1, 2, -3])
    assert list(map(str, (a, braid([1, -2], 4), a * b, b * a, a.inv(), a * a**-1, (a * a**-1).compact()))) == [
        *("< 1 -2 >", "< 1 -2 >", "< 1 -2  1  2 >", "< 1  2  1 -2 >", "< 2 -1 >", "< 1 -2  2 -1 >", "< e >")
    ]
    assert (a**5).lexeq(braid([1, -2] * 5, 3))
    assert (a * a**-1).istrivial()
    assert a == braid([1, -2, 2, 1, 2, -1, -2, -1])
    assert str(braid("HalfTwist", 5)) == "< 4  3  2  1  4  3  2  4  3  4 >"
    assert str(c.tensor(a)) == "< 1  2 -3  5 -6 >"
    assert (c.perm().tolist(), c.writhe(), (c**4).perm().tolist()) == ([2, 3, 4, 1], 1, [1, 2, 3, 4])
    assert c.subbraid([1, 2, 4]).lexeq(a)
    part = (c**4).subbraid([1, 2, 4])
    assert str(part) == "< 1 -2  1 -2  1  2 >"
    assert str((a.inv() * part * a).compact()) == "< 1  1 >"
    assert ((c**4).entropy(), part.entropy()) == printed(3.3258, 0)
    annular = bl.annbraid([1, 2, -3])
    assert (str(annular), annular.n, annular.nann) == ("< 1  2 -3 >*", 4, 3)


def test_growth():
    a, b, c = braid([1, -2]), braid([1, 2]), braid([1, 2, -3])
    assert (c.entropy(), a.entropy(), bl.annbraid([1, -2]).entropy()) == printed(0.8314, 0.9624, 1.7627)
    assert (b.entropy(), b.entropy("train"), a.complexity(base=2), b.complexity(base=2)) == printed(0, 0, 2, 1.5850)
    tracks = c.train(), b.train(), braid([1, 2], 4).train()
    assert [track.tntype for track in tracks] == ["pseudo-Anosov", "finite-order", "reducible"]
    assert [(len(track.transmat), len(track.ttmap)) for track in tracks[:2]] == [(4, 8), (3, 6)]
    assert tuple(track.entropy for track in tracks) == printed(0.8314, 0, 0)
    assert (max(abs(np.roots(tracks[0].charpoly()))),) == printed(2.2966)
    assert tracks[2].reducing_curves == loop([0, 0, 0, 1])


def test_polynomials():
    a, z, (t, q) = braid([1, -2]), bl.Laurent.variable(), sympy.symbols("t q")
    assert a.burau(-1).tolist() == [[1, -1], [-1, 2]]
    assert a.burau(z).tolist() == [[-z, z], [-1, 1 - 1 / z]]
    assert sympy.Matrix(a.burau(t)) == sympy.Matrix([[-t, t], [-1, 1 - 1 / t]])
    want = [
        [-((q - 1) ** 2) / q - q * t * (q - 1), -(q - 1) / q, (q**2 - q + 1) / q**2],
        [-(q**2) * t, 0, 0],
        [-(q - 1) / (q * t), -1 / (q * t), (q - 1) / (q**2 * t)],
    ]
    assert sympy.simplify(sympy.Matrix(a.lk(t, q)) - sympy.Matrix(want)).is_zero_matrix
    assert braid("trefoil").alexpoly() == z**2 - z + 1
    assert (a**2).alexpoly() == -1 + 3 / z - z**-2
    assert (a**2).alexpoly(centered=True) == -z + 3 - 1 / z
    assert braid([1, 1]).alexpoly(centered=True).to_sympy(t) == 1 / sympy.sqrt(t) - sympy.sqrt(t)


def test_loops():
    l, batch, b = loop([-1, 1, -2, 0, -1, 0]), loop([[-1, 1, -2, 0], [1, -2, 3, 4]]), braid([1, 2, 3, -4])
    assert np.concatenate([*l.intersec(), l.a, l.b]).tolist() == [2, 0, 1, 3, 4, 0, 2, 2, 4, 4, -1, 1, -2, 0, -1, 0]
    assert str(braid([-1], 5) * l) == "(( -1  1 -2  1 -1  0 ))"
    assert (l.minlength(), l.intaxis(), *batch.minlength()) == (12, 12, 14, 34)
    assert braid([1, -2]) * batch == loop([[2, 1, -2, 1], [5, -2, -3, 11]])
    assert (np.log(float((b**100 * l).minlength()) / 12) / 100, b.entropy()) == printed(0.7637, 0.7672)
    assert str(loop(5, basepoint=True)) == "(( 0  0  0  0 -1 -1 -1 -1 ))*"
    assert str(b * loop(5, basepoint=True)) == str(b.loopcoords()) == "(( 0  0  3 -1 -1 -1 -4  3 ))*"


def test_linear_actions():
    b, l = braid([1, -2]), loop([1, 1])
    assert b.linear_action(loop([0, -1]))[1].tolist() == [[1, -1], [0, 1]]
    want = [[0, 0, -1, 0], [0, 1, 0, 1], [0, 1, 1, 1], [1, -1, -1, 0]]
    assert b.linear_action(loop(3, basepoint=True))[1].tolist() == want
    for want in ([3, -1, 2, 1, -1, 0], [7, -4, 2, -1, -1, 1], [18, -11, 2, -1, -1, 1]):
        l, matrix = b.linear_action(l)
        assert [*l.coords, *matrix.flat] == want
    first, second = braid([-1, -2, -3, 4]).cycle(loop(5)).iterates
    assert (first[4].tolist(), second[4].tolist()) == ([-1, 0, 1, -1, -1, 1], [0, -1, 1, 0, -1, 1])
    assert braid([1, 2, 3]).cycle().period == 4
    both = np.polymul([1, -1, 0, -1], [1, 0, 1, -1])
    assert braid("psi", 7).cycle().charpoly().tolist() == np.polymul(both, [1, 0, -1, 0, -1, 0, 1]).tolist()
    assert bl.psipoly(7).tolist() == np.polymul(both, [1, 1]).tolist()


@pytest.mark.parametrize(
    ("design", "word", "tntype", "entropy"),
    [
        ("3rods", [-2, 1, 1, -2], "pseudo-Anosov", 1.7627),
        ("4rods", [1, 3, 2, 2, 1, 3], "pseudo-Anosov", 1.7627),
        ("6rods-bad", [2, 1, 2, 4, 5, 4, 3, 3, 2, 1, 2, 4, 5, 4], "reducible", 1.7627),
        ("6rods", [3, 2, 1, 2, 4, 5, 4, 3, 3, 2, 1, 2, 5, 4, 5, 3], "pseudo-Anosov", 2.6339),
    ],
)
def test_taffy_pullers(design, word, tntype, entropy):
    b = braid(bl.taffy(design))
    assert (b, len(b), b.train().tntype) == (braid(word), len(word), tntype)
    assert (b.train().entropy,) == printed(entropy)


def test_projection_angles():
    with fails("braid:colorbraiding:coincidentprojection"):
        braid(bl.taffy("4rods"), np.pi / 2)
    b = braid(bl.taffy("4rods"), np.pi / 2 + 0.01)
    assert (b, len(b), len(b.compact())) == (braid([3, 1, 2, 2, 3, 1]), 12, 6)


def test_defaults():
    assert list(bl.prop().values())[:6] == [1, "lr", True, 1e-10, "bt", "right"]


def test_granular_data():
    data = loadmat(shared_data("granular.mat"))
    d = bl.databraid(data["XY"], data["ti"])
    assert tuple(d.tcross[:3]) == printed(870.9010, 872.1758, 887.0089)
    assert d.ftbe() == pytest.approx(0.000311424934037, abs=1e-15)
    with pytest.warns(bl.BraidlabWarning, match="do not end where they start"):
        x, y = braid(data["XY"]), braid(data["XY"], np.pi / 2)
    assert (len(x), len(y), len(x.compact()), x.conjtest(y)) == (894, 673, 14, False)
    assert x.compact() == braid([-2, -2, -1, -2, -1, -1, -1, -1, -1, 3, -1, 3, 2, 1])
    assert x.compact().subbraid([2, 3]) == braid([-1] * 8)
    assert y.compact() == braid([-3, -3, -3, -3, 1, -3, -3, -3, -3])
    x, y = (braid(bl.closure(data["XY"]), angle).compact() for angle in (0, np.pi / 2))
    c = x.conjugator(y)
    assert x == c * y * c**-1
    assert len(c) <= 3
