/* mm_mul_many gives what mm_mul gives, and writes nothing when it fails. */
#include "check.h"

int main(void) {
    mm_element *g = random_element(1), *h = random_element(2), *k = mm_element_new();
    mm_element *gh = mm_element_new(), *hg = mm_element_new(), *gg = mm_element_new();
    OK(mm_mul(gh, g, h));
    OK(mm_mul(hg, h, g));
    OK(mm_mul(gg, g, g));
    mm_element *out[] = {g, h, k}, *a[] = {g, h, g}, *b[] = {h, g, g}, *holed[] = {g, NULL, k};
    int reports = 1;
    FAILS(mm_mul_many(out, a, b, 3, 1, count_down, &reports), MM_ERR_CANCELLED, "");
    FAILS(mm_mul_many(a, a, b, 3, 1, NULL, NULL), MM_ERR_RANGE, "repeats");
    FAILS(mm_mul_many(holed, a, b, 3, 1, NULL, NULL), MM_ERR_NULL, "out[i]");
    FAILS(mm_mul_many(out, a, holed, 3, 1, NULL, NULL), MM_ERR_NULL, "b[i]");
    FAILS(mm_mul_many(out, NULL, b, 3, 1, NULL, NULL), MM_ERR_NULL, "is NULL");
    OK(mm_mul_many(NULL, NULL, NULL, 0, 0, NULL, NULL));
    OK(mm_mul_many(out, a, b, 3, 0, NULL, NULL));
    CHECK(same(g, gh) && same(h, hg) && same(k, gg));
    FREE_ALL(mm_element, g, h, k, gh, hg, gg);
    return 0;
}
