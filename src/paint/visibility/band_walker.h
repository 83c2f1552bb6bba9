#pragma once

#include <vector>

#include "paint/model/posed_model.h"
#include "paint/visibility/coverage_mask.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"
#include "paint/visibility/screen_projector.h"

namespace bspwalk {

// An upright band of the picture, with all that one thread needs to walk the tree for it. Its buffers are kept from
// frame to frame, so that a frame allocates nothing.
struct alignas(64) Band {
    // A node still to be entered, or one whose own fragments come next.
    struct Visit {
        uint32_t node;
        uint32_t rank;
        enum Step : uint32_t { Enter, Fragments } step;
    };

    int left = 0;  // in pixels of the whole picture
    int width = 0;
    std::vector<DrawItem> items;                               // front to back
    std::array<uint32_t, CoverageMask::kMaxColumns> effort{};  // tests made in each column of tiles
    std::vector<uint8_t> probeShows;
    CoverageMask mask;
    std::vector<Visit> stack;
    ScreenPolygon polygon;
    std::vector<CoverageMask::Edge> edges;
};

// Walks the tree front to back, keeping in `band.items` each fragment that reaches a pixel not yet covered.
void walkBand(const PosedModel& model, const Projection& projection, const WalkSettings& settings, Band& band);

}  // namespace bspwalk
