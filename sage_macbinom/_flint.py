"""
Load python-flint so that it calls its own FLINT.

Sage puts its FLINT among the global symbols of the process. A later library would take from there
each function that it finds, and from its own FLINT only the rest. Where the two versions differ, as
with Debian's Sage 9.5, that mixture crashes.
"""

import ctypes
import os
import sys
from importlib import import_module

_flags = sys.getdlopenflags()
if hasattr(ctypes.CDLL(None), "flint_malloc"):
    sys.setdlopenflags(_flags | getattr(os, "RTLD_DEEPBIND", 0))  # only the GNU loader needs it
try:
    import_module("flint")
finally:
    sys.setdlopenflags(_flags)
