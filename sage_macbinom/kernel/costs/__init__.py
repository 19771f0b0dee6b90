r"""
Every estimate of cost. A call asks for its own, and checks it against the limits before it starts.

An estimate counts the operations of an algorithm, and asks the weights how large the values get
and the arithmetic what such values cost. Work of ten seconds must pass and work of a day must not,
so an estimate may be off by a factor of thirty, and should rather be low. ``tests/kernel/costs``
compares each with counted operations and measured sizes.

EXAMPLES::

    sage: from sage_macbinom.kernel import costs
    sage: from sage_macbinom.kernel.symmetric.macdonald import Macdonald
    sage: costs.binomial_table(Macdonald.generic(0r), 9000r, 1r).work.check('this')
    Traceback (most recent call last):
    ...
    sage_macbinom.errors.LimitError: this would take 10^... steps or more, ...
"""

from .calls import *  # noqa: F403
from .model import Cost, Sized, parameter  # noqa: F401
from .recurrences import *  # noqa: F403
from .singles import *  # noqa: F403
