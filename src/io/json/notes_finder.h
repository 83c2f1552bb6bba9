#pragma once

#include "io/json/json_file.h"
#include "io/json/user_files.h"

namespace bspwalk {

// A file of notes begins by saying which model it is about, so that only its start is read while one is sought.
constexpr const char* kAboutField = "about";
Json aboutOf(const ModelKey& model);

struct FoundNotes {
    Path from;                      // the file to read, which may not exist; empty if the user has no home
    Path to;                        // where changes go, which is another file if the model is a copy
    bool needsRelabelling = false;  // the file is about this model, but under another path or identity, or none
};

FoundNotes findNotes(const ModelKey& model);

// Returns `file`, or another path for the model's notes if a different model has taken that file meanwhile.
Path fileStillFree(const Path& file, const ModelKey& model);

}  // namespace bspwalk
