/* Searches the Monster for a and b with given orders of a, b and ab, on any number of MPI ranks.
 *
 *     mpicc mpi_search.c -o mpi_search -lmmrs && mpirun -n 2 ./mpi_search 2 3 29 [seed [streams]]
 *
 * The ranks share out the streams of one seed, and the least stream that succeeds wins. So the
 * pair depends on the arguments alone. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <mmrs.h>
#include <mpi.h>

/* The conjugates of b that one stream tries. */
#define CONJUGATES 16

static void require(mm_status status) {
    if (status != MM_OK) {
        fprintf(stderr, "mpi_search: %s\n", mm_last_error());
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
}

/* Whether this stream gives a pair, which is then in a and b. */
static bool search(mm_element *a, mm_element *b, const uint64_t orders[3], uint64_t seed,
                   uint64_t stream) {
    mm_element *g = mm_element_new();
    mm_rng *rng;
    uint32_t order = 0;
    require(mm_rng_new(&rng, seed, stream));
    require(mm_random_of_order(a, (uint32_t)orders[0], rng));
    require(mm_random_of_order(b, (uint32_t)orders[1], rng));
    for (int k = 0; k < CONJUGATES; k++) {
        require(mm_random(g, rng));
        require(mm_conjugate(b, b, g));
        require(mm_mul(g, a, b));
        require(mm_order(&order, g));
        if (order == orders[2]) break;
    }
    mm_rng_free(rng);
    mm_element_free(g);
    return order == orders[2];
}

static void print(const char *name, const mm_element *g) {
    char text[MM_TEXT_MAX];
    require(mm_format(text, sizeof text, g));
    printf("%s = %s\n", name, text);
}

/* Reads the three orders, and then perhaps the seed and the number of streams. */
static bool read_arguments(uint64_t values[5], int argc, char **argv) {
    if (argc < 4 || argc > 6) return false;
    for (int k = 1; k < argc; k++) {
        char *end;
        errno = 0;
        values[k - 1] = strtoull(argv[k], &end, 10);
        if (argv[k][0] < '0' || argv[k][0] > '9' || *end != '\0' || errno != 0) return false;
        if (k != 4 && values[k - 1] > UINT32_MAX) return false;
    }
    return true;
}

int main(int argc, char **argv) {
    uint64_t values[5] = {0, 0, 0, 1, 10000};
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (!read_arguments(values, argc, argv)) {
        if (rank == 0) fputs("usage: mpi_search order_a order_b order_ab [seed [streams]]\n", stderr);
        MPI_Finalize();
        return EXIT_FAILURE;
    }

    mm_element *a = mm_element_new(), *b = mm_element_new();
    const uint64_t seed = values[3], streams = values[4];
    uint64_t winner = streams;
    for (uint64_t first = 0; first < streams && winner == streams; first += (uint64_t)ranks) {
        uint64_t mine = first + (uint64_t)rank;
        if (mine >= streams || !search(a, b, values, seed, mine)) mine = streams;
        MPI_Allreduce(&mine, &winner, 1, MPI_UINT64_T, MPI_MIN, MPI_COMM_WORLD);
    }

    /* The number of a stream is enough to make its pair again, so no element is sent. */
    if (rank == 0 && winner < streams && search(a, b, values, seed, winner)) {
        printf("seed %" PRIu64 ", stream %" PRIu64 "\n", seed, winner);
        print("a", a);
        print("b", b);
    } else if (rank == 0) {
        printf("undecided: no pair in %" PRIu64 " streams\n", streams);
    }
    mm_element_free(a);
    mm_element_free(b);
    MPI_Finalize();
    return winner < streams ? EXIT_SUCCESS : EXIT_FAILURE;
}
