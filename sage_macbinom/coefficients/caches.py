"""Another name for :mod:`sage_macbinom.caches`."""

from ..caches import cache_info, clear_caches

__all__ = ["cache_info", "clear_caches"]
