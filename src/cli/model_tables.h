#pragma once

#include "cli/report.h"

namespace bspwalk {

// Prints the rows of 'compare' for several models as Practical Techniques does: a table for each figure, with a row for
// each algorithm and a column for each model. Rows that differ only by their seed are averaged.
void printByModel(const Report& rows, const char* sweptName);

}  // namespace bspwalk
