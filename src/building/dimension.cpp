#include "building/dimension.h"
#include "geometry/polygon.h"

#include <fmt/core.h>
#include <algorithm>
#include <numbers>
#include <numeric>

namespace bspwalk {
namespace {

bool areParallel(const Vec3& a, const Vec3& b) { return std::abs(glm::dot(a, b)) > 0.9999; }

// Returns the distinct normals, in the file's coordinates, of the faces within `reach` of a point.
std::vector<Vec3> normalsAt(const Scene& scene, const Vec3& filePoint, double reach) {
    const Vec3 point = scene.frame.toScene(filePoint);
    std::vector<Vec3> normals;
    for (const Surface& surface : scene.surfaces) {
        if (!surface.box.grown(reach).contains(point) || std::abs(surface.plane.signedDistance(point)) > reach) {
            continue;
        }
        const Vec3 normal = scene.frame.directionToFile(surface.plane.normal);
        if (std::ranges::any_of(normals, [&](const Vec3& other) { return areParallel(other, normal); })) continue;
        if (scene.faceAt(surface, point, reach)) normals.push_back(normal);
    }
    return normals;
}

}  // namespace

std::vector<Dimension::Anchor> anchorsAt(const Scene& scene, std::span<const Vec3> filePoints) {
    std::vector<Dimension::Anchor> anchors;
    for (const Vec3& point : filePoints) {
        for (const Vec3& normal : normalsAt(scene, point, 2 * scene.tolerance)) anchors.push_back({point, normal});
    }
    return anchors;
}

// It reaches farther than anchorsAt() does, since a revision has a tolerance of its own.
bool stillHolds(const Dimension& dimension, const Scene& scene) {
    const Vec3* point = nullptr;
    std::vector<Vec3> normals;
    return !dimension.anchors || std::ranges::all_of(*dimension.anchors, [&](const Dimension::Anchor& anchor) {
        if (point == nullptr || *point != anchor.point) normals = normalsAt(scene, anchor.point, 4 * scene.tolerance);
        point = &anchor.point;
        return std::ranges::any_of(normals, [&](const Vec3& normal) { return areParallel(normal, anchor.normal); });
    });
}

std::vector<Vec3> Dimension::points() const {
    std::vector<Vec3> all = between;
    all.insert(all.begin(), from);
    all.push_back(to);
    return all;
}

std::vector<std::pair<Vec3, Vec3>> Dimension::legs() const {
    const std::vector<Vec3> all = points();
    std::vector<std::pair<Vec3, Vec3>> found;
    for (size_t i = 1; i < all.size(); ++i) found.emplace_back(all[i - 1], all[i]);
    if (kind == Kind::Area) found.emplace_back(to, from);
    return found;
}

Vec3 Dimension::anchorOfText() const {
    const std::vector<Vec3> all = points();
    if (kind == Kind::Angle) return all[1];
    return kind == Kind::Chain ? to : std::accumulate(all.begin(), all.end(), Vec3(0)) / double(all.size());
}

const char* flawOfOutline(std::span<const Vec3> points, double tolerance) {
    constexpr double kMaxWarp = 0.01;  // as a share of its size
    Vec3 normal(0);
    for (size_t i = 2; i < points.size(); ++i) {
        const Vec3 own = glm::cross(points[i - 1] - points[0], points[i] - points[0]);
        if (glm::length(own) > glm::length(normal)) normal = own;
    }
    const double size = boxAround(points).diagonal();
    if (glm::length(normal) <= tolerance * size) return "An area needs three corners that are not in a line.";
    normal = glm::normalize(normal);
    const auto sideOf = [&](size_t edge, size_t corner) {
        const Vec3& start = points[edge];
        return glm::dot(glm::cross(points[(edge + 1) % points.size()] - start, points[corner % points.size()] - start),
                        normal);
    };
    const auto straddles = [&](size_t edge, size_t other) {
        return sideOf(edge, other) * sideOf(edge, other + 1) < -std::pow(tolerance * size, 2);
    };
    for (size_t i = 0; i < points.size(); ++i) {
        if (std::abs(glm::dot(points[i] - points[0], normal)) > kMaxWarp * size) {
            return "These corners are not in one plane, so they have no area.";
        }
        for (size_t j = 0; j < i; ++j) {
            if (straddles(i, j) && straddles(j, i)) {
                return "This outline crosses itself. Click its corners in their order round it.";
            }
        }
    }
    return nullptr;
}

std::string textOf(const Dimension& dimension, const Lengths& lengths) {
    const std::string about = dimension.areSnapped[0] && dimension.areSnapped[1] ? "" : "about ";
    const std::vector<Vec3> points = dimension.points();
    double length = 0;
    for (const auto& [from, to] : dimension.legs()) length += glm::distance(from, to);
    switch (dimension.kind) {
        case Dimension::Kind::Length: break;
        case Dimension::Kind::Chain: return about + lengths.length(length) + " in all";
        case Dimension::Kind::Height: return lengths.length(length) + " clear";
        case Dimension::Kind::Area: return about + lengths.area(area(points));
        case Dimension::Kind::Angle: {
            const Vec3 first = dimension.from - points[1];
            const Vec3 second = dimension.to - points[1];
            return fmt::format(
                "{}{:.1f}°", about,
                180 / std::numbers::pi * (std::atan2(glm::length(glm::cross(first, second)), glm::dot(first, second))));
        }
    }
    return about + lengths.length(length);
}

}  // namespace bspwalk
