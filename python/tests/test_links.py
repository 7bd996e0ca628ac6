"""The closure of a braid, against KnotInfo and against the laws that its invariants obey."""

import json
import os
import re

import braidlab as bl
import numpy as np
import pytest
import sympy
from database_knotinfo import link_list
from matplotlib.figure import Figure
from support import fails, word


def polynomial(text, *variables):
    """KnotInfo's text, as {powers: coefficient}."""
    terms = sympy.expand(sympy.sympify(text.replace("^", "**"))).as_coefficients_dict()
    return {tuple(int(term.as_coeff_exponent(x)[1]) for x in variables): int(c) for term, c in terms.items()}


def test_knotinfo():
    t, v, z = sympy.symbols("t v z")
    knots = [knot for knot in link_list() if re.fullmatch(r"([3-9]|10|1[12][an])_\d+", knot["name"])]
    for knot in knots[:: 1 if os.environ.get("BRAIDLAB_SOAK") else 40]:
        drawn = bl.braid(pd=json.loads(knot["pd_notation"])).link()
        jones = {power: c for (power,), c in polynomial(knot["jones_polynomial"], t).items()}
        homfly = {(-a, k): c for (a, k), c in polynomial(knot["homfly_polynomial"], v, z).items()}
        facts = int(knot["signature"]), int(knot["determinant"])
        assert (drawn.jones().coefficients, drawn.signature(), drawn.determinant()) == (jones, *facts), knot["name"]
        # KnotInfo's braid is sometimes that of the mirror image.
        named = bl.braid(knot["name"])
        assert (jones, homfly) in [(b.link().jones().coefficients, b.link().homfly()) for b in (named, named.inv())]


def invariants(b):
    link = b.link()
    return link.jones(), link.signature(), link.determinant(), sorted(link.linking_matrix().ravel())


def test_markov_moves_and_diagrams_change_nothing(random):
    for _ in range(200):
        n = int(random.integers(2, 6))
        b, c = (bl.braid(word(random, n, length), n) for length in (random.integers(0, 16), 5))
        moved = bl.braid([*(c * b * c.inv()).word, n * int(random.choice([-1, 1]))], n + 1)
        assert invariants(b) == invariants(moved) == invariants(bl.braid(pd=b.link().pd_code())), b
        assert b.link().homfly() == moved.link().homfly()


def test_the_polynomials_and_the_seifert_matrix_agree(random):
    for _ in range(100):
        b, x = bl.braid(word(random, 5, 18), 5), 1.3
        link, root = b.link(), np.sqrt(x)
        homfly, seifert = link.homfly().items(), link.seifert_matrix()
        jones, conway = (sum(c * a**i * (root - 1 / root) ** k for (i, k), c in homfly) for a in (1 / x, 1))
        assert jones == pytest.approx(link.jones()(x), abs=1e-6)
        assert conway == pytest.approx(np.linalg.det(seifert.T / root - root * seifert), abs=1e-6)
        assert np.sign(np.linalg.eigvalsh(seifert + seifert.T).round(8)).sum() == link.signature()


def test_large_coefficients():
    link = bl.braid([1, -2] * 100).link()
    at_minus_one = sum(c * (-1) ** abs(power) for power, c in link.jones().coefficients.items())
    by_homfly = sum(c * (-4) ** (k // 2) for (_, k), c in link.homfly().items())
    assert abs(at_minus_one) == abs(by_homfly) == link.determinant() == sympy.lucas(200) - 2


def test_the_axis_links_each_string_once():
    link = bl.braid(pd=bl.braid([1, -2, 1], 4).link().pd_code(axis=True)).link()
    assert sorted(max(link.linking_matrix().tolist(), key=sum)) == [0, 1, 1, 2]


def test_refusals(random):
    wide = bl.braid(word(random, 20, 2000), 20).link()
    for invariant in wide.homfly, wide.jones:
        with pytest.raises(bl.LimitError):
            invariant()
    for code in [[1, 2, 3]], [[1, 2, 3, 4]], [[1, 2, 1, 2]], [[1, 2, 3, 4], [1, 4, 3, 2]]:
        with fails("braid:pd:badcode"):
            bl.braid(pd=code)


def test_the_picture_has_a_colour_for_each_component():
    ax = bl.braid([1, 1, 1, -2, -2]).link().plot(Figure().subplots())
    assert [line.get_color() for line in ax.lines] == ["C0", "C0", "C1"] * 2
