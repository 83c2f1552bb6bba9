#include "bsp/segment_partition.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "bsp/algorithms/measure_cut.h"
#include "bsp/builder.h"

namespace bspwalk {
namespace {

std::vector<size_t> familySizes(std::span<const AxisSegment> segments) {
    std::vector<size_t> sizes(segments[0].start.size());
    for (const AxisSegment& segment : segments) ++sizes[segment.axis];
    return sizes;
}

// The paper's sequence of axes. The smaller families are cut first, until all are about the same size; then each in
// turn, for ever.
class AxisSequence {
public:
    explicit AxisSequence(const std::vector<size_t>& sizes) : bySize_(sizes.size()) {
        std::iota(bySize_.begin(), bySize_.end(), 0);
        std::ranges::stable_sort(bySize_, std::greater(), [&](int axis) { return sizes[axis]; });
        for (size_t first = sizes.size() - 1; first > 0; --first) {
            const size_t rounds = std::bit_width(sizes[bySize_[first - 1]]) - std::bit_width(sizes[bySize_[first]]);
            for (size_t i = 0; i < rounds; ++i) {
                opening_.insert(opening_.end(), bySize_.begin() + ptrdiff_t(first), bySize_.end());
            }
        }
    }

    int at(size_t level) const {
        return level < opening_.size() ? opening_[level] : bySize_[(level - opening_.size()) % bySize_.size()];
    }

private:
    std::vector<int> bySize_;
    std::vector<int> opening_;
};

SegmentNode chooseCut(std::span<const AxisSegment> segments, int plannedAxis) {
    const std::vector<size_t> sizes = familySizes(segments);
    // With no segment along some axis, hyperplanes across it take up all the others without cutting any.
    if (const auto none = std::ranges::find(sizes, 0); none != sizes.end()) {
        const int axis = int(none - sizes.begin());
        AxisProfile all(0);
        for (const AxisSegment& segment : segments) all.addFlat(segment.start[axis]);
        all.sort();
        return {.axis = axis, .coordinate = chooseMeasureCut({&all, 1}), .kind = CutKind::Separating};
    }
    std::vector<AxisProfile> families(sizes.size(), AxisProfile(0));
    for (const AxisSegment& segment : segments) families[segment.axis].addFlat(segment.start[plannedAxis]);
    families.erase(families.begin() + plannedAxis);
    for (AxisProfile& family : families) family.sort();
    return {plannedAxis, chooseMeasureCut(families)};
}

void checkSegments(std::span<const AxisSegment> segments) {
    for (size_t i = 0; i < segments.size(); ++i) {
        const auto& [start, axis, end] = segments[i];
        if (start.size() < 2 || start.size() != segments[0].start.size()) {
            throw Failure(fmt::format("segment {}: it has {} dimensions; all must have the same, and at least 2", i,
                                      start.size()));
        }
        if (axis < 0 || axis >= std::ssize(start) || !(start[axis] <= end) ||
            !std::ranges::all_of(start, [](double coordinate) { return std::isfinite(coordinate); })) {
            throw Failure(fmt::format("segment {}: it must run up one of the axes, from a finite start", i));
        }
    }
}

}  // namespace

std::vector<SegmentNode> partitionSegments(std::span<const AxisSegment> segments, size_t maxSize, Progress& progress) {
    if (segments.empty()) return {};
    checkSegments(segments);
    progress.begin("Building the tree");
    size_t pieces = segments.size();
    size_t stored = 0;
    struct Work {
        std::vector<AxisSegment> segments;
        size_t level;
        uint32_t parent;
        bool isAbove;
    };
    const AxisSequence sequence(familySizes(segments));
    std::vector<SegmentNode> nodes;
    std::vector<Work> stack{{{segments.begin(), segments.end()}, 0, kNoNode, false}};
    while (!stack.empty()) {
        Work work = std::move(stack.back());
        stack.pop_back();
        if (work.segments.empty()) continue;
        const auto index = uint32_t(nodes.size());
        if (work.parent != kNoNode) (work.isAbove ? nodes[work.parent].above : nodes[work.parent].below) = index;
        SegmentNode& node = nodes.emplace_back(chooseCut(work.segments, sequence.at(work.level)));
        Work below{{}, work.level + 1, index, false};
        Work above{{}, work.level + 1, index, true};
        for (AxisSegment& segment : work.segments) {
            const double low = segment.start[node.axis];
            const double high = segment.axis == node.axis ? segment.end : low;
            if (low < node.coordinate && node.coordinate < high) {
                below.segments.emplace_back(segment).end = node.coordinate;
                segment.start[node.axis] = node.coordinate;
                ++pieces;
            }
            auto& side =
                high > node.coordinate ? above.segments : (low < node.coordinate ? below.segments : node.fragments);
            side.push_back(std::move(segment));
        }
        if (nodes.size() + pieces > maxSize) throw pastSizeLimit("paterson-yao", maxSize);
        progress.report(double(stored += node.fragments.size()) / double(pieces));
        stack.push_back(std::move(above));
        stack.push_back(std::move(below));
    }
    return nodes;
}

Statistics measure(std::span<const SegmentNode> nodes, size_t segments) {
    Statistics statistics{.faces = segments, .mergedFaces = segments, .nodes = nodes.size()};
    std::vector<size_t> levels(nodes.size(), 1);
    for (size_t index = 0; index < nodes.size(); ++index) {
        for (const uint32_t child : {nodes[index].below, nodes[index].above}) {
            if (child != kNoNode) levels[child] = levels[index] + 1;
        }
        statistics.height = std::max(statistics.height, levels[index]);
        statistics.fragments += nodes[index].fragments.size();
        ++statistics.nodesByKind[size_t(nodes[index].kind)];
    }
    return statistics;
}

}  // namespace bspwalk
