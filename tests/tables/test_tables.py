"""Tables that are split into blocks."""

import io
import multiprocessing
import os
import pickle
import signal
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor

import pytest
import reference as ref

from sage_macbinom import InterpolationMacdonald, PoleError, ShiftedJack
from sage_macbinom.prompt import GF, QQ, RR, ZZ

FAMILIES = [
    InterpolationMacdonald(),
    InterpolationMacdonald(QQ["t,a,q"], "1/t", "q^2"),
    InterpolationMacdonald(q=1),
    InterpolationMacdonald(q=2, t=QQ(-1) / 3),
    InterpolationMacdonald(GF(2**89 - 1), 2, 3),
    InterpolationMacdonald(GF(3**7, "z"), "z", "z + 1"),
    InterpolationMacdonald(RR, 0.3, 0.7),
    ShiftedJack(),
    ShiftedJack(theta=0),
    ShiftedJack(GF(101), 7),
]


@pytest.fixture(scope="module", params=["processes", "threads"])
def pool(request):
    if request.param == "threads":
        executor = ThreadPoolExecutor(2)
    else:
        executor = ProcessPoolExecutor(2, mp_context=multiprocessing.get_context("spawn"))
    with executor:
        yield executor


@pytest.mark.parametrize("n", [None, 2])
def test_multiplication_table(M, n):
    basis = M.Pstar() if n is None else M.in_variables(n).Pstar()
    shapes = ref.shapes(5, n)
    pairs = [(la, mu) for la in shapes for mu in shapes if la.size() + mu.size() <= 5]
    assert M.multiplication_table(5, n) == {(la, mu): basis[la] * basis[mu] for la, mu in pairs}


@pytest.mark.parametrize(
    "family",
    [
        InterpolationMacdonald(),
        InterpolationMacdonald(QQ["t,a,q"]),
        InterpolationMacdonald(ZZ["q,t"], "t", "q"),
        InterpolationMacdonald(QQ["q"].fraction_field()["t"]),
        InterpolationMacdonald(QQ["q,t"], "q", "q"),
        InterpolationMacdonald(QQ["q,t"], "q", "1/t"),
        InterpolationMacdonald(QQ["q,t"], "q", "2*t"),
        ShiftedJack(),
        ShiftedJack(QQ["a,b"], "b"),
    ],
    ids=str,
)
@pytest.mark.parametrize("n", [None, 3, 6])
def test_the_half_that_duality_gives_is_what_the_recurrence_gives(family, n):
    def parts(x):
        return x.numerator(), x.denominator()

    knots = list(family.knots(6, n))
    table = family.binomial_matrix(6, n)
    single = [family.binomial(la, mu) for mu in knots for la in knots]
    assert list(map(parts, table.list())) == list(map(parts, single))
    assert family.binomial_matrix(4, n, inverse=True) * family.binomial_matrix(4, n) == 1


@pytest.mark.parametrize("family", FAMILIES, ids=range(len(FAMILIES)))
def test_results_equal_the_serial_ones(pool, family):
    assert family.binomial_matrix(6, executor=pool) == family.binomial_matrix(6)
    assert family.binomial_matrix(5, 2, True, pool) == family.binomial_matrix(5, 2, True)
    assert family.multiplication_table(5, executor=pool) == family.multiplication_table(5)


def test_a_pole_comes_back_as_the_same_error(pool):
    with pytest.raises(PoleError, match=r"q\*t - 1"):
        InterpolationMacdonald(q=2, t=QQ(1) / 2).binomial_matrix(3, executor=pool)


def test_blocks_travel_as_plain_data(M):
    class Builtins(pickle.Unpickler):
        def find_class(self, module, name):
            raise AssertionError(f"{module}.{name} is no plain data")

    def carried(data):
        return Builtins(io.BytesIO(pickle.dumps(data))).load()

    class Plain(ThreadPoolExecutor):
        def submit(self, function, job):
            return super().submit(lambda: carried(function(carried(job))))

    with Plain(1) as executor:
        assert M.binomial_matrix(5, executor=executor) == M.binomial_matrix(5)


def test_progress(M, capsys):
    M.binomial_matrix(4)
    assert capsys.readouterr() == ("", "")
    M.binomial_matrix(4, progress=True)
    assert "8/8" in capsys.readouterr().err


def test_dask_with_a_worker_lost_midway(M):
    distributed = pytest.importorskip("distributed")
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with (
        distributed.LocalCluster(n_workers=2, **options) as cluster,
        distributed.Client(cluster) as client,
    ):
        assert M.multiplication_table(6, executor=client.get_executor()) == M.multiplication_table(
            6
        )
        victim = next(iter(client.run(os.getpid).values()))
        futures, unfinished = [], []

        def lose_a_worker(_):
            unfinished.append(sum(not future.done() for future in futures))
            os.kill(victim, signal.SIGKILL)

        class Losing(Executor):
            inner = client.get_executor()

            def submit(self, *call):
                futures.append(self.inner.submit(*call))
                if len(futures) == 5:
                    futures[-1].add_done_callback(lose_a_worker)
                return futures[-1]

        assert M.binomial_matrix(11, executor=Losing()) == M.binomial_matrix(11)
        assert unfinished[0] > 0 and victim not in client.run(os.getpid, on_error="ignore").values()
