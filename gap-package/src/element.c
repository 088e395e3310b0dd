/* Elements of the Monster. Each is a data object that holds its key, so GAP copies and saves it. */

#include <stdlib.h>

#include "element.h"

enum { CACHE_BITS = 10, ELEMENT_BYTES = 1024 };

static Obj Family, Type;

/* Decompressing a key costs a product, so the handles of recent elements are kept. A slot holds the
 * last element that was hashed to it. */
static struct {
    uint8_t     key[KEY_SIZE];
    mm_element *handle;
} Cache[1 << CACHE_BITS];

static mm_element *FirstHandle, *SecondHandle, *ResultHandle;

static void FreeElements(Elements *elements)
{
    for (size_t i = 0; i < elements->count; i++)
        mm_element_free(elements->items[i]);
    free(elements);
}

KIND(ElementsKind, FreeElements)
KIND(ListKind, mm_list_free)

void InitElements(void)
{
    ImportGVarFromLibrary("MMRS_ElementFamily", &Family);
    ImportGVarFromLibrary("MMRS_ElementType", &Type);
}

mm_element *Made(mm_element **handle)
{
    if (!*handle && !(*handle = mm_element_new()))
        ErrorMayQuit("out of memory", 0, 0);
    return *handle;
}

static UInt Hash(const uint8_t key[KEY_SIZE])
{
    return HASHKEY_MEM_NC(key, 0, KEY_SIZE);
}

static size_t Slot(const uint8_t key[KEY_SIZE])
{
    return Hash(key) % ARRAY_SIZE(Cache);
}

static const mm_element *Cached(const uint8_t key[KEY_SIZE])
{
    size_t slot = Slot(key);
    return memcmp(Cache[slot].key, key, KEY_SIZE) == 0 ? Cache[slot].handle : NULL;
}

static void Remember(const uint8_t key[KEY_SIZE], const mm_element *g)
{
    size_t slot = Slot(key);
    Check(mm_copy(Made(&Cache[slot].handle), g));
    memcpy(Cache[slot].key, key, KEY_SIZE);
}

static const mm_element *Expand(mm_element *out, const uint8_t key[KEY_SIZE])
{
    const mm_element *cached = Cached(key);
    Check(cached ? mm_copy(out, cached) : mm_decompress(out, key));
    if (!cached)
        Remember(key, out);
    return out;
}

const uint8_t *Key(Obj g, const char *name)
{
    /* GAP's library knows this name, so the search for it allocates nothing. */
    while (TNUM_OBJ(g) == T_COMOBJ && FAMILY_OBJ(g) == Family && IsbComObj(g, RNamName("el")))
        g = ElmComObj(g, RNamName("el"));
    /* The type itself changes when GAP stores a property, such as IsOne. */
    Require(TNUM_OBJ(g) == T_DATOBJ && FAMILY_OBJ(g) == Family, g, name,
            "must be an element of the Monster");
    return (const uint8_t *)(CONST_ADDR_OBJ(g) + 1);
}

Obj ElementOfKey(const uint8_t key[KEY_SIZE])
{
    Obj g = NewBag(T_DATOBJ, sizeof(Obj) + KEY_SIZE);
    SetTypeDatObj(g, Type);
    memcpy(ADDR_OBJ(g) + 1, key, KEY_SIZE);
    return g;
}

const mm_element *First(Obj g, const char *name)
{
    return Expand(Made(&FirstHandle), Key(g, name));
}

const mm_element *Second(Obj g, const char *name)
{
    return Expand(Made(&SecondHandle), Key(g, name));
}

mm_element *Result(void)
{
    return Made(&ResultHandle);
}

Obj TakeResult(mm_status status)
{
    uint8_t key[KEY_SIZE];
    Check(status);
    Check(mm_compress(key, ResultHandle));
    Remember(key, ResultHandle);
    return ElementOfKey(key);
}

Obj OwnElements(Obj list, const char *name)
{
    Require(IS_SMALL_LIST(list) && IS_DENSE_LIST(list), list, name, "must be a dense list");
    size_t    count = LEN_LIST(list);
    Elements *elements = calloc(1, sizeof(Elements) + count * sizeof(mm_element *));
    if (!elements)
        ErrorMayQuit("out of memory", 0, 0);
    elements->count = count;
    Obj handle = Own(&ElementsKind, elements, count * ELEMENT_BYTES);
    for (size_t i = 0; i < count; i++) {
        TakeInterrupt();
        Obj g = ELM_LIST(list, i + 1);
        Expand(Made(&elements->items[i]), Key(g, name));
    }
    return handle;
}

Obj TakeList(mm_list *list)
{
    size_t length = 0;
    mm_list_length(&length, list);
    Obj handle = Own(&ListKind, list, length * KEY_SIZE);
    Obj elements = NEW_PLIST(T_PLIST, length);
    for (size_t i = 0; i < length; i++) {
        TakeInterrupt();
        PushPlist(elements, TakeResult(mm_list_get(Result(), list, i)));
    }
    KeepAlive(handle);
    return elements;
}

FUNCTION(Parse, text)
{
    return TakeResult(mm_parse(Result(), Text(text, "<text>")));
}

FUNCTION(Format, g)
{
    char text[MM_TEXT_MAX];
    Check(mm_key_format(text, sizeof text, Key(g, "<g>")));
    return MakeString(text);
}

/* The integer has the key as its digits in base 256, the most significant first. */
FUNCTION(ToInteger, g)
{
    const uint8_t *key = Key(g, "<g>");
    UInt           limbs[KEY_SIZE / sizeof(UInt)] = { 0 };
    for (size_t i = 0; i < KEY_SIZE; i++)
        limbs[i / sizeof(UInt)] |= (UInt)key[KEY_SIZE - 1 - i] << i % sizeof(UInt) * 8;
    return MakeObjInt(limbs, ARRAY_SIZE(limbs));
}

FUNCTION(FromInteger, n)
{
    UInt    limbs[KEY_SIZE / sizeof(UInt)] = { 0 };
    uint8_t key[KEY_SIZE];
    Require(IS_NONNEG_INTOBJ(n) || (TNUM_OBJ(n) == T_INTPOS && SIZE_OBJ(n) <= KEY_SIZE), n, "<n>",
            "must be an integer from 0 to 2^256 - 1");
    if (IS_INTOBJ(n))
        limbs[0] = INT_INTOBJ(n);
    else
        memcpy(limbs, CONST_ADDR_INT(n), SIZE_OBJ(n));
    for (size_t i = 0; i < KEY_SIZE; i++)
        key[KEY_SIZE - 1 - i] = limbs[i / sizeof(UInt)] >> i % sizeof(UInt) * 8;
    mm_status status = mm_decompress(Result(), key);
    if (status == MM_ERR_NOT_ELEMENT)
        ErrorMayQuit("%s. If the integer is from mmgroup's as_int, read its word instead: "
                     "str(MM_from_int(n)) in Python",
                     (Int)mm_last_error(), 0);
    return TakeResult(status);
}

FUNCTION(Equal, g, h)
{
    return Boolean(memcmp(Key(g, "<g>"), Key(h, "<h>"), KEY_SIZE) == 0);
}

FUNCTION(Less, g, h)
{
    return Boolean(memcmp(Key(g, "<g>"), Key(h, "<h>"), KEY_SIZE) < 0);
}

FUNCTION(Hash, g)
{
    return INTOBJ_INT(Hash(Key(g, "<g>")) & INT_INTOBJ_MAX);
}

FUNCTION(Product, g, h)
{
    const uint8_t    *a = Key(g, "<g>"), *b = Key(h, "<h>");
    const mm_element *left = Cached(a), *right = Cached(b);
    uint8_t           key[KEY_SIZE];
    if (left && right)
        return TakeResult(mm_mul(Result(), left, right));
    /* Multiplying the keys costs less than expanding one of them first. */
    Check(mm_key_mul(key, a, b));
    return ElementOfKey(key);
}

FUNCTION(Quotient, g, h)
{
    return TakeResult(mm_div(Result(), First(g, "<g>"), Second(h, "<h>")));
}

FUNCTION(Conjugate, g, h)
{
    return TakeResult(mm_conjugate(Result(), First(g, "<g>"), Second(h, "<h>")));
}

FUNCTION(Commutator, g, h)
{
    return TakeResult(mm_commutator(Result(), First(g, "<g>"), Second(h, "<h>")));
}

FUNCTION(Inverse, g)
{
    return TakeResult(mm_inv(Result(), First(g, "<g>")));
}

FUNCTION(Order, g)
{
    uint32_t order;
    Check(mm_order(&order, First(g, "<g>")));
    return INTOBJ_INT(order);
}

FUNCTION(Power, g, n)
{
    Require(IS_INT(n), n, "<n>", "must be an integer");
    if (!IS_INTOBJ(n))
        n = ModInt(n, FuncMMRS_Order(0, g));
    if (n == INTOBJ_INT(1))
        return g;
    if (n == INTOBJ_INT(2))
        return FuncMMRS_Product(0, g, g);
    return TakeResult(mm_pow(Result(), First(g, "<g>"), INT_INTOBJ(n)));
}

FUNCTION(Audit, text, g)
{
    bool              equal;
    const char       *word = Text(text, "<text>");
    const mm_element *element = First(g, "<g>");
    Check(mm_audit(&equal, word, element));
    return Boolean(equal);
}

FUNCTION(Version)
{
    return MakeString(mm_version());
}
