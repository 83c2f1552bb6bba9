#include "paint/inspect/split_changes.h"

#include "base/parallel.h"
#include "bsp/tree_index.h"
#include "paint/visibility/paint_order.h"

namespace bspwalk {
namespace {

struct LineOnAFace {
    uint32_t node;
    Vec3 from;
    Vec3 to;
};

// Pushes a line that lies on a face down the tree. Calls visit(part) for each part that reaches the node which holds
// the face there, and so is not on any of this tree's splits.
template <typename Visit>
void forEachUnsplitPart(const Tree& tree, const Vec3& normal, std::vector<LineOnAFace>& stack, Visit visit) {
    const double slack = 2 * tree.scene->tolerance;
    while (!stack.empty()) {
        const LineOnAFace line = stack.back();
        stack.pop_back();
        if (line.node == kNoNode) continue;
        const Node& node = tree.nodes[line.node];
        const double start = node.plane.signedDistance(line.from);
        const double end = node.plane.signedDistance(line.to);
        const Side side = sideOfRange(std::min(start, end), std::max(start, end), slack);
        if (node.isTangle() || (side == Side::Coplanar && std::abs(glm::dot(normal, node.plane.normal)) > 1 - 1e-6)) {
            visit(line);
        } else if (side == Side::Spanning) {
            const Vec3 middle = glm::mix(line.from, line.to, start / (start - end));
            stack.push_back({start > 0 ? node.front : node.back, line.from, middle});
            stack.push_back({start > 0 ? node.back : node.front, middle, line.to});
        } else if (side != Side::Coplanar) {
            stack.push_back({node.child(side), line.from, line.to});
        }
    }
}

// Calls visit(corner, part) for each part of a fragment's cut edges where `other` has no split.
template <typename Visit>
void forEachOwnSplit(const PaintModel& model, uint32_t fragment, const Tree& other, std::vector<LineOnAFace>& stack,
                     Visit visit) {
    const Fan& fan = model.fans[fragment];
    const std::span<const VertexPlace> ring = model.ringOf(fan);
    for (size_t corner = 0; corner < ring.size(); ++corner) {
        if (model.edgeOf(fan, corner) != EdgeKind::Cut) continue;
        stack.push_back({0, ring[corner].position, ring[(corner + 1) % ring.size()].position});
        forEachUnsplitPart(other, model.scene().planeOf(model.tree->fragments[fragment].face).normal, stack,
                           [&](const LineOnAFace& part) { visit(corner, part); });
    }
}

std::vector<DrawItem> itemsInView(const PaintModel& model, const Shot& shot) {
    std::vector<uint8_t> hidden(shot.cutaway.hidesAny() ? model.fans.size() : 0);
    for (size_t i = 0; i < hidden.size(); ++i) {
        hidden[i] = shot.cutaway.hides(model.scene().surfaceOf(model.tree->fragments[i].face));
    }
    return PaintOrder()
        .find(model, Projection(model.scene(), shot.camera, shot.viewport, shot.cutaway), {.hidden = hidden})
        .items;
}

}  // namespace

SplitChanges findSplitChanges(const PaintModel& before, const PaintModel& now, const Shot& shot) {
    constexpr size_t kMaxOfEach = 1200;  // each may cost a draw call
    SplitChanges changes;
    std::vector<LineOnAFace> stack;
    for (const bool isNew : {false, true}) {
        const PaintModel& own = isNew ? now : before;
        std::vector<std::pair<double, SplitChanges::Line>> lines;
        for (const DrawItem& item : itemsInView(own, shot)) {
            const auto add = [&](size_t /*corner*/, const LineOnAFace& part) {
                const double distance =
                    shot.camera.orthographic ? 1 : glm::distance((part.from + part.to) / 2.0, shot.camera.eye);
                lines.emplace_back(-glm::distance(part.from, part.to) / (distance + 1e-300),
                                   SplitChanges::Line{isNew ? nodeHolding(*now.tree, item.fragment) : part.node,
                                                      part.from, part.to, isNew});
            };
            forEachOwnSplit(own, item.fragment, isNew ? *before.tree : *now.tree, stack, add);
        }
        std::ranges::stable_sort(lines, {}, &std::pair<double, SplitChanges::Line>::first);
        for (size_t i = 0; i < std::min(lines.size(), kMaxOfEach); ++i) changes.lines.push_back(lines[i].second);
    }
    std::ranges::stable_sort(changes.lines, {}, &SplitChanges::Line::node);
    return changes;
}

// An edge is one or the other as a whole, by most of its length.
std::vector<VertexShading> looksOfDifference(const PaintModel& model, const Tree& other) {
    std::vector<VertexShading> looks = model.looks;
    forEachRun(model.fans.size(), 4096, [&](size_t begin, size_t end) {
        std::vector<LineOnAFace> stack;
        std::vector<double> lengths;
        for (size_t fragment = begin; fragment < end; ++fragment) {
            const Fan& fan = model.fans[fragment];
            const std::span<const VertexPlace> ring = model.ringOf(fan);
            lengths.assign(ring.size(), 0);
            forEachOwnSplit(model, fragment, other, stack, [&](size_t corner, const LineOnAFace& part) {
                lengths[corner] += glm::distance(part.from, part.to);
            });
            for (size_t corner = 0; corner < ring.size(); ++corner) {
                const double whole = glm::distance(ring[corner].position, ring[(corner + 1) % ring.size()].position);
                if (model.edgeOf(fan, corner) != EdgeKind::Cut || 2 * lengths[corner] > whole) continue;
                const auto [vertex, byte] = model.placeOfEdge(fan, corner);
                looks[vertex].outline[byte] = uint8_t(EdgeKind::Smooth);
            }
        }
    });
    return looks;
}

}  // namespace bspwalk
