#include "paint/inspect/graft_marks.h"

#include <algorithm>

#include "bsp/cells.h"
#include "geometry/polygon.h"
#include "paint/inspect/palette.h"

namespace bspwalk {

void addGraftMarks(const PosedModel& model, Overlays& overlays) {
    constexpr size_t kMaxMarks = 256;
    constexpr double kMinShare = 2e-3;  // of the building; a handle's cuts would be specks
    const double least = kMinShare * model.scene().building.diagonal();
    const auto boxOf = [&](uint32_t node) { return Box{model.node(node).low, model.node(node).high}; };
    std::vector<std::vector<Vec3>> marks;
    std::vector<std::pair<uint32_t, Polytope>> stack;
    stack.emplace_back(model.root(), Polytope(rootBox(boxOf(model.root()))));
    while (!stack.empty()) {
        const auto [index, cell] = std::move(stack.back());
        stack.pop_back();
        const WalkNode& node = model.node(index);
        const uint32_t origin = model.originOf(index);
        const Box box = boxOf(index);
        if (origin == index || node.facingBack == WalkNode::kTangle || box.diagonal() < least) continue;
        const Plane plane{Vec3(node.plane), node.plane.w};
        if (origin == kNoNode) marks.push_back(clipToBox(cell.section(plane), box.grown(0.08 * box.diagonal())));
        if (node.frontFragments > 0) stack.emplace_back(model.frontOf(index), cell.partInFront(plane));
        if (node.backFragments > 0) stack.emplace_back(node.back, cell.partInFront(plane.flipped()));
    }
    std::erase_if(marks, [](const std::vector<Vec3>& mark) { return mark.size() < 3; });
    std::ranges::stable_sort(marks, std::greater(), [](const std::vector<Vec3>& mark) { return area(mark); });
    marks.resize(std::min(marks.size(), kMaxMarks));
    for (const std::vector<Vec3>& mark : marks) overlays.add(mark, {kGraftColour, 0.08F, 0.9F, Overlay::Layer::XRay});
}

}  // namespace bspwalk
