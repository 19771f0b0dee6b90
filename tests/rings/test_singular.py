"""The short way into Singular gives the polynomial that Sage's own constructor gives."""

from random import Random

import pytest

from sage_macbinom.prompt import QQ
from sage_macbinom.rings.fields import bridge_to
from sage_macbinom.rings.singular import Writer, is_in_singular


@pytest.mark.parametrize("names", ["q", "q,t", "t,q,a"])
def test_against_the_constructor(names):
    field, random = QQ[names].fraction_field(), Random(0)
    bridge, ring = bridge_to(field), field["x,y"]
    assert is_in_singular(bridge, ring)

    def some():
        bits = random.choice([2, 12, 40, 63, 64, 200])
        powers = (random.choice(field.gens()) ** random.randrange(5) for _ in range(3))
        return 1 + sum(random.randrange(-(2**bits), 2**bits) * x for x in powers)

    write = Writer(bridge, ring)
    for _ in range(6):
        terms = {(k, k % 2): some() * field.gen() ** 40 / (6 * (some() or 1)) for k in range(3)}
        terms |= {(5, 0): field.zero(), (0, 5): field(QQ("-2/3"))}
        found = write({key: bridge.lift(c) for key, c in terms.items()})
        assert found == ring(terms) and found.parent() is ring and str(found) == str(ring(terms))
    assert write({}) == 0
