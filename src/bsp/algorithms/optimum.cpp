#include "bsp/algorithms/optimum.h"

#include <fmt/format.h>

#include "bsp/algorithms/given.h"
#include "bsp/algorithms/optimum_search.h"
#include "bsp/builder.h"

namespace bspwalk {
namespace {

// The scene's axes and the file's differ if the model was turned, and a plane may follow either.
std::vector<Plane> planesOfFaces(const Scene& scene) {
    std::vector<Plane> planes;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) planes.push_back(scene.planeOf(face));
    for (const Vec3& corner : scene.corners) {
        for (int axis = 0; axis < 3; ++axis) {
            planes.push_back(Plane::through(corner, unitVector(axis)));
            planes.push_back(Plane::through(corner, scene.frame.directionToScene(unitVector(axis))));
        }
    }
    return planes;
}

// The best of the algorithms' trees stands until the search finds one with fewer fragments.
BuildOptions findOptimum(const std::shared_ptr<const Scene>& scene, const BuildOptions& options, Progress& progress) {
    if (scene->faces.size() > kMaxFacesForOptimum) {
        throw Failure(fmt::format("the optimum can be found for at most {} merged faces, and this has {}",
                                  kMaxFacesForOptimum, scene->faces.size()));
    }
    BuildOptions own = withoutTangles(options);
    own.maxSize = BuildOptions().maxSize;
    std::vector<Plane> planes = planesOfFaces(*scene);
    std::shared_ptr<const Tree> best;
    for (const Algorithm& algorithm : algorithms()) {
        const std::shared_ptr<const Tree> tree = buildTree(scene, algorithm, own, progress);
        for (const Node& node : tree->nodes) planes.push_back(node.plane);
        const auto merit = [](const Tree& one) { return std::pair(one.fragments.size(), one.nodes.size()); };
        if (!best || merit(*tree) < merit(*best)) best = tree;
    }
    progress.begin("Searching for the optimum");
    const std::optional<GivenCuts> better = searchForFewerFragments(*scene, planes, best->fragments.size(), progress);
    own.maxSize = options.maxSize;
    own.given = std::make_shared<const GivenCuts>(better ? *better : cutsOf(*best));
    own.finish = nullptr;
    return own;
}

SplitterPointer startOptimum(const Scene& scene, const BuildOptions& options) {
    return makeGivenSplitter(scene, options, CutKind::Optimal);
}

}  // namespace

const Algorithm& optimumAlgorithm() {
    static constexpr Algorithm kOptimum{"optimum",
                                        "Searches all the trees of a few faces for one with the fewest fragments.",
                                        "bspwalk",
                                        "the fewest fragments",
                                        Seed | Tau | Weight | Fatness | RoundsA | WholeLines | HandOver | WholeObjects,
                                        startOptimum,
                                        nullptr,
                                        bitOf(CutKind::Optimal),
                                        findOptimum};
    return kOptimum;
}

}  // namespace bspwalk
