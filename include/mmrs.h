/* mmrs: computing in the Monster group. MIT licence. Link with -lmmrs.
 *
 * - The result comes first, and may be the same handle as an input.
 * - A call returns MM_OK, or leaves its results unchanged and sets mm_last_error().
 * - NULL gives MM_ERR_NULL, except where it is said to be allowed. Any other pointer must be valid.
 * - Nothing prints or exits, and there is no set-up call.
 * - Any number of threads may call at once, and may share handles that they only read.
 * - The group acts on the right: a b applies a first, and g^h is h^-1 g h.
 */

#ifndef MMRS_H
#define MMRS_H

/* Generated from src/ffi by `make header`. Do not edit. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MM_VERSION "0.1.0"
#define MM_VERSION_MAJOR 0
#define MM_VERSION_MINOR 1
#define MM_VERSION_PATCH 0

/**
 * The number of conjugacy classes of elements.
 */
#define MM_CLASS_COUNT 194

/**
 * The number of conjugacy classes of maximal subgroups. They have positions from 1, for the largest.
 */
#define MM_MAXIMAL_COUNT 46

/**
 * A buffer of this many bytes holds the name of any maximal subgroup.
 */
#define MM_MAXIMAL_NAME_MAX 48

/**
 * A buffer of this many bytes holds the name of any class or orbit, or two with a blank between.
 */
#define MM_NAMES_MAX 16

/**
 * The bytes of a distinguished point.
 */
#define MM_MEETING_POINT_BYTES 44

/**
 * A buffer of this many bytes holds the text of any element, with its NUL.
 */
#define MM_TEXT_MAX 1024

/**
 * A buffer of this many atoms holds the normal form of any element.
 */
#define MM_ATOMS_MAX 64

/**
 * The known subgroup Q_x0 = 2^(1+24).
 */
#define MM_Q_X0 1

/**
 * The known subgroup N_x0 = 2^(1+24).2^11.M24.
 */
#define MM_N_X0 2

/**
 * The known subgroup N_0 = 2^(2+11+22).(M24 x S3).
 */
#define MM_N_0 3

/**
 * The known subgroup G_x0 = 2^(1+24).Co1, the centraliser of x_1000h.
 */
#define MM_G_X0 4

/**
 * The known subgroup H = 2^(2+22).Co2, the centraliser of x_1000h and d_200h.
 */
#define MM_H 5

/**
 * The known subgroup 2.B, the centraliser of d_200h.
 */
#define MM_2B 6

/**
 * A buffer of this many bytes holds the order of any subgroup in decimal, with its NUL.
 */
#define MM_ORDER_TEXT_MAX 64

/**
 * No subgroup has more composition factors than this, the number of primes in the Monster's order.
 */
#define MM_FACTORS_MAX 95

/**
 * The number of coordinates of a vector.
 */
#define MM_DIMENSION 196884

/**
 * A buffer of this many bytes holds the text of any vector, with its NUL.
 */
#define MM_VECTOR_TEXT_MAX 3000000

/**
 * The outcome of a call. The numbers never change; later releases may add more.
 */
typedef enum {
  /**
   * Success.
   */
  MM_OK = 0,
  /**
   * A pointer is NULL.
   */
  MM_ERR_NULL = 1,
  /**
   * The text is malformed. The message gives the line, the column and what was expected.
   */
  MM_ERR_SYNTAX = 2,
  /**
   * An atom names no generator.
   */
  MM_ERR_ATOM = 3,
  /**
   * A modulus is even, or not from 3 to 255.
   */
  MM_ERR_MODULUS = 4,
  /**
   * A vector has another modulus than the call needs.
   */
  MM_ERR_MODULUS_MISMATCH = 5,
  /**
   * An index, a coordinate or another argument is out of range.
   */
  MM_ERR_RANGE = 6,
  /**
   * The 32 bytes are no element.
   */
  MM_ERR_NOT_ELEMENT = 7,
  /**
   * The vectors are not the images of the base vectors under any element.
   */
  MM_ERR_NOT_IMAGE = 8,
  /**
   * The vector is not the axis of a 2A involution.
   */
  MM_ERR_NOT_AXIS = 9,
  /**
   * The element does not have order 2.
   */
  MM_ERR_NOT_INVOLUTION = 10,
  /**
   * The element is in another conjugacy class than the call needs.
   */
  MM_ERR_WRONG_CLASS = 11,
  /**
   * The element is outside the subgroup that the call needs.
   */
  MM_ERR_NOT_IN_SUBGROUP = 12,
  /**
   * The input or the computation is past a stated limit.
   */
  MM_ERR_LIMIT = 13,
  /**
   * The progress callback cancelled the call.
   */
  MM_ERR_CANCELLED = 14,
  /**
   * Memory ran out.
   */
  MM_ERR_MEMORY = 15,
  /**
   * A file could not be read or written.
   */
  MM_ERR_IO = 16,
  /**
   * A file is truncated, damaged or of another format.
   */
  MM_ERR_BAD_FILE = 17,
  /**
   * A search ended with no answer, which proves nothing.
   */
  MM_ERR_UNDECIDED = 18,
  /**
   * The buffer is too small for the result. The message gives the size needed.
   */
  MM_ERR_BUFFER = 19,
  /**
   * A fault in the library itself. Please report the message.
   */
  MM_ERR_INTERNAL = 20,
} mm_status;

/**
 * Why a subgroup is not maximal. The numbers never change; later releases may add more.
 */
typedef enum {
  /**
   * It is maximal.
   */
  MM_MAXIMAL_PROOF_NONE = 0,
  /**
   * No maximal subgroup has its order.
   */
  MM_MAXIMAL_PROOF_ORDER = 1,
  /**
   * The maximal subgroups of its order have other composition factors.
   */
  MM_MAXIMAL_PROOF_FACTORS = 2,
  /**
   * A complete search found no conjugator to the maximal subgroup of its order.
   */
  MM_MAXIMAL_PROOF_EXHAUSTION = 3,
} mm_maximal_proof;

/**
 * Why two elements or tuples are not conjugate. The numbers never change; later releases may add more.
 */
typedef enum {
  /**
   * They are conjugate.
   */
  MM_PROOF_NONE = 0,
  /**
   * Some word has different orders in the two.
   */
  MM_PROOF_ORDERS = 1,
  /**
   * Some word lies in different conjugacy classes in the two.
   */
  MM_PROOF_CLASSES = 2,
  /**
   * A complete search in the centraliser of some word found no conjugator.
   */
  MM_PROOF_EXHAUSTION = 3,
  /**
   * No conjugator fits the involutions that centralise or invert the two.
   */
  MM_PROOF_INVOLUTIONS = 4,
} mm_proof;

/**
 * What a point is. The numbers never change; later releases may add more.
 */
typedef enum {
  /**
   * An axis.
   */
  MM_SHAPE_AXIS = 1,
  /**
   * An element.
   */
  MM_SHAPE_ELEMENT = 2,
  /**
   * A tuple of points.
   */
  MM_SHAPE_TUPLE = 3,
  /**
   * A set of points.
   */
  MM_SHAPE_SET = 4,
} mm_shape;

/**
 * The homomorphism from a subgroup to the permutations of some of its orbits, whose points are
 * numbered from 0. It never changes, and may outlive the subgroup.
 */
typedef struct mm_action mm_action;

/**
 * The axis of a 2A involution as a point for the Monster to act on, with no vector inside. Axes and
 * 2A involutions correspond one to one, and the image under g is the axis of the conjugate by g.
 */
typedef struct mm_axis_point mm_axis_point;

/**
 * A list of vectors modulo 3, bit-sliced: the fastest way to apply many elements to them all.
 */
typedef struct mm_batch mm_batch;

/**
 * An element (left, right) s^swap of the Bimonster M wr 2, where s swaps the two factors.
 */
typedef struct mm_bimonster mm_bimonster;

/**
 * An element of the Monster, always in normal form.
 */
typedef struct mm_element mm_element;

/**
 * A list of elements, at 32 bytes each.
 */
typedef struct mm_list mm_list;

/**
 * The distinguished points of two elements that have been collected so far.
 */
typedef struct mm_meeting mm_meeting;

/**
 * The orbit of a point, which has the number 0 in it. It never changes. An axis takes at most 32 bytes,
 * and an element 51. The numbering does not depend on the threads, but may change between releases.
 */
typedef struct mm_orbit mm_orbit;

/**
 * A polycyclic generating sequence: elements g_i with primes p_i, such that every member of the group
 * is the product of the g_i^e_i, in their order, for one list of exponents with 0 <= e_i < p_i. It
 * passes through normal subgroups with elementary abelian factors. It never changes, may outlive the
 * subgroup, and has at most MM_FACTORS_MAX elements.
 */
typedef struct mm_pcgs mm_pcgs;

/**
 * An isomorphism from a subgroup to a group of permutations of 0, .., degree - 1. It never changes,
 * and may outlive the subgroup. A permutation is the array of the images of the points.
 */
typedef struct mm_permrep mm_permrep;

/**
 * Something that the Monster acts on: an axis, an element (by conjugation), or a tuple or a set of
 * points. It never changes.
 */
typedef struct mm_point mm_point;

/**
 * A straight line program: each line is a word in the generators and the earlier lines.
 * Its value is that of its last line, or the identity if it has none.
 */
typedef struct mm_program mm_program;

/**
 * The state of product replacement in a subgroup. Each use changes it.
 */
typedef struct mm_replacement mm_replacement;

/**
 * A reproducible source of random bits. Each use changes it, so give each thread its own.
 */
typedef struct mm_rng mm_rng;

/**
 * A hash set of elements, at under 50 bytes each. They are numbered from 0 in the order of insertion.
 */
typedef struct mm_set mm_set;

/**
 * A subgroup of the Monster whose order is known. It never changes.
 */
typedef struct mm_subgroup mm_subgroup;

/**
 * One member from each right coset H g of a subgroup H in a group, numbered from 0 for the identity.
 * It never changes, and may outlive both groups. A coset takes at most about 50 bytes.
 */
typedef struct mm_transversal mm_transversal;

/**
 * 196884 coordinates modulo an odd p from 3 to 255. A handle keeps its modulus for life: a result
 * with another modulus fails with MM_ERR_MODULUS_MISMATCH.
 */
typedef struct mm_vector mm_vector;

/**
 * What a computation in a subgroup may use. A field that is 0 has its default, and NULL stands for
 * all the defaults.
 */
typedef struct {
  /**
   * The most elements to store: 100000 by default. A group of at most this order always fits,
   * and so do far larger ones. The points of a long orbit count as one element for every 32.
   */
  uint64_t elements;
  /**
   * The most bytes to store, apart from a few megabytes of working space: 1 GiB by default.
   */
  uint64_t bytes;
  /**
   * The number of threads: by default one for each core. No result depends on it.
   */
  size_t threads;
} mm_limits;

/**
 * Watches a long call, on the thread that made it. It gets the call's `user` pointer, the work done
 * and the work in all, or 0 if that is unknown. It returns 0 to go on; anything else ends the call
 * with MM_ERR_CANCELLED. It must not leave by longjmp or an exception, nor touch a handle that the
 * call changes. It may be NULL.
 */
typedef int (*mm_progress)(void *user, uint64_t done, uint64_t total);

/**
 * The seed of a search for a conjugator, and what it may use. A field that is 0 has its default,
 * and NULL stands for all the defaults. Progress is in steps, out of the budget.
 */
typedef struct {
  /**
   * The answer depends on the input, this seed and the release alone.
   */
  uint64_t seed;
  /**
   * The most steps to take before the call ends with MM_ERR_UNDECIDED: 10^8 by default. A step is
   * about 4 microseconds on one core.
   */
  uint64_t budget;
  /**
   * The number of threads, and the limits on memory and on the subgroups that are built.
   */
  mm_limits limits;
} mm_conjugacy_options;

/**
 * A power of a generator, or of an earlier line of a program.
 */
typedef struct {
  /**
   * Which one, from 0. The lines of a program are numbered after its generators.
   */
  size_t index;
  /**
   * The exponent.
   */
  int64_t exponent;
} mm_letter;

/**
 * A finite simple group.
 */
typedef struct {
  /**
   * Its name in the ATLAS, such as "Co1" or "L2(41)", or one such as "C3" if it is cyclic.
   */
  char name[32];
  /**
   * Its order in decimal.
   */
  char order[MM_ORDER_TEXT_MAX];
} mm_simple_group;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Writes the order of the centraliser of an element in the class with a name such as "29A", in
 * decimal. MM_ORDER_TEXT_MAX bytes always suffice. Fails with MM_ERR_RANGE.
 */
mm_status mm_class_centralizer_order(char *out, size_t size, const char *name);

/**
 * The position, from 1 to MM_MAXIMAL_COUNT, of the maximal subgroup with a name such as "3.Fi24". The
 * name is UTF-8, and may be spelt as in papers, LaTeX or GAP's libraries. Fails with MM_ERR_RANGE.
 */
mm_status mm_maximal_position(size_t *out,
                              const char *name);

/**
 * Writes the name of the maximal subgroup at a position. MM_MAXIMAL_NAME_MAX bytes always suffice.
 * This and the next three fail with MM_ERR_RANGE unless the position is from 1 to MM_MAXIMAL_COUNT.
 */
mm_status mm_maximal_name(char *out, size_t size, size_t position);

/**
 * Writes its order in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
 */
mm_status mm_maximal_order(char *out, size_t size, size_t position);

/**
 * Makes the list of its two or three stored generators, which are the same in every release.
 */
mm_status mm_maximal_generators(mm_list **out, size_t position);

/**
 * Makes the subgroup of those generators, as mm_subgroup_new does, but with no new proof of its order.
 */
mm_status mm_maximal_subgroup(mm_subgroup **out,
                              size_t position,
                              const mm_limits *limits,
                              mm_progress progress,
                              void *user);

/**
 * Decides whether a subgroup H is maximal. If so, `position` is that of the stored group X that it is
 * conjugate to, and out = a g with H^g = X, which has been checked. If not, that is proved, `position`
 * is 0, `out` is unchanged, and `proof` says how; it may be NULL. Anything else is MM_ERR_UNDECIDED.
 * It mostly takes under a second, and up to about ten. Progress is in steps, with no total.
 */
mm_status mm_maximal_identify(size_t *position,
                              mm_element *out,
                              mm_maximal_proof *proof,
                              const mm_subgroup *group,
                              const mm_conjugacy_options *options,
                              mm_progress progress,
                              void *user);

/**
 * Writes the order of a Sylow subgroup in decimal, which is 1 for all but 15 primes.
 * MM_ORDER_TEXT_MAX bytes always suffice. This and the next two fail with MM_ERR_RANGE unless the
 * number is prime.
 */
mm_status mm_sylow_order(char *out, size_t size, uint32_t prime);

/**
 * Makes the list of the stored generators of a Sylow subgroup, which are the same in every release.
 */
mm_status mm_sylow_generators(mm_list **out, uint32_t prime);

/**
 * Makes the subgroup of those generators, as mm_subgroup_new does, but with no new proof of its order.
 */
mm_status mm_sylow_subgroup(mm_subgroup **out,
                            uint32_t prime,
                            const mm_limits *limits,
                            mm_progress progress,
                            void *user);

/**
 * Sets three different handles modulo 15 to the base vectors v1, v+ and v-.
 */
mm_status mm_vector_base(mm_vector *v1, mm_vector *v_plus, mm_vector *v_minus);

/**
 * out = the g with these images modulo 15 of the base vectors. Fails with MM_ERR_NOT_IMAGE.
 */
mm_status mm_recognize(mm_element *out,
                       const mm_vector *v1_g,
                       const mm_vector *v_plus_g,
                       const mm_vector *v_minus_g);

/**
 * Whether the word in `text` equals g. Both are applied to v1, which only the identity fixes, so
 * the answer is exact and does not rest on the reduction. Powers and conjugates are written out:
 * fails as mm_parse does, and with MM_ERR_LIMIT past a million generators.
 */
mm_status mm_audit(bool *out, const char *text, const mm_element *g);

/**
 * mm_audit for a word of atoms, which may be NULL if `count` is 0. Fails with MM_ERR_ATOM.
 */
mm_status mm_audit_atoms(bool *out, const uint32_t *atoms, size_t count, const mm_element *g);

/**
 * Makes the axis of d_200h.
 */
mm_status mm_axis_point_new(mm_axis_point **out);

/**
 * Frees an axis. It accepts NULL.
 */
void mm_axis_point_free(mm_axis_point *axis);

/**
 * out = a copy of the axis.
 */
mm_status mm_axis_point_copy(mm_axis_point *out, const mm_axis_point *axis);

/**
 * out = the axis of t, for about ten products. Fails with MM_ERR_NOT_INVOLUTION or MM_ERR_WRONG_CLASS.
 */
mm_status mm_axis_point_of_involution(mm_axis_point *out,
                                      const mm_element *t);

/**
 * out = its image under g, for about a fifth of a product.
 */
mm_status mm_axis_point_image(mm_axis_point *out, const mm_axis_point *axis, const mm_element *g);

/**
 * Whether two axes are equal.
 */
mm_status mm_axis_point_equal(bool *out, const mm_axis_point *a, const mm_axis_point *b);

/**
 * -1, 0 or 1, as memcmp orders their keys.
 */
mm_status mm_axis_point_compare(int *out, const mm_axis_point *a, const mm_axis_point *b);

/**
 * A hash for tables. It may change between releases, so store keys instead.
 */
mm_status mm_axis_point_hash(uint64_t *out, const mm_axis_point *axis);

/**
 * Writes its key. Equal axes have equal keys, on every CPU and in every release.
 */
mm_status mm_axis_point_key(uint8_t out[16], const mm_axis_point *axis);

/**
 * out = the axis with this key, for about one image. Fails with MM_ERR_RANGE if there is none.
 */
mm_status mm_axis_point_from_key(mm_axis_point *out, const uint8_t key[16]);

/**
 * out = its involution, for about three products.
 */
mm_status mm_axis_point_involution(mm_element *out, const mm_axis_point *axis);

/**
 * out = an element that maps the axis of d_200h to it, and depends on the axis alone.
 */
mm_status mm_axis_point_element(mm_element *out, const mm_axis_point *axis);

/**
 * out = its coordinates, as mm_axis gives them for its involution.
 */
mm_status mm_axis_point_vector(mm_vector *out, const mm_axis_point *axis);

/**
 * Writes the name of its orbit under G_x0, as mm_axis_orbit does for its involution.
 */
mm_status mm_axis_point_orbit(char *out, size_t size, const mm_axis_point *axis);

/**
 * out[i] = a[i] b[i] for each i below `count`, on `threads` threads, or one for each core if that is 0.
 * A factor may occur many times, and may be an output too: all are read before any is written. The
 * outputs must differ. The arrays may be NULL if `count` is 0. Progress is in products.
 */
mm_status mm_mul_many(mm_element *const *out,
                      mm_element *const *a,
                      mm_element *const *b,
                      size_t count,
                      size_t threads,
                      mm_progress progress,
                      void *user);

/**
 * Replaces each of `count` different vectors v by v g. Their moduli may differ. It works on 256
 * vectors modulo 3 at once, or on 64 with another modulus, and so for a long list is faster than
 * mm_vector_op on each, most of all modulo 3. `vectors` may be NULL if `count` is 0.
 */
mm_status mm_vector_op_many(mm_vector *const *vectors, size_t count, const mm_element *g);

/**
 * Makes a batch of copies of `count` vectors modulo 3. `vectors` may be NULL if `count` is 0.
 */
mm_status mm_batch_new(mm_batch **out, mm_vector *const *vectors, size_t count);

/**
 * Frees a batch. It accepts NULL.
 */
void mm_batch_free(mm_batch *batch);

/**
 * The number of its vectors.
 */
mm_status mm_batch_length(size_t *out, const mm_batch *batch);

/**
 * Replaces each vector v of the batch by v g.
 */
mm_status mm_batch_op(mm_batch *batch, const mm_element *g);

/**
 * out = the vector at an index from 0. Fails with MM_ERR_RANGE.
 */
mm_status mm_batch_get(mm_vector *out, const mm_batch *batch, size_t index);

/**
 * Makes the identity of the Bimonster.
 */
mm_status mm_bimonster_new(mm_bimonster **out);

/**
 * Frees an element of the Bimonster. It accepts NULL.
 */
void mm_bimonster_free(mm_bimonster *b);

/**
 * out = b.
 */
mm_status mm_bimonster_copy(mm_bimonster *out, const mm_bimonster *b);

/**
 * out = (left, right) s^swap.
 */
mm_status mm_bimonster_set(mm_bimonster *out,
                           const mm_element *left,
                           const mm_element *right,
                           bool swap);

/**
 * The three parts of b. The two handles must differ.
 */
mm_status mm_bimonster_get(mm_element *left, mm_element *right, bool *swap, const mm_bimonster *b);

/**
 * out = the image of a word in the 26 nodes of the projective plane of order 3. Nodes 0 to 12 are
 * points, 13 to 25 are lines, and point i is on line j if i + j is 0, 1, 3 or 9 modulo 13.
 * `nodes` may be NULL if `count` is 0. Fails with MM_ERR_RANGE.
 */
mm_status mm_bimonster_from_nodes(mm_bimonster *out, const uint32_t *nodes, size_t count);

/**
 * out = the image of a word in Y555, such as "a b1 c1". The centre is a, and the arms are b1 c1 d1
 * e1 f1, and so on to f3. Blanks, commas or * separate the names. Fails with MM_ERR_RANGE.
 */
mm_status mm_bimonster_from_y555(mm_bimonster *out, const char *word);

/**
 * The number in the projective plane of a node of Y555. Fails with MM_ERR_RANGE.
 */
mm_status mm_bimonster_node(uint32_t *out, const char *name);

/**
 * out = a b.
 */
mm_status mm_bimonster_mul(mm_bimonster *out, const mm_bimonster *a, const mm_bimonster *b);

/**
 * out = b^-1.
 */
mm_status mm_bimonster_inv(mm_bimonster *out, const mm_bimonster *b);

/**
 * out = b^n.
 */
mm_status mm_bimonster_pow(mm_bimonster *out, const mm_bimonster *b, int64_t n);

/**
 * The order of b.
 */
mm_status mm_bimonster_order(uint32_t *out, const mm_bimonster *b);

/**
 * Whether a = b.
 */
mm_status mm_bimonster_equal(bool *out, const mm_bimonster *a, const mm_bimonster *b);

/**
 * The characters of degree 196883, 299, 24 and 4096 at an element of G_x0, as mmgroup's chi_G_x0
 * has them. The last two are defined up to a common sign, and the first of them that is not zero is
 * made positive. Fails with MM_ERR_NOT_IN_SUBGROUP.
 */
mm_status mm_characters_gx0(int32_t out[4], const mm_element *g);

/**
 * chi(g), for the character of degree 196883, given a 2B involution t that commutes with g.
 * It fails if t is no such involution.
 */
mm_status mm_character_via_involution(int32_t *out, const mm_element *g, const mm_element *t);

/**
 * chi(g), if a power of g is a 2B involution. Fails with MM_ERR_WRONG_CLASS otherwise.
 */
mm_status mm_character_via_power(int32_t *out, const mm_element *g);

/**
 * chi(g) for any g. It costs at most what mm_class_names costs.
 */
mm_status mm_character(int32_t *out, const mm_element *g, mm_progress progress, void *user);

/**
 * Writes the ATLAS class of g, such as "30B", or the two that chi cannot tell apart, such as
 * "23A 23B". It takes milliseconds for most elements, and up to 2 s for the others, whose progress is
 * in steps of a search; mm_class_of decides within a pair. MM_NAMES_MAX bytes always suffice.
 */
mm_status mm_class_names(char *out,
                         size_t size,
                         const mm_element *g,
                         mm_progress progress,
                         void *user);

/**
 * Writes the name of class number `index`, from 0 to 193 in the order of the ATLAS.
 * Fails with MM_ERR_RANGE.
 */
mm_status mm_class_name(char *out, size_t size, size_t index);

/**
 * The value of chi on the class with a name such as "29A". Fails with MM_ERR_RANGE.
 */
mm_status mm_class_character(int32_t *out, const char *name);

/**
 * out = the stored element of the class with a name such as "46B". It is the same in every release,
 * and fixes which class of an inverse pair is which. Fails with MM_ERR_RANGE.
 */
mm_status mm_class_representative(mm_element *out, const char *name);

/**
 * The trace of g on the representation, 1 + chi(g), modulo an odd number from 3 to 255. It takes
 * about a second. Progress is in basis vectors.
 */
mm_status mm_trace(uint8_t *out,
                   const mm_element *g,
                   uint32_t modulus,
                   mm_progress progress,
                   void *user);

/**
 * Decides whether x and y are conjugate. If so, out = a g with x^g = y, which has been multiplied
 * out. If not, that is proved, `out` is unchanged, and `proof` says how; it may be NULL. Anything else
 * is MM_ERR_UNDECIDED, whose message estimates the steps needed. It takes under a second for most
 * classes of even order, and about ten seconds of CPU time for the hardest of odd order.
 */
mm_status mm_conjugator(bool *conjugate,
                        mm_element *out,
                        mm_proof *proof,
                        const mm_element *x,
                        const mm_element *y,
                        const mm_conjugacy_options *options,
                        mm_progress progress,
                        void *user);

/**
 * As mm_conjugator, for one g that conjugates each of `count` elements x to its y. The arrays may be
 * NULL if `count` is 0. If some short word in the x has a power in 2B, it takes from milliseconds to
 * seconds. If not, and no involution centralises or inverts the x, a "no" may be out of reach.
 */
mm_status mm_tuple_conjugator(bool *conjugate,
                              mm_element *out,
                              mm_proof *proof,
                              const mm_element *const *x,
                              const mm_element *const *y,
                              size_t count,
                              const mm_conjugacy_options *options,
                              mm_progress progress,
                              void *user);

/**
 * Makes the centraliser of `count` elements in the Monster. `proved` says whether it is proved to be
 * complete, as it is for one element and nearly always for a group with a 2B involution; otherwise
 * the chance that it is too small is below 2^-20. Fails with MM_ERR_UNDECIDED, or as
 * mm_subgroup_new does.
 */
mm_status mm_centralizer(mm_subgroup **out,
                         bool *proved,
                         const mm_element *const *elements,
                         size_t count,
                         const mm_conjugacy_options *options,
                         mm_progress progress,
                         void *user);

/**
 * The number of generators of a subgroup.
 */
mm_status mm_subgroup_generator_count(size_t *out, const mm_subgroup *group);

/**
 * out = generator number `index` of a subgroup, from 0. Fails with MM_ERR_RANGE.
 */
mm_status mm_subgroup_generator(mm_element *out, const mm_subgroup *group, size_t index);

/**
 * Writes the one ATLAS class of g, such as "46B". Where mm_class_names gives two, it conjugates g to
 * the representative of one, and so costs and fails as mm_conjugator does.
 */
mm_status mm_class_of(char *out,
                      size_t size,
                      const mm_element *g,
                      const mm_conjugacy_options *options,
                      mm_progress progress,
                      void *user);

/**
 * Writes `count` distinguished points of x, of MM_MEETING_POINT_BYTES bytes each, for mm_meeting_add. They
 * depend on x, the seed, the stream and the release alone. Ask for a thousand or more at once, which
 * takes about a second. Fails with MM_ERR_UNDECIDED if the budget is too small.
 */
mm_status mm_conjugacy_points(uint8_t *out,
                              size_t count,
                              const mm_element *x,
                              uint64_t stream,
                              const mm_conjugacy_options *options,
                              mm_progress progress,
                              void *user);

/**
 * Makes a search for a g with x^g = y that many processes can supply with points.
 */
mm_status mm_meeting_new(mm_meeting **out, const mm_element *x, const mm_element *y);

/**
 * Frees a meeting. It accepts NULL.
 */
void mm_meeting_free(mm_meeting *meeting);

/**
 * Adds distinguished points of x and of y; an array may be NULL if its count is 0. If all points so
 * far give a g with x^g = y, then `found` is true and out = g, which has been multiplied out. False
 * proves nothing. Fails with MM_ERR_RANGE or MM_ERR_NOT_ELEMENT for bytes that are no point.
 */
mm_status mm_meeting_add(bool *found,
                         mm_element *out,
                         mm_meeting *meeting,
                         const uint8_t *of_x,
                         size_t count_x,
                         const uint8_t *of_y,
                         size_t count_y,
                         const mm_conjugacy_options *options,
                         mm_progress progress,
                         void *user);

/**
 * Makes the identity. It returns NULL only if memory has run out.
 */
mm_element *mm_element_new(void);

/**
 * Frees an element. It accepts NULL.
 */
void mm_element_free(mm_element *g);

/**
 * out = g.
 */
mm_status mm_copy(mm_element *out, const mm_element *g);

/**
 * out = a uniformly random element.
 */
mm_status mm_random(mm_element *out, mm_rng *rng);

/**
 * Reads a word in UTF-8, such as "M<y_4d2h*t_1*l_2>" or "(t_1 * l_1)^-5", in linear time.
 * It may be pasted from LaTeX, a PDF, Python or GAP, as docs/words.md describes.
 * Fails with MM_ERR_SYNTAX, or with MM_ERR_LIMIT past 64 MiB or 10000 levels of nesting.
 */
mm_status mm_parse(mm_element *out, const char *text);

/**
 * Writes the normal form as text that mmgroup reads. MM_TEXT_MAX bytes always suffice.
 */
mm_status mm_format(char *out, size_t size, const mm_element *g);

/**
 * out = the product of mmgroup's 32-bit atoms, from left to right, in linear time and constant
 * memory. `atoms` may be NULL if `count` is 0. Fails with MM_ERR_ATOM.
 */
mm_status mm_reduce(mm_element *out, const uint32_t *atoms, size_t count);

/**
 * Writes the normal form as atoms, and their number to `count`. `out` has room for `size` atoms;
 * MM_ATOMS_MAX always suffice.
 */
mm_status mm_atoms(uint32_t *out, size_t size, size_t *count, const mm_element *g);

/**
 * out = a b, which applies a first. It allocates nothing.
 */
mm_status mm_mul(mm_element *out, const mm_element *a, const mm_element *b);

/**
 * out = a b^-1, for the cost of one product.
 */
mm_status mm_div(mm_element *out, const mm_element *a, const mm_element *b);

/**
 * out = g^-1.
 */
mm_status mm_inv(mm_element *out, const mm_element *g);

/**
 * out = g^n.
 */
mm_status mm_pow(mm_element *out, const mm_element *g, int64_t n);

/**
 * out = g^n, for an integer of any size in decimal, such as "-100000000000000000000".
 */
mm_status mm_pow_text(mm_element *out, const mm_element *g, const char *n);

/**
 * out = g^h = h^-1 g h.
 */
mm_status mm_conjugate(mm_element *out, const mm_element *g, const mm_element *h);

/**
 * out = g^-1 h^-1 g h.
 */
mm_status mm_commutator(mm_element *out, const mm_element *g, const mm_element *h);

/**
 * The order of g, which is exact and at most 119.
 */
mm_status mm_order(uint32_t *out, const mm_element *g);

/**
 * Whether g is the identity.
 */
mm_status mm_is_identity(bool *out, const mm_element *g);

/**
 * Whether a = b.
 */
mm_status mm_equal(bool *out, const mm_element *a, const mm_element *b);

/**
 * -1, 0 or 1: the sign of memcmp on the 32 bytes of a and of b.
 */
mm_status mm_compare(int *out, const mm_element *a, const mm_element *b);

/**
 * A hash that never changes: 64-bit FNV-1a of the 32 bytes.
 */
mm_status mm_hash(uint64_t *out, const mm_element *g);

/**
 * The 32 bytes of g, its key. They depend on the element alone, on every CPU and in every release.
 */
mm_status mm_compress(uint8_t out[32], const mm_element *g);

/**
 * The element with these 32 bytes, for the cost of one product.
 * Fails with MM_ERR_NOT_ELEMENT for all bytes that mm_compress would not write.
 */
mm_status mm_decompress(mm_element *out, const uint8_t in[32]);

/**
 * The key of the product of two keys, with no handles, for about 1.7 times the cost of mm_mul.
 * a and b must have come from this library: check other bytes once with mm_decompress. Here they
 * give MM_ERR_NOT_ELEMENT or stand for the unreduced word that they spell.
 */
mm_status mm_key_mul(uint8_t out[32], const uint8_t a[32], const uint8_t b[32]);

/**
 * mm_format for a key, with no reduction. The key must be as for mm_key_mul.
 */
mm_status mm_key_format(char *out, size_t size, const uint8_t in[32]);

/**
 * Writes the class of an involution, "2A" or "2B". Fails with MM_ERR_NOT_INVOLUTION.
 */
mm_status mm_involution_class(char *out, size_t size, const mm_element *t);

/**
 * out = a g for which t^g is d_200h (class 2A) or x_1000h (class 2B).
 * Fails with MM_ERR_NOT_INVOLUTION.
 */
mm_status mm_involution_to_standard(mm_element *out, const mm_element *t);

/**
 * out = a g with s^g = t. Fails with MM_ERR_NOT_INVOLUTION, or with MM_ERR_WRONG_CLASS if the two
 * involutions are not conjugate.
 */
mm_status mm_involution_conjugator(mm_element *out, const mm_element *s, const mm_element *t);

/**
 * out = the axis of a 2A involution. Fails with MM_ERR_NOT_INVOLUTION or MM_ERR_WRONG_CLASS.
 */
mm_status mm_axis(mm_vector *out, const mm_element *t);

/**
 * out = the involution whose axis is v. The modulus must be a multiple of 15.
 * Fails with MM_ERR_NOT_AXIS.
 */
mm_status mm_axis_involution(mm_element *out, const mm_vector *v);

/**
 * Writes the name of the orbit under G_x0 of the axis of t, such as "6C": the class of t x_1000h.
 * MM_NAMES_MAX bytes always suffice. Fails as mm_axis does.
 */
mm_status mm_axis_orbit(char *out, size_t size, const mm_element *t);

/**
 * out = the Griess product of the axis of t with v, scaled so that the square of an axis is four
 * times the axis. Fails as mm_axis does.
 */
mm_status mm_axis_product(mm_vector *out, const mm_element *t, const mm_vector *v);

/**
 * Whether g is in a known subgroup: MM_Q_X0, MM_N_X0, MM_N_0, MM_G_X0, MM_H or MM_2B.
 */
mm_status mm_known_contains(bool *out, int subgroup, const mm_element *g);

/**
 * out = a uniformly random element of a known subgroup.
 */
mm_status mm_known_random(mm_element *out, int subgroup, mm_rng *rng);

/**
 * Writes the order of a known subgroup in decimal. 40 bytes always suffice.
 */
mm_status mm_known_order(char *out, size_t size, int subgroup);

/**
 * Makes a list of elements that generate a known subgroup.
 */
mm_status mm_known_generators(mm_list **out, int subgroup);

/**
 * Sets two different handles to the standard generators of the ATLAS: a in class 2A and b in 3B,
 * with a b of order 29. The pair never changes.
 */
mm_status mm_standard_generators(mm_element *a, mm_element *b);

/**
 * The image of g under G_x0 -> Co1, as a matrix over GF(2) in mmgroup's basis: bit j of out[i] is
 * the entry in row i and column j. Fails with MM_ERR_NOT_IN_SUBGROUP.
 */
mm_status mm_image_co1(uint32_t out[24], const mm_element *g);

/**
 * The image of g under N_0 -> M24, which maps the point i to out[i], counting from 0.
 * Fails with MM_ERR_NOT_IN_SUBGROUP.
 */
mm_status mm_image_m24(uint8_t out[24], const mm_element *g);

/**
 * The image of g under the map from Q_x0 to the Leech lattice modulo 2, as mmgroup's number of
 * 24 bits. Fails with MM_ERR_NOT_IN_SUBGROUP.
 */
mm_status mm_image_leech2(uint32_t *out, const mm_element *g);

/**
 * The type, 0, 2, 3 or 4, of a class of the Leech lattice modulo 2. Fails with MM_ERR_RANGE.
 */
mm_status mm_leech2_type(uint32_t *out, uint32_t number);

/**
 * The version of the library that is linked, to compare with MM_VERSION.
 */
const char *mm_version(void);

/**
 * The kernels in use: "avx512", "avx2", "neon" or "portable". All give the same answers. If the
 * environment variable MMRS_BACKEND is set before the first call to one that the CPU can run, it is used.
 */
const char *mm_backend(void);

/**
 * Makes an empty list.
 */
mm_status mm_list_new(mm_list **out);

/**
 * Frees a list. It accepts NULL.
 */
void mm_list_free(mm_list *list);

/**
 * The number of its elements.
 */
mm_status mm_list_length(size_t *out, const mm_list *list);

/**
 * Appends g.
 */
mm_status mm_list_push(mm_list *list, const mm_element *g);

/**
 * out = the element at an index from 0, for the cost of one product. Fails with MM_ERR_RANGE.
 */
mm_status mm_list_get(mm_element *out, const mm_list *list, size_t index);

/**
 * Makes the list of the words in a file, one to a line, in UTF-8 or UTF-16. Empty lines and #
 * comments are passed over, and a pasted list is read as by mm_list_parse. Progress is in words.
 * Fails with MM_ERR_IO, with MM_ERR_LIMIT past 4 GiB, or as mm_parse does, giving the file's line
 * and column.
 */
mm_status mm_list_read(mm_list **out, const char *path, mm_progress progress, void *user);

/**
 * Makes the list of the words in a UTF-8 string: one to a line, or a list as Python, JSON or GAP
 * prints it, such as "[M<t_1>, M<l_2>]". Progress is in words. Fails as mm_parse does.
 */
mm_status mm_list_parse(mm_list **out, const char *text, mm_progress progress, void *user);

/**
 * Writes a list as words, one to a line. The file is replaced whole or not at all.
 * Progress is in words. Fails with MM_ERR_IO, also if the file is read-only.
 */
mm_status mm_list_write(const char *path, const mm_list *list, mm_progress progress, void *user);

/**
 * Lists the orbit under the group with these generators, whose order is not needed. `generators` may
 * be NULL if `count` is 0. Fails with MM_ERR_MEMORY, or with MM_ERR_LIMIT if the orbit is too long or
 * a sample shows it to be so beyond reasonable doubt.
 */
mm_status mm_orbit_new(mm_orbit **out,
                       const mm_point *point,
                       const mm_element *const *generators,
                       size_t count,
                       const mm_limits *limits,
                       mm_progress progress,
                       void *user);

/**
 * Frees an orbit. It accepts NULL.
 */
void mm_orbit_free(mm_orbit *orbit);

/**
 * The number of its points.
 */
mm_status mm_orbit_length(size_t *out, const mm_orbit *orbit);

/**
 * Makes the point with this number. Fails with MM_ERR_RANGE.
 */
mm_status mm_orbit_point(mm_point **out, const mm_orbit *orbit, size_t number);

/**
 * The number of a point, or -1 if it is not there.
 */
mm_status mm_orbit_position(int64_t *out, const mm_orbit *orbit, const mm_point *point);

/**
 * out = an element of the group that maps point 0 to this one. Fails with MM_ERR_RANGE.
 */
mm_status mm_orbit_transversal(mm_element *out, const mm_orbit *orbit, size_t number);

/**
 * Makes the program whose one line is that element as a word in the generators. No word with only
 * positive exponents is shorter. Fails with MM_ERR_RANGE.
 */
mm_status mm_orbit_program(mm_program **out, const mm_orbit *orbit, size_t number);

/**
 * Makes the point that is this axis.
 */
mm_status mm_point_from_axis(mm_point **out, const mm_axis_point *axis);

/**
 * Makes the point that is this element.
 */
mm_status mm_point_from_element(mm_point **out, const mm_element *g);

/**
 * Makes the tuple of some points. Fails with MM_ERR_RANGE if there are none, or past 16 levels of nesting.
 */
mm_status mm_point_tuple(mm_point **out,
                         const mm_point *const *points,
                         size_t count);

/**
 * Makes the set of some points. Fails as mm_point_tuple does, and also unless they are alike: all
 * axes, all elements, or all tuples or sets of one size and kind.
 */
mm_status mm_point_set(mm_point **out, const mm_point *const *points, size_t count);

/**
 * Frees a point. It accepts NULL.
 */
void mm_point_free(mm_point *point);

/**
 * Makes its image under g.
 */
mm_status mm_point_image(mm_point **out, const mm_point *point, const mm_element *g);

/**
 * Whether two points are equal.
 */
mm_status mm_point_equal(bool *out, const mm_point *a, const mm_point *b);

/**
 * What it is.
 */
mm_status mm_point_shape(mm_shape *out, const mm_point *point);

/**
 * The number of the parts of a tuple or the members of a set. Other points have none.
 */
mm_status mm_point_length(size_t *out, const mm_point *point);

/**
 * Makes the part with an index from 0. A set is in the order of the keys. Fails with MM_ERR_RANGE.
 */
mm_status mm_point_part(mm_point **out, const mm_point *point, size_t index);

/**
 * out = the axis that it is. Fails with MM_ERR_RANGE if it is none.
 */
mm_status mm_point_to_axis(mm_axis_point *out, const mm_point *point);

/**
 * out = the element that it is. Fails with MM_ERR_RANGE if it is none.
 */
mm_status mm_point_to_element(mm_element *out, const mm_point *point);

/**
 * Makes stream number `stream` of `seed`. Different pairs give independent streams.
 */
mm_status mm_rng_new(mm_rng **out, uint64_t seed, uint64_t stream);

/**
 * Makes a stream from 256 random bits. Use it where each element gets a new stream: the 128 bits of
 * mm_rng_new are too few for the first element to be any of the Monster's, of which there are 2^179.
 */
mm_status mm_rng_from_bytes(mm_rng **out,
                            const uint8_t bytes[32]);

/**
 * Frees a stream. It accepts NULL.
 */
void mm_rng_free(mm_rng *rng);

/**
 * out = a random element of the given order: a power of a uniform element, so uniform in its class.
 * Fails with MM_ERR_RANGE if the Monster has no such element.
 */
mm_status mm_random_of_order(mm_element *out, uint32_t order, mm_rng *rng);

/**
 * Bray's method: out = an element of <t, g> that commutes with the involution t. If c = t t^g has
 * order 2k + 1 it is g c^k, which is uniform in the centraliser of t in a group if g is uniform in
 * that group; if c has order 2k it is c^k. Fails with MM_ERR_NOT_INVOLUTION.
 */
mm_status mm_bray(mm_element *out, const mm_element *t, const mm_element *g);

/**
 * Starts product replacement in the subgroup with these generators, however large it is.
 * `generators` may be NULL if `count` is 0. Progress is in steps of mixing.
 */
mm_status mm_replacement_new(mm_replacement **out,
                             const mm_element *const *generators,
                             size_t count,
                             mm_rng *rng,
                             mm_progress progress,
                             void *user);

/**
 * Frees the state. It accepts NULL.
 */
void mm_replacement_free(mm_replacement *state);

/**
 * out = the next element, for two products. It is close to uniform in practice, but not by proof.
 */
mm_status mm_replacement_random(mm_element *out, mm_replacement *state, mm_rng *rng);

/**
 * out = a power of one of the next `tries` elements that has the given order. Progress is in tries.
 * Fails with MM_ERR_RANGE if the Monster has no such element, or with MM_ERR_UNDECIDED if none was
 * found, which does not prove that the subgroup has none.
 */
mm_status mm_replacement_random_of_order(mm_element *out,
                                         mm_replacement *state,
                                         uint32_t order,
                                         uint64_t tries,
                                         mm_rng *rng,
                                         mm_progress progress,
                                         void *user);

/**
 * out = the value of a word on generators. An array may be NULL if it is empty. Progress is in
 * letters. Fails with MM_ERR_RANGE for a letter that names no generator.
 */
mm_status mm_evaluate(mm_element *out,
                      const mm_letter *word,
                      size_t length,
                      const mm_element *const *generators,
                      size_t count,
                      mm_progress progress,
                      void *user);

/**
 * Makes the program with no line, on `count` generators.
 */
mm_status mm_program_new(mm_program **out, size_t count);

/**
 * Frees a program. It accepts NULL.
 */
void mm_program_free(mm_program *program);

/**
 * Appends a line. Later lines name line k by the index count + k. `word` may be NULL if it is empty.
 * Fails with MM_ERR_RANGE for a letter that names no generator or earlier line.
 */
mm_status mm_program_push(mm_program *program,
                          const mm_letter *word,
                          size_t length);

/**
 * The number of its lines.
 */
mm_status mm_program_lines(size_t *out, const mm_program *program);

/**
 * The number of letters in a line, from line 0. Fails with MM_ERR_RANGE.
 */
mm_status mm_program_line_length(size_t *out, const mm_program *program, size_t line);

/**
 * Writes the letters of a line to a buffer of `size` letters. Fails with MM_ERR_RANGE or MM_ERR_BUFFER.
 */
mm_status mm_program_line(mm_letter *out,
                          size_t size,
                          const mm_program *program,
                          size_t line);

/**
 * Makes the program whose one line is the same value as a freely reduced word in the generators.
 * That can be exponentially longer: fails with MM_ERR_LIMIT if it takes more than `most_letters`.
 */
mm_status mm_program_word(mm_program **out, const mm_program *program, size_t most_letters);

/**
 * out = the value of a program on generators. Progress is in letters. Fails with MM_ERR_RANGE for the
 * wrong number of generators.
 */
mm_status mm_program_evaluate(mm_element *out,
                              const mm_program *program,
                              const mm_element *const *generators,
                              size_t count,
                              mm_progress progress,
                              void *user);

/**
 * Makes an empty set.
 */
mm_status mm_set_new(mm_set **out);

/**
 * Frees a set. It accepts NULL.
 */
void mm_set_free(mm_set *set);

/**
 * The number of its elements.
 */
mm_status mm_set_size(size_t *out, const mm_set *set);

/**
 * Adds g; out = whether it is new. Fails with MM_ERR_MEMORY, or MM_ERR_LIMIT at 2^32 - 1 elements.
 */
mm_status mm_set_insert(bool *out, mm_set *set, const mm_element *g);

/**
 * As mm_set_insert, for the 32 bytes of mm_compress. They are checked only by mm_set_get.
 */
mm_status mm_set_insert_bytes(bool *out, mm_set *set, const uint8_t *bytes);

/**
 * out = the index of g, or -1 if it is not in the set.
 */
mm_status mm_set_find(int64_t *out, const mm_set *set, const mm_element *g);

/**
 * As mm_set_find, for the 32 bytes of mm_compress.
 */
mm_status mm_set_find_bytes(int64_t *out, const mm_set *set, const uint8_t *bytes);

/**
 * out = the element at an index, for one product. Fails with MM_ERR_RANGE or MM_ERR_NOT_ELEMENT.
 */
mm_status mm_set_get(mm_element *out, const mm_set *set, size_t index);

/**
 * Writes the 32 bytes at an index. Fails with MM_ERR_RANGE.
 */
mm_status mm_set_get_bytes(uint8_t *out, const mm_set *set, size_t index);

/**
 * Saves a set in a versioned, checksummed file, which is replaced whole or not at all.
 * Progress is in elements. Fails with MM_ERR_IO.
 */
mm_status mm_set_save(const char *path, const mm_set *set, mm_progress progress, void *user);

/**
 * Makes the set that a file holds. Progress is in elements. Fails with MM_ERR_IO, MM_ERR_MEMORY, or
 * MM_ERR_BAD_FILE with the reason if the file is truncated, damaged or of another format.
 */
mm_status mm_set_load(mm_set **out, const char *path, mm_progress progress, void *user);

/**
 * What this thread's last failure was, as a sentence in UTF-8; empty if it has had none.
 * The text belongs to the library, and lasts until the thread fails again or ends.
 */
const char *mm_last_error(void);

/**
 * The limits that NULL stands for. A later release may raise them.
 */
mm_status mm_limits_default(mm_limits *out);

/**
 * Makes the subgroup with these generators, and finds its exact order. `generators` may be NULL if
 * `count` is 0. Progress is in steps of a few products. Fails with MM_ERR_MEMORY, or with
 * MM_ERR_LIMIT and the words "larger than N" if the limits do not suffice; that is then proved.
 */
mm_status mm_subgroup_new(mm_subgroup **out,
                          const mm_element *const *generators,
                          size_t count,
                          const mm_limits *limits,
                          mm_progress progress,
                          void *user);

/**
 * Frees a subgroup. It accepts NULL.
 */
void mm_subgroup_free(mm_subgroup *group);

/**
 * Its order. Fails with MM_ERR_RANGE if that does not fit in 64 bits.
 */
mm_status mm_subgroup_order(uint64_t *out, const mm_subgroup *group);

/**
 * Writes its order in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
 */
mm_status mm_subgroup_order_text(char *out, size_t size, const mm_subgroup *group);

/**
 * Whether it is the whole Monster. That is proved by elements whose orders have two of the prime
 * factors 41, 47, 59 and 71, and the classification of the maximal subgroups (arXiv:2304.14646).
 */
mm_status mm_subgroup_is_monster(bool *out, const mm_subgroup *group);

/**
 * Whether it is known by its structure, so that its members have no numbers. These are the Monster,
 * and most groups with a composition factor B, Fi24', 2E6(2), Th or HN, or with 3^(1+12).2.Suz inside.
 */
mm_status mm_subgroup_is_recognised(bool *out,
                                    const mm_subgroup *group);

/**
 * Whether g is a member.
 */
mm_status mm_subgroup_contains(bool *out, const mm_subgroup *group, const mm_element *g);

/**
 * Makes a program in the generators whose value is g; mm_program_word makes it a word.
 * In the Monster and the other recognised groups the first call costs some thousands of products,
 * and each later one some hundreds. Fails with MM_ERR_NOT_IN_SUBGROUP.
 */
mm_status mm_subgroup_program(mm_program **out, const mm_subgroup *group, const mm_element *g);

/**
 * out = a random member. It is uniform, except in the recognised groups other than 2.B and the
 * Monster. There it ends a long random walk, which is estimated to be within 2^-64 of uniform.
 */
mm_status mm_subgroup_random(mm_element *out, const mm_subgroup *group, mm_rng *rng);

/**
 * out = the member with this number, from 0 for the identity. Fails with MM_ERR_RANGE unless the
 * number is below the order, or with MM_ERR_LIMIT for a recognised group.
 */
mm_status mm_subgroup_element(mm_element *out, const mm_subgroup *group, uint64_t position);

/**
 * The number of a member. Fails with MM_ERR_NOT_IN_SUBGROUP, with MM_ERR_RANGE if it does not fit in
 * 64 bits, or with MM_ERR_LIMIT for a recognised group.
 */
mm_status mm_subgroup_position(uint64_t *out,
                               const mm_subgroup *group,
                               const mm_element *g);

/**
 * Makes the set of all members, in the order of their numbers. Fails as mm_subgroup_new does.
 */
mm_status mm_subgroup_elements(mm_set **out,
                               const mm_subgroup *group,
                               const mm_limits *limits,
                               mm_progress progress,
                               void *user);

/**
 * Makes the subgroup of the members that fix a point: for an element its centraliser, and for a set
 * of elements their normaliser. It lists the orbit, or one orbit for each part of a tuple, and so fails
 * as mm_orbit_new does, or as mm_subgroup_new does.
 */
mm_status mm_subgroup_stabiliser(mm_subgroup **out,
                                 const mm_subgroup *group,
                                 const mm_point *point,
                                 const mm_limits *limits,
                                 mm_progress progress,
                                 void *user);

/**
 * Decides whether a member maps one point to another. If so, out = such a member. If not, that is
 * proved, and `out` is unchanged. Fails as mm_subgroup_stabiliser does.
 */
mm_status mm_subgroup_transporter(bool *found,
                                  mm_element *out,
                                  const mm_subgroup *group,
                                  const mm_point *from,
                                  const mm_point *to,
                                  const mm_limits *limits,
                                  mm_progress progress,
                                  void *user);

/**
 * Makes the action on the union of the orbits of some points, and finds its kernel. Those points come
 * first in the numbering, in their order and each once. It keeps about 500 bytes for each point. Fails
 * with MM_ERR_RANGE unless there are points and they are alike, or as mm_subgroup_stabiliser does.
 */
mm_status mm_action_new(mm_action **out,
                        const mm_subgroup *group,
                        const mm_point *const *points,
                        size_t count,
                        const mm_limits *limits,
                        mm_progress progress,
                        void *user);

/**
 * Frees an action. It accepts NULL.
 */
void mm_action_free(mm_action *action);

/**
 * The number of points.
 */
mm_status mm_action_degree(size_t *out, const mm_action *action);

/**
 * Makes the point with this number. Fails with MM_ERR_RANGE.
 */
mm_status mm_action_point(mm_point **out, const mm_action *action, size_t number);

/**
 * The number of a point, or -1 if it is not there.
 */
mm_status mm_action_position(int64_t *out, const mm_action *action, const mm_point *point);

/**
 * Makes the subgroup of the members that fix every point. It is already known.
 */
mm_status mm_action_kernel(mm_subgroup **out, const mm_action *action);

/**
 * Writes the order of the group of permutations in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
 */
mm_status mm_action_order_text(char *out, size_t size, const mm_action *action);

/**
 * Writes the images of the points under a member to a buffer of `size` points. Only a few points are
 * moved in the Monster. Fails with MM_ERR_NOT_IN_SUBGROUP or MM_ERR_BUFFER.
 */
mm_status mm_action_image(uint32_t *out,
                          size_t size,
                          const mm_action *action,
                          const mm_element *g);

/**
 * out = some member with this image. Fails as mm_permrep_preimage does.
 */
mm_status mm_action_preimage(mm_element *out,
                             const mm_action *action,
                             const uint32_t *images,
                             size_t degree);

/**
 * Whether all of `part` lies in the group.
 */
mm_status mm_subgroup_contains_subgroup(bool *out,
                                        const mm_subgroup *group,
                                        const mm_subgroup *part);

/**
 * Writes the index of `part` in the group, in decimal. MM_ORDER_TEXT_MAX bytes always suffice.
 * Fails with MM_ERR_NOT_IN_SUBGROUP.
 */
mm_status mm_subgroup_index_text(char *out,
                                 size_t size,
                                 const mm_subgroup *group,
                                 const mm_subgroup *part);

/**
 * Makes the intersection. It lists orbits of the smaller group, with at most as many points as the
 * index of the intersection there, and so fails as mm_subgroup_stabiliser does.
 */
mm_status mm_subgroup_intersection(mm_subgroup **out,
                                   const mm_subgroup *a,
                                   const mm_subgroup *b,
                                   const mm_limits *limits,
                                   mm_progress progress,
                                   void *user);

/**
 * Makes a right transversal of `part` in the group. Fails with MM_ERR_NOT_IN_SUBGROUP, with MM_ERR_LIMIT
 * if the index is past the limits on an orbit, or as mm_subgroup_new does.
 */
mm_status mm_transversal_new(mm_transversal **out,
                             const mm_subgroup *group,
                             const mm_subgroup *part,
                             const mm_limits *limits,
                             mm_progress progress,
                             void *user);

/**
 * Frees a transversal. It accepts NULL.
 */
void mm_transversal_free(mm_transversal *cosets);

/**
 * The number of cosets.
 */
mm_status mm_transversal_length(size_t *out, const mm_transversal *cosets);

/**
 * out = the member for the coset with this number, for about ten products. Fails with MM_ERR_RANGE.
 */
mm_status mm_transversal_element(mm_element *out, const mm_transversal *cosets, size_t number);

/**
 * The number of the coset H g. Fails with MM_ERR_NOT_IN_SUBGROUP unless g is in the group.
 */
mm_status mm_transversal_position(size_t *out, const mm_transversal *cosets, const mm_element *g);

/**
 * Makes a permutation representation that is proved faithful. Its degree is small, but not always
 * least; the trivial group has degree 0. Fails with MM_ERR_MEMORY, or with MM_ERR_LIMIT for a
 * recognised group or past the limit on memory.
 */
mm_status mm_permrep_new(mm_permrep **out,
                         const mm_subgroup *group,
                         const mm_limits *limits,
                         mm_progress progress,
                         void *user);

/**
 * Frees a representation. It accepts NULL.
 */
void mm_permrep_free(mm_permrep *rep);

/**
 * The number of points.
 */
mm_status mm_permrep_degree(size_t *out, const mm_permrep *rep);

/**
 * Writes the image of a member, such as a generator, to a buffer of `size` points. It costs as much
 * as mm_subgroup_contains. Fails with MM_ERR_NOT_IN_SUBGROUP or MM_ERR_BUFFER.
 */
mm_status mm_permrep_image(uint32_t *out, size_t size, const mm_permrep *rep, const mm_element *g);

/**
 * out = the member with this image. `images` may be NULL if `degree` is 0. Fails with MM_ERR_RANGE if
 * it is no permutation of the right degree, or with MM_ERR_NOT_IN_SUBGROUP if no member has it.
 */
mm_status mm_permrep_preimage(mm_element *out,
                              const mm_permrep *rep,
                              const uint32_t *images,
                              size_t degree);

/**
 * Makes a polycyclic sequence. Fails with MM_ERR_RANGE if the group is not soluble, which is then
 * proved, or as mm_subgroup_new does.
 */
mm_status mm_pcgs_new(mm_pcgs **out,
                      const mm_subgroup *group,
                      const mm_limits *limits,
                      mm_progress progress,
                      void *user);

/**
 * Frees a sequence. It accepts NULL.
 */
void mm_pcgs_free(mm_pcgs *sequence);

/**
 * The number of its elements.
 */
mm_status mm_pcgs_length(size_t *out, const mm_pcgs *sequence);

/**
 * out = the element at an index from 0. Fails with MM_ERR_RANGE.
 */
mm_status mm_pcgs_element(mm_element *out, const mm_pcgs *sequence, size_t index);

/**
 * Writes the primes p_i to a buffer of `size` numbers. Fails with MM_ERR_BUFFER.
 */
mm_status mm_pcgs_relative_orders(uint32_t *out, size_t size, const mm_pcgs *sequence);

/**
 * Writes the exponents e_i of a member to a buffer of `size` numbers. Fails with MM_ERR_NOT_IN_SUBGROUP
 * or MM_ERR_BUFFER.
 */
mm_status mm_pcgs_exponents(uint32_t *out,
                            size_t size,
                            const mm_pcgs *sequence,
                            const mm_element *g);

/**
 * Whether conjugation by g maps the group to itself.
 */
mm_status mm_subgroup_is_normalised_by(bool *out, const mm_subgroup *group, const mm_element *g);

/**
 * Whether `part` lies in the group and is normal there.
 */
mm_status mm_subgroup_has_normal_subgroup(bool *out,
                                          const mm_subgroup *group,
                                          const mm_subgroup *part);

/**
 * Whether its members commute.
 */
mm_status mm_subgroup_is_abelian(bool *out, const mm_subgroup *group);

/**
 * Makes the least normal subgroup that contains some members. `generators` may be NULL if `count` is 0.
 * Fails with MM_ERR_NOT_IN_SUBGROUP, or as mm_subgroup_new does.
 */
mm_status mm_subgroup_normal_closure(mm_subgroup **out,
                                     const mm_subgroup *group,
                                     const mm_element *const *generators,
                                     size_t count,
                                     const mm_limits *limits,
                                     mm_progress progress,
                                     void *user);

/**
 * Makes its commutator subgroup. Fails as mm_subgroup_new does.
 */
mm_status mm_subgroup_derived(mm_subgroup **out,
                              const mm_subgroup *group,
                              const mm_limits *limits,
                              mm_progress progress,
                              void *user);

/**
 * Whether it is its own commutator subgroup. Fails as mm_subgroup_new does.
 */
mm_status mm_subgroup_is_perfect(bool *out,
                                 const mm_subgroup *group,
                                 const mm_limits *limits,
                                 mm_progress progress,
                                 void *user);

/**
 * Whether it is soluble. Fails as mm_subgroup_new does.
 */
mm_status mm_subgroup_is_soluble(bool *out,
                                 const mm_subgroup *group,
                                 const mm_limits *limits,
                                 mm_progress progress,
                                 void *user);

/**
 * Makes its centre. Fails as mm_subgroup_stabiliser does.
 */
mm_status mm_subgroup_centre(mm_subgroup **out,
                             const mm_subgroup *group,
                             const mm_limits *limits,
                             mm_progress progress,
                             void *user);

/**
 * Makes a list of few members that generate it: the fewest in some random tries, and not always the
 * least number. Fails as mm_subgroup_new does.
 */
mm_status mm_subgroup_small_generating_set(mm_list **out,
                                           const mm_subgroup *group,
                                           const mm_limits *limits,
                                           mm_progress progress,
                                           void *user);

/**
 * Writes its composition factors, with repeats and from the largest, to a buffer of `size` groups, and
 * their number to `count`. MM_FACTORS_MAX always suffice. The answer is proved. Fails with
 * MM_ERR_BUFFER, with MM_ERR_UNDECIDED if a factor cannot be named, or as mm_subgroup_new does.
 */
mm_status mm_subgroup_composition_factors(mm_simple_group *out,
                                          size_t size,
                                          size_t *count,
                                          const mm_subgroup *group,
                                          const mm_limits *limits,
                                          mm_progress progress,
                                          void *user);

/**
 * Makes the zero vector. Fails with MM_ERR_MODULUS.
 */
mm_status mm_vector_new(mm_vector **out, uint32_t modulus);

/**
 * Frees a vector. It accepts NULL.
 */
void mm_vector_free(mm_vector *v);

/**
 * The modulus of v.
 */
mm_status mm_vector_modulus(uint32_t *out, const mm_vector *v);

/**
 * out = v.
 */
mm_status mm_vector_copy(mm_vector *out, const mm_vector *v);

/**
 * out = v modulo the modulus of out. Fails with MM_ERR_RANGE unless that divides the modulus of v.
 */
mm_status mm_vector_mod(mm_vector *out, const mm_vector *v);

/**
 * out = a uniformly random vector.
 */
mm_status mm_vector_random(mm_vector *out, mm_rng *rng);

/**
 * Reads mmgroup's text of a vector, such as "MV<15;A_2_2-2*B_3_2>". The frame is optional, and may
 * name a multiple of the modulus of out. Fails as mm_parse does.
 */
mm_status mm_vector_parse(mm_vector *out, const char *text);

/**
 * Writes v as mmgroup prints it. MM_VECTOR_TEXT_MAX bytes always suffice.
 */
mm_status mm_vector_format(char *out, size_t size, const mm_vector *v);

/**
 * Sets all coordinates, in mmgroup's linear order. Fails with MM_ERR_RANGE unless all are below p.
 */
mm_status mm_vector_set(mm_vector *out, const uint8_t coords[196884]);

/**
 * Gets all coordinates, in mmgroup's linear order, each from 0 to p - 1.
 */
mm_status mm_vector_get(uint8_t coords[196884], const mm_vector *v);

/**
 * The linear index of the basis vector with a tag from "ABCTXZY" and the indices i and j.
 * Fails with MM_ERR_RANGE if there is none.
 */
mm_status mm_basis_index(size_t *out, char tag, uint32_t i, uint32_t j);

/**
 * The coordinate with a linear index, from 0 to p - 1. Fails with MM_ERR_RANGE.
 */
mm_status mm_vector_get_entry(uint8_t *out, const mm_vector *v, size_t index);

/**
 * Sets the coordinate with a linear index to a value below p. Fails with MM_ERR_RANGE.
 */
mm_status mm_vector_set_entry(mm_vector *out, size_t index, uint8_t value);

/**
 * Whether u and v have the same modulus and the same coordinates.
 */
mm_status mm_vector_equal(bool *out, const mm_vector *u, const mm_vector *v);

/**
 * out = u + v.
 */
mm_status mm_vector_add(mm_vector *out, const mm_vector *u, const mm_vector *v);

/**
 * out = u - v.
 */
mm_status mm_vector_sub(mm_vector *out, const mm_vector *u, const mm_vector *v);

/**
 * out = n v.
 */
mm_status mm_vector_scale(mm_vector *out, const mm_vector *v, int64_t n);

/**
 * The scalar product that the Monster preserves, from 0 to p - 1.
 */
mm_status mm_vector_scalar_product(uint8_t *out, const mm_vector *u, const mm_vector *v);

/**
 * out = v g.
 */
mm_status mm_vector_op(mm_vector *out, const mm_vector *v, const mm_element *g);

/**
 * out = v times a word of atoms, which is applied as it stands, with no reduction.
 * `atoms` may be NULL if `count` is 0. Fails with MM_ERR_ATOM.
 */
mm_status mm_vector_op_atoms(mm_vector *out,
                             const mm_vector *v,
                             const uint32_t *atoms,
                             size_t count);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MMRS_H */
