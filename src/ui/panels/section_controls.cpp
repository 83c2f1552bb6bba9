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

}  // namespace

void drawSectionControls(const Panel& panel, const ModelDocument& model) {
    ui::heading("Section");
    for (int axis = 0; axis < 3; ++axis) {
        if (ui::button(std::array{" X ", " Y ", " Z "}[axis],
                       "Cut across this axis of the building, through its middle")) {
            panel.queue(CutAcross{axis});
        }
        ImGui::SameLine();
    }
    panel.button(Command::SectionFromFace);
    ImGui::SameLine();
    panel.button(Command::FlipSection);
    ImGui::SameLine();
    panel.button(Command::NoSection);
    if (model.cutaway.section) drawPosition(panel, model, *model.cutaway.section);
    panel.button(Command::FloorPlan);
    if (!showsFloorPlan(model)) return;
    ImGui::SameLine();
    panel.button(Command::StoreyUp);
    ImGui::SameLine();
    panel.button(Command::StoreyDown);
}

}  // namespace bspwalk
