#pragma once

#include "workspace/actions.h"

// Why the selected node was cut so, and what is to blame for the fragments.

namespace bspwalk {

// Asks for what the Why and Blame tabs show while they are open, and collects it.
void updateExplaining(WorkspaceState& state, Document& document);

void apply(WorkspaceState& state, Document& document, const VisitBlamed& action);
void apply(WorkspaceState& state, Document& document, const SelectCounted& action);

}  // namespace bspwalk
