/* Products through the C interface, for scripts/bench.py.
 *
 *   product WORD WORD   prints one product, to time a new process
 *   product SEED        prints the seconds for mm_mul and mm_compress, and the peak memory in KB
 */
#define _POSIX_C_SOURCE 200809L

#include <mmrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { PAIRS = 500, ROUNDS = 5 };

static void check(mm_status status) {
    if (status != MM_OK) {
        fprintf(stderr, "%s\n", mm_last_error());
        exit(1);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* getrusage would report the peak of the parent too. */
static long peak_kilobytes(void) {
    char line[256];
    long peak = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status))
        if (strncmp(line, "VmHWM:", 6) == 0) peak = atol(line + 6);
    if (status) fclose(status);
    return peak;
}

int main(int argc, char **argv) {
    static mm_element *factors[2 * PAIRS];
    mm_element *product = mm_element_new();
    if (argc == 3) {
        char text[MM_TEXT_MAX];
        mm_element *right = mm_element_new();
        check(mm_parse(product, argv[1]));
        check(mm_parse(right, argv[2]));
        check(mm_mul(product, product, right));
        check(mm_format(text, sizeof text, product));
        puts(text);
        return 0;
    }
    mm_rng *rng = NULL;
    check(mm_rng_new(&rng, argc > 1 ? strtoull(argv[1], NULL, 10) : 0, 0));
    double least = 1;
    for (int k = 0; k < 2 * PAIRS; k++) factors[k] = mm_element_new();
    for (int round = 0; round < ROUNDS; round++) {
        uint8_t key[32];
        for (int k = 0; k < 2 * PAIRS; k++) check(mm_random(factors[k], rng));
        double start = now();
        for (int k = 0; k < PAIRS; k++) {
            check(mm_mul(product, factors[2 * k], factors[2 * k + 1]));
            check(mm_compress(key, product));
        }
        double seconds = (now() - start) / PAIRS;
        if (seconds < least) least = seconds;
    }
    printf("%g %ld\n", least, peak_kilobytes());
    return 0;
}
