/* When the address space runs out, sets, subgroups and vectors give a status and lose nothing. */
#define _XOPEN_SOURCE 700
#include <sys/resource.h>
#include <unistd.h>

#include "check.h"

static struct rlimit usual;

/* Allows the process this many more bytes of address space. */
static void allow(size_t bytes) {
    struct rlimit limit = usual;
    unsigned long pages;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file != NULL && fscanf(file, "%lu", &pages) == 1 && fclose(file) == 0);
    limit.rlim_cur = pages * (size_t)sysconf(_SC_PAGESIZE) + bytes;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}

static void relax(void) { CHECK(setrlimit(RLIMIT_AS, &usual) == 0); }

static void test_set(void) {
    uint64_t key[4] = {0};
    mm_set *set, *copy = NULL;
    mm_status status;
    int64_t index;
    size_t size;
    bool is_new;
    OK(mm_set_new(&set));
    allow(8 << 20);
    while ((status = mm_set_insert_bytes(&is_new, set, (uint8_t *)key)) == MM_OK) key[0]++;
    FAILS(status, MM_ERR_MEMORY, "out of memory");
    relax();
    CHECK(mm_set_size(&size, set) == MM_OK && size == key[0] && size > (8 << 20) / 100);
    CHECK(mm_set_insert_bytes(&is_new, set, (uint8_t *)key) == MM_OK && is_new);
    for (key[0] = 0; key[0] <= size; key[0]++)
        CHECK(mm_set_find_bytes(&index, set, (uint8_t *)key) == MM_OK && index == (int64_t)key[0]);

    OK(mm_set_save("set", set, NULL, NULL));
    allow(1 << 20);
    FAILS(mm_set_load(&copy, "set", NULL, NULL), MM_ERR_MEMORY, "out of memory");
    relax();
    CHECK(copy == NULL);
    mm_set_free(set);
}

/* G_x0 under limits that let its orbits grow. There is no room for a thread's stack either. */
static void test_subgroup(void) {
    const mm_limits generous = {UINT64_MAX, UINT64_MAX, 2};
    mm_element *a = parsed("l_1*p_1234567*y_123h"), *b = parsed("l_2*p_87654321*x_456h*d_801h");
    const mm_element *generators[] = {a, b};
    mm_subgroup *group = NULL;
    for (size_t room = 1 << 19; room < 2 << 20; room += 1 << 19) {
        allow(room);
        FAILS(mm_subgroup_new(&group, generators, 2, &generous, NULL, NULL), MM_ERR_MEMORY, "memory");
        relax();
    }
    CHECK(group == NULL);
    FREE_ALL(mm_element, a, b);
}

/* With no room for a circuit, vectors move by passes. With no room at all, they stay. */
static void test_vectors(void) {
    enum { MANY = 256, MOST = 1024 };
    mm_element *g = random_element(1);
    mm_vector *v[MOST], *start = random_vector(3, 1), *image = random_vector(3, 1);
    mm_batch *batch = NULL;
    mm_status status = MM_OK;
    uint8_t trace = 7;
    int count;
    OK(mm_vector_op(image, start, g));
    for (count = 0; count < MANY; count++) v[count] = random_vector(3, 1);

    allow(4 << 20);
    OK(mm_vector_op_many(v, MANY, g));
    FAILS(mm_batch_new(&batch, v, MANY), MM_ERR_MEMORY, "out of memory");
    while (count < MOST && (status = mm_vector_new(&v[count], 3)) == MM_OK) count++;
    FAILS(status, MM_ERR_MEMORY, "out of memory");
    FAILS(mm_vector_op(image, image, g), MM_ERR_MEMORY, "out of memory");
    FAILS(mm_vector_op_many(v, MANY, g), MM_ERR_MEMORY, "out of memory");
    FAILS(mm_trace(&trace, g, 3, NULL, NULL), MM_ERR_MEMORY, "out of memory");
    relax();

    CHECK(batch == NULL && trace == 7 && !same_vector(start, image));
    for (int i = 0; i < MANY; i++) CHECK(same_vector(v[i], image));
    while (count > 0) mm_vector_free(v[--count]);
    FREE_ALL(mm_vector, start, image);
    mm_element_free(g);
}

int main(void) {
    if (getenv("MMRS_C_RUNNER") != NULL || access("/proc/self/statm", R_OK) != 0)
        return puts("skipped: the address space is limited on Linux only, with no runner") == EOF;
    CHECK(getrlimit(RLIMIT_AS, &usual) == 0);
    test_subgroup();
    test_set();
    test_vectors();
    return 0;
}
