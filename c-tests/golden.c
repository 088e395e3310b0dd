/* Every row of the golden file: the word, its normal form, its 32 bytes and its order. */
#include "check.h"

int main(int argc, char **argv) {
    static char line[1 << 16];
    mm_element *h = mm_element_new();
    int rows = 0;
    CHECK(argc == 2);
    FILE *file = fopen(argv[1], "r");
    CHECK(file != NULL);
    while (fgets(line, sizeof line, file)) {
        if (line[0] == '#') continue;
        const char *word = strtok(line, "\t"), *normal = strtok(NULL, "\t");
        const char *hex = strtok(NULL, "\t"), *order = strtok(NULL, "\t");
        CHECK(order != NULL);
        mm_element *g = parsed(word);
        char text[MM_TEXT_MAX];
        uint8_t key[32];
        uint32_t found, atoms[MM_ATOMS_MAX];
        size_t count;

        OK(mm_format(text, sizeof text, g));
        CHECK(strcmp(text, normal) == 0);
        OK(mm_compress(key, g));
        for (int i = 0; i < 32; i++) sprintf(text + 2 * i, "%02x", key[i]);
        CHECK(strcmp(text, hex) == 0);
        OK(mm_order(&found, g));
        CHECK(found == strtoul(order, NULL, 10));

        OK(mm_key_format(text, sizeof text, key));
        CHECK(strcmp(text, normal) == 0);
        OK(mm_decompress(h, key));
        CHECK(same(h, g));
        OK(mm_atoms(atoms, MM_ATOMS_MAX, &count, g));
        OK(mm_reduce(h, atoms, count));
        CHECK(same(h, g));
        mm_element_free(g);
        rows++;
    }
    CHECK(rows > 50);
    mm_element_free(h);
    return fclose(file);
}
