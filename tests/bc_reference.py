"""
The definitions of type BC, solved by linear algebra at numeric parameters.

Nothing here uses the package. A polynomial is the dictionary of its coefficients in orbit sums.
"""

from functools import cache
from itertools import permutations, product
from math import prod
from random import Random

from sage_macbinom.prompt import QQ, Partitions, PolynomialRing, matrix, vector


def shapes(d, n):
    return [tuple(la) for size in range(d + 1) for la in Partitions(size, max_length=n)]


def padded(la, n):
    return (*la, *[0] * (n - len(la)))


@cache
def orbit(la, n, signs):
    keys = set(permutations(padded(la, n)))
    flips = list(product((1, -1) if signs else (1,), repeat=n))
    return {tuple(e * sign for e, sign in zip(key, flip)) for key in keys for flip in flips}


def m(la, x, signs=True):
    return sum(prod(c**e for c, e in zip(x, key)) for key in orbit(la, len(x), signs))


def value(f, x, signs=True):
    return sum(c * m(la, x, signs) for la, c in f.items())


def knot(la, n, q, t, s):
    return [q**part * t ** (n - 1 - k) * s for k, part in enumerate(padded(la, n))]


def jack_knot(la, n, theta, sigma):
    return [part + theta * (n - 1 - k) + sigma for k, part in enumerate(padded(la, n))]


def _monic(mu, others, condition, places):
    """``m[mu]`` and the other orbit sums, such that ``condition`` vanishes at the places."""
    system = matrix(
        QQ, len(places), len(others), [condition(la, x) for x in places for la in others]
    )
    assert system.rank() == len(others)
    found = system.solve_right(vector(QQ, [-condition(mu, x) for x in places]))
    return {mu: 1} | {la: c for la, c in zip(others, found) if c}


@cache
def star(mu, n, q, t, s):
    others = [la for la in shapes(sum(mu), n) if la != mu]
    return _monic(mu, others, m, [knot(la, n, q, t, s) for la in others])


@cache
def jack_star(mu, n, theta, sigma):
    others = [la for la in shapes(sum(mu), n) if la != mu]
    squares = [[x**2 for x in jack_knot(la, n, theta, sigma)] for la in others]
    return _monic(mu, others, lambda la, y: m(la, y, False), squares)


def points(count, n):
    random = Random(n)
    return [[QQ(random.randrange(102, 10**4)) / 101 for _ in range(n)] for _ in range(count)]


def D(f, x, q, t, *four):
    """Koornwinder's operator on a function, at a point."""
    total = 0
    for k, sign in product(range(len(x)), (1, -1)):
        z, rest = x[k] ** sign, x[:k] + x[k + 1 :]
        weight = prod(1 - a * z for a in four) / ((1 - z**2) * (1 - q * z**2))
        weight *= prod((1 - t * z * y**e) / (1 - z * y**e) for y in rest for e in (1, -1))
        total += weight * (f([*x[:k], q**sign * x[k], *x[k + 1 :]]) - f(x))
    return total


def L(p, theta, a, b):
    """The Jacobi operator on a polynomial over the rationals."""
    ys, total = p.parent().gens(), 0
    for y in ys:
        drift = (
            a + 1 - (a + b + 2) * y + sum(2 * theta * y * (1 - y) / (y - z) for z in ys if z != y)
        )
        total += y * (1 - y) * p.derivative(y, 2) + drift * p.derivative(y)
    return p.parent()(total)


def _eigenfunction(la, n, image, signs):
    """The operator is triangular, so the image of ``m[la]`` leads with the eigenvalue."""
    lower = [mu for mu in shapes(sum(la), n) if (sum(mu), mu) < (sum(la), la)]
    places = points(len(lower) + 3, n)
    table = matrix(QQ, [[m(mu, x, signs) for mu in [la, *lower]] for x in places])
    eigenvalue = table.solve_right(vector(QQ, [image(la, x) for x in places]))[0]
    return _monic(la, lower, lambda mu, x: image(mu, x) - eigenvalue * m(mu, x, signs), places)


@cache
def koornwinder(la, n, *parameters):
    return _eigenfunction(la, n, lambda mu, x: D(lambda y: m(mu, y), x, *parameters), True)


@cache
def jacobi(la, n, *parameters):
    ring = PolynomialRing(QQ, n, "y")
    images = cache(lambda mu: L(ring(m(mu, ring.gens(), False)), *parameters))
    return _eigenfunction(la, n, lambda mu, y: images(mu)(*y), False)


def terms(f):
    """The coefficients of one of the package's elements, in orbit sums."""
    return {tuple(la): c for la, c in f.parent().realization_of().m()(f)}
