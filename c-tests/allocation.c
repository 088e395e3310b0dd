/* A product allocates nothing, and memory that runs out is a status. It replaces glibc's allocator. */
#include <errno.h>

#include "check.h"

#ifdef __GLIBC__
void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t);

static volatile size_t allocations, limit = SIZE_MAX;

static bool grant(size_t size) {
    allocations++;
    return size < limit;
}

void *malloc(size_t size) { return grant(size) ? __libc_malloc(size) : NULL; }
void *calloc(size_t n, size_t size) { return grant(n * size) ? __libc_calloc(n, size) : NULL; }
void *realloc(void *old, size_t size) { return grant(size) ? __libc_realloc(old, size) : NULL; }

int posix_memalign(void **out, size_t alignment, size_t size) {
    return grant(size) && (*out = __libc_memalign(alignment, size)) ? 0 : ENOMEM;
}

static void test_products(mm_element *g) {
    size_t before = allocations;
    mm_element *h = random_element(2);
    uint8_t key[32];
    CHECK(allocations > before);
    before = allocations;
    for (int i = 0; i < 100; i++) {
        OK(mm_mul(h, h, g));
        OK(mm_compress(key, h));
        OK(mm_key_mul(key, key, key));
    }
    CHECK(allocations == before);
    mm_element_free(h);
}

static void test_exhaustion(mm_element *g) {
    static char word[4000];
    mm_list *list;
    size_t length;
    OK(mm_list_new(&list));
    while (strlen(word) < sizeof word - 8) strcat(word, "t_1*");
    limit = 256;
    CHECK(mm_element_new() == NULL);
    FAILS(mm_parse(g, strcat(word, "1")), MM_ERR_MEMORY, "out of memory");
    for (int i = 0; i < 4; i++) OK(mm_list_push(list, g));
    FAILS(mm_list_push(list, g), MM_ERR_MEMORY, "out of memory");
    limit = SIZE_MAX;
    OK(mm_list_length(&length, list));
    CHECK(length == 4);
    mm_list_free(list);
}

int main(void) {
    mm_element *g = random_element(1);
    test_products(g);
    test_exhaustion(g);
    mm_element_free(g);
    return 0;
}
#else
int main(void) { return puts("skipped: allocations are counted with glibc only") == EOF; }
#endif
