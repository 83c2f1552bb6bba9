#include "building/door_leaves.h"

#include <algorithm>

#include "base/assertion.h"

namespace bspwalk {
namespace {

// These lengths are metres.
constexpr double kThickestLeaf = 0.13;
constexpr double kNarrowestLeaf = 0.2;
constexpr double kPlay = 0.012;  // between pieces that touch

// Returns the box made endless along y, so that tests on it ignore depth.
Box inElevation(Box box) {
    box.low.y = -kInfinity;
    box.high.y = kInfinity;
    return box;
}

double overlapAlong(int axis, const Box& a, const Box& b) { return a.clippedTo(b).size()[axis]; }

struct Joinery {
    const Scene& scene;
    const DoorAxes& axes;

    Vec2 depth(const DoorPiece& piece, double height) const {
        return depthAt(scene, axes, piece, {piece.box.centre().x, height});
    }
    bool fills(const DoorPiece& piece, double height) const {
        return fillsAt(scene, axes, piece, {piece.box.centre().x, height});
    }
    // A hollow piece surrounds the opening, as a lining, a stop or an architrave does.
    bool isHollow(const DoorPiece& piece) const {
        return piece.box.size().x > 2 * kNarrowestLeaf && piece.box.size().z > 1 &&
               !fills(piece, piece.box.centre().z) && !fills(piece, piece.box.low.z + kRailHeight);
    }
};

class LeafFinder {
public:
    LeafFinder(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces) : joinery_{scene, axes} {
        for (const DoorPiece& piece : pieces) {
            if (piece.isNeighbour) continue;
            own_.push_back(&piece);
            whole_.add(piece.box);
        }
    }

    std::vector<LeafShape> find() const {
        std::vector<const DoorPiece*> largestFirst = own_;
        std::ranges::stable_sort(largestFirst, std::greater(),
                                 [](const DoorPiece* piece) { return piece->box.size().x * piece->box.size().z; });
        std::vector<LeafShape> leaves;
        for (const DoorPiece* piece : largestFirst) {
            const std::optional<Box> panel = asPanel(*piece);
            if (!panel) continue;
            // A panel that overlaps a leaf already found is another layer of that leaf, or its glass.
            const auto same = std::ranges::find_if(leaves, [&](const LeafShape& leaf) {
                return overlapAlong(0, leaf.box, *panel) > 0.7 * panel->size().x &&
                       overlapAlong(1, leaf.box, *panel) > -kThickestLeaf / 2;
            });
            if (same != leaves.end()) {
                same->box.add(*panel);
            } else {
                leaves.push_back(withItsRails(*panel, *piece));
            }
        }
        if (std::ranges::all_of(leaves, &LeafShape::isLight)) {
            if (const std::optional<Box> inner = allThatFillsTheFrame()) leaves = {{*inner}};
        }
        std::ranges::sort(leaves, {}, [](const LeafShape& leaf) { return leaf.box.low.x; });
        return leaves;
    }

private:
    bool isAtTheRim(const Box& box) const {
        return box.low.x < whole_.low.x + kPlay || box.high.x > whole_.high.x - kPlay ||
               box.high.z > whole_.high.z - kPlay;
    }

    std::optional<Box> asPanel(const DoorPiece& piece) const {
        Box box = piece.box;
        if (box.size().x < kNarrowestLeaf || box.size().z < 0.55 * std::min(whole_.size().z, 2.2) ||
            box.low.z > whole_.low.z + 0.35 || box.size().y > 0.35) {
            return std::nullopt;
        }
        const Vec2 rail = joinery_.depth(piece, box.low.z + kRailHeight);
        if (rail.x > rail.y || rail.y - rail.x > kThickestLeaf) return std::nullopt;
        // One that is much deeper at its head is a leaf and a frame in one piece.
        const Vec2 head = joinery_.depth(piece, box.high.z - kPlay);
        if (head.y - head.x > std::max(0.07, 1.4 * (rail.y - rail.x))) return std::nullopt;
        box.low.y = rail.x;
        box.high.y = rail.y;
        return box;
    }

    // A panel that ends above the floor may be held by separate stiles and rails.
    LeafShape withItsRails(const Box& panel, const DoorPiece& piece) const {
        if (panel.low.z < whole_.low.z + kRailHeight) return {panel};
        Box leaf = panel;
        Box withRails = panel;
        for (const DoorPiece* other : own_) {
            if (other->box.meets(panel.grown(kPlay)) && overlapAlong(1, other->box, panel) > -kPlay / 3 &&
                panel.grown(0.35).contains(other->box) && other->box.size().y <= kThickestLeaf &&
                !isAtTheRim(other->box)) {
                leaf.add(other->box);
                if (other->box.size().z < 0.3) withRails.add(other->box);
            }
        }
        if (leaf.low.x < panel.low.x && leaf.high.x > panel.high.x && leaf.high.z > panel.high.z) return {leaf};
        const Scene& scene = joinery_.scene;
        BSPWALK_ASSERT(!piece.surfaces.empty());
        const bool isGlass = scene.mesh->materials[scene.surfaces[piece.surfaces[0]].material].translucent();
        return {.box = withRails, .isLight = isGlass && own_.size() > 1};
    }

    // Returns the box of the pieces that together fill the frame, for a leaf that is made of many boards or panels.
    std::optional<Box> allThatFillsTheFrame() const {
        constexpr int kSamples = 5;
        const bool hasFrame = std::ranges::any_of(
            own_, [&](const DoorPiece* piece) { return piece->box.size().z > 0.9 * whole_.size().z; });
        std::vector<const DoorPiece*> inner;
        Box box;
        for (const DoorPiece* piece : own_) {
            const Vec3 size = piece->box.size();
            if ((hasFrame && isAtTheRim(piece->box)) || std::max(size.x, size.z) < 0.3 ||
                std::min(size.x, size.z) < 0.03 || joinery_.isHollow(*piece)) {
                continue;
            }
            inner.push_back(piece);
            box.add(piece->box);
        }
        if (box.empty() || box.size().y > kThickestLeaf || box.size().x < 0.6 * whole_.size().x ||
            box.size().z < 0.6 * whole_.size().z) {
            return std::nullopt;
        }
        int filled = 0;
        for (int i = 0; i < kSamples * kSamples; ++i) {
            const Vec2 place = Vec2(box.low.x, box.low.z) + Vec2(box.size().x, box.size().z) / double{kSamples} *
                                                                (Vec2(glm::ivec2(i % kSamples, i / kSamples)) + 0.5);
            filled += std::ranges::any_of(
                inner, [&](const DoorPiece* piece) { return fillsAt(joinery_.scene, joinery_.axes, *piece, place); });
        }
        return 5 * filled >= 4 * kSamples * kSamples ? std::optional(box) : std::nullopt;
    }

    Joinery joinery_;
    std::vector<const DoorPiece*> own_;
    Box whole_;
};

// A stop lies against a leaf's rim, and belongs to the frame.
bool ridesOn(const Joinery& joinery, const DoorPiece& piece, const Box& leaf) {
    const Box& box = piece.box;
    const Vec3 size = box.size();
    const bool isSmall = std::max(size.x, size.z) < 0.45;
    if (!inElevation(leaf).contains(box.centre()) || overlapAlong(1, box, leaf) < -0.1 ||
        !inElevation(leaf.grown(isSmall ? 0.04 : kPlay)).contains(box)) {
        return false;
    }
    if (isSmall || overlapAlong(1, box, leaf) >= 0.5 * size.y) return true;
    const Box inside = leaf.grown(-0.03);
    const bool runsDownAnEdge =
        size.z > 0.8 * leaf.size().z && (box.low.x < inside.low.x || box.high.x > inside.high.x);
    const bool runsAlongTheHead = size.x > 0.8 * leaf.size().x && box.high.z > inside.high.z;
    if (runsDownAnEdge && runsAlongTheHead) return !joinery.isHollow(piece);
    return !runsDownAnEdge && !runsAlongTheHead;
}

}  // namespace

DoorPiece::DoorPiece(const Scene& scene, const DoorAxes& axes, std::vector<uint32_t> some) : surfaces(std::move(some)) {
    for (const uint32_t index : surfaces) {
        const Surface& surface = scene.surfaces[index];
        for (uint32_t i = 0; i < surface.faceCount; ++i) {
            for (const Vec3& corner : scene.cornersOf(surface.firstFace + i)) box.add(axes.of(corner));
        }
    }
}

Vec2 depthAt(const Scene& scene, const DoorAxes& axes, const DoorPiece& piece, const Vec2& place) {
    const Vec3 start = axes.inScene({place.x, 0, place.y});
    Vec2 range(kInfinity, -kInfinity);
    for (const uint32_t index : piece.surfaces) {
        const Surface& surface = scene.surfaces[index];
        const double rate = glm::dot(surface.plane.normal, axes.through);
        if (std::abs(rate) < 0.1) continue;
        const Vec3 point = start - axes.through * (surface.plane.signedDistance(start) / rate);
        if (!scene.faceAt(surface, point, scene.tolerance)) continue;
        range = {std::min(range.x, axes.of(point).y), std::max(range.y, axes.of(point).y)};
    }
    return range;
}

std::vector<LeafShape> findLeaves(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces) {
    std::vector<LeafShape> leaves = LeafFinder(scene, axes, pieces).find();
    addFittings(scene, axes, pieces, leaves);
    std::erase_if(leaves, [](const LeafShape& leaf) { return leaf.surfaces.empty(); });
    return leaves;
}

void addFittings(const Scene& scene, const DoorAxes& axes, std::span<const DoorPiece> pieces,
                 std::span<LeafShape> leaves) {
    for (const DoorPiece& piece : pieces) {
        const Box& box = piece.box;
        LeafShape* nearest = nullptr;
        for (LeafShape& leaf : leaves) {
            if (ridesOn({scene, axes}, piece, leaf.box) &&
                (nearest == nullptr || overlapAlong(1, box, leaf.box) > overlapAlong(1, box, nearest->box))) {
                nearest = &leaf;
            }
        }
        if (nearest == nullptr) continue;
        nearest->surfaces.insert(nearest->surfaces.end(), piece.surfaces.begin(), piece.surfaces.end());
        const Box& leaf = nearest->box;
        const double height = box.centre().z - leaf.low.z;
        const bool standsOut = box.low.y < leaf.low.y - 0.025 || box.high.y > leaf.high.y + 0.025;
        if (standsOut && box.size().x < 0.3 && height > 0.6 && height < 1.4 &&
            std::abs(box.centre().x - leaf.centre().x) > 0.15 * leaf.size().x) {
            nearest->handle = box.centre().x;
        }
    }
}

}  // namespace bspwalk
