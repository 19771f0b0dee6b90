"""The algebras of type BC, their bases and their operators."""

from .. import _environment  # noqa: F401
