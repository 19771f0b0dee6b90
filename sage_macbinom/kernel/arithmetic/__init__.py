"""
The numbers that the recurrences work with. Only this folder knows how a value is stored.

:class:`~.field.Arithmetic` is the interface of a recurrence. A rational function enters a
:class:`~.factored.FactoredArithmetic` by ``from_terms``, and leaves it by ``parts``.
"""

from .field import Arithmetic, Value

__all__ = ["Arithmetic", "Value"]
