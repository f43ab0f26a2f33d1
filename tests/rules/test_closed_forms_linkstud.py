"""The general construction against the closed forms of the LinkStudPSR manual, in its symbols."""

from math import pi

import pytest
from sizes import circle, draws, edges, evaluated, notch, rectangle


def holds(d, support, where, **expected):
    found = evaluated(d, support, method="linkstud", **where)
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-6), (d, support, where)


def rectangles(most_overhang):
    """With overhangs up to this many depths."""
    for rng, d in draws():
        c_1, c_2 = rng.uniform(150, 1200), rng.uniform(150, 1200)
        yield rng, d, c_1, c_2, rng.uniform(0, most_overhang * d), rng.uniform(0, most_overhang * d)


def circles(most_overhang):
    """The manual measures from the centre, and a case from the face."""
    for rng, d, c, _, x, y in rectangles(most_overhang):
        yield rng, d, c, x, y, x + c / 2, y + c / 2


def test_a_rectangle_has_the_perimeters_of_sections_6_and_7():
    for rng, d, c_1, c_2, a_x, a_y in rectangles(1.5):
        case, b_n, b_e = (d, rectangle(c_1, c_2)), min(c_1, 1.5 * d), min(c_2, 1.5 * d)
        holds(*case, {}, u_0=2 * c_1 + 2 * c_2, u_1=2 * c_1 + 2 * c_2 + 4 * pi * d)
        holds(*case, edges(rng, x=a_x), u_0=2 * b_n + c_2, u_1=2 * c_1 + c_2 + 2 * pi * d + 2 * a_x)
        holds(*case, edges(rng, y=a_y), u_0=2 * b_e + c_1, u_1=2 * c_2 + c_1 + 2 * pi * d + 2 * a_y)
        holds(*case, edges(rng, x=a_x, y=a_y), u_0=b_e + b_n, u_1=c_1 + c_2 + pi * d + a_x + a_y)


def test_a_rectangle_at_a_notch_has_the_perimeters_of_sections_6_and_7():
    for rng, d, c_1, c_2, clear_x, clear_y in rectangles(1.5):
        past_x, past_y = -rng.uniform(0, 0.49) * c_1, -rng.uniform(0, 0.99) * c_2
        for a_x, a_y in ((clear_x, clear_y), (past_x, clear_y), (clear_x, past_y), (past_x, past_y)):
            u_0 = c_1 + c_2 + min(c_1, c_1 + a_x, 1.5 * d) + min(c_2, c_2 + a_y, 1.5 * d)
            holds(d, rectangle(c_1, c_2), notch(rng, a_x, a_y), u_0=u_0, u_1=2 * (c_1 + c_2) + 3 * pi * d + a_x + a_y)


def test_a_circle_has_the_perimeters_of_sections_6_and_7():
    for rng, d, c, x, y, a_x, a_y in circles(1):
        case, ring = (d, circle(c)), pi * (4 * d + c)
        b_n, b_e = (min(0.25 * pi * c, 0.125 * pi * c + a, 1.5 * d) for a in (a_x, a_y))
        holds(*case, {}, u_0=pi * c, u_1=ring)
        holds(*case, edges(rng, x=x), u_0=pi * c / 4 + 2 * b_n, u_1=ring / 2 + 2 * a_x)
        holds(*case, edges(rng, x=x, y=y), u_0=b_e + b_n, u_1=ring / 4 + a_x + a_y)
        holds(*case, notch(rng, x, y), u_0=pi * c / 2 + b_n + b_e, u_1=0.75 * ring + a_x + a_y)
        a_x = rng.uniform(0, c / 2)
        b_n = min(0.25 * pi * c, 0.125 * pi * c + a_x, 1.5 * d)
        holds(*case, notch(rng, a_x - c / 2, y), u_0=pi * c / 2 + b_n + b_e, u_1=0.75 * ring + a_x + a_y)


def test_an_edge_2d_from_the_face_is_left_out_of_u_0():
    for rng, d, c_1, c_2, more, near in rectangles(1):
        far = 2 * d + more
        holds(d, rectangle(c_1, c_2), edges(rng, x=far), location="edge", u_0=2 * c_1 + 2 * c_2)
        holds(d, rectangle(c_1, c_2), edges(rng, x=far, y=near), location="corner", u_0=c_1 + 2 * min(c_2, 1.5 * d))
        holds(d, circle(c_1), edges(rng, y=far), location="edge", u_0=pi * c_1)


def test_reduced_perimeters_are_those_of_drawing_6_20():
    for rng, d, c_1, c_2, x, y in rectangles(1.5):
        side_1, side_2, curve = min(0.5 * c_1, 1.5 * d), min(0.5 * c_2, 1.5 * d), min(pi * (c_1 + 4 * d) / 8, 1.5 * d)
        holds(d, rectangle(c_1, c_2), edges(rng, x=x), u_1_star=c_2 + 2 * side_1 + 2 * pi * d)
        holds(d, rectangle(c_1, c_2), edges(rng, x=x, y=y), u_1_star=side_1 + side_2 + pi * d)
        holds(d, circle(c_1), edges(rng, x=x), u_1_star=pi * (c_1 + 4 * d) / 4 + 2 * curve)
        holds(d, circle(c_1), edges(rng, x=x, y=y), u_1_star=2 * curve)


def test_beta_for_a_rectangle_is_interpolated_as_in_section_4a():
    recommended = {"beta": "recommended"}
    for rng, d, c_1, c_2, a_x, a_y in rectangles(3):
        beta_x, beta_y = 1.4 - 0.25 * 2 * a_x / (c_2 + 2 * pi * d), 1.4 - 0.25 * 2 * a_y / (c_1 + 2 * pi * d)
        beta_xy = 1.5 - 0.35 * (a_x + a_y) / (c_1 + c_2 + 3 * pi * d)
        case = (d, rectangle(c_1, c_2))
        holds(*case, edges(rng, x=a_x) | recommended, beta=beta_x)
        holds(*case, edges(rng, y=a_y) | recommended, beta=beta_y)
        holds(*case, edges(rng, x=a_x, y=a_y) | recommended, beta=max(beta_x, beta_y, beta_xy))
        past_x, past_y = -rng.uniform(0, 0.49) * c_1, -rng.uniform(0, 1) * c_2
        holds(*case, notch(rng, c_2 / 2 + pi * d + a_x, past_y) | recommended, beta=1.15)
        holds(*case, notch(rng, past_x, c_1 / 2 + pi * d + a_y) | recommended, beta=1.15)
        holds(*case, notch(rng, a_x, pi * d - a_x + a_y) | recommended, beta=1.15)
        holds(*case, notch(rng, past_x, past_y) | recommended, beta=1.275)
        holds(*case, notch(rng, past_x, -c_2 - 2 * d - a_y) | recommended, beta=1.4)


def test_beta_for_a_circle_is_interpolated_as_in_section_4b():
    recommended = {"beta": "recommended"}
    for rng, d, c, x, y, a_x, a_y in circles(3):
        quarter = pi / 4 * (c + 4 * d)
        beta_x, beta_y = (1.4 - 0.25 * (a - c / 2) / (quarter - c / 2) for a in (a_x, a_y))
        holds(d, circle(c), edges(rng, x=x) | recommended, beta=beta_x)
        # At a corner the manual prints a / quarter for these two, which is less; see docs/interpretations.md.
        beta = max(beta_x, beta_y, 1.5 - 0.35 * (a_x + a_y) / (3 * quarter))
        holds(d, circle(c), edges(rng, x=x, y=y) | recommended, beta=beta)
        holds(d, circle(c), notch(rng, -rng.uniform(0, 0.49) * c, -rng.uniform(0, 1) * c) | recommended, beta=1.275)


def test_w_1_is_that_of_equations_6_41_and_6_45():
    def internal(c_1, c_2, d):
        return 0.5 * c_1**2 + c_1 * c_2 + 4 * c_2 * d + 16 * d**2 + 2 * pi * d * c_1

    def at_edge(c_1, c_2, d):
        return 0.25 * c_2**2 + c_1 * c_2 + 4 * c_1 * d + 8 * d**2 + pi * d * c_2

    for rng, d, c_1, c_2, _, _ in rectangles(0):
        holds(d, rectangle(c_1, c_2), {}, W_1x=internal(c_1, c_2, d), W_1y=internal(c_2, c_1, d))
        holds(d, rectangle(c_1, c_2), edges(rng, x=0), W_1y=at_edge(c_1, c_2, d))
        holds(d, rectangle(c_1, c_2), edges(rng, y=0), W_1x=at_edge(c_2, c_1, d))


def test_w_1_of_a_circle_is_that_of_section_4c():
    for rng, d, c, *_ in circles(0):
        holds(d, circle(c), {}, W_1x=(c + 4 * d) ** 2, W_1y=(c + 4 * d) ** 2)
        holds(d, circle(c), edges(rng, x=0), W_1y=c**2 + 6 * d * c + 8 * d**2)
