#include "analysis/query_costs.h"

#include "bsp/locator.h"
#include "geometry/random.h"

namespace bspwalk {

QueryCosts measureQueries(const Tree& tree, Progress& progress) {
    constexpr int kQueries = 1000;
    progress.begin("Trying queries");
    const Locator locator(tree);
    Random random(1);
    QueryCost points;
    QueryCost rays;
    QueryCost lines;
    QueryCost unused;
    size_t cells = 0;
    size_t rayDepths = 0;
    size_t lineDepths = 0;
    for (int i = 0; i < kQueries; ++i) {
        const Ray ray{random.inside(tree.scene->building), random.direction()};
        locator.locate(ray.origin, points);
        const std::optional<Hit> hit = shootRay(tree, ray, rays);
        for (const CellVisit& cell : cellsOnRay(tree, ray, hit, unused)) rayDepths += cell.depth;
        for (const CellVisit& cell : cellsOnLine(tree, ray, lines)) {
            ++cells;
            lineDepths += cell.depth;
        }
        progress.report(double(i) / kQueries);
    }
    const auto mean = [](size_t total) { return double(total) / kQueries; };
    return {mean(points.nodesVisited),
            mean(rays.nodesVisited),
            mean(rays.fragmentsChecked),
            mean(cells),
            mean(lines.nodesVisited),
            mean(rayDepths),
            mean(lineDepths)};
}

}  // namespace bspwalk
