/* The cost of a product from C, for comparison with bench.g. Not a test. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "mmrs.h"

enum { ROUNDS = 5, SIZE = 4000, COUNT = ROUNDS * SIZE };

static int compare(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

int main(void)
{
    static mm_element *elements[COUNT + 1];
    mm_element        *product = mm_element_new();
    uint8_t            key[32];
    mm_rng            *rng;
    int                failed = mm_rng_new(&rng, 1, 0);
    for (int i = 0; i <= COUNT && !failed; i++)
        failed = mm_random(elements[i] = mm_element_new(), rng);

    double seconds[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        clock_t start = clock();
        for (int i = round * SIZE; i < (round + 1) * SIZE && !failed; i++)
            failed = mm_mul(product, elements[i], elements[i + 1]) || mm_compress(key, product);
        seconds[round] = (double)(clock() - start) / CLOCKS_PER_SEC;
    }
    qsort(seconds, ROUNDS, sizeof *seconds, compare);

    if (failed)
        fprintf(stderr, "%s\n", mm_last_error());
    else
        printf("%8.1f us  product in C: mm_mul and mm_compress\n", seconds[ROUNDS / 2] * 1e6 / SIZE);
    return failed;
}
