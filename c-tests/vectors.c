/* Vectors: coordinates, linear algebra, text, the action and recognition. */
#include "check.h"

static uint8_t x[MM_DIMENSION], y[MM_DIMENSION], z[MM_DIMENSION];

static void test_linear_algebra(int p) {
    mm_vector *u = random_vector(p, 1), *v = random_vector(p, 2), *w = random_vector(p, 3);
    uint32_t modulus;
    uint8_t product;
    long long sum = 0;
    OK(mm_vector_modulus(&modulus, u));
    CHECK(modulus == (uint32_t)p && !same_vector(u, v));
    OK(mm_vector_get(x, u));
    OK(mm_vector_get(y, v));
    OK(mm_vector_scale(w, v, -2));
    OK(mm_vector_sub(w, u, w));
    OK(mm_vector_add(w, w, v));
    for (int i = 0; i < MM_DIMENSION; i++) {
        z[i] = (x[i] + 3 * y[i]) % p;
        sum += x[i] * y[i] * (24 <= i && i < 300 ? 2 : 1);
    }
    OK(mm_vector_scalar_product(&product, u, v));
    CHECK(product == sum % p);
    OK(mm_vector_set(u, z));
    CHECK(same_vector(u, w));
    FREE_ALL(mm_vector, u, v, w);
}

static void test_entries_and_text(void) {
    static char text[MM_VECTOR_TEXT_MAX];
    mm_vector *u, *v = random_vector(255, 1), *dense = random_vector(255, 2);
    size_t index;
    uint8_t value;
    OK(mm_vector_format(text, sizeof text, dense));
    OK(mm_vector_parse(v, text));
    CHECK(same_vector(v, dense));

    OK(mm_vector_new(&u, 15));
    OK(mm_vector_parse(v, "MV<255; 17*A_2_3>"));
    OK(mm_basis_index(&index, 'T', 444, 15));
    CHECK(index == 852 + 64 * 444 + 15);
    OK(mm_vector_set_entry(v, index, 254));
    OK(mm_vector_mod(u, v));
    OK(mm_vector_get_entry(&value, u, index));
    CHECK(value == 14);
    OK(mm_vector_format(text, sizeof text, u));
    CHECK(strcmp(text, "MV<15;2*A_3_2-T_444_0fh>") == 0);
    FREE_ALL(mm_vector, u, v, dense);
}

static void test_action(uint32_t p) {
    const uint32_t atoms[] = {0x50000001, 0x60000001, 0xa0001234};
    /* The identity, its inverse, and the powers 0 and 3 of t and l with their inverses. */
    const uint32_t empty[] = {0, 0x80000000, 0x50000000, 0xd0000003, 0x60000003, 0xe0000000};
    mm_element *g = random_element(p), *h = parsed("t_1*l_1/p_1234h");
    mm_vector *v = random_vector(p, 1), *left = random_vector(p, 2), *right = random_vector(p, 3);
    OK(mm_vector_op(left, v, g));
    OK(mm_vector_op_atoms(left, left, atoms, COUNT(atoms)));
    OK(mm_mul(g, g, h));
    OK(mm_vector_op(right, v, g));
    CHECK(same_vector(left, right) && !same_vector(left, v));

    OK(mm_vector_op_atoms(left, v, NULL, 0));
    OK(mm_vector_op_atoms(right, v, empty, COUNT(empty)));
    CHECK(same_vector(left, v) && same_vector(right, v));
    for (int n = -3; n <= 3; n++) {
        OK(mm_reduce(g, NULL, 0));
        OK(mm_pow(g, g, n));
        OK(mm_vector_scale(left, v, 2));
        OK(mm_vector_op(left, v, g));
        CHECK(same_vector(left, v));
    }
    FREE_ALL(mm_element, g, h);
    FREE_ALL(mm_vector, v, left, right);
}

static void test_many(void) {
    enum { N = 11 };
    mm_element *g = parsed("y_1h*t_1*p_77*l_2");
    mm_vector *v[N], *w = random_vector(3, 0);
    mm_batch *batch;
    size_t length;
    for (int i = 0; i < N; i++) v[i] = random_vector(i < N - 1 ? 3 : 7, i);
    OK(mm_batch_new(&batch, v, N - 1));
    OK(mm_batch_length(&length, batch));
    CHECK(length == N - 1);
    OK(mm_batch_op(batch, g));
    OK(mm_vector_op_many(v, N, g));
    OK(mm_vector_op_many(NULL, 0, g));
    for (int i = 0; i < N; i++) {
        mm_vector *expected = random_vector(i < N - 1 ? 3 : 7, i);
        OK(mm_vector_op(expected, expected, g));
        CHECK(same_vector(v[i], expected));
        if (i < N - 1) CHECK(mm_batch_get(w, batch, i) == MM_OK && same_vector(w, expected));
        FREE_ALL(mm_vector, v[i], expected);
    }
    mm_batch_free(batch);
    mm_vector_free(w);
    mm_element_free(g);
}

static void test_recognition(void) {
    mm_element *g = random_element(5), *found = mm_element_new();
    mm_vector *v[3];
    for (int i = 0; i < 3; i++) OK(mm_vector_new(&v[i], 15));
    OK(mm_vector_base(v[0], v[1], v[2]));
    OK(mm_vector_op_many(v, 3, g));
    OK(mm_recognize(found, v[0], v[1], v[2]));
    CHECK(same(found, g));
    FREE_ALL(mm_vector, v[0], v[1], v[2]);
    FREE_ALL(mm_element, g, found);
}

int main(void) {
    const uint32_t moduli[] = {3, 15, 255};
    for (size_t i = 0; i < COUNT(moduli); i++) {
        test_linear_algebra(moduli[i]);
        test_action(moduli[i]);
    }
    test_entries_and_text();
    test_many();
    test_recognition();
    return 0;
}
