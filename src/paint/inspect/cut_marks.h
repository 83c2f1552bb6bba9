#pragma once

#include "paint/inspect/cut_chooser.h"

// The inspector's marks that are mostly strokes, and so can be read from inside a room.
namespace bspwalk {

// A cut through a face is a line on it, and one that lies in a wall is an outline on that wall. One in the air has a
// rim, and perhaps a grid. `presence` fades them all.
void addChosenCuts(const Tree& tree, const TreeIndex& index, const CutDisplay& display, std::span<const ChosenCut> cuts,
                   float presence, Overlays& overlays);

void addPointedCut(const PaintModel& model, const TreeIndex& index, const CutDisplay& display, uint32_t node,
                   Overlays& overlays);

// The walls of the cell that holds the eye, each in the colour of its place among them.
void addEyesCell(const Tree& tree, const Vec3& eye, Overlays& overlays);

void addSplitChanges(const SplitChanges& changes, Overlays& overlays);

// The cuts that were made by hand, the cell that is to be cut next, and what the proposed plane would split there.
void addHandCuts(const PaintModel& model, const HandCell& cell, const std::optional<Plane>& proposed,
                 Overlays& overlays);

void addFrustum(const Scene& scene, const FrozenEye& frozen, Overlays& overlays);

}  // namespace bspwalk
