"""Internal: the only place that checks what a user types."""

from .. import _environment  # noqa: F401
