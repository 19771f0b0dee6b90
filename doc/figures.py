"""Draw the pictures of the manual into ``source/figures``."""

from pathlib import Path

from sage_macbinom import InterpolationMacdonald, ShiftedJack, pictures

NUMERIC = InterpolationMacdonald(q="1/2", t="1/3")
FIGURES = {
    "diagram": pictures.diagram([4, 2, 1], "knot"),
    "box": pictures.box([7] * 4, [4, 2, 1], [3, 3, 1]),
    "corners": pictures.corners([6, 4, 2, 2, 1], [6, 4, 3, 2, 1]),
    "interval": pictures.interval([1], [3, 2]),
    "jack-interval": pictures.interval([], [3, 2, 1], ShiftedJack()),
    "binomials": pictures.heat_map(NUMERIC.binomial_matrix(6), NUMERIC.knots(6)),
    "S": pictures.heat_map(NUMERIC.in_variables(2).S_matrix("1/5", 6), NUMERIC.knots(6, 2)),
}

if __name__ == "__main__":
    folder = Path(__file__).parent / "source" / "figures"
    folder.mkdir(exist_ok=True)
    for name, figure in FIGURES.items():
        figure.save(str(folder / f"{name}.png"))
