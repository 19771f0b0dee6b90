"""The benchmark: ``make bench``. The page on performance in the manual explains the method."""
