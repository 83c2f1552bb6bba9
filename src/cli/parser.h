#pragma once

#include "cli/subcommand.h"

namespace bspwalk {

struct Invocation {
    SubcommandPointer command;  // null if there is nothing to run: help was shown, or the usage was wrong
    int status = 0;
};

// `words` are those after the program's name. Help and complaints are printed here.
Invocation parseArguments(std::vector<std::string> words);

}  // namespace bspwalk
