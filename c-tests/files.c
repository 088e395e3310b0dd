/* Lists, and files of words. */
#define _POSIX_C_SOURCE 200809L
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"

static void save(const char *path, const char *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    CHECK(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

static int files_synced, folders_synced, folder_error;

/* Takes the place of the system's, to see what is synced and when, and to fail on demand. */
int fsync(int descriptor) {
    struct stat synced, folder;
    CHECK(fstat(descriptor, &synced) == 0);
    if (!S_ISDIR(synced.st_mode)) {
        files_synced += access("saved/words.txt", F_OK) != 0;
        return 0;
    }
    folders_synced += access("saved/words.txt", F_OK) == 0 && stat("saved", &folder) == 0 &&
                      folder.st_ino == synced.st_ino;
    errno = folder_error;
    return folder_error == 0 ? 0 : -1;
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

static void check_saving(void) {
    mm_list *list;
    OK(mm_list_parse(&list, "Out[3]: [M<t_1>,\n M<l_2>]", NULL, NULL));

    /* The file is synced before it gets its name, and then the folder that the link leads to. */
    CHECK(mkdir("saved", 0777) == 0 && symlink("saved/words.txt", "link") == 0);
    files_synced = folders_synced = 0;
    OK(mm_list_write("link", list, NULL, NULL));
    CHECK(files_synced == 1 && folders_synced == 1);
    check_file("saved/words.txt");
    folder_error = EINVAL;
    OK(mm_list_write("link", list, NULL, NULL));
    folder_error = EIO;
    FAILS(mm_list_write("link", list, NULL, NULL), MM_ERR_IO, "may not survive a crash");
    folder_error = 0;

    /* Only others may write this file, though anyone may replace it. Root has to step down. */
    bool is_root = geteuid() == 0;
    CHECK(chmod(".", 0755) == 0 && chmod("saved", 0777) == 0);
    CHECK(chmod("link", is_root ? 0644 : 0464) == 0);
    if (!is_root || seteuid(65534) == 0) {
        OK(mm_list_write("saved/other.txt", list, NULL, NULL));
        FAILS(mm_list_write("link", list, NULL, NULL), MM_ERR_IO, "ermission denied");
        CHECK(!is_root || seteuid(0) == 0);
    }
    mm_list_free(list);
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
    FAILS(mm_list_parse(&untouched, "[t_1,\n x\\_{2000h}]", NULL, NULL), MM_ERR_SYNTAX,
          "line 2, column 6");
    FAILS(mm_list_parse(&untouched, NULL, NULL, NULL), MM_ERR_NULL, "text");
    CHECK(untouched == NULL);
    check_saving();
    mm_list_free(list);
    mm_element_free(g);
    return 0;
}
