#pragma once

#include <vector>

#include "io/json/json_file.h"

namespace bspwalk {

// Parses JSON as people type and paste it: in a Markdown code fence; with comments, which are appended to `comments`;
// with commas after last items; with single or curly quotes, or none round a name; and with numbers such as .5 and +1.
// What is still wrong, or a list's name that comes twice, is a JsonSyntaxError in plain words. Otherwise it is as
// parseJson().
Json parseTypedJson(std::string bytes, std::vector<std::string>& comments);

}  // namespace bspwalk
