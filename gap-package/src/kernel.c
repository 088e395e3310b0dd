/* The functions that the other files give to GAP. */

#include "kernel.h"

Export *Exports;
