"""Internal: checks input, picks the arithmetic, and turns kernel values into Sage elements."""

from .. import _environment  # noqa: F401
