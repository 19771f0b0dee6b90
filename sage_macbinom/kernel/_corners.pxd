# C types for the compiled form of corners.py. Cython checks each integer that enters one.

cimport cython


@cython.locals(parts=list)
cdef tuple _with_part(tuple la, Py_ssize_t i, long part)


@cython.locals(i=Py_ssize_t, part=long, found=list)
cpdef list below(tuple la)


@cython.locals(la=tuple, i=Py_ssize_t, j=long, count=Py_ssize_t, total=long, part=long)
@cython.locals(full_row=Py_ssize_t, full_column=long, found=set)
cpdef list grown(list layer, list rows, list columns, list reach)


@cython.locals(top=tuple, used=long, i=Py_ssize_t, left=long, last=long, most=long, part=long)
cpdef list partitions(long size, long rows, list sums)


cdef list _looked_up(table, list keys)


cdef _quotient(field, values, tuple brackets, list factors)


@cython.locals(floor=tuple, la=tuple, rows=list, i=Py_ssize_t, part=long, is_corner=bint)
cpdef link(field, values, unit, list nodes, table)


@cython.locals(a=Py_ssize_t, b=Py_ssize_t, i=Py_ssize_t, j=Py_ssize_t, k=long, longs=long)
@cython.locals(high=long, low=long, starts=list, weights=dict)
cpdef list raisings(multiples, tuple rho)


@cython.locals(parts=list, high=long, low=long)
cdef tuple _moved(tuple rho, Py_ssize_t i, Py_ssize_t j, long k)


@cython.locals(i=Py_ssize_t, r=Py_ssize_t, count=Py_ssize_t, j=long, part=long, before=long)
cpdef tuple omega_brackets(tuple la, tuple nu)


@cython.locals(r=Py_ssize_t, i=Py_ssize_t, k=long, high=long, low=long, leg=long)
@cython.locals(outer=long, inner=long, near=long, far=long, moved=list)
cpdef tuple horizontal_brackets(tuple la, tuple nu)


@cython.locals(i=Py_ssize_t, start=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t)
@cython.locals(part=long, length=long, arm=long, runs=list)
cpdef tuple vertical_brackets(tuple la, tuple nu)
