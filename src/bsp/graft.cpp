#include "bsp/graft.h"

#include <algorithm>
#include <utility>

#include "bsp/builder.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Pieces of one mover on their way down a tree.
struct FallingPieces {
    GraftPlace place;
    uint32_t node;
    std::vector<MoverPiece> pieces;
    Box box;

    void add(MoverPiece piece) {
        box.add(piece.box);
        pieces.push_back(std::move(piece));
    }
};

// A piece in the plane goes to the side that it faces, so it is painted last from there, as if the node held it.
void sortPiece(MoverPiece piece, const Tree& own, const Plane& plane, FallingPieces& front, FallingPieces& back) {
    const double tolerance = own.scene->tolerance;
    const Fragment& fragment = own.fragments[piece.fragment];
    const std::span<const Vec3> corners = piece.corners.empty() ? own.cornersOf(fragment) : piece.corners;
    Side side = classify(corners, plane, tolerance);
    if (side == Side::Coplanar) {
        side = glm::dot(own.scene->planeOf(fragment.face).normal, plane.normal) >= 0 ? Side::Front : Side::Back;
    }
    if (side != Side::Spanning) return (side == Side::Front ? front : back).add(std::move(piece));
    std::array<std::vector<Vec3>, 2> halves = splitInTwo(corners, plane, tolerance);
    for (const int half : {0, 1}) {
        MoverPiece part{piece.mover, piece.fragment};
        part.box = boxAround(halves[half]);
        part.corners = std::move(halves[half]);
        (half == 0 ? front : back).add(std::move(part));
    }
}

// A node's pieces are one run, so those that it had move to the end.
void joinTangle(Graft& graft, uint32_t index, std::span<const MoverPiece> pieces) {
    Node& tangle = graft.nodes[index];
    const auto first = uint32_t(graft.pieces.size());
    graft.pieces.resize(first + tangle.fragmentCount);
    std::move(graft.pieces.begin() + tangle.firstFragment,
              graft.pieces.begin() + tangle.firstFragment + tangle.fragmentCount, graft.pieces.begin() + first);
    graft.pieces.insert(graft.pieces.end(), pieces.begin(), pieces.end());
    tangle.firstFragment = first;
    tangle.fragmentCount = graft.pieces.size() - first;
}

}  // namespace

std::vector<GraftPlace> Grafter::update(const std::shared_ptr<const Pose>& pose) {
    std::shared_ptr<const Pose> before = std::exchange(pose_, nullptr);
    if (!before || before->movers() != pose->movers()) ownTrees_.clear();
    std::vector<GraftPlace> changed;
    const auto forget = [&](Landing& landing) {
        for (const auto& [place, pieces] : landing) changed.push_back(place);
        landing.clear();
    };
    if (!before || !before->movesTheSameAs(*pose)) {
        lift(*pose);
        for (auto& [mover, landing] : landings_) forget(landing);
        landings_.clear();
        before = nullptr;
    }
    moversPushed_ = 0;
    for (const Moved& with : pose->moved()) {
        if (before && *before->ofMover(with.mover) == with) continue;
        Landing& landing = landings_[with.mover];
        forget(landing);
        if (with.isGone()) continue;
        if (!ownTrees_.contains(with.mover)) {
            ownTrees_[with.mover] = buildTreeOfFaces(tree_->scene, pose->movers()->all[with.mover].faces, hasTangles_);
        }
        landing = pushDown(wholePiecesOf(with.mover), with, tree_->nodes, true);
        for (const auto& [place, pieces] : landing) changed.push_back(place);
        ++moversPushed_;
    }
    std::ranges::sort(changed);
    changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
    for (const GraftPlace& place : changed) grafts_.erase(place);
    for (const auto& [mover, landing] : landings_) {
        for (const auto& [place, pieces] : landing) {
            if (!std::ranges::binary_search(changed, place)) continue;
            Graft& graft = grafts_[place];
            if (graft.nodes.empty() && place.first != kNoNode && tree_->nodes[place.first].isTangle()) {
                graft.nodes.push_back({.kind = CutKind::Tangle});
            }
            addTo(graft, pieces, *pose->ofMover(mover));
        }
    }
    pose_ = pose;
    return changed;
}

// The planes that only served what has left would shred it as it passes them, so they are passed over.
void Grafter::lift(const Pose& pose) {
    const Tree& tree = *tree_;
    std::vector<uint8_t> hasLeft(tree.scene->faces.size());
    for (const Moved& with : pose.moved()) {
        for (const uint32_t face : pose.movers()->all[with.mover].faces) hasLeft[face] = 1;
    }
    std::vector<uint8_t> lifted(tree.fragments.size());
    standing_.resize(tree.nodes.size());
    for (uint32_t index = tree.nodes.size(); index-- > 0;) {
        const Node& node = tree.nodes[index];
        hasTangles_ |= node.isTangle();
        bool holdsAny = false;
        for (uint32_t i = node.firstFragment; i < node.firstFragment + node.fragmentCount; ++i) {
            lifted[i] = hasLeft[tree.fragments[i].face];
            holdsAny |= lifted[i] == 0;
        }
        const uint32_t front = standing(node.front);
        const uint32_t back = standing(node.back);
        standing_[index] = holdsAny || (front != kNoNode && back != kNoNode) ? index : std::min(front, back);
    }
    lifted_ = std::make_shared<const std::vector<uint8_t>>(std::move(lifted));
}

Grafter::Pieces Grafter::wholePiecesOf(uint32_t mover) const {
    const Tree& own = *treeOf(mover);
    Pieces pieces;
    pieces.reserve(own.fragments.size());
    for (const Fragment& fragment : own.fragments) {
        pieces.push_back({mover, uint32_t(pieces.size()), boxAround(own.cornersOf(fragment))});
    }
    return pieces;
}

Grafter::Landing Grafter::pushDown(Pieces pieces, const Moved& with, std::span<const Node> host, bool isStill) const {
    const Tree& own = *treeOf(with.mover);
    const auto entering = [&](uint32_t node) { return isStill ? standing(node) : node; };
    std::vector<FallingPieces> stack(1);
    stack[0] = {{kNoNode, Side::Front}, entering(0), std::move(pieces)};
    for (const MoverPiece& piece : stack[0].pieces) stack[0].box.add(piece.box);
    Landing landing;
    while (!stack.empty()) {
        FallingPieces& top = stack.back();
        if (top.node == kNoNode || host[top.node].isTangle()) {
            landing.emplace_back(top.node == kNoNode ? top.place : GraftPlace{top.node, Side::Front},
                                 std::move(top.pieces));
            stack.pop_back();
            continue;
        }
        const Node& node = host[top.node];
        const Plane plane = with.atRest(node.plane);
        const Vec2 range = top.box.rangeAlong(plane.normal) - plane.offset;
        if (range.x > own.scene->tolerance || range.y < -own.scene->tolerance) {
            const Side side = range.x > 0 ? Side::Front : Side::Back;
            top.place = {top.node, side};
            top.node = entering(node.child(side));
            continue;
        }
        FallingPieces front{{top.node, Side::Front}, entering(node.front)};
        FallingPieces back{{top.node, Side::Back}, entering(node.back)};
        for (MoverPiece& piece : top.pieces) sortPiece(std::move(piece), own, plane, front, back);
        stack.pop_back();
        if (!front.pieces.empty()) stack.push_back(std::move(front));
        if (!back.pieces.empty()) stack.push_back(std::move(back));
    }
    return landing;
}

// A second mover in one leaf goes down the first one's graft, as that went down the tree.
void Grafter::addTo(Graft& graft, Pieces pieces, const Moved& with) const {
    if (graft.nodes.empty()) {
        addOwnNodes(graft, pieces, with);
        return;
    }
    for (auto& [place, landed] : pushDown(std::move(pieces), with, graft.nodes, false)) {
        if (graft.nodes[place.first].isTangle()) {
            joinTangle(graft, place.first, landed);
            continue;
        }
        const uint32_t root = addOwnNodes(graft, landed, with);
        (place.second == Side::Front ? graft.nodes[place.first].front : graft.nodes[place.first].back) = root;
    }
}

// Adds those nodes of the mover's own tree that hold or part these pieces, and returns the first. That tree is in
// preorder, so the pieces of each subtree are one run.
uint32_t Grafter::addOwnNodes(Graft& graft, std::span<MoverPiece> pieces, const Moved& with) const {
    struct Run {
        uint32_t node;
        std::span<MoverPiece> pieces;
        GraftPlace place;
    };
    const Tree& own = *treeOf(with.mover);
    const auto root = uint32_t(graft.nodes.size());
    for (std::vector<Run> stack{{0, pieces, {kNoNode, Side::Front}}}; !stack.empty();) {
        auto [index, run, place] = stack.back();
        stack.pop_back();
        const Node& node = own.nodes[index];
        const auto countBefore = [all = run](uint32_t fragment) {
            return size_t(std::ranges::lower_bound(all, fragment, {}, &MoverPiece::fragment) - all.begin());
        };
        const size_t held = countBefore(node.firstFragment + node.fragmentCount);
        const size_t notBehind = node.back == kNoNode ? run.size() : countBefore(own.nodes[node.back].firstFragment);
        const bool isNeeded = held > 0 || (notBehind > 0 && notBehind < run.size());
        const auto added = uint32_t(graft.nodes.size());
        if (isNeeded) {
            if (const auto [parent, side] = place; parent != kNoNode) {
                (side == Side::Front ? graft.nodes[parent].front : graft.nodes[parent].back) = added;
            }
            graft.nodes.push_back({.plane = with.posed(node.plane),
                                   .firstFragment = uint32_t(graft.pieces.size()),
                                   .fragmentCount = uint32_t(held),
                                   .kind = node.kind});
            for (MoverPiece& piece : run.first(held)) graft.pieces.push_back(std::move(piece));
        }
        if (notBehind < run.size()) {
            stack.push_back({node.back, run.subspan(notBehind), isNeeded ? GraftPlace{added, Side::Back} : place});
        }
        if (notBehind > held) {
            stack.push_back(
                {node.front, run.subspan(held, notBehind - held), isNeeded ? GraftPlace{added, Side::Front} : place});
        }
    }
    return root;
}

}  // namespace bspwalk
