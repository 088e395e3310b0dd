/* Arithmetic on elements, each answer found in two ways. */
#include "check.h"

static void test_library(void) {
    char version[32];
    sprintf(version, "%d.%d.%d", MM_VERSION_MAJOR, MM_VERSION_MINOR, MM_VERSION_PATCH);
    CHECK(strcmp(mm_version(), version) == 0 && strcmp(MM_VERSION, version) == 0);
    const char *name = mm_backend();
    CHECK(!strcmp(name, "avx512") || !strcmp(name, "avx2") || !strcmp(name, "neon") ||
          !strcmp(name, "portable"));
    CHECK(sizeof(mm_status) == sizeof(int) && mm_last_error()[0] == '\0');
}

/* Whether g is `pattern`, with the words of a and b in place of those letters. */
static bool is_formula(const mm_element *g, const char *pattern, mm_element *a, mm_element *b) {
    char text[8 * MM_TEXT_MAX] = "";
    for (; *pattern; pattern++) {
        if (*pattern == 'a' || *pattern == 'b') {
            OK(mm_format(text + strlen(text), MM_TEXT_MAX, *pattern == 'a' ? a : b));
        } else {
            strncat(text, pattern, 1);
        }
    }
    bool audited;
    OK(mm_audit(&audited, text, g));
    CHECK(audited == is_word(g, text));
    return audited;
}

static void test_operations(mm_element *a, mm_element *b) {
    mm_element *g = mm_element_new();
    OK(mm_copy(g, a));
    CHECK(same(g, a) && !same(g, b));
    OK(mm_mul(g, a, b));
    CHECK(is_formula(g, "a*b", a, b) && !is_formula(g, "b*a", a, b));
    OK(mm_div(g, a, b));
    CHECK(is_formula(g, "a*~b", a, b));
    OK(mm_inv(g, a));
    CHECK(is_formula(g, "1/a", a, b));
    OK(mm_pow(g, a, -2));
    CHECK(is_formula(g, "~a*~a", a, b));
    OK(mm_conjugate(g, a, b));
    CHECK(is_formula(g, "~b*a*b", a, b));
    OK(mm_commutator(g, a, b));
    CHECK(is_formula(g, "~a*~b*a*b", a, b));
    mm_element_free(g);
}

static void test_powers(const mm_element *a) {
    const int64_t exponents[] = {0, 1, -1, 2, -3, 119, 65536, INT64_MAX, INT64_MIN};
    mm_element *g = mm_element_new(), *h = mm_element_new(), *one = mm_element_new();
    uint32_t order;
    OK(mm_order(&order, a));
    for (size_t i = 0; i < COUNT(exponents); i++) {
        const int64_t n = exponents[i];
        char text[32];
        bool trivial;
        sprintf(text, "%lld", (long long)n);
        OK(mm_pow(g, a, n));
        OK(mm_is_identity(&trivial, g));
        CHECK(trivial == (n % order == 0));
        OK(mm_pow(h, a, n % order + order));
        CHECK(same(g, h));
        OK(mm_pow_text(h, a, text));
        CHECK(same(g, h));
        OK(mm_pow(g, one, n));
        OK(mm_pow_text(h, one, text));
        CHECK(same(g, one) && same(h, one));
    }
    /* One less than a multiple of every order. */
    OK(mm_pow_text(g, a, "-11656547928783766007999999999999999999999999"));
    CHECK(same(g, a));
    FREE_ALL(mm_element, g, h, one);
}

static void test_keys(const mm_element *a, const mm_element *b) {
    uint8_t x[32], y[32], product[32], expected[32];
    uint64_t hash, fnv = 0xcbf29ce484222325;
    int sign, opposite;
    mm_element *g = mm_element_new();
    OK(mm_compress(x, a));
    OK(mm_compress(y, b));
    OK(mm_mul(g, a, b));
    OK(mm_compress(expected, g));
    OK(mm_key_mul(product, x, y));
    CHECK(memcmp(product, expected, 32) == 0);

    OK(mm_compare(&sign, a, b));
    OK(mm_compare(&opposite, b, a));
    CHECK(sign == (memcmp(x, y, 32) < 0 ? -1 : 1) && opposite == -sign);
    OK(mm_compare(&sign, a, a));
    CHECK(sign == 0);

    for (int i = 0; i < 32; i++) fnv = (fnv ^ x[i]) * 0x100000001b3;
    OK(mm_hash(&hash, a));
    CHECK(hash == fnv);
    mm_element_free(g);
}

static void test_atoms(void) {
    const uint32_t atoms[] = {0x400004d2, 0x00000007, 0xd0000001, 0x60000002, 0xa0000005};
    mm_element *g = mm_element_new();
    bool equal;
    OK(mm_reduce(g, atoms, COUNT(atoms)));
    CHECK(is_word(g, "y_4d2h / t_1 * l_2 / p_5"));
    OK(mm_audit_atoms(&equal, atoms, COUNT(atoms), g));
    CHECK(equal);
    OK(mm_audit_atoms(&equal, NULL, 0, g));
    CHECK(!equal);
    OK(mm_reduce(g, NULL, 0));
    CHECK(is_word(g, "1"));
    mm_element_free(g);
}

static void test_streams(const mm_element *first_of_seed_1) {
    mm_element *g = mm_element_new();
    for (uint64_t stream = 0; stream < 2; stream++) {
        mm_rng *rng;
        OK(mm_rng_new(&rng, 1, stream));
        OK(mm_random(g, rng));
        CHECK(same(g, first_of_seed_1) == (stream == 0));
        OK(mm_random(g, rng));
        CHECK(!same(g, first_of_seed_1));
        mm_rng_free(rng);
    }
    mm_element_free(g);
}

int main(void) {
    test_library();
    mm_element *a = random_element(1), *b = random_element(2);
    test_operations(a, b);
    test_powers(a);
    test_keys(a, b);
    test_atoms();
    test_streams(a);
    FREE_ALL(mm_element, a, b);
    return 0;
}
