/* Axes as points, each held by value as its key. */

#ifndef MMRS_AXIS_H
#define MMRS_AXIS_H

#include "element.h"

void InitAxes(void);
bool IsAxis(Obj x);
/* Two static handles, for calls that run no GAP code: an operand and a result. */
const mm_axis_point *Axis(Obj axis);
mm_axis_point       *AxisResult(void);
/* Checks the status of the call that has written AxisResult(), and returns that axis. */
Obj TakeAxis(mm_status status);

#endif
