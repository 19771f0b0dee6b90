"""The recurrences of the nonsymmetric polynomials. Rows are keyed by compositions."""
