/* Integer polynomials in two variables as dense arrays: the loops of dense.pyx.
 *
 * They are in C so that the compiler vectorises them, once for each instruction set, and the loader
 * picks one. The file includes itself to get each loop for words of 64 and of 128 bits.
 *
 * Every polynomial carries a bound on its coefficients. An operation first checks that the bound of
 * its result fits a word, and returns TOO_LARGE if not. Only division computes before it checks. It
 * wraps around, which needs -fwrapv.
 */
#ifndef WORD

#include <math.h>
#include <stdint.h>
#include <string.h>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
#define VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define VECTORISED
#endif

typedef __int128 Wide;
enum { DONE, NOT_EXACT, TOO_LARGE };

typedef struct { /* the coefficient of q^i t^j is word i * stride + j */
    char *data;
    long rows, columns, stride;
    int is_wide;
    double bound;
} Grid;

typedef struct { Wide c; long i, j; } Term;

typedef struct { /* by rising i, and then j */
    Term *terms;
    long count, rows, columns;
    double norm; /* the sum of the moduli of the coefficients */
} Sparse;

/* A quarter of the range of a word, which leaves room for the rounding of bounds. */
static inline double limit(int is_wide) { return is_wide ? 0x1p126 : 0x1p62; }
static inline int is_short(Wide c) { return c == (int64_t)c; }
static inline double modulus(Wide c) { return fabs(is_short(c) ? (double)(int64_t)c : (double)c); }
static inline long span(const Grid *f) { return (f->rows - 1) * f->stride + f->columns; }

static inline Wide entry(const Grid *f, long i, long j) {
    long k = i * f->stride + j;
    return f->is_wide ? ((Wide *)f->data)[k] : ((int64_t *)f->data)[k];
}

static inline Wide over(Wide a, Wide b) { /* for b > 0; long division is a slow call */
    return is_short(a) && is_short(b) ? (int64_t)a / (int64_t)b : a / b;
}

static inline Wide common_divisor(Wide a, Wide b) {
    for (a = a < 0 ? -a : a, b = b < 0 ? -b : b; b;) {
        Wide rest = a - over(a, b) * b;
        a = b, b = rest;
    }
    return a;
}

#define WORD int64_t
#define NAMED(name) name##_narrow
#include "loops.h"
#undef WORD
#undef NAMED
#define WORD Wide
#define NAMED(name) name##_wide
#include "loops.h"

#define BY_WIDTH(name, f, ...) ((f)->is_wide ? name##_wide : name##_narrow)(f, ##__VA_ARGS__)
#define grid_measure(...) BY_WIDTH(measure, __VA_ARGS__)
#define grid_copy(...) BY_WIDTH(copy, __VA_ARGS__)
#define grid_add(...) BY_WIDTH(add, __VA_ARGS__)
#define grid_times(...) BY_WIDTH(times, __VA_ARGS__)
#define grid_divide(...) BY_WIDTH(divide, __VA_ARGS__)
#define grid_trim(...) BY_WIDTH(trim, __VA_ARGS__)

#else

/* out += c * in */
static inline __attribute__((always_inline))
void NAMED(axpy)(WORD *restrict out, const WORD *restrict in, long n, WORD c) {
    if (c == 1) for (long k = 0; k < n; k++) out[k] += in[k];
    else if (c == -1) for (long k = 0; k < n; k++) out[k] -= in[k];
    else for (long k = 0; k < n; k++) out[k] += c * in[k];
}

static inline __attribute__((always_inline)) int NAMED(any)(const WORD *x, long n) {
    WORD bits = 0;
    for (long k = 0; k < n; k++) bits |= x[k];
    return bits != 0;
}

/* Make the bound tight, to a factor of two. The words between the rows must be zero. */
VECTORISED static void NAMED(measure)(Grid *f) {
    const WORD *x = (WORD *)f->data;
    WORD bits = 0;
    for (long k = 0, n = span(f); k < n; k++) bits |= x[k] < 0 ? ~x[k] : x[k];
    f->bound = modulus(bits) + 1;
}

static inline int NAMED(fits)(Grid *f, double factor, double more) {
    if (f->bound * factor + more >= limit(f->is_wide)) NAMED(measure)(f);
    return f->bound * factor + more < limit(f->is_wide);
}

/* Copy f, over an integer that divides it, into the width and the stride of out. */
VECTORISED static int NAMED(copy)(Grid *out, const Grid *f, Wide divisor) {
    if (f->bound >= limit(out->is_wide)) return TOO_LARGE;
    out->rows = f->rows, out->columns = f->columns, out->bound = f->bound;
    if (out->stride > f->columns) memset(out->data, 0, span(out) * sizeof(WORD));
    for (long i = 0; i < f->rows; i++) {
        WORD *row = (WORD *)out->data + i * out->stride;
        if (divisor != 1)
            for (long j = 0; j < f->columns; j++) row[j] = over(entry(f, i, j), divisor);
        else if (f->is_wide != out->is_wide)
            for (long j = 0; j < f->columns; j++) row[j] = entry(f, i, j);
        else
            memcpy(row, (WORD *)f->data + i * f->stride, f->columns * sizeof(WORD));
    }
    return DONE;
}

/* out += c q^i t^j f, where f has the width of out, and the stride of out leaves room. */
VECTORISED static int NAMED(add)(Grid *out, const Grid *f, Wide c, long i, long j) {
    double more = f->bound * modulus(c);
    if (!NAMED(fits)(out, 1, more)) return TOO_LARGE;
    WORD *x = (WORD *)out->data, *start = x + i * out->stride + j;
    long before = span(out);
    if (out->rows < f->rows + i) out->rows = f->rows + i;
    if (out->columns < f->columns + j) out->columns = f->columns + j;
    memset(x + before, 0, (span(out) - before) * sizeof(WORD));
    if (f->stride == out->stride) NAMED(axpy)(start, (WORD *)f->data, span(f), c);
    else for (long r = 0; r < f->rows; r++)
        NAMED(axpy)(start + r * out->stride, (WORD *)f->data + r * f->stride, f->columns, c);
    out->bound += more;
    return DONE;
}

/* out = f * g, in the stride of f, which leaves room: one shifted addition for each term of g. */
VECTORISED static int NAMED(times)(Grid *out, Grid *f, const Sparse *g) {
    if (!NAMED(fits)(f, g->norm, 0)) return TOO_LARGE;
    out->rows = f->rows + g->rows - 1, out->columns = f->columns + g->columns - 1;
    out->stride = f->stride, out->bound = f->bound * g->norm;
    WORD *x = (WORD *)out->data;
    memset(x, 0, span(out) * sizeof(WORD));
    for (const Term *term = g->terms; term < g->terms + g->count; term++)
        NAMED(axpy)(x + term->i * f->stride + term->j, (WORD *)f->data, span(f), term->c);
    return DONE;
}

/* out = f / g, for a primitive g with a term in its first row and one in its first column.
 *
 * Each row of f, less what the earlier rows of the quotient explain, must be a multiple of the first
 * row of g. If that leads with a unit, the work is modulo a word: a remainder is then a true one,
 * and a quotient is true once it proves small. If not, each step is checked so that none wraps.
 */
VECTORISED static int NAMED(divide)(Grid *out, const Grid *f, const Sparse *g) {
    long rows = f->rows - g->rows + 1, columns = f->columns - g->columns + 1, stride = f->columns;
    if (rows < 1 || columns < 1) return NOT_EXACT;
    if (g->norm >= limit(f->is_wide)) return TOO_LARGE;
    const Term *first = g->terms, *below = first + 1, *end = first + g->count;
    while (below < end && !below->i) below++;
    WORD sign = first->c < 0 ? -1 : 1, lead = sign * first->c, *x = (WORD *)out->data;
    double safe = limit(f->is_wide) / g->norm;
    for (long i = 0; i < f->rows; i++) {
        WORD *restrict row = x + i * stride, *quotient = row + first->j;
        const WORD *source = (WORD *)f->data + i * f->stride;
        for (long j = 0; j < stride; j++) row[j] = sign < 0 ? -source[j] : source[j];
        for (const Term *term = below; term < end && term->i <= i; term++)
            if (i - term->i < rows)
                NAMED(axpy)(row + term->j, quotient - term->i * stride, columns, -sign * term->c);
        if (i >= rows) {
            if (NAMED(any)(row, stride)) return NOT_EXACT;
            continue;
        }
        for (long j = 0; j < columns && (lead != 1 || below > first + 1); j++) {
            WORD c = quotient[j];
            if (lead != 1) {
                WORD whole = over(c, lead);
                if (whole * lead != c) return NOT_EXACT;
                if (modulus(whole) >= safe) return TOO_LARGE;
                c = quotient[j] = whole;
            }
            for (const Term *term = first + 1; term < below; term++)
                row[j + term->j] -= sign * (WORD)term->c * c;
        }
        if (NAMED(any)(row, first->j)) return NOT_EXACT;
        if (NAMED(any)(quotient + columns, stride - columns - first->j)) return NOT_EXACT;
    }
    out->data += first->j * sizeof(WORD);
    out->rows = rows, out->columns = columns, out->stride = stride;
    NAMED(measure)(out);
    return out->bound < safe ? DONE : TOO_LARGE;
}

/* Cut the zeros off all four sides, and say how many went at the top and the left. Zero gives 0. */
VECTORISED static int NAMED(trim)(Grid *f, long *top, long *left) {
    WORD *x = (WORD *)f->data;
    long low = 0, high = f->rows, start = f->columns, stop = 0;
    while (low < high && !NAMED(any)(x + low * f->stride, f->columns)) low++;
    if (low == high) return 0;
    while (!NAMED(any)(x + (high - 1) * f->stride, f->columns)) high--;
    for (long i = low; i < high; i++) {
        WORD *row = x + i * f->stride;
        for (long j = 0; j < start; j++) if (row[j]) start = j;
        for (long j = f->columns; j > stop; j--) if (row[j - 1]) stop = j;
    }
    f->data = (char *)(x + low * f->stride + start);
    f->rows = high - low, f->columns = stop - start, *top = low, *left = start;
    return 1;
}

#endif
