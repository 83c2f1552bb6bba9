#include "support/moving.h"

#include "generate/demo_moving_parts.h"
#include "generate/shapes.h"
#include "geometry/random.h"
#include "scene/objects.h"
#include "support/scenes.h"

namespace bspwalk {
namespace {

// These draw one number at a time, so that every compiler makes the same scene.
Vec3 drawCoordinates(Random& random, double low, double high, int count = 3) {
    Vec3 drawn(1);
    for (int axis = count - 1; axis >= 0; --axis) drawn[axis] = random.between(low, high);
    return drawn;
}

Vec3 drawOffset(Random& random, double reach) {
    const double length = random.between(0, reach);
    return random.direction() * length;
}

}  // namespace

std::shared_ptr<const Movers> moversOfParts(const Scene& scene, uint32_t count) {
    const PartIndex parts(scene);
    Movers movers(scene);
    for (uint32_t part = 0; part < count; ++part) movers.add(scene, parts.surfacesOf(part));
    return std::make_shared<const Movers>(std::move(movers));
}

Moved movedAtRandom(const Movers& movers, uint32_t mover, uint64_t seed, double reach, bool stretches) {
    Random random(mixBits(seed, mover));
    const Vec3 axis = random.direction();
    const double angle = random.between(0, 3);
    const Vec3 scale = stretches ? drawCoordinates(random, 0.5, 2, 2) * Vec3(1, 1, mover % 2 == 0 ? 1 : -1) : Vec3(1);
    const auto turn = [&](const Vec3& v) { return rotate(v * scale, axis, angle); };
    const Vec3 middle = movers.all[mover].box.centre();
    return {movers, mover,
            transformOf(turn(unitVector(0)), turn(unitVector(1)), turn(unitVector(2)),
                        middle - turn(middle) + drawOffset(random, reach))};
}

Mesh boxesAmongWalls(uint64_t seed, int boxes) {
    Random random(seed);
    Mesh mesh;
    mesh.up = UpAxis::Y;
    for (int i = 0; i < boxes + 5; ++i) {
        mesh.objects.push_back("thing " + std::to_string(i));
        Vec3 half = drawCoordinates(random, 0.3, 1);
        if (i >= boxes) half = Vec3(3) - 2.9 * unitVector(i % 3);
        const Vec3 middle = drawOffset(random, 2.5);
        const glm::vec3 colour(drawCoordinates(random, 0, 1));
        addBox(mesh, {middle - half, middle + half}, mesh.addMaterial("", colour, i % 3 == 0 ? 1 : 0.5));
    }
    return mesh;
}

Mesh roomWithDoor(const std::string& doorName) {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    mesh.metresToAUnit = 1;
    mesh.objects.emplace_back("floor");
    addBox(mesh, {{-4, -0.2, -6}, {6, 0, 6}});
    mesh.objects.emplace_back("wall");
    const Box opening{{0.95, 0, -0.1}, {1.95, 2.15, 0.1}};
    addBox(mesh, {{-4, 0, -0.1}, {6, 3, 0.1}}, 0, std::array{Box{{0.95, -1, -1}, {1.95, 2.15, 1}}});
    addSwingDoor(mesh, opening, true, true,
                 {mesh.addMaterial("frame", {0, 0, 1}), mesh.addMaterial("leaf", {1, 0, 0}),
                  mesh.addMaterial("handle", {0, 1, 0}), mesh.addMaterial("glass", {1, 1, 0}, 0.5)});
    mesh.objects.back() = doorName;
    return mesh;
}

}  // namespace bspwalk
