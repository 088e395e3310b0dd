/* Hash sets of elements. */

#ifndef MMRS_SET_H
#define MMRS_SET_H

#include "handle.h"

/* Takes over `set`. */
Obj OwnSet(mm_set *set);

#endif
