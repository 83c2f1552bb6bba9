#pragma once

#include "bsp/section.h"
#include "paint/inspect/explosion.h"
#include "paint/inspect/overlays.h"

namespace bspwalk {

// More than this many cuts at once are a fog, and slow to draw.
constexpr uint32_t kMaxCutsDrawn = 2048;
// Fewer are drawn when cuts are coloured by their splits, so that the worst stand out.
constexpr uint32_t kMaxCutsDrawnBySplits = 64;

// A SpaceLabel is text that is anchored at a point of the scene.
struct SpaceLabel {
    Vec3 point;
    std::string words;
    glm::vec3 colour;
};
// Returns the labels of an explanation's planes and axes.
std::vector<SpaceLabel> labelsOfRivals(const Tree& tree, const Inspection& inspection);
// Returns the colour of one of an explanation's candidates, of which the first is the cut itself.
glm::vec3 colourOfCandidate(const TreeIndex& index, const Inspection& inspection, size_t rank);

// Returns the display with levels, if it has none and the view cannot choose: cells that are pulled apart are not where
// the rays find them.
CutDisplay displayOfCuts(const Style& style);

// Steps back from the home view until the cuts are in it too, and any cells that are pulled apart.
Camera withRoomToInspect(const Scene& scene, const Camera& home, bool showsCuts, double spread, double aspect);

// Returns the box within which cuts and cells are drawn.
Box overlayBox(const Scene& scene);

// Adds the sheets of a range of levels or of a replay, and the selected node's cell, as asked. `exploded` may be null.
void addInspectionOverlays(const Tree& tree, const TreeIndex& index, const CutDisplay& cuts,
                           const Inspection& inspection, const ExplodedTree* exploded, Overlays& overlays);

void addSectionOverlays(const Scene& scene, const Section& section, Shading shading, Overlays& overlays);

}  // namespace bspwalk
