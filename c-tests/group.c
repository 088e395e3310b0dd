/* Known subgroups, involutions, axes, characters, classes and the Bimonster. */
#include "check.h"

static char text[64];

/* The call, which writes to `text`, gives this string. */
#define WRITES(call, expected) CHECK((call) == MM_OK && strcmp(text, expected) == 0)

static void test_known_subgroups(void) {
    const int subgroups[] = {MM_Q_X0, MM_N_X0, MM_N_0, MM_G_X0, MM_H, MM_2B};
    /* Row i tells which of them contain number i. */
    const char *const inside[] = {"111100", "011100", "001000", "000100", "000111", "000001"};
    mm_element *g = mm_element_new();
    mm_rng *rng;
    bool found;
    OK(mm_rng_new(&rng, 1, 0));
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
            bool always = true;
            for (int n = 0; n < 8; n++) {
                OK(mm_known_random(g, subgroups[i], rng));
                OK(mm_known_contains(&found, subgroups[j], g));
                always = always && found;
            }
            CHECK(always == (inside[i][j] == '1'));
        }
    }
    mm_list *generators;
    size_t length;
    OK(mm_known_generators(&generators, MM_Q_X0));
    OK(mm_list_length(&length, generators));
    CHECK(length == 24);
    WRITES(mm_known_order(text, 40, MM_Q_X0), "33554432");
    WRITES(mm_known_order(text, 40, MM_2B), "8309562962452852382355161088000000");
    FAILS(mm_known_contains(&found, 0, g), MM_ERR_RANGE, "no known subgroup");
    mm_list_free(generators);
    mm_rng_free(rng);
    mm_element_free(g);
}

static void test_images(void) {
    mm_element *g = parsed("p_1234567*l_1"), *q = mm_element_new(), *tau = parsed("t_1*p_1");
    uint32_t matrix[24], number, type;
    uint8_t images[24];
    OK(mm_image_co1(matrix, g));
    for (int i = 0; i < 24; i++) {
        sprintf(text, "q_%d", 1 << i);
        OK(mm_parse(q, text));
        OK(mm_conjugate(q, q, g));
        OK(mm_image_leech2(&number, q));
        CHECK(number == matrix[i]);
    }
    CHECK(mm_leech2_type(&type, 0x200) == MM_OK && type == 2);
    CHECK(mm_leech2_type(&type, 0x800000) == MM_OK && type == 4);
    /* Permutations are numbered in lexicographic order, so number 1 moves no point before 8. */
    OK(mm_image_m24(images, tau));
    CHECK(images[0] == 0 && images[7] == 7 && images[8] != 8);
    FAILS(mm_image_co1(matrix, tau), MM_ERR_NOT_IN_SUBGROUP, "G_x0");
    FAILS(mm_image_m24(images, g), MM_ERR_NOT_IN_SUBGROUP, "N_0");
    FAILS(mm_image_leech2(&number, g), MM_ERR_NOT_IN_SUBGROUP, "Q_x0");
    FAILS(mm_leech2_type(&type, 1 << 24), MM_ERR_RANGE, "below 2^24");
    FREE_ALL(mm_element, g, q, tau);
}

static mm_element *conjugated(const char *word, uint64_t seed) {
    mm_element *g = parsed(word), *h = random_element(seed);
    OK(mm_conjugate(g, g, h));
    mm_element_free(h);
    return g;
}

static void test_involutions(const char *standard, const char *name, const char *other) {
    mm_element *s = conjugated(standard, 1), *t = conjugated(standard, 2), *g = parsed("t_1");
    FAILS(mm_involution_class(text, sizeof text, g), MM_ERR_NOT_INVOLUTION, "order 3");
    FAILS(mm_involution_to_standard(g, g), MM_ERR_NOT_INVOLUTION, "order 3");
    OK(mm_parse(g, other));
    FAILS(mm_involution_conjugator(g, s, g), MM_ERR_WRONG_CLASS, "2A");
    WRITES(mm_involution_class(text, sizeof text, s), name);
    OK(mm_involution_conjugator(g, s, t));
    OK(mm_conjugate(s, s, g));
    CHECK(same(s, t));
    OK(mm_involution_to_standard(g, t));
    OK(mm_conjugate(t, t, g));
    CHECK(is_word(t, standard));
    FREE_ALL(mm_element, s, t, g);
}

static void test_axes(void) {
    mm_element *t = conjugated("d_200h", 3), *g = parsed("x_1000h");
    mm_vector *axis = random_vector(15, 1), *v = random_vector(15, 2);
    char name[MM_NAMES_MAX];
    FAILS(mm_axis(axis, g), MM_ERR_WRONG_CLASS, "2B");
    FAILS(mm_axis_involution(g, v), MM_ERR_NOT_AXIS, "not the axis");
    OK(mm_mul(g, t, g));
    OK(mm_class_names(name, sizeof name, g, NULL, NULL));
    WRITES(mm_axis_orbit(text, sizeof text, t), name);
    OK(mm_axis(axis, t));
    OK(mm_axis_involution(g, axis));
    CHECK(same(g, t));
    OK(mm_axis_product(v, t, axis));
    OK(mm_vector_scale(axis, axis, 4));
    CHECK(same_vector(v, axis));
    FREE_ALL(mm_vector, axis, v);
    FREE_ALL(mm_element, t, g);
}

static void test_characters(void) {
    mm_element *z = conjugated("x_1000h", 4), *g = conjugated("l_1", 4), *xi = parsed("l_1");
    int32_t chi[4], value;
    uint32_t order;
    uint8_t trace = 7;
    int calls_left = 1;
    OK(mm_characters_gx0(chi, xi));
    CHECK(chi[0] == 782 && chi[1] == 20 && chi[2] == 6 && chi[3] == 64);
    FAILS(mm_characters_gx0(chi, g), MM_ERR_NOT_IN_SUBGROUP, "G_x0");
    CHECK(mm_character_via_involution(&value, g, z) == MM_OK && value == 782);
    CHECK(mm_character_via_power(&value, z) == MM_OK && value == 275);
    FAILS(mm_character_via_power(&value, g), MM_ERR_WRONG_CLASS, "");
    CHECK(mm_character(&value, xi, NULL, NULL) == MM_OK && value == 782);
    WRITES(mm_class_names(text, sizeof text, xi, NULL, NULL), "3A");
    CHECK(mm_class_character(&value, "3A") == MM_OK && value == 782);
    FAILS(mm_class_character(&value, "3D"), MM_ERR_RANGE, "no class \"3D\"");
    WRITES(mm_class_name(text, MM_NAMES_MAX, 193), "119B");
    FAILS(mm_class_name(text, MM_NAMES_MAX, 194), MM_ERR_RANGE, "below 194");

    /* Nothing cheap tells 3A, 3B and 3C apart for a random conjugate. */
    FAILS(mm_class_names(text, sizeof text, g, count_down, &calls_left), MM_ERR_CANCELLED, "");
    FAILS(mm_character(&value, g, count_down, &calls_left), MM_ERR_CANCELLED, "");
    FAILS(mm_trace(&trace, g, 3, count_down, &calls_left), MM_ERR_CANCELLED, "cancelled");
    CHECK(trace == 7);

    OK(mm_standard_generators(z, g));
    FAILS(mm_standard_generators(z, z), MM_ERR_RANGE, "repeats");
    CHECK(mm_order(&order, g) == MM_OK && order == 3);
    OK(mm_mul(g, z, g));
    WRITES(mm_class_names(text, sizeof text, g, NULL, NULL), "29A");
    OK(mm_parse(g, "p_464849"));
    WRITES(mm_class_names(text, sizeof text, g, NULL, NULL), "23A 23B");
    FREE_ALL(mm_element, z, g, xi);
}

static void test_bimonster(void) {
    mm_element *left = random_element(1), *right = random_element(2), *g = mm_element_new();
    mm_bimonster *a, *b;
    uint32_t nodes[2], order;
    bool flag;
    OK(mm_bimonster_new(&a));
    OK(mm_bimonster_new(&b));
    OK(mm_bimonster_from_y555(a, "a b1 c1 a b2 c2 a b3 c3"));
    CHECK(mm_bimonster_order(&order, a) == MM_OK && order == 10);
    OK(mm_bimonster_pow(b, a, 9));
    CHECK(mm_bimonster_equal(&flag, a, b) == MM_OK && !flag);
    OK(mm_bimonster_inv(a, a));
    CHECK(mm_bimonster_equal(&flag, a, b) == MM_OK && flag);

    OK(mm_bimonster_node(&nodes[0], "a"));
    OK(mm_bimonster_node(&nodes[1], "b2"));
    OK(mm_bimonster_from_nodes(a, nodes, 2));
    OK(mm_bimonster_from_y555(b, "a*b2"));
    CHECK(mm_bimonster_equal(&flag, a, b) == MM_OK && flag);
    nodes[1] = 26;
    FAILS(mm_bimonster_from_nodes(a, nodes, 2), MM_ERR_RANGE, "26");
    FAILS(mm_bimonster_from_y555(a, "a g1"), MM_ERR_RANGE, "g1");

    /* The square of (l, r) s is (l r, r l). */
    OK(mm_bimonster_set(a, left, right, true));
    OK(mm_bimonster_copy(b, a));
    OK(mm_bimonster_mul(a, a, b));
    OK(mm_mul(g, left, right));
    OK(mm_bimonster_get(left, right, &flag, a));
    CHECK(same(left, g) && !same(right, g) && !flag);
    FREE_ALL(mm_bimonster, a, b);
    FREE_ALL(mm_element, left, right, g);
}

int main(void) {
    test_known_subgroups();
    test_images();
    test_involutions("d_200h", "2A", "x_1000h");
    test_involutions("x_1000h", "2B", "d_200h");
    test_axes();
    test_characters();
    test_bimonster();
    return 0;
}
