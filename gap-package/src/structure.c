/* Normal subgroups, cosets and polycyclic sequences of subgroups. */

#include "subgroup.h"

KIND(TransversalKind, mm_transversal_free)
KIND(PcgsKind, mm_pcgs_free)

typedef mm_status MakesSubgroup(mm_subgroup **, const mm_subgroup *, const mm_limits *, mm_progress, void *);

static Obj SubgroupBy(MakesSubgroup *make, const char *task, Obj group, Obj record)
{
    Job          job = Begin(task, record);
    mm_subgroup *found = NULL;
    mm_status    status = make(&found, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    return OwnOutcome(&job, status, &SubgroupKind, found);
}

FUNCTION(Derived, group, record)
{
    return SubgroupBy(mm_subgroup_derived, "derived subgroup", group, record);
}

FUNCTION(Centre, group, record)
{
    return SubgroupBy(mm_subgroup_centre, "centre", group, record);
}

FUNCTION(NormalClosure, group, members, record)
{
    Job             job = Begin("normal closure", record);
    Obj             copies = OwnElements(members, "each generator");
    const Elements *elements = Owned(copies, &ElementsKind, "<members>");
    mm_subgroup    *found = NULL;
    mm_status       status =
        mm_subgroup_normal_closure(&found, Subgroup(group), Items(elements), elements->count, WITHIN(job));
    KeepAlive(group);
    KeepAlive(copies);
    return OwnOutcome(&job, status, &SubgroupKind, found);
}

FUNCTION(Intersection, group, other, record)
{
    Job          job = Begin("intersection", record);
    mm_subgroup *found = NULL;
    mm_status    status = mm_subgroup_intersection(&found, Subgroup(group), Subgroup(other), WITHIN(job));
    KeepAlive(group);
    KeepAlive(other);
    return OwnOutcome(&job, status, &SubgroupKind, found);
}

FUNCTION(IsSoluble, group, record)
{
    Job       job = Begin("derived series", record);
    bool      soluble = false;
    mm_status status = mm_subgroup_is_soluble(&soluble, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    return Outcome(&job, status, Boolean(soluble));
}

FUNCTION(SmallGeneratingSet, group, record)
{
    Job       job = Begin("generating set", record);
    mm_list  *list = NULL;
    mm_status status = mm_subgroup_small_generating_set(&list, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    return Outcome(&job, status, list ? TakeList(list) : Fail);
}

FUNCTION(CompositionFactors, group, record)
{
    Job             job = Begin("composition factors", record);
    mm_simple_group factors[MM_FACTORS_MAX];
    size_t          count = 0;
    mm_status status = mm_subgroup_composition_factors(factors, MM_FACTORS_MAX, &count, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    Obj names = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++)
        PushPlist(names, MakeString(factors[i].name));
    return Outcome(&job, status, names);
}

static const mm_transversal *Transversal(Obj handle)
{
    return Owned(handle, &TransversalKind, "<cosets>");
}

FUNCTION(NewTransversal, group, part, record)
{
    Job             job = Begin("cosets", record);
    mm_transversal *cosets = NULL;
    mm_status       status = mm_transversal_new(&cosets, Subgroup(group), Subgroup(part), WITHIN(job));
    KeepAlive(group);
    KeepAlive(part);
    return OwnOutcome(&job, status, &TransversalKind, cosets);
}

FUNCTION(TransversalElement, cosets, position)
{
    size_t number = Bounded(position, "<position>", 1, INT_INTOBJ_MAX) - 1;
    return TakeResult(mm_transversal_element(Result(), Transversal(cosets), number));
}

FUNCTION(TransversalPosition, cosets, g)
{
    size_t    number;
    mm_status status = mm_transversal_position(&number, Transversal(cosets), First(g, "<g>"));
    if (status == MM_ERR_NOT_IN_SUBGROUP)
        return Fail;
    Check(status);
    return ObjInt_UInt(number + 1);
}

static const mm_pcgs *Pcgs(Obj handle)
{
    return Owned(handle, &PcgsKind, "<pcgs>");
}

/* Fail if the group is not soluble. */
FUNCTION(NewPcgs, group, record)
{
    Job       job = Begin("polycyclic sequence", record);
    mm_pcgs  *sequence = NULL;
    mm_status status = mm_pcgs_new(&sequence, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    return status == MM_ERR_RANGE ? Fail : OwnOutcome(&job, status, &PcgsKind, sequence);
}

static size_t PcgsLength(Obj sequence)
{
    size_t length;
    Check(mm_pcgs_length(&length, Pcgs(sequence)));
    return length;
}

static Obj OneForEachElement(Obj sequence, const uint32_t *numbers)
{
    size_t length = PcgsLength(sequence);
    Obj    list = NEW_PLIST(T_PLIST, length);
    for (size_t i = 0; i < length; i++)
        PushPlist(list, INTOBJ_INT(numbers[i]));
    return list;
}

FUNCTION(PcgsElements, sequence)
{
    Obj list = NEW_PLIST(T_PLIST, 0);
    for (size_t i = 0; i < PcgsLength(sequence); i++)
        PushPlist(list, TakeResult(mm_pcgs_element(Result(), Pcgs(sequence), i)));
    return list;
}

FUNCTION(RelativeOrders, sequence)
{
    uint32_t primes[MM_FACTORS_MAX];
    Check(mm_pcgs_relative_orders(primes, MM_FACTORS_MAX, Pcgs(sequence)));
    return OneForEachElement(sequence, primes);
}

FUNCTION(Exponents, sequence, g)
{
    uint32_t  exponents[MM_FACTORS_MAX];
    mm_status status = mm_pcgs_exponents(exponents, MM_FACTORS_MAX, Pcgs(sequence), First(g, "<g>"));
    if (status == MM_ERR_NOT_IN_SUBGROUP)
        return Fail;
    Check(status);
    return OneForEachElement(sequence, exponents);
}

/* Whether an element was found that conjugates one list to the other. False proves nothing. */
FUNCTION(FindsConjugator, from, to, record)
{
    Job                  job = Begin("conjugating element", record);
    mm_conjugacy_options options = { .limits = job.limits };
    Obj                  first = OwnElements(from, "<gens>"), second = OwnElements(to, "<imgs>");
    const Elements      *x = Owned(first, &ElementsKind, "<gens>"), *y = Owned(second, &ElementsKind, "<imgs>");
    bool                 found = false;
    Require(x->count == y->count, to, "<imgs>", "must be as long as <gens>");
    mm_status status =
        mm_tuple_conjugator(&found, Result(), NULL, Items(x), Items(y), x->count, &options, Report, &job.watch);
    KeepAlive(first);
    KeepAlive(second);
    return Boolean(Outcome(&job, status == MM_ERR_UNDECIDED ? MM_OK : status, Boolean(found)) == True);
}
