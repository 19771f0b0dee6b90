"""Factored views and typeset formulas."""

from .. import _environment  # noqa: F401
