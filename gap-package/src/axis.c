/* Axes as points. Each is a data object that holds its key, so GAP copies and saves it. */

#include "axis.h"

enum { AXIS_KEY_SIZE = 16, RECENT_AXES = 256 };

static Obj AxisFamily, AxisType;

/* Unpacking a key costs as much as an image, so a slot keeps the last axis that was hashed to it. */
static mm_axis_point *Recent[RECENT_AXES], *ResultAxis;

void InitAxes(void)
{
    ImportGVarFromLibrary("MMRS_AxisFamily", &AxisFamily);
    ImportGVarFromLibrary("MMRS_AxisType", &AxisType);
}

bool IsAxis(Obj x)
{
    return TNUM_OBJ(x) == T_DATOBJ && FAMILY_OBJ(x) == AxisFamily;
}

/* Valid until the next allocation. */
static const uint8_t *AxisKey(Obj axis)
{
    Require(IsAxis(axis), axis, "<axis>", "must be an axis of the Monster");
    return (const uint8_t *)(CONST_ADDR_OBJ(axis) + 1);
}

static UInt HashOfAxis(const uint8_t key[AXIS_KEY_SIZE])
{
    return HASHKEY_MEM_NC(key, 0, AXIS_KEY_SIZE);
}

static mm_axis_point *MadeAxis(mm_axis_point **handle)
{
    if (!*handle)
        Check(mm_axis_point_new(handle));
    return *handle;
}

static mm_axis_point *SlotOfAxis(const uint8_t key[AXIS_KEY_SIZE])
{
    return MadeAxis(&Recent[HashOfAxis(key) % RECENT_AXES]);
}

const mm_axis_point *Axis(Obj axis)
{
    const uint8_t *key = AxisKey(axis);
    mm_axis_point *slot = SlotOfAxis(key);
    uint8_t        held[AXIS_KEY_SIZE];
    Check(mm_axis_point_key(held, slot));
    if (memcmp(held, key, AXIS_KEY_SIZE) != 0)
        Check(mm_axis_point_from_key(slot, key));
    return slot;
}

mm_axis_point *AxisResult(void)
{
    return MadeAxis(&ResultAxis);
}

Obj TakeAxis(mm_status status)
{
    uint8_t key[AXIS_KEY_SIZE];
    Check(status);
    Check(mm_axis_point_key(key, ResultAxis));
    Check(mm_axis_point_copy(SlotOfAxis(key), ResultAxis));
    Obj axis = NewBag(T_DATOBJ, sizeof(Obj) + AXIS_KEY_SIZE);
    SetTypeDatObj(axis, AxisType);
    memcpy(ADDR_OBJ(axis) + 1, key, AXIS_KEY_SIZE);
    return axis;
}

FUNCTION(AxisOfInvolution, t)
{
    return TakeAxis(mm_axis_point_of_involution(AxisResult(), First(t, "<t>")));
}

FUNCTION(AxisImage, axis, g)
{
    return TakeAxis(mm_axis_point_image(AxisResult(), Axis(axis), First(g, "<g>")));
}

FUNCTION(EqualAxes, a, b)
{
    return Boolean(memcmp(AxisKey(a), AxisKey(b), AXIS_KEY_SIZE) == 0);
}

FUNCTION(LessAxis, a, b)
{
    return Boolean(memcmp(AxisKey(a), AxisKey(b), AXIS_KEY_SIZE) < 0);
}

FUNCTION(AxisHash, axis)
{
    return INTOBJ_INT(HashOfAxis(AxisKey(axis)) & INT_INTOBJ_MAX);
}

/* In GAP a key is its 32 hexadecimal digits. */
FUNCTION(AxisKey, axis)
{
    char text[2 * AXIS_KEY_SIZE + 1];
    for (size_t i = 0; i < AXIS_KEY_SIZE; i++)
        snprintf(text + 2 * i, 3, "%02x", AxisKey(axis)[i]);
    return MakeString(text);
}

FUNCTION(AxisFromKey, text)
{
    const char *digits = Text(text, "<key>");
    uint8_t     key[AXIS_KEY_SIZE];
    if (strlen(digits) != 2 * sizeof key || digits[strspn(digits, "0123456789abcdefABCDEF")])
        ErrorMayQuit("the key of an axis has 32 hexadecimal digits; for a word use MonsterElement", 0, 0);
    for (size_t i = 0; i < sizeof key; i++)
        sscanf(digits + 2 * i, "%2hhx", &key[i]);
    return TakeAxis(mm_axis_point_from_key(AxisResult(), key));
}
