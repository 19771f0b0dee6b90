import pytest
from nonsymmetric_reference import Definitions

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur
from sage_macbinom.prompt import QQ

NUMERIC = {
    "Macdonald": (lambda: InterpolationMacdonald(q=QQ("2/3"), t=QQ("5/7")), ("2/3", "5/7")),
    "Jack": (lambda: ShiftedJack(theta=QQ("5/7")), ("5/7",)),
    "Schur": (ShiftedSchur, (1,)),
}
_DEFINITIONS = {}


@pytest.fixture(params=NUMERIC)
def numeric(request):
    """For a number of variables, an algebra over the rationals and its definitions."""
    make, parameters = NUMERIC[request.param]

    def pair(n, lowered=False):
        key = request.param, n, lowered
        if key not in _DEFINITIONS:
            _DEFINITIONS[key] = Definitions(n, *parameters, lowered=lowered)
        return make().nonsymmetric(n), _DEFINITIONS[key]

    return pair
