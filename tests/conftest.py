import pytest
from hypothesis import HealthCheck, settings

import sage_macbinom.prompt  # noqa: F401  (starts Sage before any test imports from it)
from sage_macbinom import InterpolationMacdonald, ShiftedJack, limits

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def M():
    return InterpolationMacdonald()


@pytest.fixture(scope="session")
def J():
    return ShiftedJack()


@pytest.fixture(autouse=True)
def default_limits():
    yield
    limits.reset()
