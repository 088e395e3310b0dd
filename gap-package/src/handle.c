/* Bags that own memory of the library, and free it when they are collected.
 *
 * A workspace keeps vectors and sets. Other handles come back dead, and are then rebuilt on demand.
 */

#include "handle.h"

typedef struct {
    const Kind *kind;
    size_t      bytes;
    void       *pointer;
} Handle;

enum { LEAST_THRESHOLD = 32 << 20 };

const Kind *Kinds;

static UInt T_HANDLE;
static Obj  HandleType;

/* The collector cannot see the library's memory, so it is run when `Held` passes `Threshold`.
 * That is never above Headroom(). */
static size_t Held, Threshold = LEAST_THRESHOLD;

static Handle *Contents(Obj handle)
{
    return (Handle *)ADDR_OBJ(handle);
}

static size_t Headroom(void)
{
    return 2 * Held + LEAST_THRESHOLD;
}

static Obj TypeOfHandle(Obj handle)
{
    const Obj *type = Contents(handle)->kind->type;
    return type ? *type : HandleType;
}

static void FreeHandle(Obj handle)
{
    Handle contents = *Contents(handle);
    Held -= contents.bytes;
    if (Threshold > Headroom())
        Threshold = Headroom();
    if (contents.pointer)
        contents.kind->release(contents.pointer);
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
        Threshold = Headroom();
    }
    KeepAlive(handle);
}

Obj Own(const Kind *kind, void *pointer, size_t bytes)
{
    Obj handle = NewBag(T_HANDLE, sizeof(Handle));
    *Contents(handle) = (Handle){ .kind = kind, .pointer = pointer };
    AddWeight(handle, bytes);
    return handle;
}

void *Owned(Obj handle, const Kind *kind, const char *name)
{
    Require(TNUM_OBJ(handle) == T_HANDLE && Contents(handle)->kind == kind, handle, name,
            kind->demand ? kind->demand : "must be a handle");
    if (!Contents(handle)->pointer)
        ErrorMayQuit("%s could not be restored from the workspace", (Int)name, 0);
    return Contents(handle)->pointer;
}

#ifdef GAP_ENABLE_SAVELOAD
static void SaveHandle(Obj handle)
{
    Handle contents = *Contents(handle);
    bool   kept = contents.pointer && contents.kind->save;
    SaveUInt(contents.kind->number);
    SaveUInt(kept);
    if (!kept)
        return;
    SaveUInt(contents.bytes);
    contents.kind->save(contents.pointer);
}

static void LoadHandle(Obj handle)
{
    static const Kind dead;
    Handle            contents = { .kind = &dead };
    UInt              number = LoadUInt();
    for (const Kind *kind = Kinds; kind; kind = kind->next)
        if (kind->load && kind->number == number)
            contents.kind = kind;
    if (LoadUInt()) {
        Held += contents.bytes = LoadUInt();
        contents.pointer = contents.kind->load();
    }
    *Contents(handle) = contents;
}
#endif

void InitHandles(void)
{
    Int number = RegisterPackageTNUM("object of mmrs", TypeOfHandle);
    if (number < 0)
        Panic("mmrs: GAP has no type number left for this package");
    T_HANDLE = number;
    InitMarkFuncBags(T_HANDLE, MarkNoSubBags);
    InitFreeFuncBag(T_HANDLE, FreeHandle);
    IsMutableObjFuncs[T_HANDLE] = IsCopyableObjFuncs[T_HANDLE] = AlwaysNo;
#ifdef GAP_ENABLE_SAVELOAD
    SaveObjFuncs[T_HANDLE] = SaveHandle;
    LoadObjFuncs[T_HANDLE] = LoadHandle;
#endif
    ImportGVarFromLibrary("MMRS_HandleType", &HandleType);
    for (const Kind *kind = Kinds; kind; kind = kind->next)
        if (kind->type)
            ImportGVarFromLibrary(kind->type_name, kind->type);
}

FUNCTION(IsLive, handle)
{
    return Boolean(TNUM_OBJ(handle) == T_HANDLE && Contents(handle)->pointer);
}

FUNCTION(BytesHeld)
{
    return ObjInt_UInt8(Held);
}
