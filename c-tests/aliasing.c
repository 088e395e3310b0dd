/* A result may be the same handle as any of the inputs, and these may be the same as each other. */
#include "check.h"

/* Evaluates `call` on out, a and b for each way of choosing these among three handles, and compares
 * with the result on separate copies. `make(seed)` makes a handle, and `equal` compares two. */
#define EVERY_ALIASING(type, make, equal, call)                                                    \
    for (int i = 0; i < 2; i++) {                                                                  \
        for (int j = 0; j <= i + 1; j++) {                                                         \
            type *out = make(9), *a = make(i), *b = make(j), *expected = out;                      \
            OK(call);                                                                              \
            FREE_ALL(type, a, b);                                                                  \
            type *shared[] = {make(0), make(1), make(2)};                                          \
            out = shared[0], a = shared[i], b = shared[j];                                         \
            OK(call);                                                                              \
            CHECK(equal(out, expected));                                                           \
            FREE_ALL(type, shared[0], shared[1], shared[2], expected);                             \
        }                                                                                          \
    }

#define ELEMENTS(call) EVERY_ALIASING(mm_element, random_element, same, call)
#define INVOLUTIONS(call) EVERY_ALIASING(mm_element, involution, same, call)
#define VECTORS(call) EVERY_ALIASING(mm_vector, vector, same_vector, call)
#define PAIRS(call) EVERY_ALIASING(mm_bimonster, pair, same_pair, call)

static mm_element *involution(int seed) {
    mm_element *t = parsed("d_200h"), *g = random_element(seed);
    OK(mm_conjugate(t, t, g));
    mm_element_free(g);
    return t;
}

static mm_vector *vector(int seed) { return random_vector(15, seed); }

static mm_bimonster *pair(int seed) {
    mm_element *left = random_element(seed), *right = random_element(seed + 100);
    mm_bimonster *b;
    OK(mm_bimonster_new(&b));
    OK(mm_bimonster_set(b, left, right, seed != 1));
    FREE_ALL(mm_element, left, right);
    return b;
}

static bool same_pair(const mm_bimonster *a, const mm_bimonster *b) {
    bool equal;
    OK(mm_bimonster_equal(&equal, a, b));
    return equal;
}

static void test_keys(void) {
    for (int choice = 0; choice < 9; choice++) {
        uint8_t keys[3][32], expected[32];
        for (int k = 0; k < 3; k++) {
            mm_element *g = random_element(k);
            OK(mm_compress(keys[k], g));
            mm_element_free(g);
        }
        OK(mm_key_mul(expected, keys[choice / 3], keys[choice % 3]));
        OK(mm_key_mul(keys[0], keys[choice / 3], keys[choice % 3]));
        CHECK(memcmp(keys[0], expected, 32) == 0);
    }
}

int main(void) {
    const uint32_t atoms[] = {0x50000001, 0x60000002};
    mm_element *g = parsed("l_1*t_1"), *t = parsed("d_200h^l_1");
    ELEMENTS(mm_copy(out, a));
    ELEMENTS(mm_mul(out, a, b));
    ELEMENTS(mm_div(out, a, b));
    ELEMENTS(mm_inv(out, a));
    ELEMENTS(mm_pow(out, a, -5));
    ELEMENTS(mm_pow_text(out, a, "3"));
    ELEMENTS(mm_conjugate(out, a, b));
    ELEMENTS(mm_commutator(out, a, b));
    INVOLUTIONS(mm_involution_to_standard(out, a));
    INVOLUTIONS(mm_involution_conjugator(out, a, b));
    VECTORS(mm_vector_copy(out, a));
    VECTORS(mm_vector_mod(out, a));
    VECTORS(mm_vector_add(out, a, b));
    VECTORS(mm_vector_sub(out, a, b));
    VECTORS(mm_vector_scale(out, a, 7));
    VECTORS(mm_vector_op(out, a, g));
    VECTORS(mm_vector_op_atoms(out, a, atoms, 2));
    VECTORS(mm_axis_product(out, t, a));
    PAIRS(mm_bimonster_copy(out, a));
    PAIRS(mm_bimonster_mul(out, a, b));
    PAIRS(mm_bimonster_inv(out, a));
    PAIRS(mm_bimonster_pow(out, a, 3));
    test_keys();
    FREE_ALL(mm_element, g, t);
    return 0;
}
