// What costs most fragments.
#include <fmt/format.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"

namespace bspwalk {
namespace {

// The count is written first, so that a long name cannot push it out of sight.
void drawBlamed(const Panel& panel, const VisitBlamed& visit, const std::string& name, size_t cost, bool isSelected,
                const std::string& about) {
    if (ui::row(int(visit.id), fmt::format("+{}  {}", withCommas(cost), name), isSelected)) panel.queue(visit);
    ui::tip(about + "\n\nClick to fly there and see it alone. Esc shows the rest again.");
}

void drawBlamedNodes(const Panel& panel, const ModelDocument& model, std::span<const Blame::Cut> nodes,
                     VisitBlamed::Kind kind) {
    for (const auto& [node, split] : nodes) {
        const Node& own = model.tree().nodes[node];
        const auto [first, end] = fragmentsWithin(model.tree(), model.index(), node);
        drawBlamed(panel, {kind, node}, fmt::format("node {}, level {}", node, model.index().depths[node]), split,
                   model.view.selection.node == node,
                   fmt::format("{}, {}. Its subtree has {} fragments.", describe(own.kind).name,
                               equationOf(model.scene().frame.toFile(own.plane)), withCommas(end - first)));
    }
    if (nodes.empty()) ui::note("None splits anything.");
}

}  // namespace

void drawBlameTab(const Panel& panel, const ModelDocument& model) {
    const Statistics& statistics = model.view.built.statistics;
    ui::text(fmt::format("{} merged faces became {} fragments.", withCommas(statistics.mergedFaces),
                         withCommas(statistics.fragments)));
    int& list = panel.memory.blamed;
    ui::choose("Worst", list, {"Objects", "Cuts", "Subtrees"}, "What is ranked.");
    ui::note(std::array{"By how many more fragments than merged faces each has.", "By how many pieces each splits.",
                        "By the splits within each. None holds over a twentieth of the fragments."}[list]);
    if (!model.view.blame) return;
    const Blame& blame = *model.view.blame;
    ImGui::BeginChild("blamed", {0, ui::em(11)}, true);
    if (list > 0) {
        drawBlamedNodes(panel, model, list == 1 ? blame.cuts : blame.subtrees,
                        list == 1 ? VisitBlamed::Kind::Cut : VisitBlamed::Kind::Subtree);
    } else {
        const auto& marked = model.view.selection.marked;
        const uint32_t selected =
            marked ? model.scene().surfaceOf(model.tree().fragments[marked->front()].face).object : Mesh::kNone;
        for (const Blame::Object& object : blame.objects) {
            const std::string& name = model.scene().mesh->objects[object.object];
            drawBlamed(panel, {VisitBlamed::Kind::Object, object.object}, name.empty() ? "unnamed" : name,
                       size_t(object.extra()), object.object == selected,
                       fmt::format("{}\n{} faces, merged to {}, became {} fragments.", name, withCommas(object.faces),
                                   withCommas(object.mergedFaces), withCommas(object.fragments)));
        }
        if (blame.objects.empty()) ui::note("None has more fragments than faces.");
    }
    ImGui::EndChild();
    drawHistograms(panel, model);
}

}  // namespace bspwalk
