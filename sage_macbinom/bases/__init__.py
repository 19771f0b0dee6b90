"""The bases of Sage's symmetric functions, and their coercions."""

from .. import _environment  # noqa: F401
