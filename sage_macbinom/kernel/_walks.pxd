# C types for the compiled form of walks.py.

cimport cython


cdef class Lazy(dict):
    cdef object _make


cdef class Line:
    cdef public list nodes, entries
    cdef object field

    cpdef get(self, Py_ssize_t place)
    cdef open(self, Py_ssize_t count)
    cdef add(self, Py_ssize_t place, Line source, Py_ssize_t index, weight)
    cdef close(self, Py_ssize_t place, divisor)
    cdef put(self, Py_ssize_t place, value)


@cython.final
cdef class Node:
    cdef public object shape, energy
    cdef public list rows, downs, weights
    cdef Py_ssize_t size, place
    cdef object sweep, row


@cython.locals(node=Node, side=Line, place=Py_ssize_t, layer=list, layers=list, missing=list)
cdef list _missing(Node low, Line line, list sides, Py_ssize_t depth, row)


@cython.locals(node=Node, low=Node, top=Node, down=Node, line=Line, side=Line, above=dict)
@cython.locals(index=Py_ssize_t, start=Py_ssize_t, missing=list, sides=list, divisors=list)
cpdef sweep(list order, dict lines, dict seeds, new_line, skew_sums)


@cython.locals(pairs=list)
cpdef extend(field, dict row, list order, list divisors, edges)


@cython.locals(found=dict, arriving=list)
cpdef reversed_edges(list keys, edges)


@cython.locals(found=dict, pairs=list)
cpdef combination(field, scaled)
