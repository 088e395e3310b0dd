/* Searches for a g with x^g = y on any number of MPI ranks, by distinguished points.
 *
 *     mpicc mpi_conjugator.c -o mpi_conjugator -lmmrs
 *     mpirun -n 2 ./mpi_conjugator 11A 11A [seed [streams]]
 *
 * Each of x and y is a word, or the name of a class for a random element of that. The ranks share out
 * the streams of one seed, and rank 0 takes their points in order. So g depends on the arguments alone. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <mmrs.h>
#include <mpi.h>

/* The points of each element from one stream, which take about a second. */
enum { POINTS = 1000, SIDE_BYTES = POINTS * MM_MEETING_POINT_BYTES, STREAM_BYTES = 2 * SIDE_BYTES };

static void stop_unless(bool holds, const char *cause) {
    if (!holds) {
        fprintf(stderr, "mpi_conjugator: %s\n", cause);
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
}

static void check(mm_status status) { stop_unless(status == MM_OK, mm_last_error()); }

static uint64_t read_number(const char *text) {
    char *end;
    errno = 0;
    uint64_t number = strtoull(text, &end, 10);
    stop_unless(*text >= '0' && *text <= '9' && !*end && !errno, "the seed and streams are numbers");
    return number;
}

static mm_element *read_element(const char *text, mm_rng *rng) {
    mm_element *g = mm_element_new(), *h = mm_element_new();
    if (mm_class_representative(g, text) == MM_OK) {
        check(mm_random(h, rng));
        check(mm_conjugate(g, g, h));
    } else {
        check(mm_parse(g, text));
    }
    mm_element_free(h);
    return g;
}

int main(int argc, char **argv) {
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    stop_unless(argc >= 3 && argc <= 5, "usage: mpi_conjugator x y [seed [streams]]");
    /* Each rank is given one core. */
    mm_conjugacy_options options = {argc > 3 ? read_number(argv[3]) : 1, 0, {0, 0, 1}};
    const uint64_t streams = argc > 4 ? read_number(argv[4]) : 1000;

    mm_rng *rng;
    check(mm_rng_new(&rng, options.seed, 0));
    mm_element *x = read_element(argv[1], rng), *y = read_element(argv[2], rng), *g = mm_element_new();
    mm_meeting *meeting;
    check(mm_meeting_new(&meeting, x, y));
    static uint8_t mine[STREAM_BYTES];
    uint8_t *all = rank == 0 ? calloc((size_t)ranks, STREAM_BYTES) : NULL;
    stop_unless(rank != 0 || all, "out of memory");

    bool found = false;
    uint64_t used = 0;
    for (uint64_t first = 0; first < streams && !found; first += (uint64_t)ranks) {
        uint64_t stream = first + (uint64_t)rank;
        check(mm_conjugacy_points(mine, POINTS, x, stream, &options, NULL, NULL));
        check(mm_conjugacy_points(mine + SIDE_BYTES, POINTS, y, stream, &options, NULL, NULL));
        MPI_Gather(mine, STREAM_BYTES, MPI_BYTE, all, STREAM_BYTES, MPI_BYTE, 0, MPI_COMM_WORLD);
        for (int k = 0; rank == 0 && k < ranks && used < streams && !found; k++, used++) {
            const uint8_t *of_x = all + (size_t)k * STREAM_BYTES, *of_y = of_x + SIDE_BYTES;
            check(mm_meeting_add(&found, g, meeting, of_x, POINTS, of_y, POINTS, &options, NULL, NULL));
        }
        MPI_Bcast(&found, 1, MPI_C_BOOL, 0, MPI_COMM_WORLD);
    }

    if (rank == 0 && found) {
        const mm_element *elements[] = {x, y, g};
        char text[MM_TEXT_MAX];
        printf("found with %" PRIu64 " streams\n", used);
        for (int k = 0; k < 3; k++) {
            check(mm_format(text, sizeof text, elements[k]));
            printf("%c = %s\n", "xyg"[k], text);
        }
    } else if (rank == 0) {
        printf("undecided: no conjugator in %" PRIu64 " streams\n", streams);
    }
    free(all);
    mm_meeting_free(meeting);
    mm_element_free(x);
    mm_element_free(y);
    mm_element_free(g);
    mm_rng_free(rng);
    MPI_Finalize();
    return found ? EXIT_SUCCESS : EXIT_FAILURE;
}
