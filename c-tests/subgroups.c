/* Subgroups, sets and searches: answers, refusals, and NULL for each pointer. */
#include "strict.h"

/* z and t generate A4. */
static mm_element *z, *t, *outsider, *g, *h;
static const mm_element *generators[2];
static mm_rng *rng;

static uint32_t order_of(const mm_element *element) {
    uint32_t order;
    OK(mm_order(&order, element));
    return order;
}

static void test_members(const mm_subgroup *group) {
    mm_set *set;
    mm_program *program, *word, *untouched = NULL;
    size_t size;
    uint64_t position;
    bool member;
    STRICT(mm_subgroup_elements(P(&set), P(group), NULL, NULL, NULL));
    CHECK(mm_set_size(&size, set) == MM_OK && size == 12);
    for (uint64_t k = 0; k < 12; k++) {
        STRICT(mm_subgroup_element(P(g), P(group), k));
        STRICT(mm_subgroup_position(P(&position), P(group), P(g)));
        CHECK(position == k && mm_set_get(h, set, k) == MM_OK && same(g, h));
        STRICT(mm_subgroup_program(P(&program), P(group), P(g)));
        STRICT(mm_program_word(P(&word), P(program), 1000));
        CHECK(mm_program_evaluate(h, word, generators, 2, NULL, NULL) == MM_OK && same(g, h));
        FREE_ALL(mm_program, program, word, NULL);
    }
    STRICT(mm_subgroup_random(P(g), P(group), P(rng)));
    STRICT(mm_subgroup_contains(P(&member), P(group), P(g)));
    CHECK(member && mm_subgroup_contains(&member, group, outsider) == MM_OK && !member);
    FAILS(mm_subgroup_element(g, group, 12), MM_ERR_RANGE, "no element number 12");
    FAILS(mm_subgroup_program(&untouched, group, outsider), MM_ERR_NOT_IN_SUBGROUP, "not in");
    FAILS(mm_subgroup_elements(&set, group, &(mm_limits){11, 0, 1}, NULL, NULL), MM_ERR_LIMIT,
          "larger than 11");
    CHECK(untouched == NULL);
    FREE_ALL(mm_set, set, NULL);
}

static void test_permutations(const mm_permrep *rep) {
    uint32_t a[4], b[4], ab[4];
    size_t degree;
    STRICT(mm_permrep_degree(P(&degree), P(rep)));
    CHECK(degree == 4);
    STRICT(mm_permrep_image(P(a), 4, P(rep), P(z)));
    OK(mm_permrep_image(b, 4, rep, t));
    for (int p = 0; p < 4; p++) ab[p] = b[a[p]];
    STRICT(mm_permrep_preimage(P(g), P(rep), P(ab), 4));
    CHECK(is_word(g, "x_1000h*t_1"));
    FAILS(mm_permrep_image(a, 3, rep, z), MM_ERR_BUFFER, "needs 4");
    FAILS(mm_permrep_image(a, 4, rep, outsider), MM_ERR_NOT_IN_SUBGROUP, "not in");
    FAILS(mm_permrep_preimage(g, rep, (uint32_t[]){1, 0, 2, 3}, 4), MM_ERR_NOT_IN_SUBGROUP, "image");
    FAILS(mm_permrep_preimage(g, rep, (uint32_t[]){0, 0, 2, 3}, 4), MM_ERR_RANGE, "repeated");
}

static void test_subgroups(void) {
    char text[MM_ORDER_TEXT_MAX];
    mm_subgroup *group, *trivial, *monster;
    mm_permrep *rep;
    uint64_t order;
    bool whole;
    int once = 1;
    STRICT(mm_subgroup_new(P(&group), P((const mm_element *[]){P(z), t}), 2, NULL, NULL, NULL));
    STRICT(mm_subgroup_order(P(&order), P(group)));
    STRICT(mm_subgroup_order_text(P(text), sizeof text, P(group)));
    STRICT(mm_subgroup_is_monster(P(&whole), P(group)));
    CHECK(order == 12 && strcmp(text, "12") == 0 && !whole);
    STRICT(mm_subgroup_is_recognised(P(&whole), P(group)));
    CHECK(!whole);
    test_members(group);
    STRICT(mm_permrep_new(P(&rep), P(group), NULL, NULL, NULL));
    mm_subgroup_free(group);
    test_permutations(rep);

    FAILS(mm_subgroup_new(&group, generators, 2, &(mm_limits){2, 0, 0}, NULL, NULL), MM_ERR_LIMIT,
          "larger than 2");
    FAILS(mm_subgroup_new(&group, generators, 2, NULL, count_down, &once), MM_ERR_CANCELLED, "cancel");
    OK(mm_subgroup_new(&trivial, NULL, 0, NULL, NULL, NULL));
    CHECK(mm_subgroup_order(&order, trivial) == MM_OK && order == 1);

    OK(mm_subgroup_new(&monster, (const mm_element *[]){t, outsider}, 2, NULL, NULL, NULL));
    CHECK(mm_subgroup_is_monster(&whole, monster) == MM_OK && whole);
    CHECK(mm_subgroup_order_text(text, sizeof text, monster) == MM_OK && strlen(text) == 54);
    CHECK(mm_subgroup_is_recognised(&whole, monster) == MM_OK && whole);
    FAILS(mm_subgroup_order(&order, monster), MM_ERR_RANGE, "64 bits");
    FAILS(mm_permrep_new(&rep, monster, NULL, NULL, NULL), MM_ERR_LIMIT, "whole Monster");
    FREE_ALL(mm_permrep, rep, NULL);
    FREE_ALL(mm_subgroup, trivial, monster, NULL);
}

static void test_sets(void) {
    mm_set *set, *loaded;
    uint8_t bytes[32];
    int64_t index;
    size_t size;
    bool is_new;
    FILE *file;
    STRICT(mm_set_new(P(&set)));
    STRICT(mm_set_insert(P(&is_new), P(set), P(t)));
    CHECK(is_new);
    STRICT(mm_set_get_bytes(P(bytes), P(set), 0));
    STRICT(mm_set_insert_bytes(P(&is_new), P(set), P(bytes)));
    CHECK(!is_new);
    memset(bytes, 0xff, sizeof bytes);
    OK(mm_set_insert_bytes(&is_new, set, bytes));
    STRICT(mm_set_save(P("set"), P(set), NULL, NULL));
    STRICT(mm_set_load(P(&loaded), P("set"), NULL, NULL));
    STRICT(mm_set_size(P(&size), P(loaded)));
    STRICT(mm_set_find_bytes(P(&index), P(loaded), P(bytes)));
    CHECK(size == 2 && index == 1);
    STRICT(mm_set_find(P(&index), P(loaded), P(z)));
    STRICT(mm_set_get(P(g), P(loaded), 0));
    CHECK(index == -1 && same(g, t));
    FAILS(mm_set_get(g, loaded, 1), MM_ERR_NOT_ELEMENT, "no element");
    FAILS(mm_set_get(g, loaded, 2), MM_ERR_RANGE, "no index 2");

    CHECK((file = fopen("set", "ab")) != NULL && fputc(0, file) == 0 && fclose(file) == 0);
    FAILS(mm_set_load(&loaded, "set", NULL, NULL), MM_ERR_BAD_FILE, "damaged");
    FAILS(mm_set_load(&loaded, "missing", NULL, NULL), MM_ERR_IO, "missing");
    FREE_ALL(mm_set, set, loaded, NULL);
}

static void test_programs(void) {
    const mm_letter first[] = {{0, 1}, {1, -1}}, second[] = {{2, 2}};
    mm_letter line[2];
    mm_program *program;
    size_t count;
    STRICT(mm_evaluate(P(g), P(first), 2, P(generators), 2, NULL, NULL));
    CHECK(is_word(g, "x_1000h*t_2"));
    /* The result may be one of the generators. */
    OK(mm_evaluate(g, first, 2, (const mm_element *[]){g, t}, 2, NULL, NULL));
    CHECK(is_word(g, "x_1000h*t_1"));
    FAILS(mm_evaluate(g, second, 1, generators, 2, NULL, NULL), MM_ERR_RANGE, "index 2");

    STRICT(mm_program_new(P(&program), 2));
    STRICT(mm_program_push(P(program), P(first), 2));
    OK(mm_program_push(program, second, 1));
    STRICT(mm_program_evaluate(P(g), P(program), P(generators), 2, NULL, NULL));
    STRICT(mm_program_lines(P(&count), P(program)));
    CHECK(count == 2 && is_word(g, "(x_1000h*t_2)^2"));
    STRICT(mm_program_line_length(P(&count), P(program), 0));
    STRICT(mm_program_line(P(line), 2, P(program), 0));
    CHECK(count == 2 && line[1].index == 1 && line[1].exponent == -1);
    FAILS(mm_program_line(line, 1, program, 0), MM_ERR_BUFFER, "needs 2");
    FAILS(mm_program_line(line, 2, program, 2), MM_ERR_RANGE, "no line 2");
    FAILS(mm_program_word(&program, program, 3), MM_ERR_LIMIT, "more than 3 letters");
    mm_program_free(program);
}

static void test_searches(void) {
    mm_replacement *state;
    STRICT(mm_random_of_order(P(g), 6, P(rng)));
    CHECK(order_of(g) == 6);
    FAILS(mm_random_of_order(g, 37, rng), MM_ERR_RANGE, "no element of order 37");
    STRICT(mm_bray(P(g), P(z), P(outsider)));
    CHECK(order_of(g) > 1 && mm_conjugate(h, z, g) == MM_OK && same(h, z));
    FAILS(mm_bray(g, t, z), MM_ERR_NOT_INVOLUTION, "order 3");

    STRICT(mm_replacement_new(P(&state), P(generators), 2, P(rng), NULL, NULL));
    STRICT(mm_replacement_random(P(g), P(state), P(rng)));
    CHECK(order_of(g) <= 3);
    STRICT(mm_replacement_random_of_order(P(g), P(state), 2, 100, P(rng), NULL, NULL));
    CHECK(order_of(g) == 2);
    FAILS(mm_replacement_random_of_order(g, state, 5, 10, rng, NULL, NULL), MM_ERR_UNDECIDED, "10");
    FREE_ALL(mm_replacement, state, NULL);
}

int main(void) {
    generators[0] = z = parsed("x_1000h");
    generators[1] = t = parsed("t_1");
    outsider = random_element(1);
    g = mm_element_new();
    h = mm_element_new();
    OK(mm_rng_new(&rng, 1, 0));
    test_subgroups();
    test_sets();
    test_programs();
    test_searches();
    mm_rng_free(rng);
    FREE_ALL(mm_element, z, t, outsider, g, h);
    return 0;
}
