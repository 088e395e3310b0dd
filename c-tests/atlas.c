/* The list of classes, the stored subgroups, and the naming of a subgroup. */
#include "check.h"

static char text[MM_ORDER_TEXT_MAX];

static void test_classes(void) {
    char name[MM_NAMES_MAX];
    OK(mm_class_name(name, sizeof name, MM_CLASS_COUNT - 1));
    OK(mm_class_centralizer_order(text, sizeof text, name));
    CHECK(strcmp(name, "119B") == 0 && strcmp(text, "119") == 0);
    OK(mm_class_centralizer_order(text, sizeof text, "1A"));
    CHECK(strlen(text) == 54);
    FAILS(mm_class_name(name, sizeof name, MM_CLASS_COUNT), MM_ERR_RANGE, "194");
    FAILS(mm_class_centralizer_order(text, sizeof text, "46E"), MM_ERR_RANGE, "no class");
}

static void test_names(void) {
    char name[MM_MAXIMAL_NAME_MAX];
    size_t found;
    mm_list *list;
    for (size_t position = 1; position <= MM_MAXIMAL_COUNT; position++) {
        OK(mm_maximal_name(name, sizeof name, position));
        CHECK(mm_maximal_position(&found, name) == MM_OK && found == position);
    }
    OK(mm_maximal_position(&found, "S3 \xc3\x97 Th"));
    OK(mm_maximal_order(text, sizeof text, found));
    CHECK(strcmp(text, "544475663327232000") == 0);
    FAILS(mm_maximal_position(&found, "L2(59)"), MM_ERR_RANGE, "59:29");
    FAILS(mm_maximal_position(&found, "\xff"), MM_ERR_RANGE, "no maximal subgroup");
    FAILS(mm_maximal_position(&found, NULL), MM_ERR_NULL, "name");
    FAILS(mm_maximal_name(name, sizeof name, 0), MM_ERR_RANGE, "from 1 to 46");
    FAILS(mm_maximal_name(name, 3, 1), MM_ERR_BUFFER, "needs 4");
    FAILS(mm_maximal_generators(&list, MM_MAXIMAL_COUNT + 1), MM_ERR_RANGE, "not 47");
    FAILS(mm_maximal_generators(NULL, 1), MM_ERR_NULL, "out");
}

static void test_sylow(void) {
    mm_element *g = mm_element_new();
    mm_subgroup *group, *trivial;
    mm_list *list;
    mm_maximal_proof proof;
    size_t position = 1;
    uint64_t order;
    OK(mm_sylow_order(text, sizeof text, 2));
    CHECK(strcmp(text, "70368744177664") == 0);
    OK(mm_sylow_generators(&list, 17));
    OK(mm_list_get(g, list, 0));
    mm_list_free(list);
    OK(mm_subgroup_new(&group, (const mm_element *const *)&g, 1, NULL, NULL, NULL));
    CHECK(mm_subgroup_order(&order, group) == MM_OK && order == 17);
    OK(mm_sylow_subgroup(&trivial, 37, NULL, NULL, NULL));
    CHECK(mm_subgroup_order(&order, trivial) == MM_OK && order == 1);
    FAILS(mm_sylow_generators(&list, 4), MM_ERR_RANGE, "prime");

    OK(mm_parse(g, "t_1"));
    OK(mm_maximal_identify(&position, g, &proof, group, NULL, NULL, NULL));
    CHECK(position == 0 && proof == MM_MAXIMAL_PROOF_ORDER && is_word(g, "t_1"));
    FREE_ALL(mm_subgroup, group, trivial);
    mm_element_free(g);
}

/* The searches are too slow for valgrind. The tests of the GAP package make them through this call. */
static void test_naming(void) {
    mm_element *g = parsed("t_1");
    mm_subgroup *group;
    mm_list *list;
    mm_maximal_proof proof = MM_MAXIMAL_PROOF_ORDER;
    size_t position = 0;
    int calls_left = 1;
    OK(mm_maximal_subgroup(&group, 10, NULL, NULL, NULL));
    FAILS(mm_maximal_identify(NULL, g, NULL, group, NULL, NULL, NULL), MM_ERR_NULL, "position");
    FAILS(mm_maximal_identify(&position, NULL, NULL, group, NULL, NULL, NULL), MM_ERR_NULL, "out");
    FAILS(mm_maximal_identify(&position, g, NULL, NULL, NULL, NULL, NULL), MM_ERR_NULL, "group");
    FAILS(mm_maximal_identify(&position, g, &proof, group, NULL, count_down, &calls_left),
          MM_ERR_CANCELLED, "");
    CHECK(position == 0 && proof == MM_MAXIMAL_PROOF_ORDER && is_word(g, "t_1"));
    OK(mm_maximal_identify(&position, g, &proof, group, NULL, NULL, NULL));
    CHECK(position == 10 && proof == MM_MAXIMAL_PROOF_NONE && is_word(g, "1"));

    mm_element *h = mm_element_new();
    OK(mm_maximal_generators(&list, 10));
    OK(mm_list_get(g, list, 1));
    OK(mm_subgroup_generator(h, group, 1));
    CHECK(same(g, h));
    mm_list_free(list);
    mm_subgroup_free(group);
    FREE_ALL(mm_element, g, h);
}

int main(void) {
    test_classes();
    test_names();
    test_sylow();
    test_naming();
    return 0;
}
