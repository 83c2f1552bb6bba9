#pragma once

#include "bsp/graft.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

struct GraftCounts {
    size_t moversMoved = 0;
    size_t fragmentsLifted = 0;
    size_t pieces = 0;
    size_t grafts = 0;
    size_t nodesGrafted = 0;
    size_t nodesCopied = 0;  // on the paths from the root to the grafts
    // These count the work done since the previous pose.
    size_t moversPushed = 0;
    size_t graftsRemade = 0;
    size_t nodesRemade = 0;
};

// What one pose adds to a paint model: the grafts, and copies of the nodes above them, whose links, boxes and counts
// have changed. Its nodes, fans and vertices are numbered on from the model's, and its nodes list their fronts.
struct DynamicNodes {
    PaintModel tail;
    uint32_t root = 0;
    std::shared_ptr<const Pose> pose;
    std::shared_ptr<const std::vector<uint8_t>> lifted;  // for each of the tree's fragments
    std::vector<uint32_t> origins;                       // for each node, the one that it copies, or kNoNode
    std::vector<uint32_t> faces;                         // for each fan
    std::vector<std::pair<uint32_t, uint32_t>> tangles;  // each tangle's range of fragments, in rising order
    std::vector<std::pair<GraftPlace, uint32_t>> sizes;  // of each graft, in nodes
    GraftCounts counts;
};

// A paint model as a frame walks it, with any dynamic nodes. It owns neither.
class PosedModel {
public:
    PosedModel(const PaintModel& still, const DynamicNodes* dynamicNodes = nullptr)
        : still_(still),
          dynamicNodes_(dynamicNodes),
          nodes_(still.nodes.size()),
          fans_(still.fans.size()),
          vertices_(still.places.size()) {}

    const Scene& scene() const { return still_.scene(); }
    bool hasTangles() const {
        return still_.hasTangles || (dynamicNodes_ != nullptr && dynamicNodes_->tail.hasTangles);
    }
    uint32_t root() const { return dynamicNodes_ != nullptr ? dynamicNodes_->root : 0; }

    const WalkNode& node(uint32_t index) const {
        return index < nodes_ ? still_.nodes[index] : dynamicNodes_->tail.nodes[index - nodes_];
    }
    uint32_t frontOf(uint32_t index) const {
        return index < nodes_ ? still_.frontOf(index) : dynamicNodes_->tail.fronts[index - nodes_];
    }
    // Returns whether the subtree's nodes, fans and vertices each follow contiguously from this node's own.
    bool isInPreorder(uint32_t index) const { return index < nodes_ && still_.fronts.empty(); }
    // Returns whether none of the tree's own nodes is below this one, as in a graft or a live plan.
    bool isAllItsOwn(uint32_t index) const { return !still_.fronts.empty() || originOf(index) == kNoNode; }

    // Returns the tree's node that this one stands for, or kNoNode for a grafted node.
    uint32_t originOf(uint32_t index) const { return index < nodes_ ? index : dynamicNodes_->origins[index - nodes_]; }

    const Fan& fan(uint32_t fragment) const {
        return fragment < fans_ ? still_.fans[fragment] : dynamicNodes_->tail.fans[fragment - fans_];
    }
    std::span<const VertexPlace> ringOf(const Fan& fan) const {
        const auto [model, own] = holderOf(fan);
        return model->ringOf(own);
    }
    EdgeKind edgeOf(const Fan& fan, size_t corner) const {
        const auto [model, own] = holderOf(fan);
        return model->edgeOf(own, corner);
    }
    // Returns the model that holds a fan's vertices, and the fan renumbered for that model.
    std::pair<const PaintModel*, Fan> holderOf(Fan fan) const {
        if (fan.firstVertex < vertices_) return {&still_, fan};
        fan.firstVertex -= vertices_;
        return {&dynamicNodes_->tail, fan};
    }
    uint32_t faceOf(uint32_t fragment) const {
        return fragment < fans_ ? still_.tree->fragments[fragment].face : dynamicNodes_->faces[fragment - fans_];
    }
    // A live plan's fans are numbered as its nodes are, and have no faces; so theirs may face either way.
    Plane planeOf(uint32_t fragment) const {
        if (!still_.fronts.empty()) return {Vec3(node(fragment).plane), node(fragment).plane.w};
        return posedPlaneOf(scene(), fragment < fans_ ? nullptr : dynamicNodes_->pose.get(), faceOf(fragment));
    }
    // Returns the half-open range of fragments of the tangle that holds this fragment.
    std::pair<uint32_t, uint32_t> tangleAround(uint32_t fragment) const;

private:
    const PaintModel& still_;
    const DynamicNodes* dynamicNodes_;
    uint32_t nodes_;
    uint32_t fans_;
    uint32_t vertices_;
};

}  // namespace bspwalk
