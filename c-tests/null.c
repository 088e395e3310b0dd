/* NULL for each pointer of each call gives MM_ERR_NULL. */
#include "check.h"

static int victim, seen;

/* Passes a pointer on, unless it is its turn to be NULL. */
static void *P(const void *pointer) { return seen++ == victim ? NULL : (void *)pointer; }

/* Makes the call with NULL for each P(..) in turn, and then with none, which must succeed. */
#define EACH(call)                                                                                 \
    for (victim = 0;; victim++) {                                                                  \
        seen = 0;                                                                                  \
        mm_status status = call;                                                                   \
        if (victim == seen) {                                                                      \
            check_at(status == MM_OK, __FILE__, __LINE__, #call);                                  \
            break;                                                                                 \
        }                                                                                          \
        FAILS(status, MM_ERR_NULL, "is NULL");                                                     \
    }

static mm_element *g, *out;
static mm_rng *rng;
static const uint32_t atoms[] = {0x50000001};
static char text[MM_VECTOR_TEXT_MAX];
static uint8_t bytes[MM_DIMENSION];
static uint32_t numbers[MM_ATOMS_MAX];
static size_t size;
static bool flag;

static void test_elements(void) {
    int sign;
    uint64_t hash;
    EACH(mm_copy(P(out), P(g)));
    EACH(mm_random(P(out), P(rng)));
    EACH(mm_parse(P(out), P("1")));
    EACH(mm_format(P(text), sizeof text, P(g)));
    EACH(mm_reduce(P(out), P(atoms), 1));
    EACH(mm_atoms(P(numbers), MM_ATOMS_MAX, P(&size), P(g)));
    EACH(mm_mul(P(out), P(g), P(g)));
    EACH(mm_div(P(out), P(g), P(g)));
    EACH(mm_inv(P(out), P(g)));
    EACH(mm_pow(P(out), P(g), 0));
    EACH(mm_pow_text(P(out), P(g), P("2")));
    EACH(mm_conjugate(P(out), P(g), P(g)));
    EACH(mm_commutator(P(out), P(g), P(g)));
    EACH(mm_order(P(numbers), P(g)));
    EACH(mm_is_identity(P(&flag), P(g)));
    EACH(mm_equal(P(&flag), P(g), P(g)));
    EACH(mm_compare(P(&sign), P(g), P(g)));
    EACH(mm_hash(P(&hash), P(g)));
    EACH(mm_compress(P(bytes), P(g)));
    EACH(mm_decompress(P(out), P(bytes)));
    EACH(mm_key_mul(P(bytes), P(bytes), P(bytes)));
    EACH(mm_key_format(P(text), sizeof text, P(bytes)));
    EACH(mm_audit(P(&flag), P("1"), P(g)));
    EACH(mm_audit_atoms(P(&flag), P(atoms), 1, P(g)));
}

static void test_vectors(void) {
    mm_vector *u = random_vector(15, 1), *v = random_vector(15, 2), *w, *small = random_vector(3, 1);
    mm_batch *batch;
    EACH(mm_vector_new(P(&w), 15));
    EACH(mm_vector_modulus(P(numbers), P(v)));
    EACH(mm_vector_copy(P(w), P(v)));
    EACH(mm_vector_mod(P(w), P(v)));
    EACH(mm_vector_random(P(w), P(rng)));
    EACH(mm_vector_parse(P(w), P("0")));
    EACH(mm_vector_format(P(text), sizeof text, P(w)));
    EACH(mm_vector_get(P(bytes), P(v)));
    EACH(mm_vector_set(P(w), P(bytes)));
    EACH(mm_basis_index(P(&size), 'A', 0, 0));
    EACH(mm_vector_get_entry(P(bytes), P(v), 0));
    EACH(mm_vector_set_entry(P(w), 0, 0));
    EACH(mm_vector_equal(P(&flag), P(u), P(v)));
    EACH(mm_vector_add(P(w), P(u), P(v)));
    EACH(mm_vector_sub(P(w), P(u), P(v)));
    EACH(mm_vector_scale(P(w), P(v), 2));
    EACH(mm_vector_scalar_product(P(bytes), P(u), P(v)));
    EACH(mm_vector_op(P(w), P(v), P(g)));
    EACH(mm_vector_op_atoms(P(w), P(v), P(atoms), 1));
    EACH(mm_vector_op_many(P((mm_vector *[]){P(u), P(v)}), 2, P(g)));
    EACH(mm_vector_base(P(u), P(v), P(w)));
    EACH(mm_recognize(P(out), P(u), P(v), P(w)));
    EACH(mm_batch_new(P(&batch), P((mm_vector *[]){P(small)}), 1));
    EACH(mm_batch_length(P(&size), P(batch)));
    EACH(mm_batch_op(P(batch), P(g)));
    EACH(mm_batch_get(P(small), P(batch), 0));
    EACH(mm_axis(P(w), P(g)));
    EACH(mm_axis_involution(P(out), P(w)));
    EACH(mm_axis_product(P(w), P(g), P(v)));
    mm_batch_free(batch);
    FREE_ALL(mm_vector, u, v, w, small, NULL);
}

static void test_lists(void) {
    mm_list *list, *read, *generators;
    EACH(mm_list_new(P(&list)));
    EACH(mm_list_push(P(list), P(g)));
    EACH(mm_list_length(P(&size), P(list)));
    EACH(mm_list_get(P(out), P(list), 0));
    EACH(mm_list_write(P("null.txt"), P(list), NULL, NULL));
    EACH(mm_list_read(P(&read), P("null.txt"), NULL, NULL));
    EACH(mm_known_generators(P(&generators), MM_H));
    FREE_ALL(mm_list, list, read, generators, NULL);
}

static void test_group_theory(void) {
    mm_element *z = parsed("x_1000h");
    int32_t values[4];
    int once = 1;
    EACH(mm_known_contains(P(&flag), MM_H, P(g)));
    EACH(mm_known_random(P(out), MM_H, P(rng)));
    EACH(mm_known_order(P(text), sizeof text, MM_H));
    EACH(mm_image_co1(P(numbers), P(g)));
    EACH(mm_image_m24(P(bytes), P(g)));
    EACH(mm_image_leech2(P(numbers), P(g)));
    EACH(mm_leech2_type(P(numbers), 0));
    EACH(mm_involution_class(P(text), sizeof text, P(g)));
    EACH(mm_involution_to_standard(P(out), P(g)));
    EACH(mm_involution_conjugator(P(out), P(g), P(g)));
    EACH(mm_axis_orbit(P(text), sizeof text, P(g)));
    EACH(mm_characters_gx0(P(values), P(g)));
    EACH(mm_character_via_involution(P(values), P(g), P(z)));
    EACH(mm_character_via_power(P(values), P(z)));
    EACH(mm_character(P(values), P(g), NULL, NULL));
    EACH(mm_class_names(P(text), sizeof text, P(g), NULL, NULL));
    EACH(mm_class_name(P(text), sizeof text, 0));
    EACH(mm_class_character(P(values), P("1A")));
    EACH(mm_standard_generators(P(out), P(z)));
    FAILS(mm_trace(NULL, g, 3, count_down, &once), MM_ERR_NULL, "`out` is NULL");
    FAILS(mm_trace(bytes, NULL, 3, count_down, &once), MM_ERR_NULL, "`g` is NULL");
    FREE_ALL(mm_element, z, NULL);
}

static void test_bimonster(void) {
    const uint32_t nodes[] = {0};
    mm_element *right = mm_element_new();
    mm_bimonster *b;
    EACH(mm_bimonster_new(P(&b)));
    EACH(mm_bimonster_copy(P(b), P(b)));
    EACH(mm_bimonster_set(P(b), P(g), P(g), true));
    EACH(mm_bimonster_get(P(out), P(right), P(&flag), P(b)));
    EACH(mm_bimonster_from_nodes(P(b), P(nodes), 1));
    EACH(mm_bimonster_from_y555(P(b), P("a")));
    EACH(mm_bimonster_node(P(numbers), P("a")));
    EACH(mm_bimonster_mul(P(b), P(b), P(b)));
    EACH(mm_bimonster_inv(P(b), P(b)));
    EACH(mm_bimonster_pow(P(b), P(b), 2));
    EACH(mm_bimonster_order(P(numbers), P(b)));
    EACH(mm_bimonster_equal(P(&flag), P(b), P(b)));
    FREE_ALL(mm_bimonster, b, NULL);
    mm_element_free(right);
}

int main(void) {
    g = parsed("d_200h");
    out = mm_element_new();
    EACH(mm_rng_new(P(&rng), 1, 0));
    test_elements();
    test_vectors();
    test_lists();
    test_group_theory();
    test_bimonster();
    mm_batch_free(NULL);
    FREE_ALL(mm_rng, rng, NULL);
    FREE_ALL(mm_element, g, out);
    return 0;
}
