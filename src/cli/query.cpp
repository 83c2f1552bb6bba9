#include <fmt/core.h>

#include "bsp/locator.h"
#include "bsp/solid.h"
#include "cli/report.h"
#include "cli/steps.h"
#include "cli/terminal_progress.h"
#include "io/system/files.h"

namespace bspwalk {
namespace {

Report asList(const Vec3& point) { return {point.x + 0.0, point.y + 0.0, point.z + 0.0}; }

Report locatePoint(const Tree& tree, const Vec3& filePoint) {
    const Vec3 point = tree.scene->frame.toScene(filePoint);
    QueryCost cost;
    const Leaf leaf = Locator(tree).locate(point, cost);
    const Solid solid(tree);
    return {{"node", leaf.parent},
            {"side", leaf.side == Side::Front ? "front" : "back"},
            {"inside", solid.openEdges() == 0 ? Report(solid.contains(point)) : Report()},
            {"nodes_visited", cost.nodesVisited}};
}

Report shoot(const Tree& tree, const Ray& ray) {
    const Scene& scene = *tree.scene;
    QueryCost cost;
    const std::optional<Hit> hit = shootRay(tree, ray, cost);
    Report report{{"distance", hit ? Report(hit->distance + 0.0) : Report()}};
    if (hit) {
        const Surface& surface = scene.surfaceOf(tree.fragments[hit->fragment].face);
        report.update({{"point", asList(scene.frame.toFile(ray.at(hit->distance)))},
                       {"object", scene.mesh->objects[surface.object]},
                       {"material", scene.mesh->materials[surface.material].name}});
    }
    report.update({{"nodes_visited", cost.nodesVisited}, {"fragments_checked", cost.fragmentsChecked}});
    return report;
}

Report describeSolid(const Tree& tree, const Options& options) {
    const Solid solid(tree);
    if (solid.openEdges() > 0) {
        throw Failure(fmt::format("{}: the mesh is open, not a closed solid: {} edges have a face on one side only",
                                  nameOf(options.input), solid.openEdges()));
    }
    TerminalProgress progress;
    const Solid::Description description = solid.describe(progress);
    const Frame& frame = tree.scene->frame;
    Report list = Report::array();
    if (options.query.guards) {
        for (const Vec3& guard : description.guards) list.push_back(asList(frame.toFile(guard)));
        return {{"count", list.size()}, {"guards", list}, {"nodes_visited", tree.nodes.size()}};
    }
    for (const Plane& halfSpace : description.halfSpaces) {
        const Plane plane = frame.toFile(halfSpace);
        list.push_back(asList(plane.normal));
        list.back().push_back(plane.offset + 0.0);
    }
    return {{"formula", description.formula},
            {"halfspaces", list},
            {"volume", description.volume},
            {"nodes_visited", tree.nodes.size()}};
}

Report answer(const Tree& tree, const Options& options) {
    const Options::Query& query = options.query;
    const Frame& frame = tree.scene->frame;
    const auto rayOf = [&](const Vec3& origin, const Vec3& direction) {
        const Vec3 size = glm::abs(direction);
        return Ray{frame.toScene(origin), glm::normalize(frame.directionToScene(direction / size[greatestAxis(size)]))};
    };
    QueryCost cost;
    if (query.point) return locatePoint(tree, *query.point);
    if (query.ray) return shoot(tree, rayOf(query.ray->first, query.ray->second));
    if (query.line) {
        const size_t cells =
            countCellsOnLine(tree, rayOf(query.line->first, query.line->second - query.line->first), cost);
        return {{"cells", cells}, {"nodes_visited", cost.nodesVisited}};
    }
    if (query.box) {
        const std::vector<uint32_t> faces =
            Locator(tree).polygonsMeeting(boxBetween(query.box->first, query.box->second), cost);
        return {{"faces", faces}, {"nodes_visited", cost.nodesVisited}, {"fragments_checked", cost.fragmentsChecked}};
    }
    return describeSolid(tree, options);
}

}  // namespace

void runQuery(const Options& options) {
    const Options::Query& query = options.query;
    const std::array asked{query.point.has_value(), query.ray.has_value(), query.line.has_value(),
                           query.box.has_value(),   query.solid,           query.guards};
    if (std::ranges::count(asked, true) != 1) {
        throw UsageError("query takes one of --point, --ray, --line, --box, --solid and --guards");
    }
    if (query.ray && query.ray->second == Vec3(0)) throw UsageError("--ray needs a direction that is not zero");
    if (query.line && query.line->first == query.line->second) throw UsageError("--line needs two different points");
    print(answer(*buildModelInput(options), options), options.json, Digits::All);
}

}  // namespace bspwalk
