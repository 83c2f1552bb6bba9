#include "building/dimension.h"

#include <algorithm>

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

std::string textOf(const Dimension& dimension, const Lengths& lengths) {
    return (dimension.areSnapped[0] && dimension.areSnapped[1] ? "" : "about ") +
           lengths.length(glm::distance(dimension.from, dimension.to));
}

}  // namespace bspwalk
