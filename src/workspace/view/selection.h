#pragma once

#include "workspace/actions.h"

// Picking, and moving the selection through the tree.

namespace bspwalk {

enum class TreeStep { Parent, Front, Back };

Ray rayUnderPointer(const WorkspaceState& state, const Document& document);
void pickAtPointer(WorkspaceState& state, Document& document);
// Selects what was clicked, which may be nothing.
void pick(Document& document, const Selection& selection);
std::optional<uint32_t> pickedFace(const Document& document);

// Returns the node that a step leads to: the root if nothing is selected, or kNoNode if there is no such node.
uint32_t nodeAfter(const Document& document, TreeStep step);
void stepSelection(Document& document, TreeStep step);
void selectNode(Document& document, uint32_t node);
void flyToSelection(const WorkspaceState& state, Document& document);

void apply(WorkspaceState& state, Document& document, const SelectNode& action);
void apply(WorkspaceState& state, Document& document, const OpenNode& action);
void apply(WorkspaceState& state, Document& document, const SetChartRange& action);

// The outline lists a deep tree from this many levels above the selection, so that it fits the panel.
constexpr int kLevelsListedAbove = 6;

// The range of this width that has `anchor` at `share` of the way across, kept within 0 and 1.
Vec2 chartRangeAbout(double anchor, double share, double width);

}  // namespace bspwalk
