#include "building/door_hanging.h"

#include <algorithm>
#include <functional>
#include <numbers>

#include "base/assertion.h"

namespace bspwalk {
namespace {

constexpr double kQuarterTurn = std::numbers::pi / 2;
constexpr double kWidestSwingingLeaf = 1.7;  // metres

// Sides are -1 and 1, along the door's own x and y.
class DoorHanger {
public:
    DoorHanger(const Doorway& doorway, Movers& movers)
        : doorway_(doorway),
          scene_(doorway.scene),
          axes_(doorway.axes),
          movers_(movers),
          door_(doorFilling(doorway.box, axes_, doorway.object)) {
        const std::string& name = scene_.mesh->objects[doorway.object];
        for (const char* word : {"liding", "LIDING", "chiebe", "oulissant"}) {
            if (name.find(word) != name.npos) operation_ = "SLIDING";
        }
        if (scene_.mesh->facts.elements.empty()) return;
        const Element& element = scene_.mesh->facts.elements[doorway.object];
        if (!element.operation.empty() && !element.operation.ends_with("DEFINED")) operation_ = element.operation;
        const double facing = glm::dot(scene_.frame.directionToScene(element.facing), axes_.through);
        facing_ = std::abs(facing) < 0.7 ? 0 : std::copysign(1, facing);
    }

    std::optional<Door> hangAsFound() {
        if (doorway_.isDeepEnoughToRevolve() && revolve()) return door_;
        std::vector<LeafShape> all = findLeaves(scene_, axes_, doorway_.pieces);
        if (!says("DOUBLE_DOOR") || all.size() > 2) std::erase_if(all, std::mem_fn(&LeafShape::isLight));
        if (all.empty()) return fade() ? std::optional(door_) : std::nullopt;
        const std::span<const LeafShape> leaves = thoseThatOpen(all);
        const bool isSilent = !says("SWING") && !says("FOLDING");
        const bool slides = says("SLIDING") || (isSilent && (leaves[0].box.size().x > kWidestSwingingLeaf ||
                                                             (leaves.size() == 2 && overlap(leaves[0], leaves[1]))));
        const double side = swingSideOf(leaves[0]);
        for (const LeafShape& leaf : leaves) {
            const double outward = leaves.size() == 1 ? hingeSideOf(leaf, side) : (&leaf == leaves.data() ? -1 : 1);
            if (says("ROLLINGUP") || says("LIFTING_VERTICAL") || says("LIFTING_HORIZONTAL")) {
                slide(leaf, -1, {0, 0, leaf.box.size().z});
            } else if (!slides) {
                const bool isLeft = outward * side < 0;
                const bool isOpposite = says("OPPOSITE") && leaves.size() == 2 && isLeft != says("OPPOSITE_LEFT");
                swing(leaf, outward, isOpposite ? -side : side);
            } else if (leaves.size() < 2 || !overlap(leaves[0], leaves[1])) {
                slide(leaf, outward);
            } else if (&leaf == leaves.data()) {
                slide(leaf, 1);  // behind the other, on its own track
            }
        }
        return door_;
    }

    Door hangAsMade(int hanging) {
        std::array leaf{LeafShape{doorway_.box}};
        for (const DoorPiece& piece : doorway_.pieces) {
            if (piece.isNeighbour) continue;
            leaf[0].surfaces.insert(leaf[0].surfaces.end(), piece.surfaces.begin(), piece.surfaces.end());
        }
        addFittings(scene_, axes_, doorway_.pieces, leaf);
        const double side = swingSideOf(leaf[0]);
        const double hinge = hingeSideOf(leaf[0], side) * (hanging % 2 == 0 ? 1 : -1);
        hanging < 4 ? swing(leaf[0], hinge, hanging < 2 ? side : -side) : slide(leaf[0], hinge);
        return door_;
    }

private:
    bool says(std::string_view word) const { return operation_.find(word) != std::string::npos; }
    static bool overlap(const LeafShape& left, const LeafShape& right) {
        return left.box.high.x > right.box.low.x + 0.02 && !left.box.grown(-0.002).meets(right.box.grown(-0.002));
    }

    // Picks the one or two adjacent leaves that open: those with handles, else the widest, else the most central.
    std::span<const LeafShape> thoseThatOpen(std::span<const LeafShape> all) const {
        const bool isSingle = !says("DOUBLE_DOOR") && (operation_.ends_with("_LEFT") || operation_.ends_with("_RIGHT"));
        const bool isOdd = all.size() % 2 != 0 && (!says("DOUBLE_DOOR") || says("SLIDING"));
        const size_t count = isSingle || isOdd || all.size() == 1 ? 1 : 2;
        BSPWALK_ASSERT(count <= all.size());
        const auto merit = [&](size_t first) {
            const Box& left = all[first].box;
            const Box& right = all[first + count - 1].box;
            const auto handles = std::ranges::count_if(all.subspan(first, count),
                                                       [](const LeafShape& leaf) { return leaf.handle.has_value(); });
            return std::tuple(handles, std::round(10 * (left.size().x + right.size().x)),
                              -std::abs(left.low.x + right.high.x - 2 * doorway_.box.centre().x));
        };
        size_t best = 0;
        for (size_t first = 1; first + count <= all.size(); ++first) best = merit(first) > merit(best) ? first : best;
        return all.subspan(best, count);
    }

    // IFC has a door swing toward its own +y. Otherwise a leaf sits flush with the side of its frame that it opens to.
    double swingSideOf(const LeafShape& leaf) const {
        if (facing_ != 0 && (says("SWING") || says("FOLDING"))) return facing_;
        Box frame = leaf.box;
        for (const DoorPiece& piece : doorway_.pieces) {
            if (!piece.isNeighbour && piece.box.size().z > 0.9 * leaf.box.size().z) frame.add(piece.box);
        }
        const double offset = leaf.box.centre().y - frame.centre().y;
        if (std::abs(offset) > 0.004) return std::copysign(1, offset);
        const Vec3 middle = leaf.box.centre();
        return doorway_.roomFrom(middle, {0, 1, 0}) >= doorway_.roomFrom(middle, {0, -1, 0}) ? 1 : -1;
    }

    // Exporters mirror a door's shape and forget its operation, so a handle counts for more than the file's word.
    // With neither, it opens against the nearer wall.
    double hingeSideOf(const LeafShape& leaf, double side) const {
        const Vec3 middle = leaf.box.centre();
        if (leaf.handle) return *leaf.handle > middle.x ? -1 : 1;
        if (facing_ != 0 && operation_.ends_with("_LEFT")) return -facing_;
        if (facing_ != 0 && operation_.ends_with("_RIGHT")) return facing_;
        const Vec3 before = middle + Vec3(0, side * 0.5, 0);
        return doorway_.roomFrom(before, {1, 0, 0}) < doorway_.roomFrom(before, {-1, 0, 0}) ? 1 : -1;
    }

    DoorLeaf& addLeaf(const LeafShape& leaf, double edge, double y) {
        BSPWALK_ASSERT(edge == -1 || edge == 1);
        const Box& box = leaf.box;
        door_.leaves.push_back({movers_.add(scene_, leaf.surfaces),
                                axes_.inScene({edge < 0 ? box.low.x : box.high.x, y, box.low.z}),
                                {axes_.inScene({-edge * box.size().x, 0, 0})},
                                box.size().z / axes_.metresToAUnit});
        return door_.leaves.back();
    }

    void swing(const LeafShape& leaf, double hinge, double side) {
        const bool swingsBothWays = says("DOUBLE_SWING");
        const double face = side < 0 ? leaf.box.low.y : leaf.box.high.y;
        DoorLeaf& hung = addLeaf(leaf, hinge, swingsBothWays ? leaf.box.centre().y : face);
        hung.turn = -hinge * side * kQuarterTurn;
        hung.swingsBothWays = swingsBothWays;
    }
    void slide(const LeafShape& leaf, double way, const Vec3& travel) {
        addLeaf(leaf, way, leaf.box.centre().y).travel = axes_.inScene(travel);
        door_.way = Door::Way::Slides;
    }
    void slide(const LeafShape& leaf, double way) { slide(leaf, way, {0.92 * way * leaf.box.size().x, 0, 0}); }

    // A revolving door's wings are the tall pieces that reach its axis. All that lies within their sweep turns too.
    bool revolve() {
        const Box& whole = doorway_.box;
        const Vec3 axis = whole.centre();
        const auto reachOf = [&](const DoorPiece& piece) {
            Vec2 range(kInfinity, 0);
            for (const uint32_t index : piece.surfaces) {
                const Surface& surface = scene_.surfaces[index];
                for (uint32_t i = 0; i < surface.faceCount; ++i) {
                    for (const Vec3& corner : scene_.cornersOf(surface.firstFace + i)) {
                        const double away = glm::length(Vec2(axes_.of(corner) - axis));
                        range = {std::min(range.x, away), std::max(range.y, away)};
                    }
                }
            }
            return range;
        };
        Box sweep;
        double radius = 0;
        for (const DoorPiece& piece : doorway_.pieces) {
            if (piece.isNeighbour || piece.box.size().z < 0.6 * whole.size().z) continue;
            const Vec2 reach = reachOf(piece);
            const bool isOnePlate =
                piece.box.contains(axis) && reach.y < 0.49 * whole.size().x && piece.box.high.z < whole.high.z - 0.01;
            if (reach.x > 0.25 && !isOnePlate) continue;
            sweep.add(piece.box);
            radius = std::max(radius, reach.y);
        }
        if (radius < 0.5 || radius > 0.51 * whole.size().x) return false;
        std::vector<uint32_t> surfaces;
        for (const DoorPiece& piece : doorway_.pieces) {
            if (sweep.grown(0.005).contains(piece.box) && reachOf(piece).y < radius + 0.005) {
                surfaces.insert(surfaces.end(), piece.surfaces.begin(), piece.surfaces.end());
            }
        }
        const Vec3 foot = axes_.inScene({axis.x, axis.y, sweep.low.z});
        door_.way = Door::Way::Revolves;
        door_.leaves.push_back({movers_.add(scene_, surfaces), foot, wingsOf(surfaces, foot, radius),
                                sweep.size().z / axes_.metresToAUnit, kQuarterTurn / 2});
        return true;
    }

    std::vector<Vec3> wingsOf(std::span<const uint32_t> surfaces, const Vec3& foot, double radius) const {
        std::vector<Vec3> wings;
        for (const uint32_t index : surfaces) {
            for (const Vec3& corner : scene_.cornersOf(scene_.surfaces[index].firstFace)) {
                const Vec3 reach = corner - foot - axes_.up * glm::dot(corner - foot, axes_.up);
                const auto isBeside = [&](const Vec3& wing) {
                    return glm::distance(wing, reach) < 0.6 * glm::length(reach);
                };
                if (glm::length(reach) * axes_.metresToAUnit > 0.9 * radius && std::ranges::none_of(wings, isBeside)) {
                    wings.push_back(reach);
                }
            }
        }
        return wings;
    }

    bool fade() {
        const Box& box = doorway_.box;
        LeafShape whole{box};
        bool isShut = false;
        for (const DoorPiece& piece : doorway_.pieces) {
            if (piece.isNeighbour) continue;
            whole.surfaces.insert(whole.surfaces.end(), piece.surfaces.begin(), piece.surfaces.end());
            for (const double share : {0.3, 0.6}) {
                const Vec3 place = box.low + share * box.size();
                isShut |= fillsAt(scene_, axes_, piece, {place.x, place.z});
            }
        }
        if (isShut) addLeaf(whole, -1, box.centre().y);
        door_.way = Door::Way::Fades;
        return isShut;
    }

    const Doorway& doorway_;
    const Scene& scene_;
    const DoorAxes& axes_;
    Movers& movers_;
    Door door_;
    std::string operation_;
    double facing_ = 0;  // the side to which its placement's y points, or 0
};

}  // namespace

double Doorway::roomFrom(const Vec3& start, const Vec3& direction) const {
    const Vec3 origin = axes.inScene(start);
    const Vec3 metre = axes.inScene(direction);
    double nearest = kDoorSurroundings;
    for (const uint32_t index : near) {
        const Surface& surface = scene.surfaces[index];
        const double metres = -surface.plane.signedDistance(origin) / glm::dot(surface.plane.normal, metre);
        if (metres > 0 && metres < nearest && scene.faceAt(surface, origin + metre * metres, 0)) nearest = metres;
    }
    return nearest;
}

Door doorFilling(const Box& opening, const DoorAxes& axes, uint32_t object) {
    const Vec3 sill = axes.inScene({Vec2(opening.centre()), opening.low.z});
    const Vec3 size = opening.size() / axes.metresToAUnit;
    return {object, Door::Way::Swings, sill, axes.through, size.x, size.z};
}

std::optional<Door> hangFoundDoor(const Doorway& doorway, Movers& movers) {
    return DoorHanger(doorway, movers).hangAsFound();
}

Door hangMadeDoor(const Doorway& doorway, int hanging, Movers& movers) {
    BSPWALK_ASSERT(hanging >= 0 && hanging < MadeDoor::kHangings);
    return DoorHanger(doorway, movers).hangAsMade(hanging);
}

}  // namespace bspwalk
