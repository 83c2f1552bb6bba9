#pragma once

#include "bsp/section.h"
#include "paint/inspect/explosion.h"
#include "paint/inspect/overlays.h"

namespace bspwalk {

// More than this many cuts at once are a fog, and slow to draw.
constexpr uint32_t kMaxCutsDrawn = 2048;
// Where colours tell of splits it is the worst that are sought, and they must stand out.
constexpr uint32_t kMaxCutsDrawnBySplits = 64;

// The cuts that are shown within a subtree. Of too many, the shallowest are kept, or else those that split most.
std::vector<uint32_t> cutsShown(const Tree& tree, const TreeIndex& index, const CutDisplay& display,
                                uint32_t subtree = 0);

// Words for a point of the scene.
struct SpaceLabel {
    Vec3 point;
    std::string words;
    glm::vec3 colour;
};
// For the planes of an explanation that are drawn: each one's rank and score.
std::vector<SpaceLabel> labelsOfRivals(const Tree& tree, const Inspection& inspection);

// Steps back from the home view until the cuts are in it too, and any cells that are pulled apart.
Camera withRoomToInspect(const Scene& scene, const Camera& home, bool showsCuts, double spread, double aspect);

// The box within which cuts and cells are drawn.
Box overlayBox(const Scene& scene);

// The cuts, the selected node's cell and the frozen eye's view, as `inspection` asks. `exploded` may be null.
void addInspectionOverlays(const Tree& tree, const TreeIndex& index, const CutDisplay& cuts,
                           const Inspection& inspection, const ExplodedTree* exploded, Overlays& overlays);

void addSectionOverlays(const Scene& scene, const Section& section, Shading shading, Overlays& overlays);

}  // namespace bspwalk
