/* Elements, each held by value as its key. */

#ifndef MMRS_ELEMENT_H
#define MMRS_ELEMENT_H

#include "handle.h"

enum { KEY_SIZE = 32 };

/* What a handle of ElementsKind owns. */
typedef struct {
    size_t      count;
    mm_element *items[];
} Elements;

extern Kind ElementsKind, ListKind;

void InitElements(void);
/* Valid until the next allocation. Like all that follow, it also takes an element with memory. */
const uint8_t *Key(Obj g, const char *name);
Obj            ElementOfKey(const uint8_t key[KEY_SIZE]);
/* A handle that is made on first use, so that loading the package computes nothing. */
mm_element *Made(mm_element **handle);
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

#endif
