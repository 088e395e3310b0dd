/* Bags that own memory of the library. */

#ifndef MMRS_HANDLE_H
#define MMRS_HANDLE_H

#include "call.h"

/* What a handle may own. */
typedef struct Kind {
    void (*release)(void *pointer);
    /* Only for what users see: a place for the type in GAP, the variable that holds that, and what
     * an argument "must be". */
    Obj        *type;
    const char *type_name, *demand;
    /* Only for what a workspace keeps: its number there, which never changes, and its transfer. */
    UInt number;
    void (*save)(const void *pointer);
    void *(*load)(void);
    const struct Kind *next;
} Kind;

extern const Kind *Kinds;

/* Defines the Kind `name`, with the function that frees its pointers, and any other fields. */
#define KIND(name, free, ...)                                                                       \
    static void Release##name(void *pointer)                                                        \
    {                                                                                               \
        free(pointer);                                                                              \
    }                                                                                               \
    Kind name = { .release = Release##name, __VA_ARGS__ };                                          \
    ON_OPEN(List##name)                                                                             \
    {                                                                                               \
        name.next = Kinds;                                                                          \
        Kinds = &name;                                                                              \
    }

/* The fields of a kind that workspaces keep. GAP has none with Julia's collector. */
#ifdef GAP_ENABLE_SAVELOAD
#define KEPT(as, saver, loader) .number = as, .save = saver, .load = loader
#else
#define KEPT(as, saver, loader)
#endif

void InitHandles(void);
/* Takes over `pointer`, which holds about `bytes`. */
Obj   Own(const Kind *kind, void *pointer, size_t bytes);
void *Owned(Obj handle, const Kind *kind, const char *name);
void  AddWeight(Obj handle, size_t bytes);

/* A bag lives only while the stack or a register names it; a pointer to what it owns is not enough. */
static inline void KeepAlive(Obj handle)
{
    __asm__ volatile("" : : "g"(handle));
}

#endif
