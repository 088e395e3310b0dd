/* Bad input gives a status and a message that names the cause, and leaves the result unchanged. */
#include "check.h"

static void test_text(mm_element *g) {
    static char brackets[100001];
    bool answer = true;
    memset(brackets, '(', sizeof brackets - 1);
    FAILS(mm_parse(g, ""), MM_ERR_SYNTAX, "line 1, column 1: expected a generator");
    FAILS(mm_parse(g, "M<t_1*\r\n x_2000h>"), MM_ERR_SYNTAX, "line 2, column 4");
    FAILS(mm_parse(g, "t_1\xff"), MM_ERR_SYNTAX, "UTF-8");
    FAILS(mm_parse(g, brackets), MM_ERR_LIMIT, "nested");
    FAILS(mm_pow_text(g, g, "1e9"), MM_ERR_SYNTAX, "a number");
    FAILS(mm_audit(&answer, "t_1^1000001", g), MM_ERR_LIMIT, "1000000 generators");
    CHECK(answer);

    /* The text is refused before its end is looked for: it has no NUL. */
    const size_t too_long = (1 << 26) + 1;
    char *blanks = malloc(too_long);
    CHECK(blanks != NULL);
    FAILS(mm_parse(g, memset(blanks, ' ', too_long)), MM_ERR_LIMIT, "longer than");
    free(blanks);
}

static void test_buffers(void) {
    mm_element *g = parsed("t_1");
    char text[8] = "unused.";
    uint32_t atom = 0;
    size_t count = 7;
    FAILS(mm_format(text, 0, g), MM_ERR_BUFFER, "needs 7");
    FAILS(mm_format(text, 6, g), MM_ERR_BUFFER, "needs 7");
    FAILS(mm_atoms(&atom, 0, &count, g), MM_ERR_BUFFER, "needs 1");
    CHECK(strcmp(text, "unused.") == 0 && atom == 0 && count == 7);
    OK(mm_format(text, 7, g));
    CHECK(strcmp(text, "M<t_1>") == 0);
    mm_element_free(g);
}

static void test_atoms(mm_element *g, mm_vector *v) {
    const uint32_t illegal[] = {0x70000000, 0xf0000001, 0x20000000 + 244823040, 0x50000004};
    for (size_t i = 0; i < COUNT(illegal); i++) {
        const uint32_t atoms[] = {0x50000001, illegal[i]};
        FAILS(mm_reduce(g, atoms, 2), MM_ERR_ATOM, "atom 1");
        FAILS(mm_vector_op_atoms(v, v, atoms, 2), MM_ERR_ATOM, "atom 1");
    }
    FAILS(mm_reduce(g, illegal, SIZE_MAX), MM_ERR_RANGE, "cannot have");
}

/* Bytes are refused unless they are the key of the element that they give. */
static void test_bytes(mm_element *g) {
    uint8_t key[32], again[32];
    int refused = 0;
    mm_element *h = mm_element_new();
    for (int bit = 0; bit < 256; bit += 3) {
        OK(mm_compress(key, g));
        key[bit / 8] ^= 1 << bit % 8;
        if (mm_decompress(h, key) == MM_OK) {
            OK(mm_compress(again, h));
            CHECK(memcmp(key, again, 32) == 0);
        } else {
            FAILS(mm_decompress(g, key), MM_ERR_NOT_ELEMENT, "no element");
            refused++;
        }
    }
    CHECK(refused > 40);
    memset(key, 0xff, 32);
    OK(mm_compress(again, g));
    FAILS(mm_key_mul(again, again, key), MM_ERR_NOT_ELEMENT, "no element");
    OK(mm_decompress(h, again));
    CHECK(same(g, h));
    mm_element_free(h);
}

static void test_vectors(const mm_element *g, mm_vector *v) {
    static uint8_t coordinates[MM_DIMENSION];
    const uint32_t moduli[] = {0, 1, 2, 14, 256, 257, 259, UINT32_MAX};
    mm_vector *other = random_vector(7, 1), *handle = v, *twice[] = {v, other, v};
    mm_batch *batch = NULL;
    size_t index;
    uint8_t value;
    for (size_t i = 0; i < COUNT(moduli); i++) {
        FAILS(mm_vector_new(&handle, moduli[i]), MM_ERR_MODULUS, "odd and between 3 and 255");
        FAILS(mm_trace(&value, g, moduli[i], NULL, NULL), MM_ERR_MODULUS, "odd");
    }
    CHECK(handle == v);
    FAILS(mm_vector_op(v, other, g), MM_ERR_MODULUS_MISMATCH, "modulo 7, not modulo 15");
    FAILS(mm_vector_copy(v, other), MM_ERR_MODULUS_MISMATCH, "modulo");
    FAILS(mm_vector_add(v, v, other), MM_ERR_MODULUS_MISMATCH, "modulo");
    FAILS(mm_vector_scalar_product(&value, v, other), MM_ERR_MODULUS_MISMATCH, "modulo");
    FAILS(mm_vector_parse(v, "MV<7;A_0_0>"), MM_ERR_MODULUS_MISMATCH, "modulo");
    FAILS(mm_vector_parse(v, "A_0_0 + Q_1"), MM_ERR_SYNTAX, "column 9");
    FAILS(mm_vector_mod(v, other), MM_ERR_RANGE, "divisor");
    coordinates[MM_DIMENSION - 1] = 15;
    FAILS(mm_vector_set(v, coordinates), MM_ERR_RANGE, "coordinate 196883");
    FAILS(mm_vector_set_entry(v, 0, 15), MM_ERR_RANGE, "below the modulus");
    FAILS(mm_vector_get_entry(&value, v, MM_DIMENSION), MM_ERR_RANGE, "below 196884");
    FAILS(mm_basis_index(&index, 'Q', 0, 0), MM_ERR_RANGE, "not 'Q'");
    FAILS(mm_basis_index(&index, 'B', 3, 3), MM_ERR_RANGE, "must differ");
    FAILS(mm_vector_op_many(twice, 3, g), MM_ERR_RANGE, "repeats");
    FAILS(mm_batch_new(&batch, twice, 1), MM_ERR_MODULUS_MISMATCH, "modulo 3");
    OK(mm_batch_new(&batch, NULL, 0));
    FAILS(mm_batch_get(v, batch, 0), MM_ERR_RANGE, "no index 0");
    mm_batch_free(batch);
    mm_vector_free(other);
}

static void test_images(mm_element *g, mm_vector *noise) {
    mm_vector *v[3], *other = random_vector(3, 1);
    uint8_t value;
    for (int i = 0; i < 3; i++) OK(mm_vector_new(&v[i], 15));
    FAILS(mm_vector_base(noise, v[1], other), MM_ERR_MODULUS_MISMATCH, "modulo 15");
    FAILS(mm_vector_base(noise, v[1], noise), MM_ERR_RANGE, "repeats");
    FAILS(mm_recognize(g, v[0], v[1], v[2]), MM_ERR_NOT_IMAGE, "not the images");
    OK(mm_vector_base(v[0], v[1], v[2]));
    FAILS(mm_recognize(g, v[0], v[1], other), MM_ERR_MODULUS_MISMATCH, "modulo 15");
    FAILS(mm_recognize(g, noise, noise, noise), MM_ERR_NOT_IMAGE, "not the images");
    FAILS(mm_recognize(g, v[0], v[2], v[1]), MM_ERR_NOT_IMAGE, "not the images");
    for (int i = 0; i < 3; i++) {
        OK(mm_vector_get_entry(&value, v[i], 150000));
        OK(mm_vector_set_entry(v[i], 150000, (value + 1) % 15));
        FAILS(mm_recognize(g, v[0], v[1], v[2]), MM_ERR_NOT_IMAGE, "not the images");
        OK(mm_vector_set_entry(v[i], 150000, value));
    }
    FREE_ALL(mm_vector, v[0], v[1], v[2], other);
}

int main(void) {
    mm_element *g = random_element(1), *old_g = random_element(1);
    mm_vector *v = random_vector(15, 1), *old_v = random_vector(15, 1);
    test_text(g);
    test_buffers();
    test_atoms(g, v);
    test_bytes(g);
    test_vectors(g, v);
    test_images(g, v);
    CHECK(same(g, old_g) && same_vector(v, old_v));
    FREE_ALL(mm_element, g, old_g);
    FREE_ALL(mm_vector, v, old_v);
    return 0;
}
