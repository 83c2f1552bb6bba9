#include "support/tangled.h"

#include "bsp/build_step.h"
#include "bsp/coplanar_order.h"
#include "bsp/tangle_order.h"

namespace bspwalk {
namespace {

uint32_t addTangledSubtree(Tree& tree, UncutCell cell, int depth, Partitioner& partitioner) {
    if (cell.pieces.empty()) return kNoNode;
    const Scene& scene = *tree.scene;
    std::vector<Piece> stored;
    CutCell made{{Plane::atCoordinate(0, scene.bounds.low.x - 1), CutKind::Tangle}};
    if (depth == 0) {
        orderTangle(scene, stored = std::move(cell.pieces));
    } else {
        const Cut cut = chooseCut(scene, cell);
        made = makeCut(std::move(cell), cut, partitioner, stored);
        orderCoplanar(scene, cut.plane, stored);
    }
    const auto index = uint32_t(tree.nodes.size());
    tree.nodes.push_back(
        {made.cut.plane, kNoNode, kNoNode, uint32_t(tree.fragments.size()), uint32_t(stored.size()), 0, made.cut.kind});
    for (const Piece& piece : stored) {
        tree.fragments.push_back({piece.face, uint32_t(tree.corners.size()), piece.cornerCount, false});
        for (const LabelledCorner& corner : piece.corners()) tree.corners.push_back(corner.point);
    }
    const uint32_t front = addTangledSubtree(tree, std::move(made.front), depth - 1, partitioner);
    const uint32_t back = addTangledSubtree(tree, std::move(made.back), depth - 1, partitioner);
    tree.nodes[index].front = front;
    tree.nodes[index].back = back;
    return index;
}

}  // namespace

std::shared_ptr<const Tree> tangledAt(const std::shared_ptr<const Scene>& scene, int depth) {
    auto tree = std::make_shared<Tree>(Tree{scene, "hybrid"});
    Partitioner partitioner(*scene);
    addTangledSubtree(*tree, rootCell(*scene, findAlgorithm("hybrid"), {}, partitioner), depth, partitioner);
    return tree;
}

}  // namespace bspwalk
