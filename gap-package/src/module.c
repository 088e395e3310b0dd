/* Registers the kernel extension with GAP. */

#include "kernel.h"

static StructGVarFunc *const Tables[] = {
    ElementFunctions, GroupFunctions,    HandleFunctions, SearchFunctions,
    SetFunctions,     SubgroupFunctions, VectorFunctions,
};

static Int InitKernel(StructInitInfo *module UNUSED)
{
    for (size_t i = 0; i < ARRAY_SIZE(Tables); i++)
        InitHdlrFuncsFromTable(Tables[i]);
    InitCalls();
    InitElements();
    InitHandles();
    return 0;
}

static Int InitLibrary(StructInitInfo *module UNUSED)
{
    for (size_t i = 0; i < ARRAY_SIZE(Tables); i++)
        InitGVarFuncsFromTable(Tables[i]);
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
