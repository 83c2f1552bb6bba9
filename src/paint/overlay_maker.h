#pragma once

#include "bsp/section.h"
#include "paint/explosion.h"
#include "paint/overlays.h"

namespace bspwalk {

// More than this many cuts at once are a fog, and slow to draw. The shallowest are kept.
constexpr uint32_t kMostCutsDrawn = 2048;

// The box within which cuts and cells are drawn.
Box overlayBox(const Scene& scene);

// The cuts, the selected node's cell and the frozen eye's view, as `inspection` asks. `exploded` may be null.
void addInspectionOverlays(const Tree& tree, const TreeIndex& index, const Inspection& inspection,
                           const ExplodedTree* exploded, Overlays& overlays);

void addSectionOverlays(const Scene& scene, const Section& section, Shading shading, Overlays& overlays);

}  // namespace bspwalk
