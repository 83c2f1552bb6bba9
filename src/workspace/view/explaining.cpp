#include "workspace/view/explaining.h"

#include <fmt/format.h>

#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

void explainSelection(WorkspaceState& state, TreeView& view, bool isWanted) {
    if (auto explanation = collect<Explanation>(state, view.explaining)) {
        view.explanation = std::make_shared<const Explanation>(std::move(*explanation));
    }
    const uint32_t node = isWanted ? view.selection.node : kNoNode;
    if (mustLetFinish(state, view.explaining) || node == view.explainedNode) return;
    view.explainedNode = node;
    view.explanation = nullptr;
    view.explaining = {};
    const std::optional<PlanMoment> moment = state.plan ? std::optional(state.plan->pose.moment) : std::nullopt;
    if (node != kNoNode && !view.built.tree().nodes[node].isTangle()) {
        view.explaining = Job(state.jobs, "Explaining", ExplainNode{view.built, node, moment});
    }
}

void markFragments(TreeView& view, std::string name,
                   const std::function<bool(uint32_t node, const Fragment&)>& isWanted) {
    const Tree& tree = view.built.tree();
    std::vector<uint32_t> marked;
    for (uint32_t node = view.built.index->root; node < tree.nodes.size(); ++node) {
        for (const Fragment& fragment : tree.fragmentsOf(tree.nodes[node])) {
            if (isWanted(node, fragment)) marked.push_back(uint32_t(&fragment - tree.fragments.data()));
        }
    }
    view.cutsMade.reset();
    view.replayPlaying = false;
    view.markedName = std::move(name);
    view.selection = {};
    if (!marked.empty()) view.selection.marked = std::make_shared<const std::vector<uint32_t>>(std::move(marked));
}

}  // namespace

void updateExplaining(WorkspaceState& state, Document& document) {
    constexpr size_t kMaxBlamed = 30;
    TreeView& view = document.view;
    if (document.tab == Tab::Blame && !view.blame) {
        view.blame = findBlame(document.tree(), document.index(), kMaxBlamed);
    }
    const bool isWanted = document.tab == Tab::Why && !(state.plan && state.plan->playing);
    explainSelection(state, view, isWanted);
    if (ModelDocument* model = state.shownModel(); model != nullptr && model->split && model->split->view) {
        explainSelection(state, *model->split->view, isWanted);
    }
}

// What is to blame is mostly behind walls, so all else is hidden.
void apply(WorkspaceState& state, Document& document, const VisitBlamed& action) {
    TreeView& view = document.view;
    const Scene& scene = document.scene();
    if (action.kind == VisitBlamed::Kind::Object) {
        if (action.id >= scene.mesh->objects.size()) return;
        markFragments(view, scene.mesh->objects[action.id], [&](uint32_t /*node*/, const Fragment& fragment) {
            return scene.surfaceOf(fragment.face).object == action.id;
        });
    } else {
        view.cutsMade.reset();
        selectNode(document, action.id);
    }
    if (!view.selection.any()) return;
    view.selection.isolated = true;
    flyToSelection(state, document);
}

void apply(WorkspaceState& /*state*/, Document& document, const SelectCounted& action) {
    const TreeIndex& index = document.index();
    const bool byDepth = action.by == SelectCounted::By::Depth;
    const bool isolated = document.view.selection.isolated;
    const std::string range = action.least == action.most
                                  ? std::to_string(action.least)
                                  : (action.most == UINT32_MAX ? fmt::format("{} or more", action.least)
                                                               : fmt::format("{} to {}", action.least, action.most));
    markFragments(document.view, byDepth ? "at level " + range : fmt::format("of faces split {} times", range),
                  [&](uint32_t node, const Fragment& fragment) {
                      const uint32_t count = byDepth ? index.depths[node] : index.fragmentsOfFace[fragment.face] - 1;
                      return count >= action.least && count <= action.most;
                  });
    document.view.selection.isolated = isolated;
}

}  // namespace bspwalk
