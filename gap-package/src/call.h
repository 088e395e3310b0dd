/* Arguments, failures and long calls. */

#ifndef MMRS_CALL_H
#define MMRS_CALL_H

#include "kernel.h"

enum { PATH_SIZE = 4096 };

/* The state of a call that reports its progress. */
typedef struct {
    const char *task;
    uint64_t    done;
    Obj         caught; /* what CALL_WITH_CATCH returned, if the user has left the call */
} Watch;

void InitCalls(void);
void Check(mm_status status);
void Require(bool condition, Obj argument, const char *name, const char *demand);
Int  Bounded(Obj n, const char *name, Int low, Int high);
/* Valid until the next allocation. */
const char *Text(Obj text, const char *name);
void        CopyPath(char path[PATH_SIZE], Obj file);
int         Report(void *watch, uint64_t done, uint64_t total);
void        CheckWatched(const Watch *watch, mm_status status);

static inline Obj Boolean(bool value)
{
    return value ? True : False;
}

#endif
