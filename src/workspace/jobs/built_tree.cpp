#include "workspace/jobs/built_tree.h"

namespace bspwalk {

size_t BuiltTree::bytes() const {
    const auto sum = [](const auto&... lists) { return (std::span(lists).size_bytes() + ...); };
    return sum(tree().nodes, tree().fragments, tree().corners, model->nodes, model->fans, model->places, model->looks,
               model->texturePlaces, model->emissions, index->depths, index->parents, index->subtreeEnds, index->turns,
               index->byLevel);
}

BuiltTree prepareTree(const std::shared_ptr<const Tree>& tree, const Recipe& recipe, Progress& progress) {
    return {recipe, makePaintModel(tree, progress), std::make_shared<const TreeIndex>(*tree), measure(*tree)};
}

}  // namespace bspwalk
