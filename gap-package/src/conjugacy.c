/* Conjugacy, centralisers and single classes in the whole Monster. */

#include "conjugacy.h"
#include "subgroup.h"

static uint64_t Field(Obj record, const char *name)
{
    return UInt8_ObjInt(ELM_REC(record, RNamName(name)));
}

mm_conjugacy_options Options(Obj record)
{
    return (mm_conjugacy_options){ Field(record, "seed"), Field(record, "budget"), Limits(record) };
}

void CheckDecided(const Watch *watch, mm_status status)
{
    if (status == MM_ERR_UNDECIDED && !watch->caught)
        ErrorMayQuit("%s; see the option budget", (Int)mm_last_error(), 0);
    CheckWatched(watch, status);
}

/* An element that conjugates one list to another of the same length, or fail if there is none. */
FUNCTION(TupleConjugator, from, to, record)
{
    mm_conjugacy_options options = Options(record);
    Watch                watch = { .task = "conjugacy" };
    Obj                  left = OwnElements(from, "each entry"), right = OwnElements(to, "each entry");
    const Elements      *x = Owned(left, &ElementsKind, "<x>"), *y = Owned(right, &ElementsKind, "<y>");
    bool                 conjugate = false;
    Require(x->count == y->count, to, "<y>", "be as long as <x>");
    /* The result is written after the last report, so no GAP code can touch its handle. */
    CheckDecided(&watch, mm_tuple_conjugator(&conjugate, Result(), NULL, Items(x), Items(y), x->count,
                                             &options, Report, &watch));
    KeepAlive(left);
    KeepAlive(right);
    return conjugate ? TakeResult(MM_OK) : Fail;
}

/* The handle of the centraliser of a list, and whether it is proved complete. */
FUNCTION(Centralizer, list, record)
{
    mm_conjugacy_options options = Options(record);
    Watch                watch = { .task = "centraliser" };
    Obj                  copies = OwnElements(list, "each entry");
    const Elements      *x = Owned(copies, &ElementsKind, "<list>");
    mm_subgroup         *group = NULL;
    bool                 proved = false;
    mm_status status = mm_centralizer(&group, &proved, Items(x), x->count, &options, Report, &watch);
    Obj       handle = Own(&SubgroupKind, group, 1 << 24);
    KeepAlive(copies);
    CheckDecided(&watch, status);
    return NewPlistFromArgs(handle, Boolean(proved));
}

FUNCTION(ClassOf, g, record)
{
    char                 name[MM_NAMES_MAX];
    mm_conjugacy_options options = Options(record);
    Watch                watch = { .task = "conjugacy" };
    Obj                  copy = OwnElements(NewPlistFromArgs(g), "<g>");
    const Elements      *x = Owned(copy, &ElementsKind, "<g>");
    CheckDecided(&watch, mm_class_of(name, sizeof name, x->items[0], &options, Report, &watch));
    KeepAlive(copy);
    return MakeString(name);
}

FUNCTION(ClassRepresentative, name)
{
    mm_element *result = Result();
    return TakeResult(mm_class_representative(result, Text(name, "<name>")));
}
