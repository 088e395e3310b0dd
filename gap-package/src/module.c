/* Registers the kernel extension with GAP. */

#include "axis.h"

static Int InitKernel(StructInitInfo *module UNUSED)
{
    for (const Export *entry = Exports; entry; entry = entry->next)
        InitHdlrFuncsFromTable(entry->table);
    InitCalls();
    InitElements();
    InitAxes();
    InitHandles();
    return 0;
}

static Int InitLibrary(StructInitInfo *module UNUSED)
{
    for (const Export *entry = Exports; entry; entry = entry->next)
        InitGVarFuncsFromTable(entry->table);
    return 0;
}

__attribute__((visibility("default"))) StructInitInfo *Init__Dynamic(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "mmrs",
        .initKernel = InitKernel,
        .initLibrary = InitLibrary,
    };
    return &module;
}
