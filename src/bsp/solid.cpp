#include "bsp/solid.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "base/failure.h"
#include "bsp/cells.h"
#include "bsp/ray_query.h"
#include "geometry/box_index.h"
#include "geometry/polygon.h"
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

Solid::Solid(const Tree& tree) : tree_(tree), shells_(findShells(*tree.scene)), isCavity_(shells_.boxes.size()) {
    if (shells_.openEdges == 0) findCavities();
}

// A ray through the seam of two fragments counts both, so rays are shot until two in a row agree.
std::vector<uint32_t> Solid::shellsAround(const Vec3& point) const {
    constexpr int kMaxRays = 9;
    Random random(1);
    std::vector<uint32_t> around;
    for (int rays = 0; rays < kMaxRays; ++rays) {
        const Ray ray{point, random.direction()};
        std::map<uint32_t, int> windings;
        QueryCost cost;
        shootRay(tree_, ray, cost, [&](const Hit& hit) {
            const uint32_t surface = tree_.scene->faces[tree_.fragments[hit.fragment].face].surface;
            const bool leaving = glm::dot(tree_.scene->surfaces[surface].plane.normal, ray.direction) > 0;
            if (shells_.ofSurface[surface] != Shells::kCopy) windings[shells_.ofSurface[surface]] += leaving ? 1 : -1;
            return false;
        });
        const std::vector<uint32_t> last = std::exchange(around, {});
        for (const auto& [shell, winding] : windings) {
            around.insert(around.end(), shells_.signs[shell] == 0 ? std::abs(winding) : winding & 1, shell);
        }
        if (rays > 0 && around == last) break;
    }
    return around;
}

// No shell passes through an empty leaf, so one point tells for all of it. A tangle is tried beside the shell's
// corners.
std::vector<uint32_t> Solid::thoseHolding(uint32_t shell, std::vector<uint32_t> others) const {
    const Scene& scene = *tree_.scene;
    const double margin = 2 * scene.tolerance;
    const auto tryAt = [&](const Vec3& point) {
        const std::vector<uint32_t> around = shellsAround(point);
        if (!std::ranges::binary_search(around, shell)) return;
        std::erase_if(others, [&](uint32_t other) { return !std::ranges::binary_search(around, other); });
    };
    const auto tryBeside = [&](const Fragment& fragment) {
        constexpr double kShareDrawnIn = 0.01;
        if (others.empty() || shells_.ofSurface[scene.faces[fragment.face].surface] != shell) return;
        const Vec3 aside = 2 * margin * scene.planeOf(fragment.face).normal;
        for (const Vec3& corner : tree_.cornersOf(fragment)) {
            const Vec3 point = glm::mix(corner, meanCorner(tree_.cornersOf(fragment)), kShareDrawnIn);
            tryAt(point + aside);
            tryAt(point - aside);
        }
    };
    const auto onNode = [&](uint32_t /*node*/, uint32_t /*depth*/, const Polytope& cell) {
        return !others.empty() && !cell.empty();
    };
    forEachCell(tree_, shells_.boxes[shell], onNode, [&](uint32_t parent, Side side, const Polytope& cell) {
        if (cell.empty()) return;
        if (const Node& node = tree_.nodes[parent]; node.isTangle() && side == Side::Front) {
            std::ranges::for_each(tree_.fragmentsOf(node), tryBeside);
            return;
        }
        const Vec3 point = cell.innerPoint();
        const auto isNear = [&](const Polytope::Wall& wall) { return wall.plane.signedDistance(point) < margin; };
        if (std::ranges::none_of(cell.walls(), isNear)) tryAt(point);
    });
    return others;
}

// Shells are taken from the largest down, so that the innermost one that holds each is settled before it.
void Solid::findCavities() {
    const auto boxOf = [&](uint32_t shell) { return shells_.boxes[shell]; };
    const auto volumeOf = [&](uint32_t shell) { return boxOf(shell).volume(); };
    std::vector<uint32_t> bySize;
    for (uint32_t shell = 0; shell < shells_.boxes.size(); ++shell) {
        if (!boxOf(shell).empty()) bySize.push_back(shell);
    }
    std::ranges::stable_sort(bySize, std::greater(), volumeOf);
    const BoxIndex index(bySize, boxOf);
    for (uint32_t place = 0; place < bySize.size(); ++place) {
        const uint32_t shell = bySize[place];
        const auto isOpposite = [&](uint32_t other) {
            return shells_.facesInward[other] != shells_.facesInward[shell];
        };
        std::vector<uint32_t> larger;
        index.forEachMeeting(boxOf(shell), [&](uint32_t other, const Box& box) {
            if (other < place && box.grown(2 * tree_.scene->tolerance).contains(boxOf(shell))) {
                larger.push_back(bySize[other]);
            }
        });
        if (std::ranges::none_of(larger, isOpposite)) continue;
        const std::vector<uint32_t> holders = thoseHolding(shell, std::move(larger));
        const auto innermost = std::ranges::min_element(holders, {}, volumeOf);
        isCavity_[shell] = innermost != holders.end() && isOpposite(*innermost) && !isCavity_[*innermost];
    }
}

bool Solid::contains(const Vec3& point) const {
    int depth = 0;
    for (const uint32_t shell : shellsAround(point)) depth += isCavity_[shell] ? -1 : 1;
    return depth > 0;
}

Solid::Description Solid::describe(Progress& progress) const {
    if (std::ranges::any_of(tree_.nodes, &Node::isTangle)) {
        throw Failure("a solid cannot be described by a tree that has tangles");
    }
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
