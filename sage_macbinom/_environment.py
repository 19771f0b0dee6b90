"""Start Sage in the order that avoids its circular imports, whichever distribution it is."""

from importlib import import_module
from importlib.util import find_spec

if find_spec("sage") is None:
    raise ImportError(
        "sage_macbinom needs SageMath. Install it into your Sage with `sage -pip install .`, "
        "or bring a Sage along with `pip install '.[passagemath]'`."
    )

# Modular passagemath has no sage.all. It has one such module for each distribution.
_WHOLE = ["sage.all"]
_MODULAR = [f"sage.all__sagemath_{part}" for part in ("combinat", "modules", "flint", "singular")]
ENTRY_POINTS = _WHOLE if find_spec("sage.all") else _MODULAR

for _name in ENTRY_POINTS:
    import_module(_name)
