"""The pictures hold the right cells and labels, and can be rendered."""

import sys
from math import isnan, log10, prod

import pytest
import reference as ref

from sage_macbinom import InterpolationMacdonald, LimitError, ShiftedJack, ShiftedSchur, pictures
from sage_macbinom.prompt import GF, QQ

NUMERIC = InterpolationMacdonald(q=2, t=QQ(1) / 3)


@pytest.fixture
def graphics():
    pytest.importorskip("matplotlib")


def parts(figure, kind):
    return [part for part in figure if type(part).__name__ == kind]


def labels(figure):
    return {(part.x, part.y): part.string.strip("$") for part in parts(figure, "Text")}


def cells(figure):
    """The colour of each cell."""
    squares = parts(figure, "Polygon")
    return {(-max(p.ydata), min(p.xdata)): p.options()["rgbcolor"] for p in squares}


def test_labels_of_a_diagram(graphics):
    def rows(*arguments):
        return " ".join(labels(pictures.diagram([3, 1], *arguments)).values())

    assert (rows("arm"), rows("leg")) == ("2 1 0 0", "1 0 0 0")
    assert rows("knot") == r"1 q q^{2} \frac{1}{t}"
    assert rows("knot", ShiftedSchur()) == rows(lambda i, j: j - i) == "0 1 2 -1"


def test_box(graphics):
    drawn = cells(pictures.box([3, 3], [2], [2, 1]))
    assert drawn[0, 0] == drawn[0, 1] != drawn[0, 2] == drawn[1, 1] == drawn[1, 2]
    assert len(set(drawn.values())) == 3
    assert len(set(cells(pictures.box([3, 3], [3], [2, 1])).values())) == 4


def test_the_drawn_corners_give_omega(graphics, M):
    for nu in ref.shapes(5):
        for la in nu.up_list():
            _, star, *corners = parts(pictures.corners(nu, la), "Point")
            factors = [
                (
                    1
                    - M.q ** int(star.xdata[0] - p.xdata[0])
                    * M.t ** int(star.ydata[0] - p.ydata[0])
                )
                ** (1 if p.options()["rgbcolor"] == "black" else -1)
                for p in corners
            ]
            ((i, j),) = set(la.cells()) - set(nu.cells())
            assert prod(factors) == M.q**j / M.t**i * ref.binomial(la, nu, 1 / M.q, 1 / M.t)


def test_interval(graphics):
    figure = pictures.interval([1], [2, 1], ShiftedSchur())
    assert len(parts(figure, "Line")) == 4 and len(parts(figure, "Polygon")) == 8
    assert sorted(labels(figure).values()) == ["2", "2", r"\frac{3}{2}", r"\frac{3}{2}"]
    assert list(labels(pictures.interval([1], [1, 1], NUMERIC, "binomial")).values()) == ["4"]


def test_heat_map(graphics):
    B = NUMERIC.binomial_matrix(3, inverse=True)
    figure = pictures.heat_map(B)
    shown = parts(figure, "MatrixPlot")[0].xy_data_array
    dots = parts(figure, "Point")[-1]
    places = [(i, j) for i in range(7) for j in range(7)]
    assert set(zip(dots.ydata, dots.xdata)) == {s for s in places if B[s] < 0}
    for i, j in places:
        assert shown[i][j] == pytest.approx(log10(abs(B[i, j]))) if B[i, j] else isnan(shown[i][j])


def test_rendering(graphics, tmp_path):
    for k, figure in enumerate(
        [
            pictures.diagram([]),
            pictures.diagram([2, 2], "knot", ShiftedJack()),
            pictures.box([], [], []),
            pictures.corners([], [1]),
            pictures.interval([], [], weight=None),
            pictures.interval([1], [2, 2], InterpolationMacdonald(GF(7)["q,t"])),
            pictures.heat_map(NUMERIC.in_variables(2).S_matrix(5, 2), NUMERIC.knots(2, 2)),
        ]
    ):
        figure.save(str(tmp_path / f"{k}.png"))
        assert (tmp_path / f"{k}.png").read_bytes().startswith(b"\x89PNG")


def test_bad_input(M):
    for call, problem in [
        (lambda: pictures.diagram([2], "hook"), "label must be"),
        (lambda: pictures.diagram([2], "knot", "Jack"), "family must be"),
        (lambda: pictures.box([2, 1], [], []), "rectangle"),
        (lambda: pictures.corners([1], [3]), "exactly one cell"),
        (lambda: pictures.interval([3], [2, 2]), "does not lie inside"),
        (lambda: pictures.heat_map(M.binomial_matrix(2)), "numeric parameters"),
        (lambda: pictures.heat_map(NUMERIC.change_ring(GF(101)).binomial_matrix(2)), "no real"),
        (lambda: pictures.heat_map(NUMERIC.binomial_matrix(2), M.knots(None)), "as many knots"),
    ]:
        with pytest.raises((TypeError, ValueError), match=problem):
            call()
    with pytest.raises(LimitError):
        pictures.interval([], [50] * 50)


def test_without_graphics_the_error_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ImportError, match="passagemath-plot"):
        pictures.diagram([1])
