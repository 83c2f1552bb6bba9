#include "scene/pose.h"
#include "base/assertion.h"

#include <algorithm>

namespace bspwalk {
namespace {

// The plane of the points that `transform` takes onto `plane`.
Plane pulledBack(const Transform& transform, const Plane& plane) {
    const glm::dvec4 row = glm::dvec4(plane.normal, -plane.offset) * transform;
    return {Vec3(row), -row.w};
}

// Transforms a polygon, which gets vertices of its own, since it may share them with polygons that stand still.
void movePolygon(Mesh& mesh, const Mesh::Polygon& polygon, const Transform& transform, bool isGone) {
    const std::span<Mesh::Corner> corners(&mesh.corners[polygon.firstCorner], polygon.cornerCount);
    if (isGone) return std::fill(corners.begin() + 1, corners.end(), corners[0]);
    if (mirrors(transform)) std::ranges::reverse(corners);
    for (Mesh::Corner& corner : corners) {
        if (!mesh.colours.empty()) mesh.colours.push_back(glm::vec3(mesh.colours[corner.position]));
        mesh.positions.push_back(moved(transform, mesh.positions[corner.position]));
        corner.position = mesh.positions.size() - 1;
        if (corner.normal == Mesh::kNone) continue;
        mesh.normals.emplace_back(turnedNormal(transform, mesh.normals[corner.normal]));
        corner.normal = mesh.normals.size() - 1;
    }
}

}  // namespace

uint32_t Movers::add(const Scene& scene, std::span<const uint32_t> surfaces) {
    BSPWALK_ASSERT(ofSurface.size() == scene.surfaces.size());
    One one;
    for (const uint32_t index : surfaces) {
        if (ofSurface[index] != Mesh::kNone) continue;
        ofSurface[index] = all.size();
        const Surface& surface = scene.surfaces[index];
        for (uint32_t i = 0; i < surface.faceCount; ++i) one.faces.push_back(surface.firstFace + i);
        one.box.add(surface.box);
    }
    std::ranges::sort(one.faces);
    all.push_back(std::move(one));
    return all.size() - 1;
}

Moved::Moved(const Movers& movers, uint32_t which, const Transform& transform, double shareLeft)
    : mover(which), presence(shareLeft) {
    BSPWALK_ASSERT(which < movers.all.size());
    constexpr double kMaxStretch = 1e6;
    constexpr double kFarthest = 1e15;
    const Transform inverse = glm::inverse(transform);
    const auto isUsable = [](const Transform& one) {
        return glm::length(one[0]) + glm::length(one[1]) + glm::length(one[2]) < kMaxStretch &&
               glm::length(one[3]) < kFarthest;
    };
    if (!isUsable(transform) || !isUsable(inverse) || movers.all[mover].faces.empty()) presence = 0;
    if (isGone()) return;
    toPose = transform;
    toRest = inverse;
    box = movers.all[mover].box.mapped([this](const Vec3& corner) { return moved(toPose, corner); });
}

Plane Moved::posed(const Plane& plane) const {
    const Plane there = pulledBack(toRest, plane);
    const double length = glm::length(there.normal);
    return {there.normal / length, there.offset / length};
}

Plane Moved::atRest(const Plane& plane) const { return pulledBack(toPose, plane); }

Pose::Pose(std::shared_ptr<const Movers> movers, std::vector<Moved> some)
    : movers_(std::move(movers)), moved_(std::move(some)), places_(movers_->all.size(), Mesh::kNone) {
    std::ranges::sort(moved_, {}, &Moved::mover);
    BSPWALK_ASSERT(moved_.empty() || moved_.back().mover < places_.size());
    for (uint32_t i = 0; i < moved_.size(); ++i) places_[moved_[i].mover] = i;
}

Plane posedPlaneOf(const Scene& scene, const Pose* pose, uint32_t face) {
    const Moved* with = movedWith(scene, pose, face);
    return with != nullptr ? with->posed(scene.planeOf(face)) : scene.planeOf(face);
}

std::map<uint32_t, const Moved*> movedPolygons(const Scene& scene, const Pose* pose) {
    std::map<uint32_t, const Moved*> polygons;
    for (uint32_t surface = 0; pose != nullptr && surface < scene.surfaces.size(); ++surface) {
        const Moved* with = pose->ofMover(pose->movers()->ofSurface[surface]);
        if (with == nullptr) continue;
        for (const Triangle& triangle : scene.trianglesOf(scene.surfaces[surface])) polygons[triangle.polygon] = with;
    }
    return polygons;
}

std::shared_ptr<const Scene> posedScene(const Scene& scene, const Pose& pose, Progress& progress) {
    Mesh mesh = *scene.mesh;
    mesh.animation = {};
    mesh.untrustedFile.reset();
    mesh.metresToAUnit = scene.unit.known();
    std::map<std::pair<uint32_t, double>, uint32_t> faded;
    const Transform toFile = scene.frame.transformToFile();
    const Transform toScene = glm::inverse(toFile);
    for (const auto& [index, with] : movedPolygons(scene, &pose)) {
        Mesh::Polygon& polygon = mesh.polygons[index];
        movePolygon(mesh, polygon, toFile * with->toPose * toScene, with->isGone());
        if (with->presence == 1 || with->isGone()) continue;
        // Vertex colours take the place of the default material's, and only tint another's.
        const bool isItsOwnColour = polygon.material == 0 && !mesh.colours.empty() &&
                                    mesh.colours[mesh.corners[polygon.firstCorner].position].r >= 0;
        const auto [known, isNew] =
            faded.try_emplace({isItsOwnColour ? Mesh::kNone : polygon.material, with->presence}, mesh.materials.size());
        if (isNew) {
            Material thinner = mesh.materials[polygon.material];
            if (isItsOwnColour) thinner.colour = glm::vec3(1);
            thinner.opacity *= with->presence;
            mesh.materials.push_back(std::move(thinner));
        }
        polygon.material = known->second;
    }
    return makeScene(std::move(mesh), {scene.up, scene.onlyOrthogonal}, progress);
}

}  // namespace bspwalk
