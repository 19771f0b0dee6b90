"""The Macdonald, Jack and Schur families: the objects a user holds."""

from .. import _environment  # noqa: F401
