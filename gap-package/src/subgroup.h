/* Subgroups, and computations within the user's limits. */

#ifndef MMRS_SUBGROUP_H
#define MMRS_SUBGROUP_H

#include "element.h"

typedef struct {
    Watch     watch;
    mm_limits limits;
} Job;

/* The last three arguments of a long call. */
#define WITHIN(job) &(job).limits, Report, &(job).watch

extern Kind SubgroupKind;

const mm_subgroup *Subgroup(Obj handle);
mm_limits          Limits(Obj record);
Job                Begin(const char *task, Obj record);
/* `value`, or the message if a limit has refused the call, so that GAP may try another way. */
Obj Outcome(const Job *job, mm_status status, Obj value);
/* The same, for a handle that takes over `pointer`. */
Obj OwnOutcome(const Job *job, mm_status status, const Kind *kind, void *pointer);
/* The permutation whose images a call has written, or fail if it had no member. */
Obj TakePermutation(mm_status status, Obj image);
/* A permutation with exactly `degree` images of 32 bits, or fail if it moves a further point. */
Obj ImagesOfPoints(Obj permutation, size_t degree);

#endif
