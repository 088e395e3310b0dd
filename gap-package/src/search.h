/* Random streams. */

#ifndef MMRS_SEARCH_H
#define MMRS_SEARCH_H

#include "handle.h"

mm_rng *Rng(Obj handle);

#endif
