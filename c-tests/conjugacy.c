/* Conjugators, centralisers, single classes and distinguished points. */
#include "check.h"

/* A random conjugate of the representative of a class. */
static mm_element *member(const char *name, uint64_t seed) {
    mm_element *g = mm_element_new(), *h = random_element(seed);
    OK(mm_class_representative(g, name));
    OK(mm_conjugate(g, g, h));
    mm_element_free(h);
    return g;
}

static void test_conjugators(void) {
    mm_element *x = member("46A", 1), *y = member("46A", 2), *other = member("46B", 3);
    mm_element *g = mm_element_new();
    mm_conjugacy_options one_thread = {5, 0, {0, 0, 1}}, poor = {0, 100, {0, 0, 0}};
    mm_proof proof = MM_PROOF_ORDERS;
    bool conjugate = true;
    int calls_left = 1;

    OK(mm_conjugator(&conjugate, g, &proof, x, other, NULL, NULL, NULL));
    CHECK(!conjugate && proof == MM_PROOF_EXHAUSTION && is_word(g, "1"));
    OK(mm_conjugator(&conjugate, g, &proof, x, g, NULL, NULL, NULL));
    CHECK(!conjugate && proof == MM_PROOF_ORDERS);
    FAILS(mm_conjugator(&conjugate, g, &proof, x, y, &poor, NULL, NULL), MM_ERR_UNDECIDED, "100 steps");
    FAILS(mm_conjugator(&conjugate, g, &proof, x, y, NULL, count_down, &calls_left), MM_ERR_CANCELLED, "");
    CHECK(!conjugate && proof == MM_PROOF_ORDERS && is_word(g, "1"));

    /* The result may be an input. */
    OK(mm_copy(g, x));
    OK(mm_conjugator(&conjugate, g, &proof, g, y, &one_thread, NULL, NULL));
    OK(mm_conjugate(g, x, g));
    CHECK(conjugate && proof == MM_PROOF_NONE && same(g, y));

    const mm_element *pair[] = {x, y}, *holed[] = {x, NULL};
    OK(mm_tuple_conjugator(&conjugate, g, NULL, pair, pair, 2, NULL, NULL, NULL));
    CHECK(conjugate && is_word(g, "1"));
    OK(mm_tuple_conjugator(&conjugate, g, NULL, NULL, NULL, 0, NULL, NULL, NULL));
    FAILS(mm_tuple_conjugator(&conjugate, g, NULL, pair, holed, 2, NULL, NULL, NULL), MM_ERR_NULL, "y[i]");
    FAILS(mm_conjugator(NULL, g, NULL, x, y, NULL, NULL, NULL), MM_ERR_NULL, "conjugate");
    FAILS(mm_conjugator(&conjugate, NULL, NULL, x, y, NULL, NULL, NULL), MM_ERR_NULL, "out");
    FAILS(mm_conjugator(&conjugate, g, NULL, NULL, y, NULL, NULL, NULL), MM_ERR_NULL, "`x`");

    char name[MM_NAMES_MAX];
    OK(mm_class_of(name, sizeof name, other, NULL, NULL, NULL));
    CHECK(strcmp(name, "46B") == 0);
    FAILS(mm_class_of(name, sizeof name, NULL, NULL, NULL, NULL), MM_ERR_NULL, "`g`");
    FAILS(mm_class_representative(g, "46E"), MM_ERR_RANGE, "no class");
    FREE_ALL(mm_element, x, y, other, g);
}

static void test_centralizer(void) {
    mm_element *x = member("46A", 4), *g = mm_element_new();
    const mm_element *list[] = {x};
    mm_subgroup *group = NULL;
    bool proved = false;
    uint64_t order;
    size_t count;
    FAILS(mm_centralizer(&group, NULL, list, 1, NULL, NULL, NULL), MM_ERR_NULL, "proved");
    FAILS(mm_centralizer(NULL, &proved, list, 1, NULL, NULL, NULL), MM_ERR_NULL, "out");
    CHECK(group == NULL && !proved);
    OK(mm_centralizer(&group, &proved, list, 1, NULL, NULL, NULL));
    CHECK(proved && mm_subgroup_order(&order, group) == MM_OK && order == 184);
    CHECK(mm_subgroup_generator_count(&count, group) == MM_OK && count >= 2);
    for (size_t k = 0; k < count; k++) {
        OK(mm_subgroup_generator(g, group, k));
        OK(mm_commutator(g, g, x));
        CHECK(is_word(g, "1"));
    }
    FAILS(mm_subgroup_generator(g, group, count), MM_ERR_RANGE, "below");
    mm_subgroup_free(group);
    FREE_ALL(mm_element, x, g);
}

/* The axes lie relative to a 2A involution in so few ways that a handful of points meet. */
static void test_meeting(void) {
    enum { POINTS = 4 };
    mm_element *x = member("2A", 5), *y = member("2A", 6), *g = mm_element_new();
    uint8_t of_x[POINTS * MM_MEETING_POINT_BYTES], of_y[POINTS * MM_MEETING_POINT_BYTES];
    uint8_t zeros[MM_MEETING_POINT_BYTES] = {0};
    mm_meeting *meeting;
    bool found = true;
    OK(mm_meeting_new(&meeting, x, y));
    OK(mm_conjugacy_points(of_x, POINTS, x, 0, NULL, NULL, NULL));
    OK(mm_conjugacy_points(of_y, POINTS, y, 0, NULL, NULL, NULL));
    OK(mm_meeting_add(&found, g, meeting, of_x, POINTS, NULL, 0, NULL, NULL, NULL));
    CHECK(!found);
    FAILS(mm_meeting_add(&found, g, meeting, NULL, 0, zeros, 1, NULL, NULL, NULL), MM_ERR_RANGE, "point");
    FAILS(mm_meeting_add(&found, g, NULL, NULL, 0, NULL, 0, NULL, NULL, NULL), MM_ERR_NULL, "meeting");
    FAILS(mm_conjugacy_points(NULL, 1, x, 0, NULL, NULL, NULL), MM_ERR_NULL, "out");
    OK(mm_meeting_add(&found, g, meeting, NULL, 0, of_y, POINTS, NULL, NULL, NULL));
    OK(mm_conjugate(g, x, g));
    CHECK(found && same(g, y));
    mm_meeting_free(meeting);
    mm_meeting_free(NULL);
    FREE_ALL(mm_element, x, y, g);
}

int main(void) {
    test_conjugators();
    test_centralizer();
    test_meeting();
    return 0;
}
