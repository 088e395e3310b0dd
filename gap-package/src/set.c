/* Hash sets of elements, their files, and files of words. */

#include <stdlib.h>

#include "element.h"
#include "set.h"

enum { BYTES_PER_KEY = 48 };

/* The set that is being saved. A break loop inside that call must not change it. */
static const mm_set *Saving;

static size_t Size(const mm_set *set)
{
    size_t size = 0;
    mm_set_size(&size, set);
    return size;
}

#ifdef GAP_ENABLE_SAVELOAD
static void SaveSet(const void *set)
{
    SaveUInt(Size(set));
    for (size_t i = 0; i < Size(set); i++) {
        uint8_t key[KEY_SIZE];
        mm_set_get_bytes(key, set, i);
        for (size_t k = 0; k < KEY_SIZE; k++)
            SaveUInt1(key[k]);
    }
}

static void *LoadSet(void)
{
    mm_set *set = NULL;
    mm_set_new(&set);
    for (UInt left = LoadUInt(); left > 0; left--) {
        uint8_t key[KEY_SIZE];
        bool    fresh;
        for (size_t k = 0; k < KEY_SIZE; k++)
            key[k] = LoadUInt1();
        if (mm_set_insert_bytes(&fresh, set, key) != MM_OK) {
            mm_set_free(set);
            set = NULL;
        }
    }
    return set;
}
#endif

KIND(SetKind, mm_set_free, KEPT(6, SaveSet, LoadSet))

static mm_set *Set(Obj handle)
{
    return Owned(handle, &SetKind, "<set>");
}

Obj OwnSet(mm_set *set)
{
    return Own(&SetKind, set, (Size(set) + 1) * BYTES_PER_KEY);
}

FUNCTION(NewSet)
{
    mm_set *set;
    Check(mm_set_new(&set));
    return OwnSet(set);
}

FUNCTION(SetSize, set)
{
    return ObjInt_UInt(Size(Set(set)));
}

static void Insert(Obj set, const uint8_t key[KEY_SIZE])
{
    bool fresh;
    if (Set(set) == Saving)
        ErrorMayQuit("<set> cannot change while it is being saved", 0, 0);
    Check(mm_set_insert_bytes(&fresh, Set(set), key));
    if (fresh)
        AddWeight(set, BYTES_PER_KEY);
}

/* Returns the new size. */
FUNCTION(SetInsert, set, g)
{
    Insert(set, Key(g, "<g>"));
    return FuncMMRS_SetSize(0, set);
}

/* A new set of the first elements. */
FUNCTION(SetPrefix, set, length)
{
    Obj prefix = FuncMMRS_NewSet(0);
    for (size_t i = 0; i < UInt_ObjInt(length); i++) {
        uint8_t key[KEY_SIZE];
        TakeInterrupt();
        Check(mm_set_get_bytes(key, Set(set), i));
        Insert(prefix, key);
    }
    return prefix;
}

/* The position from 1, or 0. */
FUNCTION(SetFind, set, g)
{
    int64_t index;
    Check(mm_set_find_bytes(&index, Set(set), Key(g, "<g>")));
    return ObjInt_Int8(index + 1);
}

/* Only mm_set_get checks the bytes, which may have come from a file. */
FUNCTION(SetElement, set, position)
{
    return TakeResult(mm_set_get(Result(), Set(set), UInt_ObjInt(position) - 1));
}

FUNCTION(SaveSet, file, set)
{
    char  path[PATH_SIZE];
    Watch watch = { .task = "saving" };
    CopyPath(path, file);
    if (Saving)
        ErrorMayQuit("a set is being saved already", 0, 0);
    Saving = Set(set);
    mm_status status = mm_set_save(path, Saving, Report, &watch);
    Saving = NULL;
    KeepAlive(set);
    CheckWatched(&watch, status);
    return 0;
}

FUNCTION(LoadSet, file)
{
    char    path[PATH_SIZE];
    Watch   watch = { .task = "loading" };
    mm_set *set = NULL;
    CopyPath(path, file);
    mm_status status = mm_set_load(&set, path, Report, &watch);
    Obj       handle = set ? OwnSet(set) : 0;
    CheckWatched(&watch, status);
    return handle;
}

static Obj TakeWords(const Watch *watch, mm_status status, mm_list *list)
{
    if (watch->caught)
        mm_list_free(list);
    CheckWatched(watch, status);
    return TakeList(list);
}

FUNCTION(ParseWords, text)
{
    Watch    watch = { .task = "reading" };
    mm_list *list = NULL;
    /* Reports run GAP code, which may move the string. */
    char *copy = strdup(Text(text, "<text>"));
    if (!copy)
        ErrorMayQuit("out of memory", 0, 0);
    mm_status status = mm_list_parse(&list, copy, Report, &watch);
    free(copy);
    return TakeWords(&watch, status, list);
}

FUNCTION(ReadWords, file)
{
    char     path[PATH_SIZE];
    Watch    watch = { .task = "reading" };
    mm_list *list = NULL;
    CopyPath(path, file);
    mm_status status = mm_list_read(&list, path, Report, &watch);
    return TakeWords(&watch, status, list);
}

FUNCTION(WriteWords, file, elements)
{
    char     path[PATH_SIZE];
    Watch    watch = { .task = "writing" };
    mm_list *list;
    CopyPath(path, file);
    Require(IS_SMALL_LIST(elements), elements, "<list>", "must be a list");
    Int length = LEN_LIST(elements);
    Check(mm_list_new(&list));
    Obj handle = Own(&ListKind, list, length * KEY_SIZE);
    for (Int i = 1; i <= length; i++) {
        TakeInterrupt();
        Check(mm_list_push(list, First(ELM_LIST(elements, i), "each entry of <list>")));
    }
    CheckWatched(&watch, mm_list_write(path, list, Report, &watch));
    KeepAlive(handle);
    return 0;
}
