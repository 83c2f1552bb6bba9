#include "paint/model/fans.h"

#include <algorithm>
#include <atomic>

#include "base/parallel.h"
#include "geometry/box_index.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Vertex i ends the triangle (0, i - 1, i). Coordinate 0 is the first vertex's, and the others take 1 and 2 in turn.
template <typename EdgeFrom>
Bytes4 outlineAt(size_t i, size_t count, bool hasHub, const EdgeFrom& edgeFrom) {
    if (i < 2) return {uint8_t(i), 0, 0, 0};
    const uint8_t own = 2 - i % 2;
    Bytes4 outline{own, uint8_t(edgeFrom(i - 1)), 0, 0};
    if (i == 2) outline[1 + own] = uint8_t(edgeFrom(0));
    if (i + 1 == count && !hasHub) outline[4 - own] = uint8_t(edgeFrom(i));
    return outline;
}

// Turns fragments into fans, and closes the cracks that open where a corner of one lies on an edge of another. Opaque
// fragments get mitres, along which the painter grows them by a sliver of a pixel. Glass must not overlap, so it takes
// its neighbours' corners into its own edges.
class FanMaker {
public:
    FanMaker(const Tree& tree, const PointIndex& glassCorners, PaintModel& out)
        : tree_(tree), scene_(*tree.scene), glassCorners_(glassCorners), out_(out) {}

    void add(const Fragment& fragment) {
        const Material& material = scene_.materialOf(fragment.face);
        const std::span<const Vec3> corners = tree_.cornersOf(fragment);
        mitres_.find(corners, scene_.planeOf(fragment.face).normal, !material.translucent());
        ring_.clear();
        for (size_t i = 0; i < corners.size(); ++i) addEdge(fragment, i, material.translucent());

        // Corners in a line would give triangles with no area, which cover nothing or, once snapped, too much.
        const bool hasHub = ring_.size() > corners.size();
        if (hasHub) {
            ring_.push_back(ring_.front());
            ring_.insert(ring_.begin(), {meanCorner(corners), Vec3(0), EdgeKind::Inner});
        }
        Coverage coverage = material.cutOut ? Coverage::CutOut : Coverage::Opaque;
        if (material.translucent()) coverage = Coverage::Glass;
        out_.fans.push_back({uint32_t(out_.places.size()), uint16_t(ring_.size()), coverage, hasHub,
                             material.isOneSided, false, material.hasTexture(), material.isEmissive()});
        Attributes attributes;
        VertexShading look{};
        for (size_t i = 0; i < ring_.size(); ++i) {
            if (i == 0 || !scene_.attributes.empty()) {
                attributes = scene_.attributesAt(fragment.face, ring_[i].point);
                look = makeVertexShading(material, attributes);
            }
            look.outline = outlineAt(i, ring_.size(), hasHub, [&](size_t from) { return ring_[from].edge; });
            out_.places.push_back({ring_[i].point, VertexPlace::packMitre(ring_[i].mitre)});
            out_.looks.push_back(look);
            if (!scene_.mesh->textures.empty()) out_.texturePlaces.push_back(texturePlace(material, attributes));
            if (scene_.hasEmission) out_.emissions.push_back(makeVertexEmission(material, attributes));
        }
    }

private:
    struct Corner {
        Vec3 point;
        Vec3 mitre;
        EdgeKind edge;  // the one that starts here
    };

    // Finds where the model's own edges, and its creases, run along a fragment's edge, as distances from `from`.
    void findOwnEdges(const Fragment& fragment, const Vec3& from, const Vec3& to) {
        own_.clear();
        creases_.clear();
        const Vec3 direction = (to - from) / std::max(glm::distance(from, to), 1e-300);
        const Vec3 outward = glm::cross(direction, scene_.planeOf(fragment.face).normal);
        const Surface& surface = scene_.surfaceOf(fragment.face);
        const uint32_t first = fragment.rejoined ? surface.firstFace : fragment.face;
        for (uint32_t face = first; face < first + (fragment.rejoined ? surface.faceCount : 1); ++face) {
            const std::span<const Vec3> corners = scene_.cornersOf(face);
            for (uint32_t i = 0; i < corners.size(); ++i) {
                const Vec3 a = corners[i] - from;
                const Vec3 b = corners[i + 1 < corners.size() ? i + 1 : 0] - from;
                if (std::max(std::abs(glm::dot(a, outward)), std::abs(glm::dot(b, outward))) > scene_.tolerance) {
                    continue;
                }
                const auto [start, end] = own_.emplace_back(glm::dot(a, direction), glm::dot(b, direction));
                for (const EdgeSpan& span : scene_.creasesOf(face)) {
                    if (span.corner != i || end <= start) continue;
                    creases_.emplace_back(start + span.from * (end - start), start + span.to * (end - start));
                }
            }
        }
        std::ranges::sort(creases_);
        for (size_t i = creases_.size(); i-- > 1;) {
            if (creases_[i].first > creases_[i - 1].second + scene_.tolerance) continue;
            creases_[i - 1].second = std::max(creases_[i - 1].second, creases_[i].second);
            creases_.erase(creases_.begin() + ptrdiff_t(i));
        }
    }

    void addEdge(const Fragment& fragment, size_t index, bool isGlass) {
        const std::span<const Vec3> corners = tree_.cornersOf(fragment);
        const Vec3& from = corners[index];
        const Vec3& to = corners[(index + 1) % corners.size()];
        const double length = glm::distance(from, to);
        findOwnEdges(fragment, from, to);
        stops_.clear();
        for (const auto& [start, end] : creases_) {
            for (const double at : {start, end}) {
                if (at > 0 && at < length) stops_.push_back(from + (to - from) * (at / length));
            }
        }
        if (isGlass) glassCorners_.findNearSegment(from, to, 0.5 * scene_.tolerance, stops_);
        const auto along = [&](const Vec3& point) { return glm::dot(point - from, to - from) / length; };
        std::ranges::sort(stops_, {}, along);

        ring_.push_back({from, mitres_.atCorner(index), EdgeKind::Cut});
        double reached = 0;
        const auto finishAt = [&](double end) {
            const auto holdsMiddle = [&](const auto& c) {
                return 2 * c.first <= reached + end && reached + end <= 2 * c.second;
            };
            if (std::ranges::any_of(own_, holdsMiddle)) ring_.back().edge = EdgeKind::Smooth;
            if (std::ranges::any_of(creases_, holdsMiddle)) ring_.back().edge = EdgeKind::Crease;
            reached = end;
        };
        constexpr size_t kMaxCorners = 4096;
        for (const Vec3& stop : stops_) {
            const double at = along(stop);
            if (!(at > reached + scene_.tolerance && at < length - scene_.tolerance) || ring_.size() > kMaxCorners) {
                continue;
            }
            finishAt(at);
            ring_.push_back({stop, mitres_.alongEdge(index), EdgeKind::Cut});
        }
        finishAt(length);
    }

    const Tree& tree_;
    const Scene& scene_;
    const PointIndex& glassCorners_;
    PaintModel& out_;
    std::vector<Corner> ring_;
    MitreFinder mitres_;
    std::vector<std::pair<double, double>> own_;
    std::vector<std::pair<double, double>> creases_;
    std::vector<Vec3> stops_;
};

PointIndex indexGlassCorners(const Tree& tree) {
    std::vector<Vec3> points;
    for (const Fragment& fragment : tree.fragments) {
        if (!tree.scene->materialOf(fragment.face).translucent()) continue;
        for (const Vec3& corner : tree.cornersOf(fragment)) points.push_back(corner);
    }
    return PointIndex(std::move(points));
}

}  // namespace

void addFans(const Tree& tree, PaintModel& model, Progress& progress) {
    constexpr size_t kGrain = 8192;
    const PointIndex glassCorners = indexGlassCorners(tree);
    std::vector<PaintModel> parts((tree.fragments.size() + kGrain - 1) / kGrain);
    std::atomic<size_t> done = 0;
    forEachRun(tree.fragments.size(), kGrain, [&](size_t begin, size_t end) {
        FanMaker maker(tree, glassCorners, parts[begin / kGrain]);
        for (size_t i = begin; i < end; ++i) maker.add(tree.fragments[i]);
        progress.report(double(done += end - begin) / double(tree.fragments.size()));
    });
    size_t vertices = 0;
    for (const PaintModel& part : parts) vertices += part.places.size();
    model.fans.reserve(tree.fragments.size());
    model.places.reserve(vertices);
    model.looks.reserve(vertices);
    for (PaintModel& part : parts) {
        for (Fan& fan : part.fans) fan.firstVertex += model.places.size();
        model.fans.insert(model.fans.end(), part.fans.begin(), part.fans.end());
        appendVertices(model, part, 0, part.places.size());
        part = {};
    }
}

void setRectangle(PaintModel& model, uint32_t fan, const FanRectangle& rectangle, const Material& material) {
    model.fans[fan] = {4 * fan, 4, material.translucent() ? Coverage::Glass : Coverage::Opaque, false};
    const Vec3 normal = glm::cross(rectangle.axes[0], rectangle.axes[1]);
    VertexShading look = makeVertexShading(material, {normal, {}, material.colour});
    for (size_t i = 0; i < 4; ++i) {
        const Vec3 outward =
            rectangle.axes[0] * (i == 0 || i == 3 ? -1.0 : 1.0) + rectangle.axes[1] * (i < 2 ? -1.0 : 1.0);
        look.outline = outlineAt(i, 4, false, [&](size_t from) { return rectangle.edges[from]; });
        model.places[4 * fan + i] = {rectangle.corners[i],
                                     VertexPlace::packMitre(material.translucent() ? Vec3(0) : outward)};
        model.looks[4 * fan + i] = look;
    }
}

// The reverse of outlineAt().
std::pair<uint32_t, uint32_t> PaintModel::placeOfEdge(const Fan& fan, size_t corner) const {
    const size_t end = corner + fan.hasHub + 1;
    const uint32_t vertex = fan.firstVertex + std::clamp<size_t>(end, 2, fan.vertexCount - 1);
    const uint32_t own = looks[vertex].outline[0];
    return {vertex, end == 1 ? 1 + own : (end == fan.vertexCount ? 4 - own : 1)};
}

EdgeKind PaintModel::edgeOf(const Fan& fan, size_t corner) const {
    const auto [vertex, byte] = placeOfEdge(fan, corner);
    return EdgeKind(looks[vertex].outline[byte]);
}

}  // namespace bspwalk
