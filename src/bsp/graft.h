#pragma once

#include <map>

#include "bsp/tree.h"
#include "scene/pose.h"

// Grafting puts moving parts into a tree that was built with all of them at rest.
//
// A mover's fragments are lifted out, and it is pushed down the tree where it now stands. Every piece ends in an empty
// leaf, which is convex and holds nothing else, so a small tree grafted there orders it exactly. Each mover has a tree
// of its own, which holds in any pose; so no plane is chosen while it moves. Pieces stay in the coordinates of rest,
// and the planes are brought to them.
namespace bspwalk {

// A MoverPiece is all or part of one fragment of a mover's own tree.
struct MoverPiece {
    uint32_t mover;
    uint32_t fragment;
    Box box;
    std::vector<Vec3> corners;  // empty while it is the whole fragment
};

// A graft hangs on one side of a node, in a tangle's front or, if nothing is static, at kNoNode.
using GraftPlace = std::pair<uint32_t, Side>;

// A Graft is a small tree with its root first and children after their parents. Its planes are as posed, and its nodes'
// fragments index `pieces`. A graft within a tangle is a single tangle.
struct Graft {
    std::vector<Node> nodes;
    std::vector<MoverPiece> pieces;
};

class Grafter {
public:
    explicit Grafter(std::shared_ptr<const Tree> tree) : tree_(std::move(tree)) {}

    // Pushes down only the movers that are not where they were, and returns the places whose grafts have changed.
    std::vector<GraftPlace> update(const std::shared_ptr<const Pose>& pose);

    const std::map<GraftPlace, Graft>& grafts() const { return grafts_; }
    // Flags each of the tree's fragments whose mover has left its rest pose.
    const std::shared_ptr<const std::vector<uint8_t>>& lifted() const { return lifted_; }
    // Returns what replaces a node once the lifted fragments are out: itself, a node below it, or kNoNode.
    uint32_t standing(uint32_t node) const { return node == kNoNode ? node : standing_[node]; }
    // Returns a mover's own tree. The mover must have been pushed down already.
    const std::shared_ptr<const Tree>& treeOf(uint32_t mover) const { return ownTrees_.at(mover); }
    size_t moversPushed() const { return moversPushed_; }  // in the last update()

private:
    using Pieces = std::vector<MoverPiece>;  // of one mover, by rising fragment
    using Landing = std::vector<std::pair<GraftPlace, Pieces>>;

    void lift(const Pose& pose);
    Pieces wholePiecesOf(uint32_t mover) const;
    Landing pushDown(Pieces pieces, const Moved& with, std::span<const Node> host, bool isStill) const;
    void addTo(Graft& graft, Pieces pieces, const Moved& with) const;
    uint32_t addOwnNodes(Graft& graft, std::span<MoverPiece> pieces, const Moved& with) const;

    std::shared_ptr<const Tree> tree_;
    std::shared_ptr<const Pose> pose_;
    std::shared_ptr<const std::vector<uint8_t>> lifted_;
    std::vector<uint32_t> standing_;
    bool hasTangles_ = false;
    std::map<uint32_t, std::shared_ptr<const Tree>> ownTrees_;
    std::map<uint32_t, Landing> landings_;
    std::map<GraftPlace, Graft> grafts_;
    size_t moversPushed_ = 0;
};

}  // namespace bspwalk
