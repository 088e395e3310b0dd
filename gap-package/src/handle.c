/* Bags that own memory of the library, and free it when they are collected.
 *
 * A workspace keeps vectors and sets. Other handles come back dead, and are then rebuilt on demand.
 */

#include <stdlib.h>

#include "kernel.h"

typedef struct {
    UInt   kind;
    size_t bytes;
    void  *pointer;
} Handle;

enum { LEAST_THRESHOLD = 32 << 20 };

static UInt T_HANDLE;
static Obj  HandleType, VectorType;

/* The collector cannot see the library's memory, so it is run when `Held` passes `Threshold`. */
static size_t Held, Threshold = LEAST_THRESHOLD;

static Handle *Contents(Obj handle)
{
    return (Handle *)ADDR_OBJ(handle);
}

static Obj TypeOfHandle(Obj handle)
{
    return Contents(handle)->kind == VECTOR ? VectorType : HandleType;
}

static void FreeElements(Elements *elements)
{
    for (size_t i = 0; elements && i < elements->count; i++)
        mm_element_free(elements->items[i]);
    free(elements);
}

static void FreeHandle(Obj handle)
{
    void *pointer = Contents(handle)->pointer;
    Held -= Contents(handle)->bytes;
    switch ((Kind)Contents(handle)->kind) {
    case ELEMENTS: FreeElements(pointer); break;
    case LIST: mm_list_free(pointer); break;
    case PERMREP: mm_permrep_free(pointer); break;
    case PROGRAM: mm_program_free(pointer); break;
    case REPLACEMENT: mm_replacement_free(pointer); break;
    case RNG: mm_rng_free(pointer); break;
    case SET: mm_set_free(pointer); break;
    case SUBGROUP: mm_subgroup_free(pointer); break;
    case VECTOR: mm_vector_free(pointer); break;
    }
}

void AddWeight(Obj handle, size_t bytes)
{
    Contents(handle)->bytes += bytes;
    Held += bytes;
    if (Held <= Threshold)
        return;
    /* Most handles die young, and a partial collection is far cheaper than a full one. */
    CollectBags(0, 0);
    if (Held > Threshold / 4 * 3) {
        CollectBags(0, 1);
        Threshold = 2 * Held + LEAST_THRESHOLD;
    }
    KeepAlive(handle);
}

Obj Own(Kind kind, void *pointer, size_t bytes)
{
    Obj handle = NewBag(T_HANDLE, sizeof(Handle));
    *Contents(handle) = (Handle){ .kind = kind, .pointer = pointer };
    AddWeight(handle, bytes);
    return handle;
}

void *Owned(Obj handle, Kind kind, const char *name)
{
    Require(TNUM_OBJ(handle) == T_HANDLE && Contents(handle)->kind == kind, handle, name,
            kind == VECTOR ? "must be a vector of the Monster" : "must be a handle");
    if (!Contents(handle)->pointer)
        ErrorMayQuit("%s could not be restored from the workspace", (Int)name, 0);
    return Contents(handle)->pointer;
}

static void SaveHandle(Obj handle)
{
    Handle contents = *Contents(handle);
    bool   kept = contents.pointer && (contents.kind == SET || contents.kind == VECTOR);
    SaveUInt(contents.kind);
    SaveUInt(kept);
    if (!kept)
        return;
    SaveUInt(contents.bytes);
    if (contents.kind == SET)
        SaveSet(contents.pointer);
    else
        SaveVector(contents.pointer);
}

static void LoadHandle(Obj handle)
{
    Handle contents = { .kind = LoadUInt() };
    if (LoadUInt()) {
        Held += contents.bytes = LoadUInt();
        contents.pointer = contents.kind == SET ? (void *)LoadSet() : (void *)LoadVector();
    }
    *Contents(handle) = contents;
}

void InitHandles(void)
{
    Int number = RegisterPackageTNUM("object of mmrs", TypeOfHandle);
    if (number < 0)
        Panic("mmrs: GAP has no type number left for this package");
    T_HANDLE = number;
    InitMarkFuncBags(T_HANDLE, MarkNoSubBags);
    InitFreeFuncBag(T_HANDLE, FreeHandle);
    IsMutableObjFuncs[T_HANDLE] = IsCopyableObjFuncs[T_HANDLE] = AlwaysNo;
    SaveObjFuncs[T_HANDLE] = SaveHandle;
    LoadObjFuncs[T_HANDLE] = LoadHandle;
    ImportGVarFromLibrary("MMRS_HandleType", &HandleType);
    ImportGVarFromLibrary("MMRS_VectorType", &VectorType);
}

FUNCTION(IsLive, Obj handle)
{
    return Boolean(TNUM_OBJ(handle) == T_HANDLE && Contents(handle)->pointer);
}

FUNCTION(BytesHeld)
{
    return ObjInt_UInt8(Held);
}

StructGVarFunc HandleFunctions[] = {
    EXPORT(IsLive, 1, "handle"),
    EXPORT(BytesHeld, 0, ""),
    { 0 },
};
