#pragma once

#include "io/json/json_file.h"
#include "io/json/user_files.h"

// The fields of a bspwalk-viewpoints file. It only gains keys, and each that is missing means what it did before.
namespace bspwalk {

// Throws Failure or Json::exception.
ModelNotes readNotes(const Json& stored);
Json notesToJson(const ModelNotes& notes);

}  // namespace bspwalk
