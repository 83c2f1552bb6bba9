#pragma once

#include <memory>

#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"

namespace bspwalk {

struct ClusterWalk;

// A ClusterOrder works out what each frame paints, for a renderer that draws faster than the processor could cull. Only
// fragments that are large on screen are tested one by one, and only they hide anything. The rest are taken in
// clusters, which a ClusterSorter then puts in order.
class ClusterOrder {
public:
    ClusterOrder();
    ~ClusterOrder();

    // The result lasts until the next call.
    const PaintList& find(const std::shared_ptr<const PaintModel>& model, const DynamicNodes* dynamicNodes,
                          const Projection& projection, const WalkSettings& settings);

private:
    std::weak_ptr<const PaintModel> tabled_;
    std::unique_ptr<ClusterWalk> walk_;
};

}  // namespace bspwalk
