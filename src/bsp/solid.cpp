#include "bsp/solid.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "bsp/cells.h"
#include "bsp/ray_query.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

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

Solid::Solid(const Tree& tree) : tree_(tree), shells_(findShells(*tree.scene)) {}

// A ray through the seam of two fragments counts both, so rays vote until one answer leads by two.
bool Solid::contains(const Vec3& point) const {
    Random random(1);
    int lead = 0;
    for (int rays = 0; rays < 9 && std::abs(lead) < 2; ++rays) {
        const Ray ray{point, random.direction()};
        std::map<uint32_t, int> windings;
        QueryCost cost;
        shootRay(tree_, ray, cost, [&](const Hit& hit) {
            const uint32_t surface = tree_.scene->faces[tree_.fragments[hit.fragment].face].surface;
            const bool leaving = glm::dot(tree_.scene->surfaces[surface].plane.normal, ray.direction) > 0;
            if (shells_.ofSurface[surface] != Shells::kCopy) windings[shells_.ofSurface[surface]] += leaving ? 1 : -1;
            return false;
        });
        int total = 0;
        for (const auto& [shell, winding] : windings) {
            total += shells_.signs[shell] == 0 ? winding : shells_.signs[shell] * (winding & 1);
        }
        lead += total != 0 ? 1 : -1;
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
