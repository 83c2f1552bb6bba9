#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "bsp/cut_kind.h"
#include "geometry/box_index.h"
#include "scene/scene.h"

namespace bspwalk {

constexpr uint32_t kNoNode = UINT32_MAX;

struct Node {
    Plane plane;
    uint32_t front = kNoNode;
    uint32_t back = kNoNode;
    uint32_t firstFragment = 0;
    uint32_t fragmentCount = 0;
    uint32_t facesSplit = 0;  // pieces that this cut divided
    CutKind kind = CutKind::Face;

    // A tangle has no children, and its fragments lie anywhere in its cell, in no order. All are in front of its plane.
    // Only a build that allows them makes any.
    bool isTangle() const { return kind == CutKind::Tangle; }
    uint32_t child(Side side) const { return side == Side::Front ? front : back; }
};

// A convex piece of a face, wound as the face is. If pieces were rejoined, it runs on over other faces of the same
// surface.
struct Fragment {
    uint32_t face;
    uint32_t firstCorner;
    uint16_t cornerCount;
    bool rejoined;
};

// A finished binary space partition, in its scene's coordinates. It never changes, so threads share it freely.
//
// Nodes are in preorder, front before back, and fragments are in the order of their nodes; so a subtree is one run
// of each. Within a node, fragments that overlap are in the order to paint them. Trees can be thousands deep: walk
// them with a loop, never by recursion.
struct Tree {
    std::shared_ptr<const Scene> scene;
    std::string algorithm;
    uint64_t seed = 1;
    double seconds = 0;

    std::vector<Node> nodes;
    std::vector<Fragment> fragments;
    std::vector<Vec3> corners;
    // One plane can hold a whole storey's fragments, so a crowded node gets a BVH. These are sorted by node.
    std::vector<std::pair<uint32_t, BoxIndex>> crowds;

    std::span<const Vec3> cornersOf(const Fragment& fragment) const {
        return {&corners[fragment.firstCorner], fragment.cornerCount};
    }
    std::span<const Fragment> fragmentsOf(const Node& node) const {
        return std::span(fragments).subspan(node.firstFragment, node.fragmentCount);
    }
    // Calls visit(number), in order, for those of a node's fragments that meet the box, and perhaps for others.
    template <typename Visit>
    void forEachFragmentNear(uint32_t index, const Box& range, Visit visit) const {
        const Node& node = nodes[index];
        const auto crowd = node.fragmentCount < kCrowd
                               ? crowds.end()
                               : std::ranges::lower_bound(crowds, index, {}, &std::pair<uint32_t, BoxIndex>::first);
        if (crowd == crowds.end() || crowd->first != index) {
            for (uint32_t i = 0; i < node.fragmentCount; ++i) visit(node.firstFragment + i);
            return;
        }
        std::vector<uint32_t> near;
        crowd->second.forEachMeeting(range, [&](uint32_t place, const Box& /*box*/) { near.push_back(place); });
        std::ranges::sort(near);
        for (const uint32_t place : near) visit(node.firstFragment + place);
    }
    static constexpr uint32_t kCrowd = 16;

    // Returns whether a fragment of `node` has its own front on the node's front side.
    bool facesFront(const Node& node, const Fragment& fragment) const {
        return glm::dot(node.plane.normal, scene->planeOf(fragment.face).normal) >= 0;
    }
};

}  // namespace bspwalk
