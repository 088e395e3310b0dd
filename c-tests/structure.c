/* The structure of subgroups: answers, refusals, cancelling, and NULL for each pointer. */
#include "strict.h"

static mm_element *z, *t, *outsider, *g, *h;
static mm_subgroup *s4, *s3, *d8, *a4, *part;

static void test_normal_subgroups(void) {
    mm_list *list;
    size_t length;
    bool yes, no;
    STRICT(mm_subgroup_derived(P(&a4), P(s4), NULL, NULL, NULL));
    STRICT(mm_subgroup_has_normal_subgroup(P(&yes), P(s4), P(a4)));
    CHECK(yes && mm_subgroup_has_normal_subgroup(&no, s4, s3) == MM_OK && !no);
    STRICT(mm_subgroup_is_normalised_by(P(&yes), P(d8), P(z)));
    CHECK(yes && mm_subgroup_is_normalised_by(&no, d8, t) == MM_OK && !no);
    STRICT(mm_subgroup_is_soluble(P(&yes), P(s4), NULL, NULL, NULL));
    STRICT(mm_subgroup_is_perfect(P(&no), P(a4), NULL, NULL, NULL));
    CHECK(yes && !no);
    STRICT(mm_subgroup_normal_closure(P(&part), P(s4), P((const mm_element *[]){P(z)}), 1, NULL, NULL, NULL));
    STRICT(mm_subgroup_is_abelian(P(&yes), P(part)));
    CHECK(yes && mm_subgroup_is_abelian(&no, d8) == MM_OK && !no && last_order(part) == 4);
    STRICT(mm_subgroup_centre(P(&part), P(d8), NULL, NULL, NULL));
    CHECK(last_order(part) == 2);
    STRICT(mm_subgroup_small_generating_set(P(&list), P(s4), NULL, NULL, NULL));
    CHECK(mm_list_length(&length, list) == MM_OK && length == 2);
    CHECK(mm_list_get(g, list, 0) == MM_OK && mm_list_get(h, list, 1) == MM_OK);
    OK(mm_subgroup_new(&part, (const mm_element *[]){g, h}, 2, NULL, NULL, NULL));
    CHECK(last_order(part) == 24);

    FAILS(mm_subgroup_normal_closure(&part, s4, (const mm_element *[]){outsider}, 1, NULL, NULL, NULL),
          MM_ERR_NOT_IN_SUBGROUP, "not in");
    CANCELS(mm_subgroup_normal_closure, &part, s4, NULL, 0, NULL);
    CANCELS(mm_subgroup_derived, &part, s4, NULL);
    CANCELS(mm_subgroup_centre, &part, s4, NULL);
    CANCELS(mm_subgroup_is_soluble, &yes, s4, NULL);
    CANCELS(mm_subgroup_is_perfect, &yes, s4, NULL);
    CANCELS(mm_subgroup_small_generating_set, &list, s4, NULL);
    mm_list_free(list);
}

static void test_factors(void) {
    mm_simple_group factors[MM_FACTORS_MAX];
    mm_subgroup *monster;
    mm_pcgs *none = NULL;
    size_t count;
    STRICT(mm_subgroup_composition_factors(P(factors), 4, P(&count), P(s4), NULL, NULL, NULL));
    CHECK(count == 4 && strcmp(factors[0].name, "C3") == 0 && strcmp(factors[3].order, "2") == 0);
    FAILS(mm_subgroup_composition_factors(factors, 2, &count, a4, NULL, NULL, NULL), MM_ERR_BUFFER, "needs 3");
    CANCELS(mm_subgroup_composition_factors, factors, 4, &count, a4, NULL);
    CHECK(count == 4);
    OK(mm_subgroup_new(&monster, (const mm_element *[]){t, outsider}, 2, NULL, NULL, NULL));
    OK(mm_subgroup_composition_factors(factors, 1, &count, monster, NULL, NULL, NULL));
    CHECK(count == 1 && strcmp(factors[0].name, "M") == 0 && strlen(factors[0].order) == 54);
    FAILS(mm_pcgs_new(&none, monster, NULL, NULL, NULL), MM_ERR_RANGE, "not soluble");
    mm_subgroup_free(monster);
}

static void test_cosets(void) {
    char text[MM_ORDER_TEXT_MAX];
    mm_transversal *cosets;
    size_t length, position;
    bool yes, no;
    STRICT(mm_subgroup_contains_subgroup(P(&yes), P(s4), P(s3)));
    CHECK(yes && mm_subgroup_contains_subgroup(&no, d8, s3) == MM_OK && !no);
    STRICT(mm_subgroup_index_text(P(text), sizeof text, P(s4), P(s3)));
    STRICT(mm_subgroup_intersection(P(&part), P(a4), P(d8), NULL, NULL, NULL));
    CHECK(strcmp(text, "4") == 0 && last_order(part) == 4);
    STRICT(mm_transversal_new(P(&cosets), P(s4), P(s3), NULL, NULL, NULL));
    STRICT(mm_transversal_length(P(&length), P(cosets)));
    CHECK(length == 4);
    for (size_t k = 0; k < length; k++) {
        STRICT(mm_transversal_element(P(g), P(cosets), k));
        OK(mm_mul(g, t, g));
        STRICT(mm_transversal_position(P(&position), P(cosets), P(g)));
        CHECK(position == k);
    }
    FAILS(mm_transversal_element(g, cosets, 4), MM_ERR_RANGE, "number 4");
    FAILS(mm_transversal_position(&position, cosets, outsider), MM_ERR_NOT_IN_SUBGROUP, "not in");
    FAILS(mm_subgroup_index_text(text, sizeof text, d8, s3), MM_ERR_NOT_IN_SUBGROUP, "not in");
    FAILS(mm_transversal_new(&cosets, d8, s3, NULL, NULL, NULL), MM_ERR_NOT_IN_SUBGROUP, "not in");
    FAILS(mm_transversal_new(&cosets, s4, s3, &(mm_limits){0, 100, 0}, NULL, NULL), MM_ERR_LIMIT, "index is 4");
    CANCELS(mm_transversal_new, &cosets, s4, s3, NULL);
    CANCELS(mm_subgroup_intersection, &part, a4, d8, NULL);
    FREE_ALL(mm_transversal, cosets, NULL);
}

static void test_polycyclic(void) {
    mm_element *member = parsed("t_1*d_800h*x_1000h");
    mm_pcgs *sequence;
    uint32_t primes[4], exponents[4];
    size_t length;
    STRICT(mm_pcgs_new(P(&sequence), P(s4), NULL, NULL, NULL));
    STRICT(mm_pcgs_length(P(&length), P(sequence)));
    STRICT(mm_pcgs_relative_orders(P(primes), 4, P(sequence)));
    CHECK(length == 4 && memcmp(primes, (uint32_t[]){2, 3, 2, 2}, sizeof primes) == 0);
    STRICT(mm_pcgs_exponents(P(exponents), 4, P(sequence), P(member)));
    OK(mm_parse(h, "1"));
    for (size_t k = 0; k < length; k++) {
        STRICT(mm_pcgs_element(P(g), P(sequence), k));
        CHECK(mm_pow(g, g, exponents[k]) == MM_OK && mm_mul(h, h, g) == MM_OK);
    }
    CHECK(same(h, member));
    FAILS(mm_pcgs_element(g, sequence, 4), MM_ERR_RANGE, "no index 4");
    FAILS(mm_pcgs_exponents(exponents, 3, sequence, z), MM_ERR_BUFFER, "needs 4");
    FAILS(mm_pcgs_exponents(exponents, 4, sequence, outsider), MM_ERR_NOT_IN_SUBGROUP, "not in");
    CANCELS(mm_pcgs_new, &sequence, s4, NULL);
    FREE_ALL(mm_pcgs, sequence, NULL);
    mm_element_free(member);
}

int main(void) {
    z = parsed("x_1000h"), t = parsed("t_1"), outsider = random_element(1);
    g = mm_element_new(), h = mm_element_new();
    s4 = GROUP("x_1000h", "t_1", "d_800h"), s3 = GROUP("t_1", "d_800h"), d8 = GROUP("x_800h", "d_800h");
    test_normal_subgroups();
    test_factors();
    test_cosets();
    test_polycyclic();
    FREE_ALL(mm_subgroup, s4, s3, d8, a4);
    FREE_ALL(mm_element, z, t, outsider, g, h);
    return 0;
}
