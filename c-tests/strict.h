/* Tries NULL for each pointer of a call. */
#ifndef STRICT_H
#define STRICT_H

#include "check.h"

static int null_at, passed;

static inline void *P(const void *pointer) { return passed++ == null_at ? NULL : (void *)pointer; }

/* The call fails when any P(..) is NULL, and is then made in earnest. */
#define STRICT(call)                                                                               \
    do {                                                                                           \
        mm_status status;                                                                          \
        for (null_at = 0; passed = 0, status = (call), null_at < passed; null_at++)                \
            FAILS(status, MM_ERR_NULL, "is NULL");                                                 \
        check_at(status == MM_OK, __FILE__, __LINE__, #call);                                      \
    } while (0)

/* A long call, with its callback and pointer as the last arguments, gives way to the first report. */
#define CANCELS(call, ...) FAILS(call(__VA_ARGS__, count_down, &(int){1}), MM_ERR_CANCELLED, "cancel")

static inline mm_subgroup *generated(const char *const *words, size_t count) {
    mm_element *generators[8];
    mm_subgroup *group;
    CHECK(count <= COUNT(generators));
    for (size_t k = 0; k < count; k++) generators[k] = parsed(words[k]);
    OK(mm_subgroup_new(&group, (const mm_element *const *)generators, count, NULL, NULL, NULL));
    for (size_t k = 0; k < count; k++) mm_element_free(generators[k]);
    return group;
}

#define GROUP(...) generated((const char *[]){__VA_ARGS__}, COUNT(((const char *[]){__VA_ARGS__})))

/* The order of a subgroup, which this frees. */
static inline uint64_t last_order(mm_subgroup *group) {
    uint64_t order;
    OK(mm_subgroup_order(&order, group));
    mm_subgroup_free(group);
    return order;
}

#endif
