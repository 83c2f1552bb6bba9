#include <fmt/core.h>

#include "ui/panels/panels.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

void drawDimensionRow(const Panel& panel, const Document& document, size_t index) {
    const Dimension& one = document.dimensions[index];
    const Lengths lengths = lengthsOf(panel.state);
    if (!one.isAuthors) {
        if (ui::iconButton(Icon::Delete, fmt::format("Delete dimension {}", index + 1), "Delete this dimension")) {
            panel.queue(DeleteDimension{index});
        }
        ImGui::SameLine();
    }
    ImGui::AlignTextToFramePadding();
    if (document.isOutdated(one)) {
        ui::note("Was " + textOf(one, lengths) + "; the model has changed");
        return ui::tip("What it was measured from has moved, so it is neither shown nor printed. Measure it again.");
    }
    ui::text(textOf(one, lengths) + (one.areSnapped[0] && one.areSnapped[1] ? "" : ", not snapped"));
    if (one.kind != Dimension::Kind::Length) return;
    const Vec3 up = unitVector(int(document.scene().up));
    const double rise = glm::dot(one.to - one.from, up);
    ui::tip(fmt::format("{} across, and {} up", lengths.length(glm::length(one.to - one.from - up * rise)),
                        lengths.length(std::abs(rise))));
}

}  // namespace

void drawDimensionList(const Panel& panel, const Document& document) {
    if (document.dimensions.empty()) return;
    ToolSettings tools = panel.state.tools;
    ui::toggle("Show dimensions", tools.showsDimensions,
               panel.state.plan ? "They last until the plan is closed."
                                : "They are kept with the model, and go on its drawings.");
    panel.set(tools);
    for (size_t i = 0; i < document.dimensions.size(); ++i) {
        ImGui::PushID(int(i));
        drawDimensionRow(panel, document, i);
        ImGui::PopID();
    }
}

void drawMeasureTab(const Panel& panel, const ModelDocument& model) {
    panel.row({{Command::MeasureLength, "Length"},
               {Command::MeasureChain, "Chain"},
               {Command::MeasureAngle, "Angle"},
               {Command::MeasureArea, "Area"},
               {Command::MeasureHeight, "Clear height"}});
    if (model.measuring) ui::text(fmt::format("Click {}.", promptOf(*model.measuring)));
    if (model.measuring && canFinish(*model.measuring)) panel.button(Command::FinishMeasuring, "Finish");
    ui::note("A point snaps to a corner, and a length squarely to an edge or a face. Zoom in where corners are close.");
    drawDimensionList(panel, model);
    ui::heading("Units");
    drawShownUnit(panel);
    drawFilesUnit(panel, model);
}

}  // namespace bspwalk
