/* Points, on their way to and from the library. */

#include <stdlib.h>

#include "axis.h"
#include "point.h"

enum { POINT_BYTES = 160 };

static void FreePoints(Points *points)
{
    for (size_t i = 0; i < points->count; i++)
        mm_point_free(points->items[i]);
    free(points);
}

KIND(PointsKind, FreePoints)

Obj NewPoints(size_t count)
{
    Points *points = calloc(1, sizeof(Points) + count * sizeof(mm_point *));
    if (!points)
        ErrorMayQuit("out of memory", 0, 0);
    points->count = count;
    return Own(&PointsKind, points, count * POINT_BYTES);
}

/* The entries of a list, whose own levels begin at this letter of the shape. */
static Obj OwnEntries(Obj list, Obj shape, size_t level)
{
    Require(IS_SMALL_LIST(list) && IS_DENSE_LIST(list), list, "<points>", "must be a dense list");
    Obj     handle = NewPoints(LEN_LIST(list));
    Points *points = PointsOf(handle);
    char    letter = Text(shape, "<shape>")[level];
    for (size_t i = 0; i < points->count; i++) {
        TakeInterrupt();
        Obj        x = ELM_LIST(list, i + 1);
        mm_point **out = &points->items[i];
        if (letter) {
            Obj parts = OwnEntries(x, shape, level + 1);
            Check((letter == 's' ? mm_point_set : mm_point_tuple)(out, PointItems(parts), PointsOf(parts)->count));
            KeepAlive(parts);
        }
        else
            Check(IsAxis(x) ? mm_point_from_axis(out, Axis(x)) : mm_point_from_element(out, First(x, "<point>")));
    }
    return handle;
}

Obj OwnPoints(Obj list, Obj shape)
{
    return OwnEntries(list, shape, 0);
}

FUNCTION(Points, list, shape)
{
    return OwnPoints(list, shape);
}

static Obj ObjectOfPoint(const mm_point *point)
{
    mm_shape shape;
    size_t   length;
    Check(mm_point_shape(&shape, point));
    if (shape == MM_SHAPE_AXIS)
        return TakeAxis(mm_point_to_axis(AxisResult(), point));
    if (shape == MM_SHAPE_ELEMENT)
        return TakeResult(mm_point_to_element(Result(), point));
    Check(mm_point_length(&length, point));
    Obj parts = NewPoints(length), list = NEW_PLIST(T_PLIST, length);
    for (size_t i = 0; i < length; i++) {
        Check(mm_point_part(&PointsOf(parts)->items[i], point, i));
        PushPlist(list, ObjectOfPoint(PointsOf(parts)->items[i]));
    }
    KeepAlive(parts);
    MakeImmutable(list);
    return list;
}

Obj TakePoint(Obj handle)
{
    Obj x = ObjectOfPoint(PointsOf(handle)->items[0]);
    KeepAlive(handle);
    return x;
}
