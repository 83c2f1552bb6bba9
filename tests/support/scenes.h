#pragma once

#include <functional>
#include <string>

#include "bsp/builder.h"

namespace bspwalk {

std::shared_ptr<const Scene> sceneOf(Mesh mesh);
std::shared_ptr<const Tree> treeOf(const std::shared_ptr<const Scene>& scene, std::string_view algorithm = "hybrid",
                                   const BuildOptions& options = {});

// The rectangle between two corners that agree in one coordinate.
void addSheet(Mesh& mesh, const Vec3& a, const Vec3& b, uint32_t material = 0);
Mesh sheets(std::initializer_list<std::pair<Vec3, Vec3>> corners);

// Crossing triangles and axis-parallel rectangles in a cube of side 13, a third of them glass. No two are coplanar.
Mesh randomSoup(uint64_t seed, int count);
// Boxes on a coarse grid, so that they touch, overlap and coincide as real walls do; and a few triangles.
Mesh randomBlocks(uint64_t seed, int count);

Mesh ball(int rings);

Mesh transformed(Mesh mesh, const std::function<Vec3(const Vec3&)>& move);
// Where a point of a Y-up model in metres is in one that is turned, Z-up, in millimetres and far from the origin.
Vec3 surveyed(const Vec3& point);

double areaOf(const Mesh& mesh);
double areaOf(const Scene& scene);
double areaOf(const Tree& tree);

// Empty if every fragment is in its node's plane and on the right side of every cut above, and every surface keeps its
// area; otherwise the first fault.
std::string faultOf(const Tree& tree);

// Every distance at which a ray meets the mesh, with the polygon there, nearest first; by trying each triangle.
struct Crossing {
    double distance;
    uint32_t polygon;
};
std::vector<Crossing> crossingsOf(const Mesh& mesh, std::span<const Triangle> triangles, const Vec3& origin,
                                  const Vec3& direction);

std::vector<std::string> algorithmNames();
// Makes an algorithm's name fit to end a test's.
inline constexpr auto kNameOfParameter = [](const auto& info) {
    std::string name = info.param;
    std::erase(name, '-');
    return name;
};

// The message of the Failure that `work` throws, or "no failure".
std::string failureOf(const std::function<void()>& work);

}  // namespace bspwalk
