/* Axes, elements and lists of them as the library's points.
 *
 * A shape is a string with a letter for each level of lists, from the outside: s for sets and t for tuples.
 */

#ifndef MMRS_POINT_H
#define MMRS_POINT_H

#include "handle.h"

/* What a handle of PointsKind owns. */
typedef struct {
    size_t    count;
    mm_point *items[];
} Points;

extern Kind PointsKind;

/* Room for points, which are NULL at first. */
Obj NewPoints(size_t count);
Obj OwnPoints(Obj list, Obj shape);
/* The first point of such a handle, as an object of GAP. */
Obj TakePoint(Obj handle);

static inline Points *PointsOf(Obj handle)
{
    return Owned(handle, &PointsKind, "<points>");
}

static inline const mm_point *const *PointItems(Obj handle)
{
    return (const mm_point *const *)PointsOf(handle)->items;
}

#endif
