#include "bsp/section.h"

#include <algorithm>
#include <map>

#include "bsp/cells.h"
#include "bsp/ray_query.h"
#include "geometry/box_index.h"
#include "geometry/disjoint_sets.h"
#include "geometry/polygon.h"
#include "scene/slice.h"

namespace bspwalk {
namespace {

// Slices of one object that join end to end and close up.
struct Outline {
    std::vector<std::pair<Vec2, Vec2>> edges;
    Box box;  // flat, in the plane's own coordinates
    uint32_t face;
    bool oriented = true;  // as many edges leave each corner as arrive
    double area = 0;       // signed, if oriented

    int windingAbout(const Vec2& point) const {
        int winding = 0;
        for (const auto& [from, to] : edges) {
            if ((from.y <= point.y) == (to.y <= point.y)) continue;
            const bool rising = to.y > from.y;
            if ((turn(from, to, point) > 0) == rising) winding += rising ? 1 : -1;
        }
        return oriented ? winding : winding & 1;
    }
};

// Joins slices into outlines, and drops what dangles or stays open.
class OutlineFinder {
public:
    OutlineFinder(const Scene& scene, std::span<const Slice> slices, const PlaneAxes& axes)
        : scene_(scene), slices_(slices) {
        for (const Slice& slice : slices) {
            for (const Vec3& end : {slice.from, slice.to})
                ends_.push_back({Vec3(axes.flatten(end), 0), Vec3(axes.flatten(end), 0)});
        }
        weldEnds();
        dropRepeatsAndDanglers();
    }

    std::vector<Outline> find() {
        DisjointSets groups(ends_.size());
        std::vector<int> net(ends_.size());
        for (const uint32_t slice : kept_) {
            groups.join(corners_[2 * slice], corners_[2 * slice + 1]);
            ++net[corners_[2 * slice]];
            --net[corners_[2 * slice + 1]];
        }
        std::map<uint32_t, Outline> outlines;
        std::vector<bool> open(ends_.size());
        for (const uint32_t slice : kept_) {
            const uint32_t root = groups.find(corners_[2 * slice]);
            Outline& outline = outlines.try_emplace(root, Outline{.face = slices_[slice].face}).first->second;
            for (const uint32_t corner : {corners_[2 * slice], corners_[2 * slice + 1]}) {
                outline.box.add(ends_[corner]);
                outline.oriented &= net[corner] == 0;
                if (net[corner] % 2 != 0) open[root] = true;
            }
            const auto& [from, to] =
                outline.edges.emplace_back(ends_[corners_[2 * slice]].low, ends_[corners_[2 * slice + 1]].low);
            outline.area += turn(outline.edges[0].first, from, to) / 2;
        }
        std::vector<Outline> closed;
        for (auto& [root, outline] : outlines) {
            if (!open[root]) closed.push_back(std::move(outline));
        }
        return closed;
    }

private:
    uint32_t objectOf(uint32_t end) const { return scene_.surfaceOf(slices_[end / 2].face).object; }

    void weldEnds() {
        const BoxIndex index(ends_);
        corners_.assign(ends_.size(), kNoNode);
        for (uint32_t end = 0; end < ends_.size(); ++end) {
            if (corners_[end] != kNoNode) continue;
            index.forEachMeeting(ends_[end].grown(scene_.tolerance), [&](uint32_t other, const Box& /*point*/) {
                if (corners_[other] == kNoNode && objectOf(other) == objectOf(end)) corners_[other] = end;
            });
        }
    }

    // Some exporters write every face twice. Two solids that touch also share a slice, one each way, but there the
    // corners stay balanced only if both are kept; so repeats go only where every slice at a corner is doubled.
    void dropRepeatsAndDanglers() {
        std::map<std::pair<uint32_t, uint32_t>, std::vector<uint32_t>> byCorners;
        for (uint32_t slice = 0; slice < slices_.size(); ++slice) {
            if (corners_[2 * slice] != corners_[2 * slice + 1])
                byCorners[std::minmax(corners_[2 * slice], corners_[2 * slice + 1])].push_back(slice);
        }
        std::vector<bool> hasSingle(ends_.size());
        for (const auto& [pair, slices] : byCorners) {
            if (slices.size() % 2 != 0) hasSingle[pair.first] = hasSingle[pair.second] = true;
        }
        std::vector<std::vector<uint32_t>> around(ends_.size());
        for (auto& [pair, slices] : byCorners) {
            if (!hasSingle[pair.first] && !hasSingle[pair.second]) slices.resize(slices.size() / 2);
            for (const uint32_t corner : {pair.first, pair.second})
                around[corner].insert(around[corner].end(), slices.begin(), slices.end());
        }
        for (uint32_t start = 0; start < around.size(); ++start) {
            for (uint32_t corner = start; around[corner].size() == 1;) {
                const uint32_t slice = around[corner][0];
                around[corner].clear();
                corner = corners_[2 * slice] == corner ? corners_[2 * slice + 1] : corners_[2 * slice];
                std::erase(around[corner], slice);
            }
        }
        for (uint32_t corner = 0; corner < around.size(); ++corner) {
            std::ranges::copy_if(around[corner], std::back_inserter(kept_),
                                 [&](uint32_t slice) { return corners_[2 * slice] == corner; });
        }
    }

    const Scene& scene_;
    std::span<const Slice> slices_;
    std::vector<Box> ends_;          // two to a slice
    std::vector<uint32_t> corners_;  // for each end, the first that is at the same place in the same object
    std::vector<uint32_t> kept_;
};

class CapFinder {
public:
    CapFinder(const Tree& tree, const Plane& plane, std::span<const Slice> slices)
        : tree_(tree),
          scene_(*tree.scene),
          plane_(nudged(scene_, plane)),
          axes_(plane.normal),
          outlines_(OutlineFinder(scene_, slices, axes_).find()),
          index_(boxesOf(outlines_)) {}

    std::vector<Cap> find() {
        std::vector<Cap> caps;
        std::vector<std::pair<uint32_t, std::vector<Vec3>>> stack{
            {0, Polytope(rootBox(scene_.bounds)).section(plane_)}};
        while (!stack.empty()) {
            auto [index, piece] = std::move(stack.back());
            stack.pop_back();
            if (piece.size() < 3) continue;
            if (index == kNoNode) {
                if (const Outline* solid = solidAt(meanCorner(piece))) caps.push_back({std::move(piece), solid->face});
                continue;
            }
            const Node& node = tree_.nodes[index];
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
    static BoxIndex boxesOf(std::span<const Outline> outlines) {
        std::vector<Box> boxes;
        for (const Outline& outline : outlines) boxes.push_back(outline.box);
        return BoxIndex(boxes);
    }

    uint32_t objectOf(const Outline& outline) const { return scene_.surfaceOf(outline.face).object; }

    // An outline that is no hole of a solid's, and does not face outward, is a room if it is wide and holds another.
    bool isRoom(const Outline& outline) {
        const auto [known, isNew] = rooms_.try_emplace(&outline, false);
        const Vec3 size = outline.box.size();
        if (!isNew || std::min(size.x, size.y) < 0.1 * scene_.building.diagonal()) return known->second;
        bool& room = known->second;
        index_.forEachMeeting(outline.box, [&](uint32_t other, const Box& box) {
            const Outline& inner = outlines_[other];
            const bool isItsHole = objectOf(inner) == objectOf(outline) &&
                                   (!outline.oriented || box.diagonal() > 0.7 * outline.box.diagonal());
            room = room || (&inner != &outline && !isItsHole && outline.box.contains(box) &&
                            outline.windingAbout(inner.edges[0].first) != 0);
        });
        return room;
    }

    // A tube's slice is closed too, so the object must also be met on either side of the plane.
    bool isEnclosed(const Vec3& point, uint32_t object) const {
        return std::ranges::all_of(std::array{1.0, -1.0}, [&](double sign) {
            QueryCost cost;
            const auto isOwn = [&](const Hit& hit) {
                return scene_.surfaceOf(tree_.fragments[hit.fragment].face).object == object;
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
        std::ranges::sort(around, {}, [&](const Outline* o) { return std::pair(objectOf(*o), -o->box.diagonal()); });
        // From the outermost of each object inward: one that faces outward adds a layer, and any other takes one
        // away or, if there is none, is a solid with its faces the wrong way round.
        int layers = 0;
        for (size_t i = 0; i < around.size(); ++i) {
            const Outline& outline = *around[i];
            if (outline.oriented && outline.area > 0) {
                layers = layers < 0 ? 0 : layers + 1;
            } else if (layers != 0) {
                layers = std::max(0, layers - 1);
            } else if (!isRoom(outline)) {
                layers = -1;
            }
            if (i + 1 < around.size() && objectOf(*around[i + 1]) == objectOf(outline)) continue;
            if (layers != 0 && isEnclosed(point, objectOf(outline))) return &outline;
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
};

}  // namespace

std::vector<Cap> findCaps(const Tree& tree, const Plane& plane, const std::vector<bool>& hiddenObjects) {
    std::vector<Slice> slices = slice(*tree.scene, plane);
    std::erase_if(slices, [&](const Slice& s) {
        return !hiddenObjects.empty() && hiddenObjects[tree.scene->surfaceOf(s.face).object];
    });
    return CapFinder(tree, plane, slices).find();
}

}  // namespace bspwalk
