"""The nonsymmetric polynomials from their definitions. Nothing here uses the package."""

from functools import cache
from itertools import permutations, product
from math import prod

from sage.matrix.constructor import matrix
from sage.modules.free_module_element import vector
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ


def compositions(d, n):
    return sorted((a for a in product(range(d + 1), repeat=n) if sum(a) <= d), key=sum)


def orbit(alpha):
    return sorted(set(permutations(alpha)))


def rank(alpha, i):
    return sum(p <= alpha[i] for p in alpha[:i]) + sum(p < alpha[i] for p in alpha[i + 1 :])


def top(p):
    return sum(c * m for c, m in p if m.degree() == p.degree())


class Definitions:
    """Over the rationals: Macdonald for two parameters, and Jack for one."""

    def __init__(self, n, *parameters, lowered=False):
        self.n, self.parameters, self.is_jack = n, tuple(map(QQ, parameters)), len(parameters) == 1
        self.ring = PolynomialRing(QQ, n, [f"x{i + 1}" for i in range(n)])
        self.x, self.drop = self.ring.gens(), (n - 1) * lowered
        self.star, self.permuted = cache(self._star), cache(self._permuted)

    def knot(self, alpha):
        pairs = [(part, rank(alpha, i) - self.drop) for i, part in enumerate(alpha)]
        if self.is_jack:
            return [part + self.parameters[0] * r for part, r in pairs]
        q, t = self.parameters
        return [q**part * t**r for part, r in pairs]

    def _solved(self, alpha, fixed):
        """The monomial of alpha, and others outside ``fixed``, that vanish at the knots outside."""
        free = [beta for beta in compositions(sum(alpha), self.n) if beta not in fixed]
        points = [self.knot(beta) for beta in free]
        system = matrix(QQ, [[prod(map(pow, x, beta)) for beta in free] for x in points])
        right = vector(QQ, [-prod(map(pow, x, alpha)) for x in points])
        return self.ring(dict(zip(free, system.solve_right(right) if free else [])) | {alpha: 1})

    def _star(self, alpha):
        return self._solved(alpha, [alpha])

    def _permuted(self, alpha):
        return self._solved(alpha, orbit(alpha))

    def binomial(self, alpha, beta):
        return self.star(beta)(self.knot(alpha)) / self.star(beta)(self.knot(beta))

    def T(self, i, f):
        u, v = self.x[i - 1], self.x[i]
        swapped = f.subs({u: v, v: u})
        if self.is_jack:
            return swapped - self.parameters[0] * ((f - swapped) // (u - v))
        t = self.parameters[1]
        return t * f - (t * u - v) * ((f - swapped) // (u - v))

    def Phi(self, f):
        first, *others = self.x
        if self.is_jack:
            return first * f(*others, first - 1)
        return (first - 1) * f(*others, first / self.parameters[0])

    def Xi(self, i, f):
        g = f
        for k in range(i, self.n):
            g = self.T(k, g)
        g = self.Phi(g)
        for k in range(1, i):
            g = self.T(k, g)
        if self.is_jack:
            return self.x[i - 1] * f - g
        quotient, remainder = (f + self.parameters[1] ** (1 - self.n) * g).quo_rem(self.x[i - 1])
        assert remainder == 0
        return quotient

    def reflected(self, beta):
        """The top part of E*, and lower terms, that vanish at the lesser negative knots."""
        free = compositions(sum(beta) - 1, self.n)
        points = [self.knot([-part for part in reversed(gamma)]) for gamma in free]
        leading = top(self.star(beta))
        system = matrix(QQ, [[prod(map(pow, x, gamma)) for gamma in free] for x in points])
        lower = system.solve_right(vector(QQ, [-leading(x) for x in points])) if free else []
        return leading + self.ring(dict(zip(free, lower)))


def stationary(la, t):
    """The normalised null vector of the generator of the exclusion process."""
    states, n = orbit(la), len(la)
    generator = matrix(t.parent(), len(states), len(states))
    for row, state in enumerate(states):
        for i in range(n):
            j, moved = (i + 1) % n, list(state)
            moved[i], moved[j] = state[j], state[i]
            rate = t if state[i] > state[j] else 1
            generator[row, states.index(tuple(moved))] += rate
            generator[row, row] -= rate
    (null,) = generator.left_kernel().basis()
    return dict(zip(states, null / sum(null)))
