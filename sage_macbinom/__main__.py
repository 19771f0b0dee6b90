"""A short demonstration: ``python -m sage_macbinom``."""

from .families.macdonald import InterpolationMacdonald


def _demonstrate() -> None:
    """Print a polynomial, a binomial coefficient, a product and the binomial formula."""
    family = InterpolationMacdonald()
    star = family.Pstar()
    ordinary = family.symmetric_function_ring().macdonald().P()
    for title, result in [
        ("P*[2,1] in three variables", star[2, 1].polynomial(3)),
        ("The binomial coefficient [3,2,1] over [2,1]", family.binomial([3, 2, 1], [2, 1], True)),
        ("The product P*[2,1] * P*[2]", (star[2, 1] * star[2]).factored()),
        ("P[3,2,1] by the binomial formula", star(ordinary[3, 2, 1]).factored()),
    ]:
        print(f"{title}:\n\n{result}\n")


if __name__ == "__main__":
    _demonstrate()
