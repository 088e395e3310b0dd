/* Streams from 32 bytes, and the default limits. */
#include "check.h"

static void first_key(uint8_t key[32], mm_rng *rng) {
    mm_element *g = mm_element_new();
    OK(mm_random(g, rng));
    OK(mm_compress(key, g));
    mm_element_free(g);
    mm_rng_free(rng);
}

static void test_streams(void) {
    uint8_t bytes[32] = {5, 1}, expected[32], found[32];
    mm_rng *rng;
    /* A seed is the first eight bytes. */
    OK(mm_rng_new(&rng, 261, 0));
    first_key(expected, rng);
    OK(mm_rng_from_bytes(&rng, bytes));
    first_key(found, rng);
    CHECK(memcmp(expected, found, 32) == 0);
    for (size_t i = 0; i < 32; i++) {
        bytes[i] ^= 128;
        OK(mm_rng_from_bytes(&rng, bytes));
        first_key(found, rng);
        CHECK(memcmp(expected, found, 32) != 0);
        bytes[i] ^= 128;
    }
    FAILS(mm_rng_from_bytes(NULL, bytes), MM_ERR_NULL, "is NULL");
    FAILS(mm_rng_from_bytes(&rng, NULL), MM_ERR_NULL, "is NULL");
}

static void test_limits(void) {
    mm_limits limits = {0, 0, 7};
    OK(mm_limits_default(&limits));
    CHECK(limits.elements >= 100000 && limits.bytes >= 1 << 30 && limits.threads == 0);
    FAILS(mm_limits_default(NULL), MM_ERR_NULL, "is NULL");
}

int main(void) {
    test_streams();
    test_limits();
    return 0;
}
