// The section's outline in the view, and the handle that drags it.
#include "geometry/polytope.h"
#include "paint/inspect/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/overlays/view_overlay.h"
#include "ui/widgets/charts.h"
#include "workspace/model/sections.h"

namespace bspwalk {

void drawSectionHandle(const Panel& panel, const ModelDocument& model) {
    const ViewOverlay overlay(panel, model.camera);
    if (model.hiding.box && showsSectionControls(panel.state)) {
        overlay.outline(*model.hiding.box, ui::colourOf(kBlue, 0.7F));
    }
    const std::optional<SectionHandle> handle = sectionHandleOf(panel.state);
    if (!handle || !model.cutaway.section) return;
    const Box& building = model.scene().building;
    const std::vector<Vec3> outline =
        Polytope(building.grown(0.01 * building.diagonal())).section(*model.cutaway.section);
    for (size_t i = 0; i < outline.size(); ++i) {
        overlay.line(outline[i], outline[(i + 1) % outline.size()], ui::colourOf(kBlue, 0.7F));
    }
    ImDrawList& list = overlay.list;
    const bool isActive = handle->isUnderPointer || (model.drag && model.drag->kind == Drag::Kind::Section);
    const Vec2 arm = glm::normalize(handle->movementToAUnit) * double{ui::em(1.6F)};
    list.AddLine(ui::point(handle->place - arm), ui::point(handle->place + arm), ui::colourOf(kBlue), ui::em(0.2F));
    list.AddCircleFilled(ui::point(handle->place), ui::em(0.62F), IM_COL32_WHITE);
    list.AddCircleFilled(ui::point(handle->place), ui::em(0.48F), ui::colourOf(isActive ? kOrange : kBlue));
}

}  // namespace bspwalk
