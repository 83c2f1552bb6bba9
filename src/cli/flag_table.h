#pragma once

#include <string>

namespace bspwalk {

// Gives the text of docs/flags.md, which 'bspwalk help flags' prints: every flag, from the commands' own declarations.
std::string flagTable();

}  // namespace bspwalk
