#include "scene/merge.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"
#include "geometry/trapezoids.h"

namespace bspwalk {
namespace {

constexpr uint32_t kNone = Mesh::kNone;

// Joins a surface's triangles across their longest shared edges first, wherever the union stays convex (Hertel and
// Mehlhorn's method), then tries tiling its outline afresh and keeps the better result.
class Merger {
public:
    Merger(const MergeInput& input, FaceList& output) : in_(input), out_(output) {}

    void merge(uint32_t surface) {
        index_ = surface;
        surface_ = &in_.surfaces[surface];
        loadTriangles();
        for (bool changed = true; changed;) {
            changed = false;
            for (const auto& [negatedLength, edge] : shared_) changed |= !edges_[edge].removed && join(edge);
        }
        const auto count = std::ranges::count_if(sizes_, [](uint32_t size) { return size > 0; });
        if (count > 1 && retile(count)) return;
        for (uint32_t edge = 0; edge < edges_.size(); ++edge) {
            if (!edges_[edge].removed && sizes_[edges_[edge].ring] > 0) emitRing(edge);
        }
    }

private:
    // A half-edge of the ring that bounds a growing face.
    struct Edge {
        Vec2 start;
        uint32_t source;  // in the topology
        uint32_t previous;
        uint32_t next;
        uint32_t partner;
        uint32_t ring;
        bool removed = false;
    };

    void loadTriangles() {
        const PlaneAxes axes(surface_->plane.normal);
        edges_.clear();
        shared_.clear();
        sizes_.assign(surface_->triangleCount, 3);
        for (uint32_t local = 0; local < 3 * surface_->triangleCount; ++local) {
            const uint32_t source = 3 * in_.map.members[surface_->firstTriangle + local / 3] + local % 3;
            uint32_t partner = in_.map.partners[source];
            if (partner != kNone) partner = 3 * (in_.map.places[partner / 3] - surface_->firstTriangle) + partner % 3;
            const uint32_t next = Topology::next(local);
            edges_.push_back({axes.flatten(in_.topology.startPoint(source)), source, Topology::next(next), next,
                              partner, local / 3});
            if (partner < local) {
                shared_.emplace_back(-glm::distance(edges_[partner].start, edges_[local].start), local);
            }
        }
        std::ranges::sort(shared_);
    }

    // Whether no corner from `first` to `last` lies outside the line of `edge`. Testing them all, and not just the
    // next, stops slight dents from adding up to a concave face.
    bool staysInside(uint32_t edge, uint32_t first, uint32_t last) const {
        const Vec2& from = edges_[edge].start;
        const Vec2& to = edges_[edges_[edge].next].start;
        const double slack = in_.tolerance * glm::distance(from, to);
        for (uint32_t at = first;; at = edges_[at].next) {
            if (turn(from, to, edges_[at].start) < -slack) return false;
            if (at == last) return true;
        }
    }

    // Tests staysInside() for each edge from `from` up to `to`. Among slivers, the edges at the joint do not tell.
    bool edgesHold(uint32_t from, uint32_t to, uint32_t first, uint32_t last) const {
        for (uint32_t at = from; at != to; at = edges_[at].next) {
            if (!staysInside(at, first, last)) return false;
        }
        return true;
    }

    bool join(uint32_t edge) {
        constexpr uint32_t kMaxCorners = 512;  // bounds the work of each join
        const uint32_t ring = edges_[edge].ring;
        const uint32_t otherRing = edges_[edges_[edge].partner].ring;
        if (ring == otherRing || sizes_[ring] + sizes_[otherRing] > kMaxCorners) return false;

        // Two faces may share a run of edges. All of it must go, or what is left is a spike.
        const auto continues = [&](uint32_t a, uint32_t b) {
            return edges_[b].partner == edges_[edges_[a].partner].previous;
        };
        uint32_t first = edge;
        uint32_t last = edge;
        uint32_t length = 1;
        const uint32_t longest = std::min(sizes_[ring], sizes_[otherRing]) - 1;
        for (; length < longest && continues(last, edges_[last].next); ++length) last = edges_[last].next;
        for (; length < longest; ++length, first = edges_[first].previous) {
            if (edges_[edges_[first].previous].partner != edges_[edges_[first].partner].next) break;
        }
        if (length == longest) return false;

        const uint32_t before = edges_[first].previous;
        const uint32_t after = edges_[last].next;
        const uint32_t otherAfter = edges_[edges_[first].partner].next;
        const uint32_t otherBefore = edges_[edges_[last].partner].previous;
        if (!staysInside(before, otherAfter, otherBefore) || !staysInside(otherBefore, after, before) ||
            !edgesHold(after, before, otherAfter, otherBefore) || !edgesHold(otherAfter, otherBefore, after, before)) {
            return false;
        }
        for (uint32_t at = first; at != after; at = edges_[at].next) {
            edges_[at].removed = edges_[edges_[at].partner].removed = true;
        }
        link(before, otherAfter);
        link(otherBefore, after);
        for (uint32_t at = otherAfter; at != after; at = edges_[at].next) edges_[at].ring = ring;
        sizes_[ring] += sizes_[otherRing] - 2 * length;
        sizes_[otherRing] = 0;
        return true;
    }

    void link(uint32_t from, uint32_t to) {
        edges_[from].next = to;
        edges_[to].previous = from;
    }

    bool isCrease(const Edge& edge) const {
        return edge.partner == kNone && !carriesOn(in_.mesh, in_.topology, edge.source, *surface_);
    }

    void beginFace(size_t corners) {
        out_.faces.push_back({index_, uint32_t(out_.corners.size()), uint32_t(corners), uint32_t(out_.creases.size())});
    }

    void addCrease(const EdgeSpan& span) {
        uint32_t& count = out_.faces.back().creaseCount;
        if (count > 0 && out_.creases.back().corner == span.corner && out_.creases.back().to >= span.from - 1e-5F) {
            out_.creases.back().to = span.to;
        } else {
            out_.creases.push_back(span);
            ++count;
        }
    }

    // Leaves out the corners that lie on the straight line between the ones kept.
    void emitRing(uint32_t any) {
        ring_.clear();
        for (uint32_t at = any; ring_.empty() || at != any; at = edges_[at].next) ring_.push_back(at);
        sizes_[edges_[any].ring] = 0;
        const auto distanceFromAny = [&](uint32_t at) { return glm::distance(edges_[at].start, edges_[any].start); };
        std::rotate(ring_.begin(), std::ranges::max_element(ring_, {}, distanceFromAny), ring_.end());

        const size_t count = ring_.size();
        const auto point = [&](size_t i) -> const Vec3& {
            return in_.topology.startPoint(edges_[ring_[i % count]].source);
        };
        const auto isStraight = [&](size_t from, size_t to) {
            for (size_t i = from + 1; i < to; ++i) {
                if (distanceToSegment(point(i), point(from), point(to)) > kSeamShare * in_.tolerance) return false;
            }
            return true;
        };
        kept_.assign(1, 0);
        for (size_t i = 1; i < count; ++i) {
            if (count == 3 || !isStraight(kept_.back(), i + 1)) kept_.push_back(i);
        }
        if (kept_.size() < 3) {
            kept_.clear();
            for (size_t i = 0; i < count; ++i) kept_.push_back(i);
        }

        beginFace(kept_.size());
        for (uint32_t k = 0; k < kept_.size(); ++k) {
            const size_t end = k + 1 < kept_.size() ? kept_[k + 1] : count;
            const auto share = [&](size_t i) {
                return float(glm::distance(point(kept_[k]), point(i)) / glm::distance(point(kept_[k]), point(end)));
            };
            for (size_t i = kept_[k]; i < end; ++i) {
                if (isCrease(edges_[ring_[i]])) addCrease({k, share(i), share(i + 1)});
            }
            out_.corners.push_back(point(kept_[k]));
            if (!in_.source.varies()) continue;
            const uint32_t source = edges_[ring_[kept_[k]]].source;
            out_.attributes.push_back(
                in_.source.at(in_.topology.triangles[source / 3], source % 3, in_.topology.normals[source / 3]));
        }
    }

    // Exporters triangulate a wall with windows into long slanting slivers, which every cut then splits. Tiling its
    // outline along the building's axes gives rectangles instead.
    bool retile(size_t joinedCount) {
        outline_.clear();
        for (const Edge& edge : edges_) {
            if (edge.partner != kNone) continue;
            // Tiles lie exactly in the plane, which would part an uneven surface from its neighbours.
            const double unevenness = surface_->plane.signedDistance(in_.topology.startPoint(edge.source));
            if (std::abs(unevenness) > kSeamShare * in_.tolerance) return false;
            const uint32_t next = Topology::next(uint32_t(&edge - edges_.data()));
            outline_.push_back({edge.start, edges_[next].start, isCrease(edge)});
        }
        const Tiling tiling = tileWithTrapezoids(outline_, kSeamShare * in_.tolerance);
        // Triangles that overlap bound no plain region, and then the areas disagree.
        if (tiling.sizes.empty() || tiling.sizes.size() > joinedCount ||
            std::abs(tiling.area - surface_->area) > 1e-4 * surface_->area) {
            return false;
        }
        const Plane& plane = surface_->plane;
        const PlaneAxes axes(plane.normal);
        const uint32_t seed = in_.map.members[surface_->firstTriangle];
        uint32_t corner = 0;
        auto mark = tiling.marks.begin();
        for (const uint32_t size : tiling.sizes) {
            beginFace(size);
            for (; mark != tiling.marks.end() && mark->corner < corner + size; ++mark) {
                addCrease({mark->corner - corner, mark->from, mark->to});
            }
            for (const size_t end = corner + size; corner < end; ++corner) {
                const Vec2& flat = tiling.corners[corner];
                out_.corners.push_back(axes.u * flat.x + axes.v * flat.y + plane.normal * plane.offset);
                if (!in_.source.varies()) continue;
                out_.attributes.push_back(
                    interpolate(in_.topology.pointsOf(seed), in_.source.of(in_.topology, seed), out_.corners.back()));
            }
        }
        return true;
    }

    const MergeInput& in_;
    FaceList& out_;
    uint32_t index_ = 0;
    const Surface* surface_ = nullptr;
    std::vector<Edge> edges_;
    std::vector<uint32_t> sizes_;  // of each ring; 0 once it is joined to another or emitted
    std::vector<std::pair<double, uint32_t>> shared_;
    std::vector<uint32_t> ring_;
    std::vector<size_t> kept_;
    std::vector<OutlineEdge> outline_;
};

// Afterwards, so that seams change no face.
void removeSeams(const MergeInput& input, FaceList& list) {
    const std::vector<Seam>& all = input.map.seams;
    std::vector<EdgeSpan> kept;
    kept.reserve(list.creases.size());
    auto first = std::ranges::lower_bound(all, list.faces.empty() ? 0 : list.faces[0].surface, {}, &Seam::surface);
    for (Face& face : list.faces) {
        while (first != all.end() && first->surface < face.surface) ++first;
        // Each crease is tried against each seam, so the work on a huge surface must be bounded.
        auto last = first;
        while (last != all.end() && last->surface == face.surface && last - first < 512) ++last;
        const std::span creases = std::span(list.creases).subspan(face.firstCrease, face.creaseCount);
        const std::span corners = std::span(list.corners).subspan(face.firstCorner, face.cornerCount);
        face.firstCrease = kept.size();
        for (const EdgeSpan& crease : creases) {
            addWithoutSeams(crease, corners[crease.corner], corners[(crease.corner + 1) % corners.size()],
                            {first, last}, input.tolerance, kept);
        }
        face.creaseCount = kept.size() - face.firstCrease;
    }
    list.creases = std::move(kept);
}

}  // namespace

FaceList mergeTriangles(const MergeInput& input, size_t begin, size_t end) {
    FaceList list;
    Merger merger(input, list);
    for (size_t surface = begin; surface < end; ++surface) merger.merge(surface);
    removeSeams(input, list);
    return list;
}

}  // namespace bspwalk
