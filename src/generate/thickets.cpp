// Ordinary things in and round buildings, whose faces cross so densely that cuts multiply them.
#include <cmath>
#include <numbers>

#include "generate/generators.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// Adds a tube that is open at both ends.
void addTube(Mesh& mesh, const Vec3& from, const Vec3& to, double radius, int sides, uint32_t material) {
    const Vec3 axis = glm::normalize(to - from);
    const auto spoke = [&](int side) {
        return rotate(perpendicular(axis), axis, 2 * std::numbers::pi * (side % sides) / sides) * radius;
    };
    for (int side = 0; side < sides; ++side) {
        mesh.addPolygon(std::array{from + spoke(side), from + spoke(side + 1), to + spoke(side + 1), to + spoke(side)},
                        material);
    }
}

}  // namespace

// A crown of 50,000 is six metres across.
Mesh makeCrown(size_t count, uint64_t seed) {
    Mesh mesh{.objects = {"", "Crown"}, .up = UpAxis::Y};
    const std::array greens{mesh.addMaterial("leaf", {0.25F, 0.5F, 0.2F}),
                            mesh.addMaterial("young leaf", {0.5F, 0.7F, 0.25F})};
    const double radius = 3 * std::cbrt(double(count) / 50'000);
    Random random(seed);
    for (size_t leaf = 0; leaf < count; ++leaf) {
        const double reach = radius * std::cbrt(random.between(0, 1));
        const Vec3 centre = Vec3(0, radius, 0) + random.direction() * reach;
        const PlaneAxes axes(random.direction());
        const Vec3 u = 0.25 * axes.u;
        const Vec3 v = 0.25 * axes.v;
        mesh.addPolygon(std::array{centre - u - v, centre + u - v, centre + u + v, centre - u + v}, greens[leaf % 2]);
    }
    return mesh;
}

Mesh makePipes(size_t count, uint64_t seed) {
    constexpr int kSides = 24;
    Mesh mesh{.objects = {"", "Pipes"}, .up = UpAxis::Y};
    const std::array paints{mesh.addMaterial("water", {0.2F, 0.45F, 0.7F}),
                            mesh.addMaterial("riser", {0.75F, 0.75F, 0.75F}),
                            mesh.addMaterial("gas", {0.9F, 0.7F, 0.2F})};
    const size_t pipes = std::max<size_t>(1, count / kSides);
    const Box plant{Vec3(0), Vec3(std::cbrt(2.3 * double(pipes)))};
    Random random(seed);
    for (size_t pipe = 0; pipe < pipes; ++pipe) {
        const Vec3 start = random.inside(plant);
        addTube(mesh, start, start + unitVector(int(pipe % 3)) * random.between(2, 15), 0.06, kSides, paints[pipe % 3]);
    }
    return mesh;
}

// Two square grids, one under the middles of the other's bays, and the struts between them.
Mesh makeSpaceFrame(size_t count, uint64_t /*seed*/) {
    constexpr int kSides = 12;
    Mesh mesh{.objects = {"", "Space frame"}, .up = UpAxis::Y};
    const uint32_t steel = mesh.addMaterial("steel", {0.7F, 0.72F, 0.75F});
    const auto bays = std::max<size_t>(1, count / 8 / kSides);
    const auto across = size_t(std::ceil(std::sqrt(double(bays))));
    for (size_t bay = 0; bay < bays; ++bay) {
        const size_t row = bay / across;
        const Vec3 upper(2 * (bay % across), 1.4, 2 * row);
        const Vec3 lower = upper + Vec3(1, -1.4, 1);
        for (const Vec3& step : {Vec3(2, 0, 0), Vec3(0, 0, 2)}) {
            for (const Vec3& joint : {upper, lower}) addTube(mesh, joint, joint + step, 0.04, kSides, steel);
        }
        for (const Vec3& step : {Vec3(0), Vec3(2, 0, 0), Vec3(0, 0, 2), Vec3(2, 0, 2)}) {
            addTube(mesh, lower, upper + step, 0.04, kSides, steel);
        }
    }
    return mesh;
}

}  // namespace bspwalk
