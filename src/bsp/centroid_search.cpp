#include "bsp/centroid_search.h"

#include <algorithm>

#include "base/assertion.h"

namespace bspwalk {
namespace {

void narrow(std::vector<double>& cell, const AxisCut& cut, bool above) {
    double& end = cell[2 * cut.axis + (above ? 0 : 1)];
    end = above ? std::max(end, cut.coordinate) : std::min(end, cut.coordinate);
}

}  // namespace

CentroidSearch::CentroidSearch(std::vector<AxisCut> cuts, size_t dimensions)
    : cuts_(std::move(cuts)), dimensions_(dimensions) {
    BSPWALK_ASSERT(!cuts_.empty());
    // `sizes` counts the cuts in each subtree that the decomposition has not yet removed.
    std::vector<uint32_t> sizes(cuts_.size());
    const auto sizeOf = [&](uint32_t cut) { return cut == kNoNode ? 0 : sizes[cut]; };
    for (size_t index = sizes.size(); index-- > 0;) {
        sizes[index] = 1 + sizeOf(cuts_[index].children[0]) + sizeOf(cuts_[index].children[1]);
    }
    BSPWALK_ASSERT(sizes[0] == cuts_.size());
    struct Part {
        uint32_t root;
        std::vector<double> cell;
        uint32_t* link;
    };
    uint32_t unused = 0;
    std::vector<Part> parts{{0, {}, &unused}};
    for (size_t axis = 0; axis < dimensions; ++axis) parts[0].cell.insert(parts[0].cell.end(), {-kInfinity, kInfinity});
    steps_.reserve(cuts_.size());  // so that the links stay where they are
    cells_.reserve(2 * dimensions * cuts_.size());
    std::vector<uint32_t> path;
    while (!parts.empty()) {
        Part part = std::move(parts.back());
        parts.pop_back();
        std::vector<double> cell = part.cell;
        for (path.assign(1, part.root);;) {
            const AxisCut& cut = cuts_[path.back()];
            const bool above = sizeOf(cut.children[1]) > sizeOf(cut.children[0]);
            if (2 * sizeOf(cut.children[above]) <= sizes[part.root]) break;
            narrow(cell, cut, above);
            path.push_back(cut.children[above]);
        }
        const uint32_t removed = sizes[path.back()];
        for (const uint32_t cut : path) sizes[cut] -= removed;
        *part.link = steps_.size();
        Step& step = steps_.emplace_back(Step{path.back()});
        cells_.insert(cells_.end(), cell.begin(), cell.end());
        if (sizes[part.root] > 0) parts.push_back({part.root, std::move(part.cell), &step.outside});
        for (const bool above : {false, true}) {
            const AxisCut& centroid = cuts_[step.cut];
            if (sizeOf(centroid.children[above]) == 0) continue;
            parts.push_back({centroid.children[above], cell, &step.sides[above]});
            narrow(parts.back().cell, centroid, above);
        }
    }
}

CentroidSearch::Exit CentroidSearch::locate(std::span<const double> point, QueryCost& cost) const {
    Exit exit{0, false};
    for (uint32_t index = 0; index != kNoNode; ++cost.nodesVisited) {
        const Step& step = steps_[index];
        const std::span<const double> cell = cellOf(index);
        bool inCell = true;
        for (size_t axis = 0; axis < dimensions_; ++axis) {
            inCell &= cell[2 * axis] <= point[axis] && point[axis] < cell[2 * axis + 1];
        }
        if (inCell) exit = {step.cut, point[cuts_[step.cut].axis] >= cuts_[step.cut].coordinate};
        index = inCell ? step.sides[exit.above] : step.outside;
    }
    return exit;
}

void CentroidSearch::forEachSideMeeting(std::span<const double> low, std::span<const double> high, QueryCost& cost,
                                        const std::function<void(Exit)>& visit) const {
    for (std::vector<uint32_t> waiting{0}; !waiting.empty(); ++cost.nodesVisited) {
        const Step& step = steps_[waiting.back()];
        const std::span<const double> cell = cellOf(waiting.back());
        waiting.pop_back();
        bool meets = true;
        bool within = true;
        for (size_t axis = 0; axis < dimensions_; ++axis) {
            meets &= cell[2 * axis] <= high[axis] && low[axis] <= cell[2 * axis + 1];
            within &= cell[2 * axis] < low[axis] && high[axis] < cell[2 * axis + 1];
        }
        if (!within && step.outside != kNoNode) waiting.push_back(step.outside);
        if (!meets) continue;
        const AxisCut& cut = cuts_[step.cut];
        for (const bool above : {false, true}) {
            if (above ? high[cut.axis] < cut.coordinate : low[cut.axis] > cut.coordinate) continue;
            visit({step.cut, above});
            if (step.sides[above] != kNoNode) waiting.push_back(step.sides[above]);
        }
    }
}

}  // namespace bspwalk
