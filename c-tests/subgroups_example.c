#include <stdio.h>
#include <mmrs.h>

#define TRY(call) do { if ((call) != MM_OK) { puts(mm_last_error()); return 1; } } while (0)

int main(void) {
    mm_element *a = mm_element_new(), *b = mm_element_new();
    const mm_element *generators[] = {a, b};
    mm_subgroup *group;
    mm_permrep *rep;
    uint64_t order;
    uint32_t image[4];
    TRY(mm_parse(a, "x_1000h"));
    TRY(mm_parse(b, "t_1"));
    TRY(mm_subgroup_new(&group, generators, 2, NULL, NULL, NULL)); /* default limits, no callback */
    TRY(mm_subgroup_order(&order, group));
    TRY(mm_permrep_new(&rep, group, NULL, NULL, NULL));
    TRY(mm_permrep_image(image, 4, rep, b));                       /* A4 on 4 points */
    mm_permrep_free(rep);
    mm_subgroup_free(group);
    mm_element_free(a);
    mm_element_free(b);
    return order == 12 ? 0 : 1;
}
