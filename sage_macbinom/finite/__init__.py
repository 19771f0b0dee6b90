"""The algebra in finitely many variables: its bases, operators and matrices."""

from .. import _environment  # noqa: F401
