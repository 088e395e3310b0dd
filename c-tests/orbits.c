/* Axes, points, orbits and actions: answers, refusals, aliasing, and NULL for each pointer. */
#include "strict.h"

/* z, t and d generate S4, in which d is of class 2A with six conjugates. */
static mm_element *z, *t, *d, *outsider, *g, *h;
static mm_axis_point *a, *b;

static bool same_point(const mm_point *p, const mm_point *q) {
    bool equal;
    STRICT(mm_point_equal(P(&equal), P(p), P(q)));
    return equal;
}

static bool maps(const mm_point *from, const mm_element *by, const mm_point *to) {
    mm_point *image;
    bool equal;
    STRICT(mm_point_image(P(&image), P(from), P(by)));
    equal = same_point(image, to);
    mm_point_free(image);
    return equal;
}

static void test_axes(void) {
    uint8_t key[16], other[16];
    uint64_t hash, again;
    char name[MM_NAMES_MAX], expected[MM_NAMES_MAX];
    mm_vector *u, *v;
    bool equal;
    int sign;
    STRICT(mm_axis_point_key(P(other), P(b)));
    STRICT(mm_axis_point_of_involution(P(a), P(d)));
    STRICT(mm_axis_point_image(P(a), P(a), P(outsider)));
    STRICT(mm_axis_point_involution(P(g), P(a)));
    CHECK(mm_conjugate(h, d, outsider) == MM_OK && same(g, h));
    STRICT(mm_axis_point_orbit(P(name), sizeof name, P(a)));
    CHECK(mm_axis_orbit(expected, sizeof expected, h) == MM_OK && strcmp(name, expected) == 0);
    OK(mm_vector_new(&u, 3));
    OK(mm_vector_new(&v, 3));
    STRICT(mm_axis_point_vector(P(u), P(a)));
    CHECK(mm_axis(v, h) == MM_OK && same_vector(u, v));
    FREE_ALL(mm_vector, u, v);

    OK(mm_axis_point_key(key, a));
    STRICT(mm_axis_point_compare(P(&sign), P(a), P(b)));
    STRICT(mm_axis_point_equal(P(&equal), P(a), P(b)));
    CHECK(!equal && sign == (memcmp(key, other, sizeof key) < 0 ? -1 : 1));
    STRICT(mm_axis_point_element(P(g), P(a)));
    OK(mm_axis_point_image(b, b, g));
    CHECK(mm_axis_point_equal(&equal, a, b) == MM_OK && equal);
    STRICT(mm_axis_point_hash(P(&hash), P(a)));
    STRICT(mm_axis_point_from_key(P(b), P(other)));
    CHECK(mm_axis_point_hash(&again, b) == MM_OK && again != hash);
    OK(mm_axis_point_from_key(b, key));
    STRICT(mm_axis_point_copy(P(b), P(b)));

    memset(other, 0xff, sizeof other);
    FAILS(mm_axis_point_from_key(b, other), MM_ERR_RANGE, "not the key of an axis");
    FAILS(mm_axis_point_of_involution(b, z), MM_ERR_WRONG_CLASS, "2B");
    FAILS(mm_axis_point_of_involution(b, t), MM_ERR_NOT_INVOLUTION, "order 3");
    CHECK(mm_axis_point_hash(&again, b) == MM_OK && again == hash);
}

static void test_points(const mm_point *axis, const mm_point *element) {
    mm_point *tuple, *set, *part;
    mm_shape shape;
    size_t length;
    STRICT(mm_point_tuple(P(&tuple), P((const mm_point *[]){P(axis), element}), 2));
    STRICT(mm_point_set(P(&set), P((const mm_point *[]){P(tuple), tuple}), 2));
    STRICT(mm_point_length(P(&length), P(set)));
    STRICT(mm_point_shape(P(&shape), P(set)));
    CHECK(length == 1 && shape == MM_SHAPE_SET);
    CHECK(mm_point_shape(&shape, tuple) == MM_OK && shape == MM_SHAPE_TUPLE);
    STRICT(mm_point_part(P(&part), P(tuple), 1));
    STRICT(mm_point_to_element(P(g), P(part)));
    STRICT(mm_point_to_axis(P(b), P(axis)));
    CHECK(same(g, z) && mm_axis_point_involution(h, b) == MM_OK && same(h, d));
    FAILS(mm_point_part(&part, tuple, 2), MM_ERR_RANGE, "index 2");
    FAILS(mm_point_to_axis(b, part), MM_ERR_RANGE, "not an axis");
    FAILS(mm_point_to_element(g, set), MM_ERR_RANGE, "not an element");
    FAILS(mm_point_set(&set, (const mm_point *[]){axis, element}, 2), MM_ERR_RANGE, "all axes");
    FAILS(mm_point_tuple(&set, NULL, 0), MM_ERR_RANGE, "must have members");
    FREE_ALL(mm_point, tuple, set, part, NULL);
}

static void test_orbits(const mm_point *axis, const mm_point *element) {
    const mm_element *generators[] = {z, t, d};
    mm_orbit *orbit;
    mm_point *point;
    mm_program *word;
    size_t length;
    int64_t position;
    STRICT(mm_orbit_new(P(&orbit), P(axis), P(generators), 3, NULL, NULL, NULL));
    STRICT(mm_orbit_length(P(&length), P(orbit)));
    CHECK(length == 6);
    STRICT(mm_orbit_point(P(&point), P(orbit), 5));
    STRICT(mm_orbit_position(P(&position), P(orbit), P(point)));
    STRICT(mm_orbit_transversal(P(g), P(orbit), 5));
    STRICT(mm_orbit_program(P(&word), P(orbit), 5));
    OK(mm_program_evaluate(h, word, generators, 3, NULL, NULL));
    CHECK(position == 5 && maps(axis, g, point) && same(g, h));
    CHECK(mm_orbit_position(&position, orbit, element) == MM_OK && position == -1);
    FAILS(mm_orbit_point(&point, orbit, 6), MM_ERR_RANGE, "no point number 6");
    CANCELS(mm_orbit_new, &orbit, axis, generators, 3, NULL);
    generators[0] = outsider;
    FAILS(mm_orbit_new(&orbit, axis, generators, 3, &(mm_limits){0, 100, 1}, NULL, NULL), MM_ERR_LIMIT,
          "limit on memory");
    mm_program_free(word);
    mm_point_free(point);
    FREE_ALL(mm_orbit, orbit, NULL);
}

static void test_stabilisers(const mm_subgroup *s4, const mm_point *axis, const mm_point *element) {
    mm_subgroup *part;
    mm_point *image, *far;
    bool found;
    STRICT(mm_subgroup_stabiliser(P(&part), P(s4), P(axis), NULL, NULL, NULL));
    CHECK(last_order(part) == 4);
    OK(mm_point_image(&image, element, t));
    OK(mm_point_image(&far, element, outsider));
    STRICT(mm_subgroup_transporter(P(&found), P(g), P(s4), P(element), P(image), NULL, NULL, NULL));
    CHECK(found && mm_subgroup_transporter(&found, g, s4, element, far, NULL, NULL, NULL) == MM_OK);
    CHECK(!found && maps(element, g, image));
    CANCELS(mm_subgroup_stabiliser, &part, s4, axis, NULL);
    CANCELS(mm_subgroup_transporter, &found, g, s4, element, image, NULL);
    FREE_ALL(mm_point, image, far);
}

/* S4 acts as S3 on the conjugates of z. */
static void test_action(const mm_action *action, const mm_point *axis, const mm_point *element) {
    char text[MM_ORDER_TEXT_MAX];
    uint32_t images[3], again[3];
    mm_subgroup *kernel;
    mm_point *point;
    size_t degree;
    int64_t position;
    STRICT(mm_action_degree(P(&degree), P(action)));
    STRICT(mm_action_order_text(P(text), sizeof text, P(action)));
    STRICT(mm_action_kernel(P(&kernel), P(action)));
    CHECK(degree == 3 && strcmp(text, "6") == 0 && last_order(kernel) == 4);
    STRICT(mm_action_image(P(images), 3, P(action), P(t)));
    STRICT(mm_action_point(P(&point), P(action), images[0]));
    STRICT(mm_action_position(P(&position), P(action), P(point)));
    CHECK(maps(element, t, point) && position == images[0]);
    STRICT(mm_action_preimage(P(g), P(action), P(images), 3));
    CHECK(mm_action_image(again, 3, action, g) == MM_OK && memcmp(images, again, sizeof again) == 0);
    CHECK(mm_action_position(&position, action, axis) == MM_OK && position == -1);
    FAILS(mm_action_image(images, 2, action, t), MM_ERR_BUFFER, "needs 3");
    FAILS(mm_action_image(images, 3, action, outsider), MM_ERR_NOT_IN_SUBGROUP, "not in");
    FAILS(mm_action_preimage(g, action, (uint32_t[]){1, 0}, 2), MM_ERR_RANGE, "3 points");
    FAILS(mm_action_point(&point, action, 3), MM_ERR_RANGE, "no point number 3");
    mm_point_free(point);
}

int main(void) {
    mm_subgroup *s4 = GROUP("x_1000h", "t_1", "d_800h");
    mm_point *axis, *element;
    mm_action *action;
    z = parsed("x_1000h"), t = parsed("t_1"), d = parsed("d_800h"), outsider = random_element(1);
    g = mm_element_new(), h = mm_element_new();
    STRICT(mm_axis_point_new(P(&a)));
    OK(mm_axis_point_new(&b));
    test_axes();
    OK(mm_axis_point_of_involution(a, d));
    STRICT(mm_point_from_axis(P(&axis), P(a)));
    STRICT(mm_point_from_element(P(&element), P(z)));
    test_points(axis, element);
    test_orbits(axis, element);
    test_stabilisers(s4, axis, element);
    STRICT(mm_action_new(P(&action), P(s4), P((const mm_point *[]){P(element)}), 1, NULL, NULL, NULL));
    CANCELS(mm_action_new, &action, s4, (const mm_point *[]){axis}, 1, NULL);
    FAILS(mm_action_new(&action, s4, NULL, 0, NULL, NULL, NULL), MM_ERR_RANGE, "one or more");
    mm_subgroup_free(s4);
    test_action(action, axis, element);
    FREE_ALL(mm_action, action, NULL);
    FREE_ALL(mm_point, axis, element);
    FREE_ALL(mm_axis_point, a, b, NULL);
    FREE_ALL(mm_element, z, t, d, outsider, g, h);
    return 0;
}
