#include "support/scenes.h"

#include <fmt/core.h>

#include <algorithm>

#include "generate/shapes.h"
#include "geometry/polygon.h"
#include "geometry/random.h"

namespace bspwalk {

std::shared_ptr<const Scene> sceneOf(Mesh mesh) {
    Progress progress;
    return makeScene(std::move(mesh), {}, progress);
}

std::shared_ptr<const Tree> treeOf(const std::shared_ptr<const Scene>& scene, std::string_view algorithm,
                                   const BuildOptions& options) {
    Progress progress;
    return buildTree(scene, findAlgorithm(algorithm), options, progress);
}

void addSheet(Mesh& mesh, const Vec3& a, const Vec3& b, uint32_t material) {
    addRectangle(mesh, boxBetween(a, b), greatestAxis(-glm::abs(a - b)), true, material);
}

Mesh sheets(std::initializer_list<std::pair<Vec3, Vec3>> corners) {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    for (const auto& [a, b] : corners) addSheet(mesh, a, b);
    return mesh;
}

Mesh randomSoup(uint64_t seed, int count) {
    Random random(seed);
    Mesh mesh;
    mesh.up = UpAxis::Y;
    for (int i = 0; i < count; ++i) {
        const Vec3 colour = random.inside({Vec3(0.1), Vec3(1)});
        const uint32_t material = mesh.addMaterial("", colour, i % 3 == 0 ? random.between(0.2, 0.8) : 1);
        const Vec3 centre = random.inside({Vec3(-4), Vec3(4)});
        const auto near = [&] { return centre + random.inside({Vec3(-2.5), Vec3(2.5)}); };
        const Vec3 a = near();
        Vec3 b = near();
        if (i % 2 == 0) {
            mesh.addPolygon(std::array{a, b, near()}, material);
        } else {
            const int axis = int(random.below(3));
            b[axis] = a[axis];
            addSheet(mesh, a, b, material);
        }
    }
    return mesh;
}

Mesh randomBlocks(uint64_t seed, int count) {
    Random random(seed);
    Mesh mesh;
    mesh.up = UpAxis::Y;
    for (int i = 0; i < count; ++i) {
        mesh.objects.emplace_back("block");
        const Vec3 low = glm::floor(random.inside({Vec3(-4), Vec3(3)}));
        addBox(mesh, {low, low + glm::floor(random.inside({Vec3(1), Vec3(4)}))});
        if (i % 4 == 0) mesh.addPolygon(std::array{low, low + Vec3(2, 1, 0), low + Vec3(0, 2, 3)});
    }
    return mesh;
}

Mesh ball(int rings) {
    std::vector<Vec2> profile{{0, -1}};
    for (int i = 1; i < rings; ++i) profile.emplace_back(std::sin(M_PI * i / rings), -std::cos(M_PI * i / rings));
    profile.emplace_back(0, 1);
    Mesh mesh;
    addTurned(mesh, {0, 0, 0}, profile, 2 * rings, 0);
    return mesh;
}

Mesh transformed(Mesh mesh, const std::function<Vec3(const Vec3&)>& move) {
    for (Vec3& position : mesh.positions) position = move(position);
    mesh.up.reset();
    mesh.metresToAUnit.reset();
    return mesh;
}

Vec3 surveyed(const Vec3& point) {
    return rotate(1000.0 * Vec3(point.x, -point.z, point.y), {0, 0, 1}, 0.55) + Vec3(4.3e8, 5.7e9, 5.2e4);
}

double areaOf(const Mesh& mesh) {
    double sum = 0;
    for (const Triangle& triangle : triangulate(mesh)) sum += area(pointsOf(mesh, triangle));
    return sum;
}

double areaOf(const Scene& scene) {
    double sum = 0;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) sum += area(scene.cornersOf(face));
    return sum;
}

double areaOf(const Tree& tree) {
    double sum = 0;
    for (const Fragment& fragment : tree.fragments) sum += area(tree.cornersOf(fragment));
    return sum;
}

std::string faultOf(const Tree& tree) {
    const Scene& scene = *tree.scene;
    const double slack = 2.01 * scene.tolerance;
    std::vector<std::pair<uint32_t, Side>> parents(tree.nodes.size(), {kNoNode, Side::Front});
    std::vector<double> areas(scene.surfaces.size());
    for (uint32_t index = 0; index < tree.nodes.size(); ++index) {
        const Node& node = tree.nodes[index];
        if (index > 0 && parents[index].first == kNoNode) return fmt::format("node {} has no parent before it", index);
        if (std::abs(glm::length(node.plane.normal) - 1) > 1e-9) {
            return fmt::format("node {}'s normal is not a unit", index);
        }
        if (node.front != kNoNode) parents[node.front] = {index, Side::Front};
        if (node.back != kNoNode) parents[node.back] = {index, Side::Back};
        for (const Fragment& fragment : tree.fragmentsOf(node)) {
            const std::span<const Vec3> corners = tree.cornersOf(fragment);
            areas[scene.faces[fragment.face].surface] += area(corners);
            if (classify(corners, node.plane, slack) != Side::Coplanar) {
                return fmt::format("node {} holds a stranger", index);
            }
            for (uint32_t below = index; parents[below].first != kNoNode; below = parents[below].first) {
                const Side side = classify(corners, tree.nodes[parents[below].first].plane, slack);
                if (side != Side::Coplanar && side != parents[below].second) {
                    return fmt::format("a fragment of node {} is on the wrong side of node {}", index,
                                       parents[below].first);
                }
            }
        }
    }
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        areas[scene.faces[face].surface] -= area(scene.cornersOf(face));
    }
    for (size_t i = 0; i < areas.size(); ++i) {
        if (std::abs(areas[i]) > scene.seamTolerance() * scene.surfaces[i].box.diagonal()) {
            return fmt::format("surface {} has gained an area of {}", i, areas[i]);
        }
    }
    return "";
}

std::vector<Crossing> crossingsOf(const Mesh& mesh, std::span<const Triangle> triangles, const Vec3& origin,
                                  const Vec3& direction) {
    std::vector<Crossing> crossings;
    for (const Triangle& triangle : triangles) {
        auto [a, b, c] = pointsOf(mesh, triangle);
        a -= origin;
        b -= origin;
        c -= origin;
        const Vec3 turns(glm::dot(glm::cross(a, b), direction), glm::dot(glm::cross(b, c), direction),
                         glm::dot(glm::cross(c, a), direction));
        if (std::min({turns.x, turns.y, turns.z}) <= 0 && std::max({turns.x, turns.y, turns.z}) >= 0) continue;
        const double distance = glm::dot(glm::cross(a, b), c) / (turns.x + turns.y + turns.z);
        if (distance > 0) crossings.push_back({distance, triangle.polygon});
    }
    std::ranges::sort(crossings, {}, &Crossing::distance);
    return crossings;
}

std::vector<std::string> algorithmNames() {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithms()) names.emplace_back(algorithm.name);
    return names;
}

std::string failureOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Failure& failure) {
        return failure.what();
    }
    return "no failure";
}

}  // namespace bspwalk
