#include "bsp/solid.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "bsp/cells.h"
#include "bsp/ray_query.h"
#include "geometry/box_index.h"
#include "geometry/random.h"
#include "scene/topology.h"

namespace bspwalk {
namespace {

struct Boundary {
    size_t oddEdges = 0;
    bool balanced = true;  // as many faces run along each edge one way as the other
};

// Edges that their own ring does not balance are broken at each other's ends and counted again, so that a solid
// with T-junctions is still closed.
Boundary findBoundary(const Scene& scene) {
    const Topology topology = connect(*scene.mesh, scene.triangles, scene.frame, scene.tolerance);
    std::vector<std::pair<Vec3, Vec3>> loose;
    std::vector<Vec3> ends;
    std::vector<bool> seen(topology.starts.size());
    for (uint32_t first = 0; first < seen.size(); ++first) {
        int net = 0;
        for (uint32_t at = first; !seen[at]; at = topology.nextAlongside[at]) {
            seen[at] = true;
            net += topology.starts[at] == topology.starts[first] ? 1 : -1;
        }
        const Vec3& from = topology.startPoint(first);
        const Vec3& to = topology.startPoint(Topology::next(first));
        loose.insert(loose.end(), std::abs(net), net > 0 ? std::pair(from, to) : std::pair(to, from));
        if (net != 0) ends.insert(ends.end(), {from, to});
    }
    const PointIndex index(std::move(ends));
    using Key = std::array<double, 3>;
    // Points that differ only by rounding go by the least of them.
    const auto keyOf = [&](const Vec3& point) {
        std::vector<Vec3> same;
        index.findNearSegment(point, point, scene.tolerance, same);
        keepDistinct(same);
        return Key{same[0].x, same[0].y, same[0].z};
    };
    std::map<std::pair<Key, Key>, int> nets;
    for (const auto& edge : loose) {
        std::vector<Vec3> stops;
        index.findNearSegment(edge.first, edge.second, scene.tolerance, stops);
        std::ranges::sort(stops, {}, [&](const Vec3& stop) { return glm::dot(stop, edge.second - edge.first); });
        for (size_t i = 1; i < stops.size(); ++i) {
            const Key from = keyOf(stops[i - 1]);
            const Key to = keyOf(stops[i]);
            if (from != to) nets[std::minmax(from, to)] += from < to ? 1 : -1;
        }
    }
    Boundary boundary;
    for (const auto& [edge, net] : nets) {
        boundary.oddEdges += net % 2 != 0;
        boundary.balanced &= net == 0;
    }
    return boundary;
}

// What a subtree's cell holds. A cell with no volume may be called either.
enum class Filling : uint8_t { Nothing, Outside, Inside, Mixed };

Filling combine(Filling a, Filling b) {
    return a == Filling::Nothing ? b : (b == Filling::Nothing || a == b ? a : Filling::Mixed);
}

using Fillings = std::vector<std::array<Filling, 2>>;  // for each node, its front's and its back's

// (h & front) | (~h & back), with whatever is constant worked out.
void writeFormula(const Tree& tree, const Fillings& fillings, Solid::Description& description) {
    struct Item {
        uint32_t node;
        std::string text;
    };
    for (std::vector<Item> stack{{0, ""}}; !stack.empty();) {
        const Item item = std::move(stack.back());
        stack.pop_back();
        description.formula += item.text;
        if (item.node == kNoNode) continue;
        const Node& node = tree.nodes[item.node];
        const auto [front, back] = fillings[item.node];
        if (front == Filling::Nothing || back == Filling::Nothing) {
            stack.push_back({front == Filling::Nothing ? node.back : node.front, ""});
            continue;
        }
        const std::string name = fmt::format("h{}", description.halfSpaces.size());
        description.halfSpaces.push_back(node.plane);
        if (front != Filling::Mixed && back != Filling::Mixed) {
            description.formula += (front == Filling::Inside ? "" : "~") + name;
        } else if (front == Filling::Mixed && back == Filling::Mixed) {
            stack.insert(stack.end(),
                         {{kNoNode, "))"}, {node.back, ") | (~" + name + " & "}, {node.front, "((" + name + " & "}});
        } else {
            const bool frontIsMixed = front == Filling::Mixed;
            const bool otherIsInside = (frontIsMixed ? back : front) == Filling::Inside;
            const std::string opening =
                fmt::format("({}{} {} ", frontIsMixed == otherIsInside ? "~" : "", name, otherIsInside ? '|' : '&');
            stack.insert(stack.end(), {{kNoNode, ")"}, {frontIsMixed ? node.front : node.back, opening}});
        }
    }
}

}  // namespace

Solid::Solid(const Tree& tree) : tree_(tree) {
    const Boundary boundary = findBoundary(*tree.scene);
    openEdges_ = boundary.oddEdges;
    consistent_ = boundary.balanced;
}

// A ray through the seam of two fragments counts both, so rays vote until one answer leads by two.
bool Solid::contains(const Vec3& point) const {
    Random random(1);
    int lead = 0;
    for (int rays = 0; rays < 9 && std::abs(lead) < 2; ++rays) {
        const Ray ray{point, random.direction()};
        int winding = 0;
        QueryCost cost;
        shootRay(tree_, ray, cost, [&](const Hit& hit) {
            winding +=
                glm::dot(tree_.scene->planeOf(tree_.fragments[hit.fragment].face).normal, ray.direction) > 0 ? 1 : -1;
            return false;
        });
        lead += (consistent_ ? winding : winding % 2) != 0 ? 1 : -1;
    }
    return lead > 0;
}

Solid::Description Solid::describe(Progress& progress) const {
    progress.begin("Sorting cells");
    Description description;
    Fillings fillings(tree_.nodes.size());
    const auto onNode = [&](uint32_t node, uint32_t /*depth*/, const Polytope& /*cell*/) {
        progress.report(double(node) / double(tree_.nodes.size()));
        return true;
    };
    forEachCell(tree_, rootBox(tree_.scene->bounds), onNode, [&](uint32_t parent, Side side, const Polytope& cell) {
        if (cell.empty()) return;
        const bool inside = contains(cell.innerPoint());
        fillings[parent][side == Side::Back] = inside ? Filling::Inside : Filling::Outside;
        if (!inside) return;
        description.volume += cell.volume();
        description.guards.push_back(cell.innerPoint());
    });
    for (size_t index = fillings.size(); index-- > 0;) {
        for (const Side side : {Side::Front, Side::Back}) {
            const uint32_t child = tree_.nodes[index].child(side);
            if (child != kNoNode) fillings[index][side == Side::Back] = combine(fillings[child][0], fillings[child][1]);
        }
    }
    const Filling whole = combine(fillings[0][0], fillings[0][1]);
    if (whole == Filling::Mixed) {
        writeFormula(tree_, fillings, description);
    } else {
        description.formula = whole == Filling::Inside ? "true" : "false";
    }
    return description;
}

}  // namespace bspwalk
