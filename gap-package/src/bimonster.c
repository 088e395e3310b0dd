/* Arithmetic in the Bimonster. An element comes and goes as the list [u, v, swap]. */

#include "element.h"

/* Two operands, of which the first also takes the result, and a place for the right factor of that.
 * They are made on first use. */
static mm_bimonster *Operands[2];
static mm_element   *Right;

static mm_bimonster *Operand(size_t place, Obj parts)
{
    Require(IS_PLIST(parts) && IS_DENSE_LIST(parts) && LEN_PLIST(parts) == 3, parts, "<parts>",
            "must be a list of three");
    if (!Operands[place])
        Check(mm_bimonster_new(&Operands[place]));
    Check(mm_bimonster_set(Operands[place], First(ELM_PLIST(parts, 1), "<u>"),
                           Second(ELM_PLIST(parts, 2), "<v>"), ELM_PLIST(parts, 3) == True));
    return Operands[place];
}

/* Checks the status of the call that has written the first operand, and returns its parts. */
static Obj TakeParts(mm_status status)
{
    bool swap;
    Check(status);
    Obj u = TakeResult(mm_bimonster_get(Result(), Made(&Right), &swap, Operands[0]));
    Obj v = TakeResult(mm_copy(Result(), Right));
    return NewPlistFromArgs(u, v, Boolean(swap));
}

FUNCTION(BimonsterProduct, a, b)
{
    mm_bimonster *x = Operand(0, a), *y = Operand(1, b);
    return TakeParts(mm_bimonster_mul(x, x, y));
}

FUNCTION(BimonsterInverse, b)
{
    mm_bimonster *x = Operand(0, b);
    return TakeParts(mm_bimonster_inv(x, x));
}

FUNCTION(BimonsterOrder, b)
{
    uint32_t order;
    Check(mm_bimonster_order(&order, Operand(0, b)));
    return INTOBJ_INT(order);
}

FUNCTION(BimonsterPower, b, n)
{
    Require(IS_INT(n), n, "<n>", "must be an integer");
    if (!IS_INTOBJ(n))
        n = ModInt(n, FuncMMRS_BimonsterOrder(0, b));
    mm_bimonster *x = Operand(0, b);
    return TakeParts(mm_bimonster_pow(x, x, INT_INTOBJ(n)));
}
