#pragma once

#include <vector>

#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"

namespace bspwalk {

struct Band;

// Works out what each frame paints. The picture is divided into upright bands, one to a thread, whose widths follow
// where the last frame's work was.
class PaintOrder {
public:
    PaintOrder();
    ~PaintOrder();

    // The result lasts until the next call.
    const PaintList& find(const PosedModel& model, const Projection& projection, const WalkSettings& settings);

private:
    void divide(int width, size_t count);
    void gather();

    std::vector<Band> bands_;
    std::vector<uint32_t> effort_;  // for each column of tiles
    std::vector<DrawItem> merged_;
    PaintList list_;
};

}  // namespace bspwalk
