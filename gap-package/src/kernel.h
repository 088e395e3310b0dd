/* GAP's headers and the library's, and how a function reaches GAP.
 *
 * Each file uses only those before it: kernel, call, handle, element, then the topics (search, set
 * and axis; then subgroup and point; then the others), and last module.c. A new topic is a new .c file,
 * with nothing to list.
 *
 * A GAP error is a longjmp, and any allocation may collect or move bags. So an error is raised only
 * after the library has returned, and all that the library allocates belongs to a bag (handle.h) or
 * is static.
 */

#ifndef MMRS_KERNEL_H
#define MMRS_KERNEL_H

#include <stdio.h>
#include <string.h>

#include "gap_all.h"
/* Later versions of GAP have it in gap_all.h, and off the path. */
#if __has_include("intfuncs.h")
#include "intfuncs.h"
#endif
#include "mmrs.h"

#define UNUSED __attribute__((unused))

/* The head of a function that runs when the extension is opened, before GAP calls into it. */
#define ON_OPEN(name) __attribute__((constructor)) static void name(void)

/* A table of one function for GAP, and the list of all those. */
typedef struct Export {
    StructGVarFunc table[2];
    struct Export *next;
} Export;

extern Export *Exports;

/* FUNCTION(Name, a, b) { ... } defines the private GAP function MMRS_Name(a, b), of up to four
 * arguments. Workspaces know it by its name and its file. */
#define FUNCTION(name, ...)                                                                         \
    FUNCTION_OF(name, FIFTH(_, ##__VA_ARGS__, 4, 3, 2, 1, 0, _), #__VA_ARGS__, __VA_ARGS__)

#define FIFTH(_, a, b, c, d, fifth, ...) fifth
#define PARAMETERS_0()
#define PARAMETERS_1(a) , Obj a
#define PARAMETERS_2(a, b) , Obj a, Obj b
#define PARAMETERS_3(a, b, c) , Obj a, Obj b, Obj c
#define PARAMETERS_4(a, b, c, d) , Obj a, Obj b, Obj c, Obj d
#define PARAMETERS(count, ...) PARAMETERS_##count(__VA_ARGS__)
#define FUNCTION_OF(name, count, text, ...)                                                         \
    static Obj FuncMMRS_##name(Obj self PARAMETERS(count, __VA_ARGS__));                            \
    ON_OPEN(Export##name)                                                                           \
    {                                                                                               \
        static Export entry = { .table = { GVAR_FUNC(MMRS_##name, count, text) } };                 \
        entry.next = Exports;                                                                       \
        Exports = &entry;                                                                           \
    }                                                                                               \
    static Obj FuncMMRS_##name(Obj self UNUSED PARAMETERS(count, __VA_ARGS__))

#endif
