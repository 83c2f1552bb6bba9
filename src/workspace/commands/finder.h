#pragma once

#include "workspace/actions.h"

namespace bspwalk {

struct FoundCommand {
    std::string label;
    std::string key;
    std::string help;
    Action action;
    bool isEnabled = true;
};

// Finds what has all of these words in its label or its help, in any order and whatever their case and accents: a
// command, an algorithm, a tab, a viewpoint or a storey's plan. What can run now comes first, and then what is named
// so.
std::vector<FoundCommand> findCommands(const WorkspaceState& state, std::string_view words);

}  // namespace bspwalk
