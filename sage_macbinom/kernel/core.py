"""The walks of the core that runs: compiled, or as they are written."""

from typing import TYPE_CHECKING

from .arithmetic.cores import IS_COMPILED

if TYPE_CHECKING or not IS_COMPILED:
    from . import corners, walks
else:
    from . import _corners as corners
    from . import _walks as walks

__all__ = ["IS_COMPILED", "corners", "walks"]
