/* Vectors of the representation, and axes. A vector is an immutable handle.
 *
 * Each function makes its result first: after that nothing is allocated, so no operand is collected.
 */

#include "axis.h"
#include "search.h"

static uint8_t Coordinates[MM_DIMENSION], OtherCoordinates[MM_DIMENSION];

static uint32_t Modulus(const mm_vector *v)
{
    uint32_t modulus = 0;
    mm_vector_modulus(&modulus, v);
    return modulus;
}

#ifdef GAP_ENABLE_SAVELOAD
static void SaveVector(const void *v)
{
    mm_vector_get(Coordinates, v);
    SaveUInt(Modulus(v));
    for (size_t i = 0; i < MM_DIMENSION; i++)
        SaveUInt1(Coordinates[i]);
}

static void *LoadVector(void)
{
    mm_vector *v = NULL;
    mm_vector_new(&v, LoadUInt());
    for (size_t i = 0; i < MM_DIMENSION; i++)
        Coordinates[i] = LoadUInt1();
    if (mm_vector_set(v, Coordinates) == MM_OK)
        return v;
    mm_vector_free(v);
    return NULL;
}
#endif

static Obj Type;

KIND(VectorKind, mm_vector_free, .type = &Type, .type_name = "MMRS_VectorType",
     .demand = "must be a vector of the Monster", KEPT(8, SaveVector, LoadVector))

static mm_vector *Vector(Obj v)
{
    return Owned(v, &VectorKind, "<v>");
}

FUNCTION(ZeroVector, p)
{
    mm_vector *v;
    Check(mm_vector_new(&v, Bounded(p, "<p>", 3, 255)));
    return Own(&VectorKind, v, MM_DIMENSION);
}

FUNCTION(Modulus, v)
{
    return INTOBJ_INT(Modulus(Vector(v)));
}

static Obj ZeroLike(Obj v)
{
    return FuncMMRS_ZeroVector(0, FuncMMRS_Modulus(0, v));
}

static Obj Checked(Obj out, mm_status status)
{
    Check(status);
    return out;
}

FUNCTION(VectorOfList, p, list)
{
    Obj out = FuncMMRS_ZeroVector(0, p);
    if (!IS_SMALL_LIST(list) || LEN_LIST(list) != MM_DIMENSION)
        ErrorMayQuit("<list> must have %d coordinates", MM_DIMENSION, 0);
    /* Reading a list of another kind runs GAP code, which may use `Coordinates` itself. */
    list = PLAIN_LIST_COPY(list);
    for (size_t i = 0; i < MM_DIMENSION; i++) {
        Obj entry = ELM_PLIST(list, i + 1);
        if (!entry || !IS_INT(entry))
            ErrorMayQuit("coordinate %d must be an integer", i + 1, 0);
        Coordinates[i] = INT_INTOBJ(ModInt(entry, p));
    }
    return Checked(out, mm_vector_set(Vector(out), Coordinates));
}

FUNCTION(Coordinates, v)
{
    Obj list = NEW_PLIST(T_PLIST_CYC, MM_DIMENSION);
    Check(mm_vector_get(Coordinates, Vector(v)));
    for (size_t i = 0; i < MM_DIMENSION; i++)
        SET_ELM_PLIST(list, i + 1, INTOBJ_INT(Coordinates[i]));
    SET_LEN_PLIST(list, MM_DIMENSION);
    return list;
}

FUNCTION(Coordinate, v, i)
{
    uint8_t entry;
    Check(mm_vector_get_entry(&entry, Vector(v), Bounded(i, "<i>", 1, MM_DIMENSION) - 1));
    return INTOBJ_INT(entry);
}

FUNCTION(BasisPosition, tag, i, j)
{
    size_t      index;
    const char *letter = Text(tag, "<tag>");
    if (strlen(letter) != 1)
        ErrorMayQuit("<tag> must be a string of one letter", 0, 0);
    Check(mm_basis_index(&index, *letter, Bounded(i, "<i>", 0, 2047), Bounded(j, "<j>", 0, 63)));
    return INTOBJ_INT(index + 1);
}

FUNCTION(ParseVector, p, text)
{
    Obj out = FuncMMRS_ZeroVector(0, p);
    return Checked(out, mm_vector_parse(Vector(out), Text(text, "<text>")));
}

FUNCTION(FormatVector, v)
{
    Obj text = NEW_STRING(MM_VECTOR_TEXT_MAX);
    Check(mm_vector_format(CSTR_STRING(text), MM_VECTOR_TEXT_MAX, Vector(v)));
    SET_LEN_STRING(text, strlen(CONST_CSTR_STRING(text)));
    ResizeBag(text, SIZEBAG_STRINGLEN(GET_LEN_STRING(text)));
    return text;
}

FUNCTION(RandomVector, rng, p)
{
    Obj out = FuncMMRS_ZeroVector(0, p);
    return Checked(out, mm_vector_random(Vector(out), Rng(rng)));
}

FUNCTION(EqualVectors, u, v)
{
    bool equal;
    Check(mm_vector_equal(&equal, Vector(u), Vector(v)));
    return Boolean(equal);
}

FUNCTION(LessVector, u, v)
{
    if (Modulus(Vector(u)) != Modulus(Vector(v)))
        return Boolean(Modulus(Vector(u)) < Modulus(Vector(v)));
    Check(mm_vector_get(Coordinates, Vector(u)));
    Check(mm_vector_get(OtherCoordinates, Vector(v)));
    return Boolean(memcmp(Coordinates, OtherCoordinates, MM_DIMENSION) < 0);
}

FUNCTION(Sum, u, v)
{
    Obj out = ZeroLike(u);
    return Checked(out, mm_vector_add(Vector(out), Vector(u), Vector(v)));
}

FUNCTION(Difference, u, v)
{
    Obj out = ZeroLike(u);
    return Checked(out, mm_vector_sub(Vector(out), Vector(u), Vector(v)));
}

FUNCTION(Multiple, v, n)
{
    Obj out = ZeroLike(v);
    return Checked(out, mm_vector_scale(Vector(out), Vector(v), Bounded(n, "<n>", -255, 255)));
}

FUNCTION(Reduction, v, p)
{
    Obj out = FuncMMRS_ZeroVector(0, p);
    return Checked(out, mm_vector_mod(Vector(out), Vector(v)));
}

FUNCTION(ScalarProduct, u, v)
{
    uint8_t product;
    Check(mm_vector_scalar_product(&product, Vector(u), Vector(v)));
    return INTOBJ_INT(product);
}

FUNCTION(Image, v, g)
{
    Obj out = ZeroLike(v);
    return Checked(out, mm_vector_op(Vector(out), Vector(v), First(g, "<g>")));
}

FUNCTION(Images, vectors, g)
{
    enum { CHUNK = 512 }; /* a multiple of the vectors that the library takes at once */
    Int length = LEN_LIST(vectors);
    Obj images = NEW_PLIST(T_PLIST, length);
    for (Int start = 0; start < length; start += CHUNK) {
        mm_vector *chunk[CHUNK];
        Int        count = 0;
        TakeInterrupt();
        for (; count < CHUNK && start + count < length; count++) {
            Obj v = ELM_LIST(vectors, start + count + 1), copy = ZeroLike(v);
            Check(mm_vector_copy(chunk[count] = Vector(copy), Vector(v)));
            PushPlist(images, copy);
        }
        Check(mm_vector_op_many(chunk, count, First(g, "<g>")));
    }
    return images;
}

FUNCTION(Axis, t, p)
{
    Obj out = FuncMMRS_ZeroVector(0, p);
    if (IsAxis(t))
        return Checked(out, mm_axis_point_vector(Vector(out), Axis(t)));
    return Checked(out, mm_axis(Vector(out), First(t, "<t>")));
}

FUNCTION(AxisInvolution, v)
{
    if (IsAxis(v))
        return TakeResult(mm_axis_point_involution(Result(), Axis(v)));
    return TakeResult(mm_axis_involution(Result(), Vector(v)));
}

FUNCTION(AxisOrbit, t)
{
    char name[MM_NAMES_MAX];
    Check(IsAxis(t) ? mm_axis_point_orbit(name, sizeof name, Axis(t))
                    : mm_axis_orbit(name, sizeof name, First(t, "<t>")));
    return MakeString(name);
}

FUNCTION(AxisProduct, t, v)
{
    Obj out = ZeroLike(v);
    return Checked(out, mm_axis_product(Vector(out), First(t, "<t>"), Vector(v)));
}
