#include "bsp/section.h"

#include <algorithm>
#include <map>

#include "bsp/cells.h"
#include "bsp/ray_query.h"
#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "scene/outlines.h"

namespace bspwalk {
namespace {

class CapFinder {
public:
    CapFinder(const Tree& tree, const Plane& plane, std::span<const Slice> slices)
        : tree_(tree),
          scene_(*tree.scene),
          plane_(nudged(scene_, plane)),
          axes_(plane.normal),
          outlines_(findOutlines(scene_, slices, axes_)),
          index_(outlines_, &Outline::box) {}

    std::vector<Cap> find(const Box& within) {
        std::vector<Cap> caps;
        std::vector<std::pair<uint32_t, std::vector<Vec3>>> stack{{0, Polytope(rootBox(within)).section(plane_)}};
        while (!stack.empty()) {
            auto [index, piece] = std::move(stack.back());
            stack.pop_back();
            if (piece.size() < 3) continue;
            if (index == kNoNode) {
                if (const Outline* solid = solidAt(meanCorner(piece))) caps.push_back({std::move(piece), solid->face});
                continue;
            }
            const Node& node = tree_.nodes[index];
            if (node.isTangle()) {
                addCapsInTangle(node, std::move(piece), caps);
                continue;
            }
            const Side side = classify(piece, node.plane, scene_.seamTolerance());
            if (side == Side::Spanning) {
                stack.emplace_back(node.front, clipToFront(piece, node.plane));
                stack.emplace_back(node.back, clipToFront(piece, node.plane.flipped()));
            } else {
                stack.emplace_back(node.child(side), std::move(piece));
            }
        }
        return caps;
    }

private:
    // There the section is cut by those faces that cross it, as the tree would have cut it.
    void addCapsInTangle(const Node& tangle, std::vector<Vec3> whole, std::vector<Cap>& caps) {
        using Crossers = std::vector<std::pair<const Plane*, Box>>;
        Crossers all;
        for (const Fragment& fragment : tree_.fragmentsOf(tangle)) {
            const Plane& plane = scene_.planeOf(fragment.face);
            std::vector<Vec3> kept =
                clipToFront(tree_.cornersOf(fragment), {plane_.normal, plane_.offset - scene_.tolerance});
            kept = clipToFront(kept, {-plane_.normal, -plane_.offset - scene_.tolerance});
            if (!kept.empty()) all.emplace_back(&plane, boxAround(kept).grown(scene_.tolerance));
        }
        std::vector<std::pair<std::vector<Vec3>, Crossers>> stack;
        stack.emplace_back(std::move(whole), std::move(all));
        while (!stack.empty()) {
            auto [piece, crossers] = std::move(stack.back());
            stack.pop_back();
            std::erase_if(crossers, [&, &corners = piece, box = boxAround(piece)](const auto& crosser) {
                return !crosser.second.meets(box) ||
                       classify(corners, *crosser.first, scene_.seamTolerance()) != Side::Spanning;
            });
            if (crossers.empty()) {
                if (const Outline* solid = solidAt(meanCorner(piece))) caps.push_back({std::move(piece), solid->face});
                continue;
            }
            const Plane& plane = *crossers[crossers.size() / 2].first;
            stack.emplace_back(clipToFront(piece, plane), crossers);
            stack.emplace_back(clipToFront(piece, plane.flipped()), std::move(crossers));
        }
    }

    // An outline that is no hole of a solid's, and does not face outward, is a room if it is wide and holds anything.
    bool isRoom(const Outline& outline) {
        constexpr double kNarrowestRoom = 0.1;  // of the building's diagonal
        constexpr double kMinHole = 0.7;        // of the outline's
        const auto [known, isNew] = rooms_.try_emplace(&outline, false);
        const Vec3 size = outline.box.size();
        if (!isNew || std::min(size.x, size.y) < kNarrowestRoom * scene_.building.diagonal()) return known->second;
        bool& room = known->second;
        index_.forEachMeeting(outline.box, [&](uint32_t other, const Box& box) {
            const Outline& inner = outlines_[other];
            const bool isItsHole = inner.object == outline.object &&
                                   (!outline.oriented || box.diagonal() > kMinHole * outline.box.diagonal());
            room = room || (&inner != &outline && !isItsHole && outline.box.contains(box) &&
                            outline.windingAbout(inner.edges[0].first) != 0);
        });
        return room = room || isFurnished(outline);
    }

    // Whether another part is in sight from within, below the plane or above it.
    bool isFurnished(const Outline& outline) const {
        constexpr int kProbes = 7;
        for (int i = 0; outline.object != Outline::kSeveralObjects && i < 2 * kProbes * kProbes; ++i) {
            const Vec2 share = (Vec2(glm::ivec2(i / 2 % kProbes, i / 2 / kProbes)) + 0.5) / double{kProbes};
            const Vec2 flat = glm::mix(Vec2(outline.box.low), Vec2(outline.box.high), share);
            if (outline.windingAbout(flat) == 0) continue;
            const Vec3 point = plane_.normal * plane_.offset + axes_.u * flat.x + axes_.v * flat.y;
            const Ray ray{point, i % 2 == 0 ? plane_.normal : -plane_.normal};
            QueryCost cost;
            const std::optional<Hit> own = shootRay(tree_, ray, cost, [&](const Hit& hit) {
                return scene_.surfaceOf(tree_.fragments[hit.fragment].face).part == scene_.surfaceOf(outline.face).part;
            });
            const std::optional<Hit> first = shootRay(tree_, ray, cost, [](const Hit& /*hit*/) { return true; });
            // What a solid rests on lies in its own face.
            if (first && (!own || first->distance < own->distance - 4 * scene_.tolerance)) return true;
        }
        return false;
    }

    // Separate objects that happen to close up may be the walls of a room, so they count only where they are thin.
    bool isThin(const Outline& outline) {
        const auto [known, isNew] = thin_.try_emplace(&outline, false);
        if (!isNew) return known->second;
        double area = 0;
        double length = 0;
        index_.forEachMeeting(outline.box, [&](uint32_t other, const Box& box) {
            if (outlines_[other].object != outline.object || !outline.box.contains(box)) return;
            area += outlines_[other].area;
            length += outlines_[other].length();
        });
        constexpr double kThickestWall = 0.04;  // of the building's diagonal
        return known->second = outline.area > 0 && 2 * area < kThickestWall * scene_.building.diagonal() * length;
    }

    // A tube's slice is closed too, so the object must also be met on either side of the plane.
    bool isEnclosed(const Vec3& point, uint32_t object) const {
        return std::ranges::all_of(std::array{1.0, -1.0}, [&](double sign) {
            QueryCost cost;
            const auto isOwn = [&](const Hit& hit) {
                return object == Outline::kSeveralObjects ||
                       scene_.surfaceOf(tree_.fragments[hit.fragment].face).object == object;
            };
            return shootRay(tree_, {point, sign * plane_.normal}, cost, isOwn).has_value();
        });
    }

    const Outline* solidAt(const Vec3& point) {
        const Vec2 flat = axes_.flatten(point);
        std::vector<const Outline*> around;
        index_.forEachMeeting({Vec3(flat, 0), Vec3(flat, 0)}, [&](uint32_t place, const Box& /*box*/) {
            if (outlines_[place].windingAbout(flat) != 0) around.push_back(&outlines_[place]);
        });
        std::ranges::sort(around, {}, [&](const Outline* o) { return std::pair(o->object, -o->box.diagonal()); });
        // From the outermost of each object inward: one that faces outward adds a layer, and any other takes one
        // away or, if there is none, is a solid with its faces the wrong way round.
        int layers = 0;
        const Outline* outermost = nullptr;
        for (size_t i = 0; i < around.size(); ++i) {
            const Outline& outline = *around[i];
            if (layers == 0) outermost = &outline;
            if (outline.oriented && outline.area > 0) {
                layers = layers < 0 ? 0 : layers + 1;
            } else if (layers != 0) {
                layers = std::max(0, layers - 1);
            } else if (!isRoom(outline)) {
                layers = -1;
            }
            if (i + 1 < around.size() && around[i + 1]->object == outline.object) continue;
            const bool trusted = outline.object != Outline::kSeveralObjects || (layers > 0 && isThin(*outermost));
            if (layers != 0 && trusted && isEnclosed(point, outline.object)) return &outline;
            layers = 0;
        }
        return nullptr;
    }

    const Tree& tree_;
    const Scene& scene_;
    Plane plane_;
    PlaneAxes axes_;
    std::vector<Outline> outlines_;
    BoxIndex index_;
    std::map<const Outline*, bool> rooms_;
    std::map<const Outline*, bool> thin_;
};

}  // namespace

Section findSection(const Tree& tree, const Plane& plane, const std::vector<bool>& hiddenObjects) {
    const Scene& scene = *tree.scene;
    std::vector<Slice> slices = slice(scene, plane);
    std::erase_if(slices, [&](const Slice& s) {
        return !hiddenObjects.empty() && hiddenObjects[scene.surfaceOf(s.face).object];
    });
    return sectionThrough(tree, plane, std::move(slices), scene.bounds);
}

Section sectionThrough(const Tree& tree, const Plane& plane, std::vector<Slice> slices, const Box& within) {
    const Scene& scene = *tree.scene;
    if (slices.empty()) return {plane.normal};
    std::vector<Cap> caps = CapFinder(tree, plane, slices).find(within);

    const BoxIndex index(caps, [&](const Cap& cap) { return boxAround(cap.corners).grown(2 * scene.tolerance); });
    std::vector<Slice> edges = slices;
    std::erase_if(slices, [&](const Slice& s) {
        const Vec3 middle = (s.from + s.to) / 2.0;
        bool borders = false;
        index.forEachMeeting({middle, middle}, [&](uint32_t cap, const Box& /*box*/) {
            borders = borders || covers(caps[cap].corners, plane.normal, middle, 2 * scene.tolerance);
        });
        return borders;
    });
    return {plane.normal, std::move(caps), std::move(slices), std::move(edges)};
}

}  // namespace bspwalk
