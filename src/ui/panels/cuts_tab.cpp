// Cuts, fragments and the exploded view.
#include <fmt/core.h>

#include "paint/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

void drawCutControls(App& app, const TreeIndex& index) {
    CutDisplay& cuts = app.inspection.cuts;
    const int deepest = int(index.height()) - 1;
    ui::heading("Cuts");
    ui::toggle("Show cuts", cuts.shown, "Each node's plane, within its cell (C).");
    ImGui::SameLine();
    cuts.shown |= ui::toggle("X-ray", cuts.xRay, "Show them through the walls (X).");
    if (ui::slider("From level", cuts.firstLevel, 0, deepest, "The shallowest level shown. The root is level 0.",
                   deepest > 64)) {
        cuts.lastLevel = std::max(cuts.lastLevel, cuts.firstLevel);
        cuts.shown = true;
    }
    if (ui::slider("To level", cuts.lastLevel, 0, deepest, "The deepest level shown.", deepest > 64)) {
        cuts.firstLevel = std::min(cuts.lastLevel, cuts.firstLevel);
        cuts.shown = true;
    }
    cuts.shown |= ui::chooseEnum("Colour by", cuts.colouring, {"Depth", "Faces split", "Kind of cut"},
                                 "What a cut's colour tells.");
    ui::legend(CutColours(app.pane().tree(), index, cuts).legend());
    const auto start = [&](int level) { return index.levelStarts[std::min<uint32_t>(level, index.height())]; };
    if (const uint32_t count = start(cuts.lastLevel + 1) - start(cuts.firstLevel); count > kMostCutsDrawn) {
        ui::note(fmt::format("Only the first {} of these {} cuts are drawn. Isolate a node to see deeper.",
                             kMostCutsDrawn, count));
    }
}

void drawFragmentControls(App& app, const TreeIndex& index) {
    Inspection& inspection = app.inspection;
    ui::heading("Fragments");
    ui::toggle("Show outlines", inspection.outlines, "The edges of every fragment (F).");
    ui::legend({false, {{kCutEdgeColour, "made by a cut"}, {glm::vec3(0.42F), "the model's own"}}});
    ImGui::PushID("fragments");
    ui::chooseEnum("Colour by", inspection.colouring, {"Material", "Fragment", "Depth", "Times split", "Paint order"},
                   "What a fragment's colour tells.");
    ui::legend(fragmentLegend(index, inspection.colouring));
    ImGui::PopID();
}

}  // namespace

void drawCutsTab(App& app) {
    const TreeIndex& index = app.pane().displayed().index();
    drawCutControls(app, index);
    drawFragmentControls(app, index);
    ui::heading("Exploded view");
    if (ui::slider("Spread", app.inspection.explosion.spread, 0, 1.5, "%.2f", "Pulls the cells apart.")) {
        app.wantsHome |= app.navigator.camera == app.homeCamera;
    }
    ui::slider("At level", app.inspection.explosion.level, 1, 9, "The level whose cells move as wholes.");
}

}  // namespace bspwalk
