/* Searches in the whole Monster. */

#ifndef MMRS_CONJUGACY_H
#define MMRS_CONJUGACY_H

#include "element.h"

/* From the record that MMRS_SearchOptions makes. */
mm_conjugacy_options Options(Obj record);
/* As CheckWatched, with advice if the search is undecided. */
void CheckDecided(const Watch *watch, mm_status status);

#endif
