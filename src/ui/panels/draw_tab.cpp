// Choosing a plan, a section or an elevation, and saving it to scale.
#include <fmt/format.h>

#include "building/north.h"
#include "drawing/paper.h"
#include "ui/panels/panels.h"
#include "ui/widgets/fonts.h"
#include "workspace/model/drawings.h"
#include "workspace/model/sections.h"

namespace bspwalk {

void drawPlanChoice(const Panel& panel, const ModelDocument& model) {
    const std::vector<Level>& levels = model.catalogue->levels;
    const std::optional<size_t> now = model.camera.orthographic ? levelOfPlan(model) : std::nullopt;
    if (ui::beginChoice("Plan of", now ? shown(levels[*now].name).c_str() : "choose a storey",
                        "Cut it 1.2 m above its floor, and look straight down.")) {
        for (size_t level = levels.size(); level-- > 0;) {
            if (ui::row(int(level), levels[level].name, now == level)) panel.queue(ShowPlan{level});
        }
        ImGui::EndCombo();
    }
    if (!ui::beginChoice("Elevation", "choose a side", "Face it squarely, without perspective.")) return;
    for (int side = 0; side < 4; ++side) {
        const char* const name = nameOfSide(Compass(side), isNorthKnown(model.scene(), model.sun.north));
        if (ui::option(name, false)) panel.queue(ShowElevation{Compass(side)});
    }
    ImGui::EndCombo();
}

void drawDrawTab(const Panel& panel, const ModelDocument& model) {
    drawPlanChoice(panel, model);
    drawSectionControls(panel, model);
    ui::heading("To scale, on paper");
    ToolSettings tools = panel.state.tools;
    if (ui::beginChoice("Scale",
                        tools.drawingScale ? fmt::format("1:{}", *tools.drawingScale).c_str() : "largest that fits",
                        "A true scale, when it is printed at full size.")) {
        if (ui::option("largest that fits", !tools.drawingScale)) tools.drawingScale.reset();
        for (const double scale : {10, 20, 50, 100, 200, 500, 1000}) {
            if (ui::option(fmt::format("1:{}", scale).c_str(), tools.drawingScale == scale)) tools.drawingScale = scale;
        }
        ImGui::EndCombo();
    }
    const char* const unchosen = tools.drawingScale ? "smallest that fits" : "A3";
    if (ui::beginChoice("Paper", tools.paper ? tools.paper->c_str() : unchosen, "The sheet.")) {
        if (tools.drawingScale && ui::option(unchosen, !tools.paper)) tools.paper.reset();
        for (const auto& [paper, size] : kPaperSizes) {
            if (ui::option(paper, tools.paper == paper)) tools.paper = paper;
        }
        ImGui::EndCombo();
    }
    panel.set(tools);
    panel.row({{Command::SavePdf, "Save PDF..."}, {Command::SaveSheetSvg, "Save SVG..."}});
    ui::note(fmt::format("These save the {}, with your dimensions and without what is hidden.",
                         subjectOfDrawing(panel.state, model)));
}

}  // namespace bspwalk
