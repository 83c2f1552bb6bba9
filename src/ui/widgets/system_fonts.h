#pragma once

#include <vector>

#include "system/files.h"

namespace bspwalk {

// The files and places within them of the system's outline fonts that have the letter, best first.
std::vector<std::pair<Path, int>> systemFontsWith(char32_t letter);

}  // namespace bspwalk
