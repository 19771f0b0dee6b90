"""Factored views, typeset formulas and pictures."""

from .. import _environment  # noqa: F401
