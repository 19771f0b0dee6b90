"""The weights of the symmetric polynomials of type A, and one file for each recurrence."""
