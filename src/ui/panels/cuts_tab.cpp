// Cuts, fragments and the exploded view.
#include <fmt/core.h>

#include "bsp/cells.h"
#include "paint/inspect/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

// The stages and the kinds that this tree has.
void chooseKinds(const TreeIndex& index, CutKinds& kinds) {
    CutKinds present = 0;
    for (const CutKind kind : index.kinds) present |= bitOf(kind);
    std::vector<CutStage> offered{{"all cuts", kAllCutKinds}};
    std::ranges::copy_if(cutStages(), std::back_inserter(offered), [&](const CutStage& stage) {
        return (stage.kinds & present & ~bitOf(CutKind::BestCovered)) != 0;
    });
    for (const CutKind kind : index.kinds) offered.push_back({describe(kind).name, bitOf(kind)});
    const auto chosen = std::ranges::find(offered, kinds, &CutStage::kinds);
    if (!ui::beginChoice("Only", chosen != offered.end() ? chosen->name : "several kinds",
                         "Show one stage of the algorithm, or one kind of cut, alone.")) {
        return;
    }
    for (const CutStage& stage : offered) {
        if (ui::option(stage.name, stage.kinds == kinds)) kinds = stage.kinds;
    }
    ImGui::EndCombo();
}

void drawLevels(const TreeIndex& index, Levels& levels, bool bySplits) {
    const int deepest = int(index.height()) - 1;
    if (ui::slider("From level", levels.first, 0, deepest, "The shallowest level shown. The root is level 0.",
                   deepest > 64)) {
        levels.last = std::max(levels.last, levels.first);
    }
    // It may be set past this tree's height, to mean all of any tree.
    if (int last = std::min(levels.last, deepest);
        ui::slider("To level", last, 0, deepest, "The deepest level shown.", deepest > 64)) {
        levels = {std::min(last, levels.first), last};
    }
    const auto start = [&](int level) { return index.levelStarts[std::min<uint32_t>(level, index.height())]; };
    const uint32_t most = bySplits ? kMaxCutsDrawnBySplits : kMaxCutsDrawn;
    if (start(std::max(levels.first, levels.last) + 1) - start(levels.first) > most) {
        ui::note(fmt::format("At most {} cuts are drawn: {}. Isolate a node to see more of its own.", most,
                             bySplits ? "those that split most" : "the shallowest"));
    }
}

void drawCutControls(const Panel& panel, const Document& document, CutDisplay& cuts) {
    const CutDisplay before = cuts;
    panel.row({{Command::ToggleCuts}, {Command::ToggleXRay, "X-ray"}, {Command::ToggleOwnCell, "My cell"}});
    if (int byLevel = int{cuts.levels.has_value()};
        ui::choose("Which", byLevel, {"Those in view", "By level"},
                   "The cuts that matter from where you stand, as lines; or all those of some levels, as sheets.")) {
        cuts.levels = byLevel != 0 ? std::optional(cuts.levels.value_or(Levels())) : std::nullopt;
    }
    if (cuts.levels) drawLevels(document.index(), *cuts.levels, cuts.colouring == CutColouring::FacesSplit);
    if (CutColouring colouring = cuts.colouredBy();
        ui::chooseEnum("Colour by", colouring, {"Depth", "Faces split", "Kind of cut"}, "What a cut's colour tells.")) {
        cuts.colouring = colouring;
    }
    chooseKinds(document.index(), cuts.kinds);
    cuts.shown |= cuts != before;
}

// Each can be pointed at and selected here too, since those behind the eye are out of sight.
void drawOwnCell(const Panel& panel, const Document& document) {
    const Tree& tree = document.tree();
    const Vec3 eye = document.frozenEye ? document.frozenEye->camera.eye : document.camera.eye;
    const LeafCell own(tree, overlayBox(document.scene()), leafHolding(tree, eye));
    ui::heading("The cuts round your cell");
    if (own.cell.empty()) ui::note("Your cell does not reach the building.");
    size_t place = 0;
    for (const uint32_t node : own.nodes) {
        if (node == kNoNode) continue;
        ui::swatch(categoryColour(place++), "", true);
        ImGui::SameLine();
        if (node < document.index().root) {
            ui::line("The floor");
        } else if (ui::row(
                       int(node),
                       fmt::format("Level {}: {}", document.index().depths[node], describe(tree.nodes[node].kind).name),
                       node == document.view.selection.node)) {
            panel.queue(SelectNode{node});
            panel.queue(Command::ExplainSelection);
        }
        if (node >= document.index().root && ImGui::IsItemHovered()) panel.memory.pointedAt.node = node;
    }
}

void drawFragmentControls(const Panel& panel, FragmentColouring& colouring) {
    ui::heading("Fragments");
    panel.row({{Command::ToggleFragments}, {Command::ToggleDifference, "Difference"}});
    ui::legend({false, {{kCutEdgeColour, "made by a cut"}, {glm::vec3(0.42F), "the model's own"}}});
    ImGui::PushID("fragments");
    ui::chooseEnum("Colour by", colouring, {"Material", "Fragment", "Depth", "Times split", "Paint order"},
                   "What a fragment's colour tells.");
    ImGui::PopID();
}

}  // namespace

void drawCutsTab(const Panel& panel, const Document& document) {
    Style style = panel.state.style;
    drawCutControls(panel, document, style.cuts);
    if (style.showsCell) drawOwnCell(panel, document);
    drawFragmentControls(panel, style.colouring);
    ui::heading("Exploded view");
    ui::slider("Spread", style.explosion.spread, 0, 1.5, "%.2f", "Pulls the cells apart.");
    ui::slider("At level", style.explosion.level, 1, 9, "The level whose cells move as wholes.");
    panel.set(style);
}

}  // namespace bspwalk
