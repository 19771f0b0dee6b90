"""The place from which release 0.1 offers :mod:`sage_macbinom.caches`."""
