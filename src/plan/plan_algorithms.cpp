#include "plan/plan_algorithms.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/failure.h"
#include "bsp/algorithms/given.h"
#include "bsp/builder.h"
#include "geometry/outliers.h"
#include "plan/kinetic_explanation.h"
#include "plan/kinetic_tree.h"

namespace bspwalk {
namespace {

// Walls that are all one height make a planar problem, in which Paterson and Yao's algorithm is their planar OPA from
// the start, and the others cut only upright. So the algorithms for models serve, and their tree is read from above.
std::shared_ptr<const Tree> buildWalls(const Plan& plan, double time, const Algorithm& algorithm,
                                       const BuildOptions& options, Progress& progress) {
    Mesh mesh;
    mesh.up = UpAxis::Z;
    std::vector<double> lengths;
    for (const Segment& segment : plan.segments) {
        lengths.push_back(glm::distance(segment.keys[0].ends[0], segment.keys[0].ends[1]));
    }
    const double height = std::max(median(std::move(lengths)), 1e-3 * plan.bounds().diagonal());
    for (const Segment& segment : plan.segments) {
        mesh.addPolygon(wallOn(endsAt(segment.keys, time), height));
        mesh.objects.emplace_back();
    }
    return buildTree(makeScene(std::move(mesh), {}, progress), algorithm, options, progress);
}

BuildOptions inThePlane(BuildOptions options) {
    options.planar = true;
    return options;
}

// Returns the named algorithm, or null for the kinetic one, which has no splitter.
const Algorithm* splitterFor(std::string_view algorithm, const BuildOptions& options) {
    if (options.given && algorithm == givenAlgorithm().name) return &givenAlgorithm();
    if (std::ranges::count(planAlgorithms(), algorithm) == 0) {
        throw Failure(fmt::format("there is no algorithm '{}' for plans; choose from {}", algorithm,
                                  fmt::join(planAlgorithms(), ", ")));
    }
    return algorithm == kineticAlgorithm().name ? nullptr : &findAlgorithm(algorithm);
}

PlanTree buildOnWalls(const Plan& plan, double time, const Algorithm& algorithm, const BuildOptions& options,
                      Progress& progress) {
    const std::shared_ptr<const Tree> walls = buildWalls(plan, time, algorithm, inThePlane(options), progress);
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
    if (const Algorithm* splitter = splitterFor(algorithm, options)) {
        return buildOnWalls(plan, time, *splitter, options, progress);
    }
    progress.begin("Building the tree");
    PlanTree tree = KineticTree(plan, options.seed, time).snapshot();
    if (tree.nodes.size() + tree.fragments.size() > options.maxSize) throw pastSizeLimit(algorithm, options.maxSize);
    return tree;
}

Explanation explainPlanNode(const Plan& plan, double time, std::string_view algorithm, const BuildOptions& options,
                            uint32_t node, Progress& progress) {
    const Algorithm* splitter = splitterFor(algorithm, options);
    if (splitter == nullptr) {
        return explainKineticNode(plan, time, buildPlanTree(plan, time, algorithm, options, progress), node);
    }
    const std::shared_ptr<const Tree> walls = buildWalls(plan, time, *splitter, inThePlane(options), progress);
    Explanation explanation = explainNode(*walls, *splitter, inThePlane(options), node, progress);
    const double rise = plan.wallHeight() / walls->scene->bounds.size().z;
    for (std::vector<Vec3>& piece : explanation.splitPieces) {
        for (Vec3& corner : piece) corner.z *= rise;
    }
    return explanation;
}

}  // namespace bspwalk
