/* Known subgroups and their images, involutions, characters, classes, and the Bimonster's nodes. */

#include "element.h"
#include "search.h"

static int Known(Obj number)
{
    return Bounded(number, "<number>", MM_Q_X0, MM_2B);
}

static Obj Integers(const int32_t *values, size_t count)
{
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++)
        PushPlist(list, INTOBJ_INT(values[i]));
    return list;
}

/* The two elements that a call has left in the handles of Pair(). */
static Obj TakePair(Obj pair)
{
    const Elements *elements = Owned(pair, &ElementsKind, "<pair>");
    Obj             g = TakeResult(mm_copy(Result(), elements->items[0]));
    Obj             h = TakeResult(mm_copy(Result(), elements->items[1]));
    KeepAlive(pair);
    return NewPlistFromArgs(g, h);
}

static Obj Pair(void)
{
    Obj one = TakeResult(mm_reduce(Result(), NULL, 0));
    return OwnElements(NewPlistFromArgs(one, one), "<pair>");
}

FUNCTION(StandardGenerators)
{
    Obj       pair = Pair();
    Elements *elements = Owned(pair, &ElementsKind, "<pair>");
    Check(mm_standard_generators(elements->items[0], elements->items[1]));
    return TakePair(pair);
}

FUNCTION(KnownGenerators, number)
{
    mm_list *list;
    Check(mm_known_generators(&list, Known(number)));
    return TakeList(list);
}

FUNCTION(KnownOrder, number)
{
    char text[MM_ORDER_TEXT_MAX];
    Check(mm_known_order(text, sizeof text, Known(number)));
    return IntStringInternal(0, text);
}

FUNCTION(KnownContains, number, g)
{
    bool member;
    Check(mm_known_contains(&member, Known(number), First(g, "<g>")));
    return Boolean(member);
}

FUNCTION(KnownRandom, rng, number)
{
    return TakeResult(mm_known_random(Result(), Known(number), Rng(rng)));
}

/* The rows of the matrix, as integers of 24 bits. */
FUNCTION(ImageInCo1, g)
{
    uint32_t rows[24];
    Check(mm_image_co1(rows, First(g, "<g>")));
    return Integers((const int32_t *)rows, 24);
}

FUNCTION(ImageInM24, g)
{
    uint8_t images[24];
    Check(mm_image_m24(images, First(g, "<g>")));
    Obj permutation = NEW_PERM2(24);
    for (size_t i = 0; i < 24; i++)
        ADDR_PERM2(permutation)[i] = images[i];
    return permutation;
}

FUNCTION(ImageInLeech, g)
{
    uint32_t number;
    Check(mm_image_leech2(&number, First(g, "<g>")));
    return INTOBJ_INT(number);
}

FUNCTION(LeechType, number)
{
    uint32_t type;
    Check(mm_leech2_type(&type, Bounded(number, "<number>", 0, (1 << 24) - 1)));
    return INTOBJ_INT(type);
}

FUNCTION(Conjugator, s, t)
{
    mm_status status = mm_involution_conjugator(Result(), First(s, "<s>"), Second(t, "<t>"));
    return status == MM_ERR_WRONG_CLASS ? Fail : TakeResult(status);
}

FUNCTION(CharactersGx0, g)
{
    int32_t values[4];
    Check(mm_characters_gx0(values, First(g, "<g>")));
    return Integers(values, 4);
}

FUNCTION(CharacterViaInvolution, g, t)
{
    int32_t value;
    Check(mm_character_via_involution(&value, First(g, "<g>"), Second(t, "<t>")));
    return INTOBJ_INT(value);
}

FUNCTION(Character, g)
{
    int32_t         value = 0;
    Watch           watch = { .task = "conjugacy" };
    Obj             copy = OwnElements(NewPlistFromArgs(g), "<g>");
    const Elements *elements = Owned(copy, &ElementsKind, "<g>");
    CheckWatched(&watch, mm_character(&value, elements->items[0], Report, &watch));
    KeepAlive(copy);
    return INTOBJ_INT(value);
}

/* One name, or two with a blank between. */
FUNCTION(ClassNames, g)
{
    char            names[MM_NAMES_MAX];
    Watch           watch = { .task = "conjugacy" };
    Obj             copy = OwnElements(NewPlistFromArgs(g), "<g>");
    const Elements *elements = Owned(copy, &ElementsKind, "<g>");
    CheckWatched(&watch, mm_class_names(names, sizeof names, elements->items[0], Report, &watch));
    KeepAlive(copy);
    return MakeString(names);
}

/* The two factors of the reflection at a node from 0 to 25, and whether it swaps them. */
FUNCTION(Reflection, node)
{
    uint32_t      number = Bounded(node, "<node>", 0, 25);
    Obj           pair = Pair();
    Elements     *elements = Owned(pair, &ElementsKind, "<pair>");
    mm_bimonster *b;
    bool          swap = false;
    Check(mm_bimonster_new(&b));
    mm_status status = mm_bimonster_from_nodes(b, &number, 1);
    if (status == MM_OK)
        status = mm_bimonster_get(elements->items[0], elements->items[1], &swap, b);
    mm_bimonster_free(b);
    Check(status);
    Obj parts = TakePair(pair);
    PushPlist(parts, Boolean(swap));
    return parts;
}

FUNCTION(NodeNumber, name)
{
    uint32_t number;
    Check(mm_bimonster_node(&number, Text(name, "<name>")));
    return INTOBJ_INT(number);
}
