#include "bsp/blame.h"

#include <algorithm>

namespace bspwalk {
namespace {

template <typename Entry, typename Cost>
void keepWorst(std::vector<Entry>& entries, size_t most, const Cost& costOf) {
    std::erase_if(entries, [&](const Entry& entry) { return costOf(entry) <= 0; });
    std::ranges::stable_sort(entries, std::greater(), costOf);
    entries.resize(std::min(entries.size(), most));
    entries.shrink_to_fit();
}

std::vector<Blame::Object> countByObject(const Tree& tree) {
    const Scene& scene = *tree.scene;
    std::vector<Blame::Object> objects(scene.mesh->objects.size());
    for (uint32_t object = 0; object < objects.size(); ++object) objects[object].object = object;
    for (const Mesh::Polygon& polygon : scene.mesh->polygons) ++objects[polygon.object].faces;
    for (const Surface& surface : scene.surfaces) objects[surface.object].mergedFaces += surface.faceCount;
    for (const Fragment& fragment : tree.fragments) ++objects[scene.surfaceOf(fragment.face).object].fragments;
    return objects;
}

}  // namespace

Blame findBlame(const Tree& tree, const TreeIndex& index, size_t most) {
    constexpr size_t kSmallestLimit = 8;
    Blame blame{.objects = countByObject(tree)};
    for (uint32_t node = index.root; node < tree.nodes.size(); ++node) {
        if (tree.nodes[node].facesSplit > 0) blame.cuts.push_back({node, tree.nodes[node].facesSplit});
    }
    for (uint32_t node = index.root; node < tree.nodes.size();) {
        const auto [first, end] = fragmentsWithin(tree, index, node);
        if (end - first > std::max(tree.fragments.size() / 20, kSmallestLimit)) {
            ++node;
            continue;
        }
        Blame::Cut& subtree = blame.subtrees.emplace_back(Blame::Cut{node, 0});
        for (; node < index.subtreeEnds[subtree.node]; ++node) subtree.split += tree.nodes[node].facesSplit;
    }
    keepWorst(blame.cuts, most, [](const Blame::Cut& cut) { return ptrdiff_t(cut.split); });
    keepWorst(blame.subtrees, most, [](const Blame::Cut& cut) { return ptrdiff_t(cut.split); });
    keepWorst(blame.objects, most, [](const Blame::Object& object) { return object.extra(); });
    return blame;
}

}  // namespace bspwalk
