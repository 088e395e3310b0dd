/* Checking arguments, turning a status into an error, and watching long calls. */

#include "call.h"

static Obj ProgressFunction, JumpToCatch;

void InitCalls(void)
{
    ImportFuncFromLibrary("MMRS_Progress", &ProgressFunction);
    ImportFuncFromLibrary("JUMP_TO_CATCH", &JumpToCatch);
}

void Check(mm_status status)
{
    if (status != MM_OK)
        ErrorMayQuit("%s", (Int)mm_last_error(), 0);
}

void Require(bool condition, Obj argument, const char *name, const char *demand)
{
    if (!condition)
        RequireArgumentEx(NULL, argument, name, demand);
}

Int Bounded(Obj n, const char *name, Int low, Int high)
{
    char demand[80];
    if (IS_INTOBJ(n) && low <= INT_INTOBJ(n) && INT_INTOBJ(n) <= high)
        return INT_INTOBJ(n);
    snprintf(demand, sizeof demand, "must be an integer from %lld to %lld", (long long)low,
             (long long)high);
    RequireArgumentEx(NULL, n, name, demand);
}

const char *Text(Obj text, const char *name)
{
    Require(IsStringConv(text), text, name, "must be a string");
    if (strlen(CONST_CSTR_STRING(text)) != GET_LEN_STRING(text))
        ErrorMayQuit("%s must not contain a NUL character", (Int)name, 0);
    return CONST_CSTR_STRING(text);
}

void CopyPath(char path[PATH_SIZE], Obj file)
{
    if (snprintf(path, PATH_SIZE, "%s", Text(file, "<file>")) >= PATH_SIZE)
        ErrorMayQuit("<file> must be shorter than %d bytes", PATH_SIZE, 0);
}

/* Running GAP code here is also what lets Ctrl-C open its break loop, so that `return;` goes on
 * with the call. `quit;` must not jump over the library's frames: it is caught, the call is
 * cancelled, and CheckWatched throws it again. */
int Report(void *user, uint64_t done, uint64_t total)
{
    Watch *watch = user;
    if (!watch->caught) {
        Obj task = MakeImmString(watch->task);
        Obj arguments = NewPlistFromArgs(task, ObjInt_UInt8(done), ObjInt_UInt8(total));
        Obj outcome = CALL_WITH_CATCH(ProgressFunction, arguments);
        if (ELM_PLIST(outcome, 1) == False)
            watch->caught = outcome;
        watch->done = done;
    }
    return watch->caught != 0;
}

void CheckWatched(const Watch *watch, mm_status status)
{
    if (watch->caught) {
        Obj thrown = ELM0_LIST(watch->caught, 2);
        CALL_1ARGS(JumpToCatch, thrown ? thrown : INTOBJ_INT(0));
    }
    Check(status);
}
