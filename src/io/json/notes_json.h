#pragma once

#include "io/json/json_file.h"
#include "io/json/user_files.h"

// These convert a bspwalk-viewpoints file. The format only gains keys, and a missing key keeps its old meaning.
namespace bspwalk {

// Throws Failure or Json::exception.
ModelNotes readNotes(const Json& stored);
Json notesToJson(const ModelNotes& notes);

}  // namespace bspwalk
