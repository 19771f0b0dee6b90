# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
"""
Prime fields below ``2**63``, in machine words.

It is compiled because a product of two residues takes nanoseconds. A sum of products is reduced
once, and the divisors of a whole row are inverted for the price of one.
"""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.stdint cimport int64_t, uint64_t

from ...guard import watch_memory


cdef extern from *:
    ctypedef unsigned long long Wide "unsigned __int128"


cdef inline uint64_t times(uint64_t a, uint64_t b, uint64_t p) noexcept:
    return <uint64_t> (<Wide> a * b % p)


cdef uint64_t inverse_of(uint64_t a, uint64_t p) except 0:
    """By Euclid's algorithm. The cofactors stay below ``p``."""
    cdef int64_t u = 0, v = 1
    cdef uint64_t b = p, whole
    if not a:
        raise ZeroDivisionError("the divisor vanishes")
    while a != 1:
        whole = b // a
        a, b, u, v = b - whole * a, a, v, u - <int64_t> whole * v
    return v if v > 0 else p + v


@cython.final
@cython.freelist(64)
cdef class Residue:
    """One element. It remembers its inverse, which is 0 until that is known."""

    cdef uint64_t value, inverse, p

    cdef inline uint64_t inverted(self) except 0:
        if not self.inverse:
            self.inverse = inverse_of(self.value, self.p)
        return self.inverse

    def __repr__(self):
        return str(self.value)

    def __int__(self):
        return self.value

    def __bool__(self):
        return self.value != 0

    def __neg__(self):
        return residue((self.p - self.value) % self.p, self.p)

    def __add__(self, Residue other not None):
        return residue((self.value + other.value) % self.p, self.p)

    def __sub__(self, Residue other not None):
        return residue((self.value + self.p - other.value) % self.p, self.p)

    def __mul__(self, Residue other not None):
        return residue(times(self.value, other.value, self.p), self.p)

    def __pow__(self, exponent, modulo):
        cdef uint64_t x = self.value if exponent >= 0 else self.inverted(), result = 1
        cdef uint64_t k = abs(exponent)
        while k:
            if k & 1:
                result = times(result, x, self.p)
            x, k = times(x, x, self.p), k >> 1
        return residue(result, self.p)


cdef inline Residue residue(uint64_t value, uint64_t p):
    cdef Residue x = Residue.__new__(Residue)
    x.value, x.p = value, p
    return x


cdef inline Residue checked(x):
    """Unlike a cast, this refuses None."""
    if type(x) is not Residue:
        raise TypeError(f"{x!r} is no residue")
    return <Residue> x


cdef class Core:
    """The operations of ``field.Arithmetic``."""

    cdef readonly Residue zero, one
    cdef uint64_t p, sums

    def __init__(self, uint64_t p):
        self.p, self.zero, self.one = p, residue(0, p), residue(1, p)

    cdef inline Residue over(self, uint64_t value, divisor):
        """The last step of every operation, where Ctrl-C and the limit on memory get through."""
        self.sums += 1
        if not self.sums % 256:
            PyErr_CheckSignals()
            watch_memory()
        if divisor is not None:
            value = times(value, checked(divisor).inverted(), self.p)
        return residue(value, self.p)

    cdef uint64_t multiplied(self, values) except? 0:
        cdef uint64_t result = 1
        for x in values:
            result = times(result, checked(x).value, self.p)
        return result

    def rational(self, numerator, denominator=1):
        p = <object> self.p
        return self.over(numerator % p, None if denominator == 1 else residue(denominator % p, p))

    def divide(self, x, y):
        return self.over(checked(x).value, checked(y))

    def product(self, values):
        return self.over(self.multiplied(values), None)

    def quotient(self, list above not None, list below not None):
        # The same few brackets come again and again, so each is inverted, and not their product.
        cdef uint64_t result = self.multiplied(above)
        for x in below:
            result = times(result, checked(x).inverted(), self.p)
        return self.over(result, None)

    def differences(self, list values not None, origin):
        cdef uint64_t p = self.p, minus = p - checked(origin).value, running = 1, value
        cdef list found = []
        cdef Residue x
        for y in values:
            value = checked(y).value + minus
            x = residue(value - p if value >= p else value, p)
            if x.value:
                x.inverse, running = running, times(running, x.value, p)
            found.append(x)
        running = inverse_of(running, p)
        for x in reversed(found):
            if x.value:
                x.inverse, running = times(x.inverse, running, p), times(running, x.value, p)
        return found

    def dot(self, pairs, divisor=None):
        cdef Wide total = 0, square = <Wide> self.p * self.p
        for x, y in pairs:
            total += <Wide> checked(x).value * checked(y).value
            if total >= square:
                total -= square
        return self.over(<uint64_t> (total % self.p), divisor)
