/* The list of classes, and the stored maximal subgroups and Sylow subgroups. */

#include "conjugacy.h"
#include "subgroup.h"

static size_t MaximalPosition(Obj position)
{
    return Bounded(position, "<position>", 1, MM_MAXIMAL_COUNT);
}

static uint32_t Prime(Obj p)
{
    return Bounded(p, "<p>", 2, 71);
}

/* The name of each class, and the order of its centraliser. */
FUNCTION(ClassRows)
{
    char name[MM_NAMES_MAX], order[MM_ORDER_TEXT_MAX];
    Obj  rows = NEW_PLIST(T_PLIST, MM_CLASS_COUNT);
    for (size_t i = 0; i < MM_CLASS_COUNT; i++) {
        Check(mm_class_name(name, sizeof name, i));
        Check(mm_class_centralizer_order(order, sizeof order, name));
        Obj size = IntStringInternal(0, order);
        PushPlist(rows, NewPlistFromArgs(MakeString(name), size));
    }
    return rows;
}

FUNCTION(MaximalNames)
{
    char name[MM_MAXIMAL_NAME_MAX];
    Obj  names = NEW_PLIST(T_PLIST, MM_MAXIMAL_COUNT);
    for (size_t position = 1; position <= MM_MAXIMAL_COUNT; position++) {
        Check(mm_maximal_name(name, sizeof name, position));
        PushPlist(names, MakeString(name));
    }
    return names;
}

FUNCTION(MaximalPosition, name)
{
    size_t position;
    Check(mm_maximal_position(&position, Text(name, "<name>")));
    return ObjInt_UInt(position);
}

/* The generators and the order of a stored group. */
static Obj Entry(mm_list *list, const char *order)
{
    Obj generators = TakeList(list);
    return NewPlistFromArgs(generators, IntStringInternal(0, order));
}

FUNCTION(MaximalEntry, position)
{
    char     order[MM_ORDER_TEXT_MAX];
    mm_list *list;
    Check(mm_maximal_order(order, sizeof order, MaximalPosition(position)));
    Check(mm_maximal_generators(&list, MaximalPosition(position)));
    return Entry(list, order);
}

FUNCTION(SylowEntry, p)
{
    char     order[MM_ORDER_TEXT_MAX];
    mm_list *list;
    Check(mm_sylow_order(order, sizeof order, Prime(p)));
    Check(mm_sylow_generators(&list, Prime(p)));
    return Entry(list, order);
}

FUNCTION(NewMaximalSubgroup, position, record)
{
    Job          job = Begin("stabiliser chain", record);
    mm_subgroup *group = NULL;
    mm_status    status = mm_maximal_subgroup(&group, MaximalPosition(position), WITHIN(job));
    return OwnOutcome(&job, status, &SubgroupKind, group);
}

FUNCTION(NewSylowSubgroup, p, record)
{
    Job          job = Begin("stabiliser chain", record);
    mm_subgroup *group = NULL;
    mm_status    status = mm_sylow_subgroup(&group, Prime(p), WITHIN(job));
    return OwnOutcome(&job, status, &SubgroupKind, group);
}

/* The position of the stored conjugate of a group and a conjugator, or fail if it is not maximal. */
FUNCTION(IdentifyMaximal, group, record)
{
    mm_conjugacy_options options = Options(record);
    Watch                watch = { .task = "maximal subgroup" };
    size_t               position = 0;
    /* The result is written after the last report, so no GAP code can touch its handle. */
    CheckDecided(&watch,
                 mm_maximal_identify(&position, Result(), NULL, Subgroup(group), &options, Report, &watch));
    KeepAlive(group);
    return position == 0 ? Fail : NewPlistFromArgs(INTOBJ_INT(position), TakeResult(MM_OK));
}
