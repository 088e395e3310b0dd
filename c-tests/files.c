/* Lists, and files of words. */
#include "check.h"

static void save(const char *path, const char *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    CHECK(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

/* Checks that a file has the words t_1 and l_2. */
static void check_file(const char *path) {
    mm_element *g = mm_element_new();
    mm_list *list;
    size_t length;
    int calls_left = 100;
    OK(mm_list_read(&list, path, count_down, &calls_left));
    OK(mm_list_length(&length, list));
    CHECK(length == 2 && calls_left == 98);
    CHECK(mm_list_get(g, list, 0) == MM_OK && is_word(g, "t_1"));
    CHECK(mm_list_get(g, list, 1) == MM_OK && is_word(g, "l_2"));
    FAILS(mm_list_get(g, list, 2), MM_ERR_RANGE, "no index 2");
    mm_list_free(list);
    mm_element_free(g);
}

int main(void) {
    const char windows[] = "\xff\xfe#\0\r\0\n\0t\0_\0" "1\0\r\0\n\0l\0_\0" "2\0";
    const char faulty[] = "t_1\n\n# comment\nl_1 * x_2000h\n";
    mm_element *g = parsed("p_7");
    mm_list *list, *untouched = NULL;
    int calls_left = 2;

    save("windows.txt", windows, sizeof windows - 1);
    check_file("windows.txt");
    OK(mm_list_read(&list, "windows.txt", NULL, NULL));
    OK(mm_list_write("caf\xc3\xa9.txt", list, NULL, NULL));
    check_file("caf\xc3\xa9.txt");

    OK(mm_list_push(list, g));
    FAILS(mm_list_write("windows.txt", list, count_down, &calls_left), MM_ERR_CANCELLED, "cancel");
    check_file("windows.txt");
    FAILS(mm_list_write("missing/words.txt", list, NULL, NULL), MM_ERR_IO, "missing/words.txt");

    save("faulty.txt", faulty, sizeof faulty - 1);
    FAILS(mm_list_read(&untouched, "faulty.txt", NULL, NULL), MM_ERR_SYNTAX, "line 4, column 9");
    FAILS(mm_list_read(&untouched, "missing.txt", NULL, NULL), MM_ERR_IO, "missing.txt");
    FAILS(mm_list_read(&untouched, "windows.txt", count_down, &calls_left), MM_ERR_CANCELLED, "");
    CHECK(untouched == NULL);
    mm_list_free(list);
    mm_element_free(g);
    return 0;
}
