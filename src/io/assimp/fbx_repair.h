#pragma once

#include <string>

namespace bspwalk {

// In a binary FBX, a list of nodes ends with an empty record. Assimp 5.2 leaves those out when it writes, and then
// refuses its own files. This puts them back. Any other bytes are returned as they are.
std::string withFbxListsEnded(std::string bytes);

}  // namespace bspwalk
