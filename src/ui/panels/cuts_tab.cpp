// Cuts, fragments and the exploded view.
#include <fmt/core.h>

#include "paint/inspect/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

// The stages and the kinds that this tree has.
bool chooseKinds(const TreeIndex& index, CutKinds& kinds) {
    CutKinds present = 0;
    for (const CutKind kind : index.kinds) present |= bitOf(kind);
    std::vector<CutStage> offered{{"all cuts", kAllCutKinds}};
    std::ranges::copy_if(cutStages(), std::back_inserter(offered), [&](const CutStage& stage) {
        return (stage.kinds & present & ~bitOf(CutKind::BestCovered)) != 0;
    });
    for (const CutKind kind : index.kinds) offered.push_back({describe(kind).name, bitOf(kind)});
    const auto chosen = std::ranges::find(offered, kinds, &CutStage::kinds);
    if (!ui::beginChoice("Only", chosen != offered.end() ? chosen->name : "another tree's",
                         "Show one stage of the algorithm, or one kind of cut, alone.")) {
        return false;
    }
    const CutKinds before = kinds;
    for (const CutStage& stage : offered) {
        if (ui::option(stage.name, stage.kinds == kinds)) kinds = stage.kinds;
    }
    ImGui::EndCombo();
    return kinds != before;
}

void drawCutControls(const Panel& panel, const Document& document, CutDisplay& cuts) {
    const TreeIndex& index = document.index();
    const int deepest = int(index.height()) - 1;
    panel.row({{Command::ToggleCuts}, {Command::ToggleXRay, "X-ray"}});
    if (ui::slider("From level", cuts.firstLevel, 0, deepest, "The shallowest level shown. The root is level 0.",
                   deepest > 64)) {
        cuts.lastLevel = std::max(cuts.lastLevel, cuts.firstLevel);
        cuts.shown = true;
    }
    // It may be set past this tree's height, to mean all of any tree.
    if (int last = std::min(cuts.lastLevel, deepest);
        ui::slider("To level", last, 0, deepest, "The deepest level shown.", deepest > 64)) {
        cuts.lastLevel = last;
        cuts.firstLevel = std::min(cuts.lastLevel, cuts.firstLevel);
        cuts.shown = true;
    }
    const bool recoloured = ui::chooseEnum("Colour by", cuts.colouring, {"Depth", "Faces split", "Kind of cut"},
                                           "What a cut's colour tells.");
    const bool bySplits = cuts.colouring == CutColouring::FacesSplit;
    const bool filtered = chooseKinds(index, cuts.kinds);
    cuts.shown |= recoloured || filtered;
    // Whoever asks for the worst cuts, or for one kind, wants them from any level.
    if ((recoloured && bySplits) || (filtered && cuts.kinds != kAllCutKinds)) {
        cuts.firstLevel = 0;
        cuts.lastLevel = deepest;
    }
    const auto start = [&](int level) { return index.levelStarts[std::min<uint32_t>(level, index.height())]; };
    const uint32_t most = bySplits ? kMaxCutsDrawnBySplits : kMaxCutsDrawn;
    if (start(cuts.lastLevel + 1) - start(cuts.firstLevel) > most) {
        ui::note(fmt::format("At most {} cuts are drawn: {}. Isolate a node to see more of its own.", most,
                             bySplits ? "those that split most" : "the shallowest"));
    }
}

void drawFragmentControls(const Panel& panel, FragmentColouring& colouring) {
    ui::heading("Fragments");
    panel.toggle(Command::ToggleFragments);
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
    drawFragmentControls(panel, style.colouring);
    ui::heading("Exploded view");
    ui::slider("Spread", style.explosion.spread, 0, 1.5, "%.2f", "Pulls the cells apart.");
    ui::slider("At level", style.explosion.level, 1, 9, "The level whose cells move as wholes.");
    panel.set(style);
}

}  // namespace bspwalk
