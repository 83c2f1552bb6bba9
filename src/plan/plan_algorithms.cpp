#include "plan/plan_algorithms.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/failure.h"
#include "bsp/builder.h"
#include "geometry/strays.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {
namespace {

// Walls that are all one height make a planar problem, in which Paterson and Yao's algorithm is their planar OPA from
// the start, and the others cut only upright. So the algorithms for models serve, and their tree is read from above.
PlanTree buildOnWalls(const Plan& plan, double time, const Algorithm& algorithm, BuildOptions options,
                      Progress& progress) {
    Mesh mesh;
    mesh.up = UpAxis::Z;
    std::vector<double> lengths;
    for (const Segment& segment : plan.segments) {
        lengths.push_back(glm::distance(segment.keys[0].ends[0], segment.keys[0].ends[1]));
    }
    const double height = std::max(median(std::move(lengths)), 1e-3 * plan.bounds().diagonal());
    for (const Segment& segment : plan.segments) {
        const auto [from, to] = endsAt(segment.keys, time);
        mesh.addPolygon(std::array{Vec3(from, 0), Vec3(to, 0), Vec3(to, height), Vec3(from, height)});
        mesh.objects.emplace_back();
    }
    options.planar = true;
    const std::shared_ptr<const Tree> walls =
        buildTree(makeScene(std::move(mesh), {}, progress), algorithm, options, progress);
    const Scene& scene = *walls->scene;

    PlanTree tree{
        .algorithm = algorithm.name, .seed = options.seed, .seconds = walls->seconds, .segments = plan.segments.size()};
    for (const Node& node : walls->nodes) {
        const Plane plane = scene.frame.toFile(node.plane);
        tree.nodes.push_back(
            {plane.normal, plane.offset, node.kind, node.front, node.back, node.firstFragment, node.fragmentCount});
        tree.nodes.back().segmentsSplit = node.facesSplit;
    }
    for (const Fragment& fragment : walls->fragments) {
        const uint32_t segment = scene.surfaceOf(fragment.face).object;
        const Ends whole = endsAt(plan.segments[segment].keys, time);
        const auto along = [&](const Vec3& corner) {
            return glm::dot(Vec2(scene.frame.toFile(corner)) - whole[0], whole[1] - whole[0]);
        };
        const auto [first, last] = std::ranges::minmax(walls->cornersOf(fragment), {}, along);
        tree.fragments.push_back({segment, {scene.frame.toFile(first), scene.frame.toFile(last)}});
    }
    return tree;
}

}  // namespace

std::span<const std::string_view> planAlgorithms() {
    static constexpr std::string_view kNames[] = {"cylindrical", "random", "paterson-yao", "de-berg"};
    return kNames;
}

PlanTree buildPlanTree(const Plan& plan, double time, std::string_view algorithm, const BuildOptions& options,
                       Progress& progress) {
    if (std::ranges::count(planAlgorithms(), algorithm) == 0) {
        throw Failure(fmt::format("there is no algorithm '{}' for plans; choose from {}", algorithm,
                                  fmt::join(planAlgorithms(), ", ")));
    }
    if (algorithm != planAlgorithms().front()) {
        return buildOnWalls(plan, time, findAlgorithm(algorithm), options, progress);
    }
    progress.begin("Building the tree");
    PlanTree tree = KineticTree(plan, options.seed, time).snapshot();
    if (tree.nodes.size() + tree.fragments.size() > options.maxSize) throw pastSizeLimit(algorithm, options.maxSize);
    return tree;
}

}  // namespace bspwalk
