"""Internal: between the rings of Sage and the numbers of the kernel."""

from .. import _environment  # noqa: F401
