/* Threads with stacks of 256 KB race the very first call, and then share handles that they read. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "check.h"

enum { THREADS = 12 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t all_arrived = PTHREAD_COND_INITIALIZER;
static mm_element *shared_g;
static mm_vector *shared_v;

typedef struct {
    int number;
    uint8_t key[32];
} job;

/* Returns once all threads have called it. macOS has no pthread_barrier_t. */
static void meet(void) {
    static int arrivals;
    pthread_mutex_lock(&lock);
    const int goal = (arrivals++ / THREADS + 1) * THREADS;
    pthread_cond_broadcast(&all_arrived);
    while (arrivals < goal) pthread_cond_wait(&all_arrived, &lock);
    pthread_mutex_unlock(&lock);
}

/* The first use of the tables for elements, random elements, vectors and recognition. */
static void compute(uint8_t key[32]) {
    mm_element *g = random_element(1), *h = parsed("(t_1*l_1*p_12345)^7");
    mm_vector *v[3];
    uint32_t order;
    OK(mm_mul(g, g, h));
    OK(mm_order(&order, g));
    OK(mm_pow(g, g, order - 1));
    for (int i = 0; i < 3; i++) OK(mm_vector_new(&v[i], 15));
    OK(mm_vector_base(v[0], v[1], v[2]));
    OK(mm_recognize(h, v[0], v[1], v[2]));
    CHECK(is_word(h, "1"));
    OK(mm_compress(key, g));
    FREE_ALL(mm_vector, v[0], v[1], v[2]);
    FREE_ALL(mm_element, g, h);
}

static void *work(void *argument) {
    job *mine = argument;
    meet();
    compute(mine->key);
    if (mine->number == 0) shared_g = parsed("t_1*p_77*l_1"), shared_v = random_vector(7, 2);
    meet();

    mm_element *inverse = mm_element_new();
    mm_vector *v;
    OK(mm_vector_new(&v, 7));
    OK(mm_inv(inverse, shared_g));
    OK(mm_vector_op(v, shared_v, shared_g));
    OK(mm_vector_op(v, v, inverse));
    CHECK(same_vector(v, shared_v));
    mm_element_free(inverse);
    mm_vector_free(v);

    /* Each thread keeps its own message while all the others fail. */
    char part[32];
    sprintf(part, "not %d", 1000 + mine->number);
    CHECK(mm_last_error()[0] == '\0');
    const mm_status status = mm_vector_new(&v, 1000 + mine->number);
    meet();
    FAILS(status, MM_ERR_MODULUS, part);
    return NULL;
}

int main(void) {
    pthread_t threads[THREADS];
    pthread_attr_t attributes;
    job jobs[THREADS];
    uint8_t expected[32];
    CHECK(pthread_attr_init(&attributes) == 0);
    CHECK(pthread_attr_setstacksize(&attributes, 256 << 10) == 0);
    for (int i = 0; i < THREADS; i++) {
        jobs[i].number = i;
        CHECK(pthread_create(&threads[i], &attributes, work, &jobs[i]) == 0);
    }
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    compute(expected);
    for (int i = 0; i < THREADS; i++) CHECK(memcmp(jobs[i].key, expected, 32) == 0);
    mm_element_free(shared_g);
    mm_vector_free(shared_v);
    return pthread_attr_destroy(&attributes);
}
