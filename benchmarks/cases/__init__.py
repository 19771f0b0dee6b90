"""The cases of the benchmark, a file for each part of the package."""
