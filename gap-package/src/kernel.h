/* What the files of the kernel extension share.
 *
 * A GAP error is a longjmp, and any allocation may collect or move bags. So an error is raised only
 * after the library has returned, and all that the library allocates belongs to a bag (handle.c) or
 * is static. The functions MMRS_* are private to the package.
 */

#ifndef MMRS_KERNEL_H
#define MMRS_KERNEL_H

#include <stdio.h>
#include <string.h>

#include "gap_all.h"
#include "intfuncs.h"
#include "mmrs.h"

#define UNUSED __attribute__((unused))

/* The head of the GAP function MMRS_name, and its row in a table. */
#define FUNCTION(name, ...) static Obj FuncMMRS_##name(Obj self UNUSED, ##__VA_ARGS__)
#define EXPORT(name, count, arguments) GVAR_FUNC(MMRS_##name, count, arguments)

extern StructGVarFunc ElementFunctions[], GroupFunctions[], HandleFunctions[], SearchFunctions[],
    SetFunctions[], SubgroupFunctions[], VectorFunctions[];

/* call.c: arguments, failures and long calls. */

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

/* handle.c: bags that own memory of the library. */

typedef enum { ELEMENTS, LIST, PERMREP, PROGRAM, REPLACEMENT, RNG, SET, SUBGROUP, VECTOR } Kind;

void InitHandles(void);
/* Takes over `pointer`, which holds about `bytes`. */
Obj   Own(Kind kind, void *pointer, size_t bytes);
void *Owned(Obj handle, Kind kind, const char *name);
void  AddWeight(Obj handle, size_t bytes);

static inline mm_rng *Rng(Obj handle)
{
    return Owned(handle, RNG, "<rng>");
}

/* A bag lives only while the stack or a register names it; a pointer to what it owns is not enough. */
static inline void KeepAlive(Obj handle)
{
    __asm__ volatile("" : : "g"(handle));
}

/* element.c: elements, each held by value as its key. */

enum { KEY_SIZE = 32 };

/* What a handle of kind ELEMENTS owns. */
typedef struct {
    size_t      count;
    mm_element *items[];
} Elements;

void InitElements(void);
/* Valid until the next allocation. */
const uint8_t *Key(Obj g, const char *name);
Obj            ElementOfKey(const uint8_t key[KEY_SIZE]);
/* Three static handles, for calls that run no GAP code: two operands and a result. */
const mm_element *First(Obj g, const char *name);
const mm_element *Second(Obj g, const char *name);
mm_element       *Result(void);
/* Checks the status of the call that has written Result(), and returns that element. */
Obj TakeResult(mm_status status);
/* Private copies of a list of elements, for the calls that do run GAP code. */
Obj OwnElements(Obj list, const char *name);
Obj TakeList(mm_list *list);

static inline const mm_element *const *Items(const Elements *elements)
{
    return (const mm_element *const *)elements->items;
}

/* set.c and vector.c: what a workspace keeps. */

void       SaveSet(const mm_set *set);
mm_set    *LoadSet(void);
void       SaveVector(const mm_vector *v);
mm_vector *LoadVector(void);
Obj        OwnSet(mm_set *set);

#endif
