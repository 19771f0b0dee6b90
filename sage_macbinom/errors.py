"""The errors of our own. Bad input raises a plain ``TypeError`` or ``ValueError``."""


class PoleError(ZeroDivisionError, ValueError):
    r"""
    The generic answer, in lowest terms, has a denominator that vanishes at the parameters.

    The message names the factor and the partitions.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald, PoleError
        sage: try:
        ....:     InterpolationMacdonald(q=2, t=1/2).Pstar()[2].polynomial(2)
        ....: except PoleError as error:
        ....:     print(error)
        the polynomial of Pstar[2] in 2 variables has a pole at q = 2, t = 1/2: the factor q*t - 1
        vanishes in the denominator of the term []
    """


class LimitError(ValueError):
    r"""
    A call was refused or stopped, because it passes one of the :class:`~.guard.Limits`.

    EXAMPLES::

        sage: from sage_macbinom import InterpolationMacdonald, LimitError
        sage: try:
        ....:     InterpolationMacdonald().binomial_matrix(200)
        ....: except LimitError as error:
        ....:     print(error)
        this binomial matrix would take 10^... steps or more, above the limit of 1e+09; raise
        sage_macbinom.limits.work to go on
    """


class TableError(ValueError):
    r"""
    A file is no table, is damaged, has a later format, or holds another table than is asked for.

    EXAMPLES::

        sage: from sage_macbinom import ShiftedJack, ShiftedSchur, TableError
        sage: path = tmp_filename(); _ = ShiftedSchur().table('binomial', 2, path=path)
        sage: try:
        ....:     ShiftedJack(alpha=2).table('binomial', 2, path=path)
        ....: except TableError as error:
        ....:     print(error)
        /... belongs to another family: Shifted Schur polynomials over Rational Field, and not
        Shifted Jack polynomials with theta=1/2 over Rational Field
    """
