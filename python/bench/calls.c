/* Prints the least CPU seconds that calls through the C interface take, for speed.py.
 *
 *   calls WORD WORD
 */
#define _POSIX_C_SOURCE 200809L

#include <mmrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CALLS = 20, ROUNDS = 30 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* A call that these elements do not suit prints nothing. */
#define TIME(label, call)                                                                                   \
    if ((call) == MM_OK) {                                                                                  \
        double least = 1e9;                                                                                 \
        for (int round = 0; round < ROUNDS; round++) {                                                      \
            double start = now();                                                                           \
            for (int k = 0; k < CALLS; k++) (void)(call);                                                   \
            double seconds = now() - start;                                                                 \
            if (seconds < least) least = seconds;                                                           \
        }                                                                                                   \
        printf("%s\t%g\n", label, least / CALLS);                                                           \
    }

int main(int argc, char **argv) {
    mm_element *g = mm_element_new(), *h = mm_element_new(), *out = mm_element_new();
    mm_rng *rng;
    if (argc != 3 || mm_parse(g, argv[1]) || mm_parse(h, argv[2]) || mm_rng_new(&rng, 0, 0)) return 1;
    char text[MM_TEXT_MAX];
    uint8_t bytes[32];
    uint32_t numbers[MM_ATOMS_MAX];
    int32_t characters[4];
    size_t count;
    bool answer;
    TIME("g * h", mm_mul(out, g, h))
    TIME("g ** h", mm_conjugate(out, g, h))
    TIME("g ** -1", mm_inv(out, g))
    TIME("g == h", mm_equal(&answer, g, h))
    TIME("g.order()", mm_order(numbers, g))
    TIME("g.as_int()", mm_compress(bytes, g))
    TIME("MM_from_int(number)", mm_decompress(out, bytes))
    TIME("str(g)", mm_format(text, sizeof text, g))
    TIME("MM(text)", mm_parse(out, text))
    TIME("g.mmdata", mm_atoms(numbers, MM_ATOMS_MAX, &count, g))
    TIME("g.as_tuples()", mm_atoms(numbers, MM_ATOMS_MAX, &count, g))
    TIME("MM('a', atoms)", mm_reduce(out, numbers, count))
    TIME("MM(tuples)", mm_reduce(out, numbers, count))
    TIME("g.in_G_x0()", mm_known_contains(&answer, MM_G_X0, g))
    TIME("MM('r', 'G_x0')", mm_known_random(out, MM_G_X0, rng))
    TIME("g.chi_G_x0()", mm_characters_gx0(characters, g))
    TIME("g.as_Co1_bitmatrix()", mm_image_co1(numbers, g))
    TIME("g.as_M24_permutation()", mm_image_m24(bytes, g))
    TIME("XLeech2(g).ord", mm_image_leech2(numbers, g))
    return 0;
}
