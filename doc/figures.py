"""
Draw the pictures of the manual into ``source/figures``.

The picture of the README is committed, and its bytes depend on the version of Matplotlib. So only
``--readme`` draws it again.
"""

import sys
from pathlib import Path

from sage_macbinom import InterpolationMacdonald, ShiftedJack, ShiftedSchur, pictures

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


def draw_readme(path):
    """The same interval with its binomial coefficients, in the three families."""
    from sage.plot.plot import graphics_array

    families = InterpolationMacdonald(), ShiftedJack(), ShiftedSchur()
    panels = [pictures.interval([1], [2, 1], family, "binomial") for family in families]
    for panel in panels:
        panel.set_axes_range(-2.2, 2.2, 2.2, 7)
    graphics_array(panels).save(str(path), figsize=[7.2, 2.6], dpi=170)


if __name__ == "__main__":
    source = Path(__file__).parent / "source"
    if "--readme" in sys.argv:
        draw_readme(source / "_static" / "binomials.png")
    folder = source / "figures"
    folder.mkdir(exist_ok=True)
    for name, figure in FIGURES.items():
        figure.save(str(folder / f"{name}.png"))
