#pragma once

#include "workspace/state.h"

// What is drawn in the layout's `chart`: a sweep's plot, or the tree's diagram.

namespace bspwalk {

Figure chartFigureOf(const WorkspaceState& state, const Document& document);
void pressInChart(const WorkspaceState& state, Document& document);

}  // namespace bspwalk
