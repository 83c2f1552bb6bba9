#include <fmt/core.h>

#include <algorithm>

#include "ui/panels/panels.h"
#include "workspace/model/sections.h"

namespace bspwalk {
namespace {

// As the file counts it, so that a level section shows its elevation.
void drawPosition(const Panel& panel, const ModelDocument& model, const Plane& section) {
    const Plane inFile = model.scene().frame.toFile(section);
    const double scale = std::copysign(model.metresToAUnit, inFile.normal[greatestAxis(glm::abs(inFile.normal))]);
    const double shift = inFile.offset - section.offset;
    const Vec2 ends = (sectionRange(model.scene(), section.normal) + shift) * scale;
    double position = inFile.offset * scale;
    if (ui::slider("Position", position, std::min(ends.x, ends.y), std::max(ends.x, ends.y), "%.2f m",
                   "From the model's own zero. Or drag the round handle in the view.")) {
        panel.queue(MoveSection{position / scale - shift});
    }
}

// Draws the controls for the section box's sides, which lie along the building's own axes.
void drawBoxSides(const Panel& panel, const ModelDocument& model, Box box) {
    const Box& building = model.scene().building;
    const double unit = model.metresToAUnit;
    const double margin = 0.05 * building.diagonal() * unit;
    bool changed = false;
    for (int axis = 0; axis < 3; ++axis) {
        const double shift = model.scene().frame.toFile(Plane::atCoordinate(axis, 0)).offset;
        const Vec2 ends = (Vec2(building.low[axis], building.high[axis]) + shift) * unit + Vec2(-margin, margin);
        for (const bool isHigh : {false, true}) {
            double& side = (isHigh ? box.high : box.low)[axis];
            double metres = (side + shift) * unit;
            if (ui::slider(fmt::format("{} {}", "XYZ"[axis], isHigh ? "to" : "from").c_str(), metres, ends.x, ends.y,
                           "%.2f m", "From the model's own zero.")) {
                side = metres / unit - shift;
                side = isHigh ? std::max(side, box.low[axis]) : std::min(side, box.high[axis]);
                changed = true;
            }
        }
    }
    if (changed) panel.queue(SetSectionBox{box});
}

}  // namespace

void drawSectionControls(const Panel& panel, const ModelDocument& model) {
    ui::heading("Section");
    for (int axis = 0; axis < 3; ++axis) {
        if (ui::button(std::array{"   X   ", "   Y   ", "   Z   "}[axis],
                       "Cut across this axis of the building, through its middle")) {
            panel.queue(CutAcross{axis});
        }
        ImGui::SameLine();
    }
    panel.button(Command::SectionFromFace, "Along a face");
    if (model.cutaway.section) {
        drawPosition(panel, model, *model.cutaway.section);
        if (showsFloorPlan(model)) panel.row({{Command::StoreyUp}, {Command::StoreyDown}});
        if (!showsFloorPlan(model)) {
            panel.row({{Command::FlipSection, "Flip"}, {Command::FaceSection, "Look square on"}});
        }
    }
    panel.toggle(Command::ToggleSectionBox);
    if (model.hiding.box) drawBoxSides(panel, model, *model.hiding.box);
}

}  // namespace bspwalk
