/* The calls that use threads work in a forked child, when threads fail to start, and after that.
 * It stands between the library and pthread_create, to count threads and to refuse them. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

/* Only the calling thread starts others. */
static long allowed, started, refused;

#ifdef __linux__
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                   void *argument) {
    int (*create)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    void *address = dlsym(RTLD_NEXT, "pthread_create");
    if (started == allowed) return refused++, EAGAIN;
    started++;
    memcpy(&create, &address, sizeof create);
    return create(thread, attributes, run, argument);
}
#define CHECK_THREADS(condition) CHECK(condition)
#else
#define CHECK_THREADS(condition)
#endif

static int stop_after_start(void *user, uint64_t done, uint64_t total) {
    (void)user, (void)done, (void)total;
    return started + refused > 0;
}

/* t_1 is in class 3A, where chi is 782. A runner is too slow for more than the start of a trace. */
static void take_trace(void) {
    mm_element *g = parsed("t_1");
    uint8_t trace = 7;
    if (getenv("MMRS_C_RUNNER") != NULL)
        FAILS(mm_trace(&trace, g, 3, stop_after_start, NULL), MM_ERR_CANCELLED, "cancelled");
    else
        CHECK(mm_trace(&trace, g, 5, NULL, NULL) == MM_OK && trace == (1 + 782) % 5);
    mm_element_free(g);
}

static void make_subgroup(void) {
    mm_element *a = parsed("x_1000h"), *b = parsed("t_1");
    const mm_element *generators[] = {a, b};
    mm_subgroup *group;
    mm_permrep *rep;
    uint64_t order;
    OK(mm_subgroup_new(&group, generators, 2, NULL, NULL, NULL));
    CHECK(mm_subgroup_order(&order, group) == MM_OK && order == 12);
    OK(mm_permrep_new(&rep, group, NULL, NULL, NULL));
    mm_permrep_free(rep);
    mm_subgroup_free(group);
    FREE_ALL(mm_element, a, b);
}

/* Makes the call while only `most` threads will start, or all for -1. */
static void call_with(void (*call)(void), long most) {
    allowed = most, started = refused = 0;
    call();
    CHECK_THREADS(most < 0 ? started > 0 : started == most && refused > 0);
}

static void test(void (*call)(void)) {
    int status;
    call_with(call, 0);
    call_with(call, 1);
    call_with(call, -1);
    const pid_t child = fork();
    if (child == 0) {
        alarm(300); /* A hang becomes a failure. */
        call_with(call, -1);
        exit(EXIT_SUCCESS);
    }
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    CHECK(WIFEXITED(status) && WEXITSTATUS(status) == 0);
}

int main(void) {
    CHECK(setenv("RAYON_NUM_THREADS", "3", 1) == 0);
    test(take_trace);
    test(make_subgroup);
    return 0;
}
