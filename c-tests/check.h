/* What the C tests share. tests/c.rs builds each .c file here and runs it in a scratch folder, with
 * the path of the golden file as its argument. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <mmrs.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline void check_at(bool holds, const char *file, int line, const char *what) {
    if (!holds) {
        fprintf(stderr, "%s:%d: %s\nlast error: %s\n", file, line, what, mm_last_error());
        exit(EXIT_FAILURE);
    }
}

#define CHECK(condition) check_at(condition, __FILE__, __LINE__, #condition)
#define OK(call) CHECK((call) == MM_OK)
/* The call fails with this status, and with a message that contains `part`. */
#define FAILS(call, status, part) CHECK((call) == (status) && strstr(mm_last_error(), part) != NULL)

static inline mm_element *parsed(const char *text) {
    mm_element *g = mm_element_new();
    OK(mm_parse(g, text));
    return g;
}

static inline mm_element *random_element(uint64_t seed) {
    mm_element *g = mm_element_new();
    mm_rng *rng;
    OK(mm_rng_new(&rng, seed, 0));
    OK(mm_random(g, rng));
    mm_rng_free(rng);
    return g;
}

static inline mm_vector *random_vector(uint32_t modulus, uint64_t seed) {
    mm_vector *v;
    mm_rng *rng;
    OK(mm_vector_new(&v, modulus));
    OK(mm_rng_new(&rng, seed, 0));
    OK(mm_vector_random(v, rng));
    mm_rng_free(rng);
    return v;
}

static inline bool same(const mm_element *a, const mm_element *b) {
    bool equal;
    OK(mm_equal(&equal, a, b));
    return equal;
}

static inline bool is_word(const mm_element *g, const char *text) {
    mm_element *h = parsed(text);
    bool equal = same(g, h);
    mm_element_free(h);
    return equal;
}

static inline bool same_vector(const mm_vector *u, const mm_vector *v) {
    bool equal;
    OK(mm_vector_equal(&equal, u, v));
    return equal;
}

#define FREE_ALL(type, ...)                                                                        \
    do {                                                                                           \
        type *handles[] = {__VA_ARGS__};                                                           \
        for (size_t k = 0; k < COUNT(handles); k++) type##_free(handles[k]);                       \
    } while (0)

/* A progress callback that cancels when the count at `user` has run down to 0. */
static inline int count_down(void *user, uint64_t done, uint64_t total) {
    CHECK(total == 0 || done <= total);
    return --*(int *)user <= 0;
}

#endif
