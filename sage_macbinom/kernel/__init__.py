"""
Internal: the recurrences, on tuples and FLINT, with no import of Sage.

A recurrence takes a :class:`~.weights.Weights` first. That object says which family is meant,
holds the arithmetic, and owns the memo tables. A *row* is a dictionary from shapes to values.

One rule keeps special parameters right: **never skip a weight because its cofactor is zero.**
The weight may have a pole there. Computing it raises ``ZeroDivisionError``, and the caller then
repeats the work with generic parameters.
"""
