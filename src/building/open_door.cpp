#include <algorithm>
#include <numbers>

#include "building/door_hanging.h"

namespace bspwalk {
namespace {

// A door's piece is measured in axes whose y is the level direction in which it is thinnest.
struct Upright {
    DoorAxes axes;
    DoorPiece piece;
};

Upright standUp(const Doorway& doorway, const std::vector<uint32_t>& surfaces) {
    const Scene& scene = doorway.scene;
    const Vec3 up = upDirection(scene);
    Vec3 normal = perpendicular(up);
    double largest = 0;
    for (const uint32_t index : surfaces) {
        const Surface& surface = scene.surfaces[index];
        if (surface.area <= largest || std::abs(glm::dot(surface.plane.normal, up)) > 0.01) continue;
        largest = surface.area;
        normal = glm::normalize(surface.plane.normal - up * glm::dot(surface.plane.normal, up));
    }
    const auto facing = [&](const Vec3& through) {
        const DoorAxes axes{glm::cross(through, up), through, up, doorway.axes.metresToAUnit};
        return Upright{axes, DoorPiece(scene, axes, surfaces)};
    };
    const Upright first = facing(normal);
    return first.piece.box.size().y <= first.piece.box.size().x ? first : facing(glm::cross(up, normal));
}

// The lengths are metres.
bool isLeaf(const Scene& scene, const Upright& solid) {
    const Box& box = solid.piece.box;
    return box.size().z > 1.2 && box.size().x > 0.3 && box.size().y < 0.2 &&
           fillsAt(scene, solid.axes, solid.piece, {box.centre().x, box.low.z + kRailHeight});
}

// How a leaf stands to its frame.
struct LeafPose {
    DoorLeaf leaf;
    double width;
    double inward;  // the way along the frame from its hinge to the middle
    bool standsOut;
    bool isAtTheFrame;
};

LeafPose stanceOf(const Upright& leaf, const Upright& frame) {
    const Box& box = leaf.piece.box;
    const Box& opening = frame.piece.box;
    const auto edgeAt = [&](double x) { return frame.axes.of(leaf.axes.inScene({x, box.centre().y, box.low.z})); };
    const auto offsetOf = [&](const Vec3& edge) { return glm::abs(edge - opening.centre()); };
    Vec3 hinge = edgeAt(box.low.x);
    Vec3 edge = edgeAt(box.high.x);
    const bool isAslant = std::abs(edge.y - hinge.y) > 0.17 * box.size().x;
    if (isAslant ? offsetOf(hinge).y > offsetOf(edge).y : offsetOf(hinge).x < offsetOf(edge).x) std::swap(hinge, edge);
    const double inward = std::copysign(1, opening.centre().x - hinge.x);
    return {{.hinge = frame.axes.inScene(hinge),
             .reaches = {frame.axes.inScene(edge - hinge)},
             .height = box.size().z / leaf.axes.metresToAUnit,
             .ajar = std::atan2(inward * (edge.y - hinge.y), inward * (edge.x - hinge.x))},
            box.size().x,
            inward,
            isAslant && offsetOf(edge).y > opening.size().y / 2 + 0.1,
            opening.grown(0.15).contains(hinge) && opening.size().x > box.size().x};
}

}  // namespace

std::optional<Door> hangOpenDoor(const Doorway& doorway, Movers& movers) {
    constexpr size_t kMaxLeaves = 8;
    const Scene& scene = doorway.scene;
    std::vector<Upright> leaves;
    std::vector<const std::vector<uint32_t>*> others;
    for (const DoorPiece& solid : doorway.pieces) {
        Upright upright = standUp(doorway, solid.surfaces);
        if (isLeaf(scene, upright)) {
            leaves.push_back(std::move(upright));
        } else {
            others.push_back(&solid.surfaces);
        }
    }
    if (leaves.empty() || leaves.size() > kMaxLeaves) return std::nullopt;
    std::vector<uint32_t> rest;
    for (const std::vector<uint32_t>* solid : others) {
        // A solid that lies within a leaf, as its glass and handles do, moves with it.
        const auto holder = std::ranges::find_if(leaves, [&](const Upright& leaf) {
            const Vec3 reach(0.02, 0.1, 0.005);
            return Box{leaf.piece.box.low - reach, leaf.piece.box.high + reach}.contains(
                DoorPiece(scene, leaf.axes, *solid).box);
        });
        std::vector<uint32_t>& surfaces = holder == leaves.end() ? rest : holder->piece.surfaces;
        surfaces.insert(surfaces.end(), solid->begin(), solid->end());
    }
    if (rest.empty()) return std::nullopt;
    const Upright frame = standUp(doorway, rest);
    const Box& opening = frame.piece.box;
    std::vector<LeafPose> stances;
    stances.reserve(leaves.size());
    for (const Upright& leaf : leaves) stances.push_back(stanceOf(leaf, frame));
    const auto open =
        std::ranges::find_if(stances, [](const LeafPose& one) { return one.standsOut && one.isAtTheFrame; });
    if (open == stances.end() || opening.size().z < 1.2) return std::nullopt;

    Door door = doorFilling(opening, frame.axes, scene.surfaces[rest[0]].object);
    for (size_t i = 0; i < leaves.size(); ++i) {
        const LeafPose& stance = stances[i];
        // The other half of a pair may be shut.
        if (!stance.isAtTheFrame || (!stance.standsOut && std::abs(stance.width - open->width) > 0.03)) continue;
        DoorLeaf& leaf = door.leaves.emplace_back(stance.leaf);
        const double way = stance.standsOut ? leaf.ajar : open->leaf.ajar * open->inward * stance.inward;
        leaf.turn = std::copysign(std::max(0.0, std::numbers::pi / 2 - std::abs(leaf.ajar)), way);
        leaf.mover = movers.add(scene, leaves[i].piece.surfaces);
    }
    return door;
}

}  // namespace bspwalk
