/* Products through the C interface, for scripts/bench.py.
 *
 *   product WORD WORD   prints one product, to time a new process
 *   product SEED        prints the seconds for mm_mul and mm_compress, and the peak memory in KB
 *   product count       prints the instructions of a product, and the clock rate (Linux on x86-64)
 */
#define _DEFAULT_SOURCE

#include <mmrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#if defined(__linux__) && defined(__x86_64__)
#include <signal.h>
#include <x86intrin.h>
#define CAN_COUNT 1
#endif

enum { PAIRS = 500, ROUNDS = 5, COUNTED = 8 };

static void check(mm_status status) {
    if (status != MM_OK) {
        fprintf(stderr, "%s\n", mm_last_error());
        exit(1);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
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

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

#ifdef CAN_COUNT
static volatile long steps;

static void count_step(int number) {
    (void)number;
    steps++;
}
#endif

/* Virtual machines seldom have counters, so the trap flag steps through products that were made before. */
static void count_instructions(mm_element *product, mm_element **factors) {
#ifdef CAN_COUNT
    long x = 3;
    signal(SIGTRAP, count_step);
    __writeeflags(__readeflags() | 0x100);
    for (int k = 0; k < COUNTED; k++) check(mm_mul(product, factors[2 * k], factors[2 * k + 1]));
    __writeeflags(__readeflags() & ~0x100ull);
    /* A multiplication takes three cycles. */
    double start = now();
    for (int k = 0; k < 100000000; k++) __asm__ volatile("imul %0, %0" : "+r"(x));
    printf("A product has %ld instructions, at %.2f GHz\n", steps / COUNTED, 0.3 / (now() - start));
#else
    (void)product;
    (void)factors;
#endif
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
    double times[ROUNDS];
    for (int k = 0; k < 2 * PAIRS; k++) factors[k] = mm_element_new();
    for (int round = 0; round < ROUNDS; round++) {
        uint8_t key[32];
        for (int k = 0; k < 2 * PAIRS; k++) check(mm_random(factors[k], rng));
        double start = now();
        for (int k = 0; k < PAIRS; k++) {
            check(mm_mul(product, factors[2 * k], factors[2 * k + 1]));
            check(mm_compress(key, product));
        }
        times[round] = (now() - start) / PAIRS;
    }
    if (argc == 2 && strcmp(argv[1], "count") == 0) {
        count_instructions(product, factors);
        return 0;
    }
    qsort(times, ROUNDS, sizeof *times, compare);
    printf("%g %ld\n", times[ROUNDS / 2], peak_kilobytes());
    return 0;
}
