#include "workspace/model/box_selection.h"

#include "workspace/model/choosing.h"
#include "workspace/view/layout.h"

namespace bspwalk {
namespace {

void addThings(Things& things, const Things& more) {
    things.objects.insert(more.objects.begin(), more.objects.end());
    things.parts.insert(more.parts.begin(), more.parts.end());
}

// The planes face inward. `low` and `high` are corners of the box in the picture.
std::vector<Plane> frustumOf(const Camera& camera, const Vec2& low, const Vec2& high) {
    const std::array corners{camera.rayAt(low), camera.rayAt({low.x, high.y}), camera.rayAt(high),
                             camera.rayAt({high.x, low.y})};
    const double depth = glm::distance(camera.eye, camera.target);
    std::vector<Plane> sides{Plane::through(camera.eye, camera.ahead())};
    for (size_t i = 0; i < corners.size(); ++i) {
        const Ray& ray = corners[i];
        const Vec3 along = corners[(i + 1) % corners.size()].at(depth) - ray.at(depth);
        sides.push_back(Plane::through(ray.origin, glm::normalize(glm::cross(ray.direction, along))));
    }
    return sides;
}

Things thingsWithin(const ModelDocument& model, std::span<const Plane> frustum) {
    const Scene& scene = model.scene();
    std::vector<uint32_t> shownFaces(scene.partCount, Mesh::kNone);
    std::vector<bool> partLeaves(scene.partCount);
    std::vector<bool> objectLeaves(scene.mesh->objects.size());
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const Surface& surface = scene.surfaceOf(face);
        if (partLeaves[surface.part] || model.cutaway.hides(surface)) continue;
        for (const Vec3& corner : scene.cornersOf(face)) {
            if (std::ranges::any_of(frustum, [&](const Plane& side) { return side.signedDistance(corner) < 0; })) {
                partLeaves[surface.part] = objectLeaves[surface.object] = true;
            } else if (!model.view.displayed.isCutAway(corner)) {
                shownFaces[surface.part] = face;
            }
        }
    }
    Things things;
    for (uint32_t part = 0; part < scene.partCount; ++part) {
        if (shownFaces[part] == Mesh::kNone || partLeaves[part]) continue;
        const Things own = thingOfFace(model, shownFaces[part]);
        if (own.objects.empty() || !objectLeaves[*own.objects.begin()]) addThings(things, own);
    }
    return things;
}

}  // namespace

void chooseInBox(const WorkspaceState& state, ModelDocument& model, const Vec2& from, const Vec2& to) {
    constexpr int kRaysAcross = 96;
    const Layout layout = layoutOf(state);
    const Area view = layout.viewAt(from).value_or(layout.view);
    const Vec2 start = view.toPicture(from);
    const Vec2 end = view.toPicture(glm::clamp(to, view.corner, view.corner + view.size));
    const Vec2 low = glm::min(start, end);
    const Vec2 high = glm::max(start, end) + 1e-6;
    Things things = model.chosen.things;
    addThings(things, thingsWithin(model, frustumOf(model.camera, low, high)));
    for (int i = 0; to.x < from.x && i < kRaysAcross * kRaysAcross; ++i) {
        const Vec2 share = (Vec2(glm::ivec2(i % kRaysAcross, i / kRaysAcross)) + 0.5) / double{kRaysAcross};
        if (const auto hit = model.view.displayed.pick(model.camera.rayAt(glm::mix(low, high, share)))) {
            addThings(things, thingOfFace(model, model.tree().fragments[hit->fragment].face));
        }
    }
    chooseThings(model, std::move(things));
}

}  // namespace bspwalk
