#pragma once

#include "figure/plan_sheet.h"
#include "paint/displayed_tree.h"

namespace bspwalk {

// What a top view shows, besides what is inspected.
struct TopOptions {
    bool showsCells = true;
    bool showsThreads = true;  // every cut, faintly
    bool showsLabels = true;
    bool isUpright = false;

    bool operator==(const TopOptions&) const = default;
};

// All that decides a top view, besides the plan and its tree.
struct TopShot {
    Area area;
    TopCamera camera;
    Box bounds;
    double em = 16;
    TopOptions options;
    Style style;
    Inspection inspection;  // numbered as the raised tree is
    // This is the same tree raised, and updated for `inspection`. It may be null if the inspection needs no index.
    const DisplayedTree* raised = nullptr;

    std::optional<Vec2> eye;             // from which the fragments are numbered in paint order
    Vec2 viewer{0};                      // of the raised view; it stands in for the eye in colouring by paint order
    std::optional<Vec2> viewersHeading;  // if it is to be marked

    std::function<float(const PlanNode&)> flashOf;  // from 0 to 1, for what has just changed; may be empty
    double timeOfWarning = 0;                       // for which a trapezoid is marked before it collapses
    std::vector<uint32_t> heldEnds;                 // those of an event, which are ringed and named
    std::string title;
    std::vector<std::pair<Ends, glm::vec3>> highlights;  // drawn over the segments
};

// Draws a plan from above: its cells, cuts, segments and fragments.
void drawTopView(Figure& figure, const PlanAt& at, const TopShot& shot);

// Returns a title such as "random: size 57, height 9".
std::string titleOf(const std::string& algorithm, const Statistics& statistics);

// Returns what a click at `place` selects: a fragment, or else the node whose cut is nearest of those round the cell.
Selection pickInTopView(const PlanAt& at, const TopShot& shot, const Vec2& place);

// Returns the box round the selected node's fragments, or round all of its subtree's.
Box boundsOfSelection(const PlanTree& tree, const TreeIndex& raised, const Selection& selection);

}  // namespace bspwalk
