#include "bsp/object_locator.h"

#include <algorithm>

#include "bsp/builder.h"
#include "bsp/locator.h"
#include "bsp/solid.h"
#include "geometry/polygon.h"
#include "scene/objects.h"

namespace bspwalk {
namespace {

AxisBox axisBoxOf(const Box& box) {
    return {{box.low.x, box.high.x}, {box.low.y, box.high.y}, {box.low.z, box.high.z}};
}

}  // namespace

ObjectLocator::ObjectLocator(const Scene& scene, CubeIndex::Options options, Progress& progress) : scene_(scene) {
    std::vector<std::vector<uint32_t>> surfaces(scene.mesh->objects.size());
    for (uint32_t index = 0; index < scene.surfaces.size(); ++index) {
        if (scene.surfaces[index].faceCount > 0) surfaces[scene.surfaces[index].object].push_back(index);
    }
    std::vector<AxisBox> boxes;
    for (uint32_t number = 0; number < surfaces.size(); ++number) {
        if (surfaces[number].empty()) continue;
        Box box;
        for (const uint32_t index : surfaces[number]) box.add(scene.surfaces[index].box);
        boxes.push_back(axisBoxOf(box));
        findSupports(objects_.emplace_back(Object{number, std::move(surfaces[number])}));
    }
    options.tolerance = scene.tolerance;
    options.mayMeet = [this](uint32_t object, const AxisBox& range) {
        const Box box{{range[0].low, range[1].low, range[2].low}, {range[0].high, range[1].high, range[2].high}};
        return std::ranges::none_of(objects_[object].supports,
                                    [&](const Plane& plane) { return box.rangeAlong(plane.normal).x > plane.offset; });
    };
    index_.emplace(std::move(boxes), std::move(options), progress);
}

// A rafter's box is mostly empty. The slabs along its faces keep it out of the lists of cells that it does not meet.
void ObjectLocator::findSupports(Object& object) const {
    constexpr size_t kMaxSupports = 16;
    std::vector<Plane>& supports = object.supports;
    for (const uint32_t index : object.surfaces) {
        const Plane& plane = scene_.surfaces[index].plane;
        const auto isParallel = [&](const Plane& other) { return glm::dot(other.normal, plane.normal) > 0.999; };
        if (supports.size() == kMaxSupports || plane.axis() >= 0 || std::ranges::any_of(supports, isParallel)) {
            continue;
        }
        supports.insert(supports.end(), {{plane.normal, -kInfinity}, {-plane.normal, -kInfinity}});
    }
    for (const uint32_t index : object.surfaces) {
        for (const Triangle& triangle : scene_.trianglesOf(scene_.surfaces[index])) {
            for (const Vec3& point : pointsOf(*scene_.mesh, triangle)) {
                const Vec3 corner = scene_.frame.toScene(point);
                for (auto& [normal, offset] : supports) {
                    offset = std::max(offset, glm::dot(normal, corner) + scene_.tolerance);
                }
            }
        }
    }
}

bool ObjectLocator::encloses(const Object& object, const Vec3& filePoint) const {
    std::vector<uint32_t> polygons;
    for (const uint32_t index : object.surfaces) {
        for (const Triangle& triangle : scene_.trianglesOf(scene_.surfaces[index])) {
            polygons.push_back(triangle.polygon);
        }
    }
    std::ranges::sort(polygons);
    polygons.erase(std::unique(polygons.begin(), polygons.end()), polygons.end());
    Progress progress;
    const std::shared_ptr<const Scene> alone = sceneOfPolygons(*scene_.mesh, polygons, progress);
    if (findShells(*alone).openEdges > 0) return false;
    const std::shared_ptr<const Tree> tree = buildTree(alone, algorithms().front(), {}, progress);
    return Solid(*tree).contains(alone->frame.toScene(filePoint));
}

bool ObjectLocator::touches(const Object& object, const Box& fileBox) const {
    for (const uint32_t index : object.surfaces) {
        for (const Triangle& triangle : scene_.trianglesOf(scene_.surfaces[index])) {
            if (meetsBox(pointsOf(*scene_.mesh, triangle), fileBox)) return true;
        }
    }
    return false;
}

std::vector<uint32_t> ObjectLocator::objectsContaining(const Vec3& filePoint, QueryCost& cost) const {
    const Vec3 point = scene_.frame.toScene(filePoint);
    std::vector<uint32_t> found;
    for (const uint32_t place : index_->objectsAt(std::array{point.x, point.y, point.z}, cost)) {
        const Object& object = objects_[place];
        if (encloses(object, filePoint)) found.push_back(object.number);
    }
    return found;
}

std::vector<uint32_t> ObjectLocator::objectsMeeting(const Box& fileBox, QueryCost& cost) const {
    const Box exact = withTouching(fileBox, scene_);
    std::vector<uint32_t> found;
    for (const uint32_t place : index_->objectsMeeting(axisBoxOf(scene_.frame.boxInScene(exact)), cost)) {
        const Object& object = objects_[place];
        if (touches(object, exact) || encloses(object, fileBox.centre())) found.push_back(object.number);
    }
    return found;
}

}  // namespace bspwalk
