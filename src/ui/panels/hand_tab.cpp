// Cutting a tree by hand.
#include <fmt/format.h>

#include "bsp/explanation.h"
#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/widgets.h"
#include "workspace/model/hand_cutting.h"

namespace bspwalk {
namespace {

// The buttons bear the names of the file's axes, which a turned building's own follow most nearly.
void drawAxisPlanes(const Panel& panel, const ModelDocument& model) {
    const HandCutting& hand = model.hand;
    const Frame& frame = model.scene().frame;
    for (int named = 0; named < 3; ++named) {
        const std::string label = fmt::format("Across {}", "xyz"[named]);
        if (named > 0) ui::sameLineIfRoom(ui::widthOf(label) + ui::em(1.3F));
        if (ui::button(label.c_str(), "Propose a plane across this axis, and then drag it.")) {
            panel.queue(ProposeCut{greatestAxis(glm::abs(frame.directionToScene(unitVector(named))))});
        }
    }
    if (hand.axis < 0 || !hand.proposed) return;
    const Vec2 range = hand.cell->box.rangeAlong(unitVector(hand.axis));
    double percent = range.y > range.x ? 100 * (hand.dragged - range.x) / (range.y - range.x) : 0;
    if (ui::slider("Position", percent, 0, 100, "%.1f%%",
                   "Across what the cell holds. Or drag the handle in the view.")) {
        panel.queue(ProposeCut{hand.axis, std::lerp(range.x, range.y, percent / 100)});
    }
    ToolSettings tools = panel.state.tools;
    ui::toggle("Through a corner", tools.snapsCuts, "The plane goes to the nearest corner of a piece.");
    panel.set(tools);
}

void drawProposal(const ModelDocument& model) {
    const HandCutting& hand = model.hand;
    if (!hand.proposed) return ui::note("Click a face to try its plane, or choose an axis.");
    const HandCell::Counts& counts = hand.counts;
    ui::swatch(kVermilion, equationOf(model.scene().frame.toFile(*hand.proposed)), true);
    ui::swatch(kCutEdgeColour, fmt::format("{} would split", withCommas(counts.split)), false);
    ui::note(counts.partsAnything()
                 ? fmt::format("{} in front, {} behind and {} in the plane.", withCommas(counts.front),
                               withCommas(counts.back), withCommas(counts.inPlane))
                 : "Everything is on one side of it.");
}

void drawScore(const Panel& panel, const ModelDocument& model) {
    const Statistics& built = model.view.built.statistics;
    const size_t own = built.nodesByKind[size_t(CutKind::Given)];
    ui::heading("Your tree");
    drawFinishChoice(panel);
    ui::figure("Your cuts", fmt::format("{} of {}", withCommas(own), withCommas(built.nodes)),
               "The rest are the algorithm's.");
    ui::figure("Fragments", withCommas(built.fragments), "In the finished tree.");
    if (const std::optional<size_t> fewest = model.comparison.fewestFragments()) {
        ui::figure("The optimum", withCommas(*fewest), "The fewest fragments that a search of all trees finds.");
        if (built.fragments <= *fewest) {
            ui::note(own == built.nodes ? "No tree does better." : "Nothing is lost so far.");
        }
    }
    if (ui::button("Compare", "See your tree among the algorithms'.")) panel.queue(ShowTab{Tab::Compare});
    ImGui::SameLine();
    panel.row({{Command::SaveTree, "Save..."}, {Command::ClearHandCuts}});
}

}  // namespace

void drawFinishChoice(const Panel& panel) {
    BuildOptions options = panel.state.recipe.options;
    if (!ui::beginChoice("Finish by", options.finish != nullptr ? options.finish->name : "the fallback",
                         "What cuts the cells that the given planes leave.")) {
        return;
    }
    if (ui::option("the fallback", options.finish == nullptr)) options.finish = nullptr;
    for (const Algorithm& algorithm : algorithms()) {
        if (ui::option(algorithm.name, options.finish == &algorithm)) options.finish = &algorithm;
    }
    ImGui::EndCombo();
    if (options != panel.state.recipe.options) panel.queue(SetBuildOptions{options});
}

void drawHandTab(const Panel& panel, const ModelDocument& model) {
    if (!isCuttingByHand(panel.state)) {
        if (model.build) return ui::note("Finishing the tree...");
        ui::note("Your own tree is not the one that is shown.");
        return panel.button(Command::CutByHand);
    }
    const size_t pieces = model.hand.cell->size();
    if (pieces == 0) {
        ui::text("Every face lies in one of your cuts.");
    } else {
        ui::swatch(kFrontColour,
                   fmt::format("The cell to cut holds {} piece{}", withCommas(pieces), pieces == 1 ? "" : "s"), true);
        drawAxisPlanes(panel, model);
        drawProposal(model);
    }
    panel.row({{Command::MakeCut, "Cut"}, {Command::NextCell}, {Command::Undo}});
    drawScore(panel, model);
}

}  // namespace bspwalk
