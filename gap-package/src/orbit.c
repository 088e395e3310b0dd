/* Orbits, stabilisers, and the action on orbits. Points come in handles, and are numbered from 1. */

#include "point.h"
#include "subgroup.h"

KIND(OrbitKind, mm_orbit_free)
KIND(ActionKind, mm_action_free)

static const mm_orbit *Orbit(Obj handle)
{
    return Owned(handle, &OrbitKind, "<orbit>");
}

static const mm_action *Action(Obj handle)
{
    return Owned(handle, &ActionKind, "<action>");
}

static size_t Number(Obj position)
{
    return Bounded(position, "<position>", 1, INT_INTOBJ_MAX) - 1;
}

static Obj Position(int64_t number)
{
    return number < 0 ? Fail : ObjInt_Int8(number + 1);
}

FUNCTION(NewOrbit, generators, points, record)
{
    Job             job = Begin("orbit", record);
    Obj             copies = OwnElements(generators, "each generator");
    const Elements *elements = Owned(copies, &ElementsKind, "<generators>");
    mm_orbit       *orbit = NULL;
    mm_status       status =
        mm_orbit_new(&orbit, PointItems(points)[0], Items(elements), elements->count, WITHIN(job));
    KeepAlive(copies);
    KeepAlive(points);
    return OwnOutcome(&job, status, &OrbitKind, orbit);
}

FUNCTION(OrbitLength, orbit)
{
    size_t length;
    Check(mm_orbit_length(&length, Orbit(orbit)));
    return ObjInt_UInt(length);
}

FUNCTION(OrbitPoint, orbit, position)
{
    Obj point = NewPoints(1);
    Check(mm_orbit_point(PointsOf(point)->items, Orbit(orbit), Number(position)));
    return TakePoint(point);
}

/* All its points, with no object of GAP for any. */
FUNCTION(OrbitPoints, orbit)
{
    Obj     handle = NewPoints(INT_INTOBJ(FuncMMRS_OrbitLength(0, orbit)));
    Points *points = PointsOf(handle);
    for (size_t i = 0; i < points->count; i++)
        Check(mm_orbit_point(&points->items[i], Orbit(orbit), i));
    return handle;
}

FUNCTION(OrbitPosition, orbit, points)
{
    int64_t number;
    Check(mm_orbit_position(&number, Orbit(orbit), PointItems(points)[0]));
    return Position(number);
}

FUNCTION(Stabiliser, group, points, record)
{
    Job          job = Begin("stabiliser", record);
    mm_subgroup *found = NULL;
    mm_status    status = mm_subgroup_stabiliser(&found, Subgroup(group), PointItems(points)[0], WITHIN(job));
    KeepAlive(group);
    KeepAlive(points);
    return OwnOutcome(&job, status, &SubgroupKind, found);
}

/* For a handle with two points. */
FUNCTION(Transporter, group, points, record)
{
    Job                    job = Begin("orbit", record);
    const mm_point *const *pair = PointItems(points);
    bool                   found = false;
    /* The result is written after the last report, so no code of GAP's can disturb it. */
    mm_status status = mm_subgroup_transporter(&found, Result(), Subgroup(group), pair[0], pair[1], WITHIN(job));
    KeepAlive(group);
    KeepAlive(points);
    return Outcome(&job, status, found ? TakeResult(status) : Fail);
}

FUNCTION(NewAction, group, points, record)
{
    Job        job = Begin("action", record);
    mm_action *action = NULL;
    mm_status  status =
        mm_action_new(&action, Subgroup(group), PointItems(points), PointsOf(points)->count, WITHIN(job));
    KeepAlive(group);
    KeepAlive(points);
    return OwnOutcome(&job, status, &ActionKind, action);
}

static size_t ActionDegree(Obj action)
{
    size_t degree;
    Check(mm_action_degree(&degree, Action(action)));
    return degree;
}

FUNCTION(ActionDegree, action)
{
    return ObjInt_UInt(ActionDegree(action));
}

FUNCTION(ActionPoint, action, position)
{
    Obj point = NewPoints(1);
    Check(mm_action_point(PointsOf(point)->items, Action(action), Number(position)));
    return TakePoint(point);
}

FUNCTION(ActionPosition, action, points)
{
    int64_t number;
    Check(mm_action_position(&number, Action(action), PointItems(points)[0]));
    return Position(number);
}

FUNCTION(ActionKernel, action)
{
    mm_subgroup *kernel;
    Check(mm_action_kernel(&kernel, Action(action)));
    return Own(&SubgroupKind, kernel, 0);
}

FUNCTION(ActionImage, action, g)
{
    size_t degree = ActionDegree(action);
    Obj    image = NEW_PERM4(degree);
    return TakePermutation(mm_action_image(ADDR_PERM4(image), degree, Action(action), First(g, "<g>")), image);
}

FUNCTION(ActionPreimage, action, permutation)
{
    size_t degree = ActionDegree(action);
    Obj    images = ImagesOfPoints(permutation, degree);
    if (images == Fail)
        return Fail;
    mm_status status = mm_action_preimage(Result(), Action(action), ADDR_PERM4(images), degree);
    return status == MM_ERR_NOT_IN_SUBGROUP ? Fail : TakeResult(status);
}
