#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// A chip tells of one thing that makes the picture, or a click in it, other than it is when a model first opens.
struct Chip {
    size_t kind;
    std::string label;
    Tab tab;  // where its controls are
};

std::vector<Chip> chipsOf(const WorkspaceState& state);
void apply(WorkspaceState& state, const ClearChip& action);
void clearChips(WorkspaceState& state);

}  // namespace bspwalk
