"""The recurrences of type BC: interpolation, Koornwinder and Jacobi polynomials."""
