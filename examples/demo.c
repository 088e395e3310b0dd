/* Multiplies two elements of the Monster. Usage: demo [WORD WORD]; `make demo` builds and runs it. */
#include <stdio.h>
#include <stdlib.h>

#include <mmrs.h>

/* Two random elements, as mmgroup printed them. */
static const char *const WORDS[2] = {
    "M<y_6d8h*x_77bh*d_0e44h*p_236860781*l_1*p_1499520*l_2*p_1504852*l_2*t_1*l_2*p_2830080*l_2*"
    "p_22330134*l_2*t_2*l_2*p_2787840*l_2*p_22264516*l_2*t_2*l_2*p_1943040*l_2*p_42838658*t_1*l_2*"
    "p_2386560*l_2*p_43153251*t_1*l_2*p_1943040*l_2*p_42730001*t_2*l_1*p_1499520*l_2*p_43592098>",
    "M<y_3f1h*x_550h*d_0f79h*p_167311887*l_1*p_2027520*l_1*p_2373705*l_1*t_1*l_2*p_1985280*l_1*"
    "p_32088531*l_2*t_2*l_1*p_1415040*l_2*p_467808*l_1*p_2014080*t_1*l_2*p_1985280*l_1*p_53402304*"
    "t_1*l_2*p_2386560*l_2*p_21799901*l_2*t_2*l_2*p_2956800*l_1*p_96458485*t_2*l_2*p_1985280*l_1*"
    "p_43678780>",
};

static void check(mm_status status) {
    if (status != MM_OK) {
        fprintf(stderr, "demo: %s\n", mm_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(int argc, char **argv) {
    if (argc != 1 && argc != 3) {
        fprintf(stderr, "usage: demo [WORD WORD]\n");
        return EXIT_FAILURE;
    }
    mm_element *a = mm_element_new(), *b = mm_element_new();
    check(mm_parse(a, argc == 3 ? argv[1] : WORDS[0]));
    check(mm_parse(b, argc == 3 ? argv[2] : WORDS[1]));
    check(mm_mul(a, a, b));

    char text[MM_TEXT_MAX];
    uint32_t order;
    uint8_t bytes[32];
    check(mm_format(text, sizeof text, a));
    check(mm_order(&order, a));
    check(mm_compress(bytes, a));
    printf("product = %s\norder   = %u\nbytes   = ", text, (unsigned)order);
    for (int i = 0; i < 32; i++) printf("%02x", bytes[i]);

    static uint8_t coordinates[MM_DIMENSION];
    mm_vector *v;
    check(mm_vector_new(&v, 15));
    check(mm_vector_parse(v, "A_0_0 + 2*X_1_2"));
    check(mm_vector_op(v, v, a));
    check(mm_vector_get(coordinates, v));
    printf("\n(A_0_0 + 2*X_1_2) * product, modulo 15 =");
    for (int i = 0; i < 12; i++) printf(" %u", coordinates[i]);
    printf(" ...\n");

    mm_vector_free(v);
    mm_element_free(a);
    mm_element_free(b);
    return EXIT_SUCCESS;
}
