// The section's outline in the view, and the handles that drag it and a cut by hand.
#include "geometry/polytope.h"
#include "paint/inspect/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/overlays/view_overlay.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/context.h"
#include "workspace/model/hand_cutting.h"
#include "workspace/model/sections.h"

namespace bspwalk {

static void drawHandle(ImDrawList& list, const SectionHandle& handle, bool isDragged, const char* name) {
    const Vec2 arm = glm::normalize(handle.movementToAUnit) * double{ui::em(1.6F)};
    list.AddLine(ui::point(handle.place - arm), ui::point(handle.place + arm), ui::colourOf(kBlue), ui::em(0.2F));
    list.AddCircleFilled(ui::point(handle.place), ui::em(0.62F), IM_COL32_WHITE);
    list.AddCircleFilled(ui::point(handle.place), ui::em(0.48F),
                         ui::colourOf(handle.isUnderPointer || isDragged ? kOrange : kBlue));
    WidgetContext::current().controls.add(name, ui::point(handle.place), ui::point(handle.place));
}

void drawCutHandle(const Panel& panel, const ModelDocument& model) {
    if (const std::optional<SectionHandle> handle = cutHandleOf(panel.state)) {
        drawHandle(ViewOverlay(panel, model.camera).list, *handle, model.drag && model.drag->kind == Drag::Kind::Cut,
                   "The cut's handle");
    }
}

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
    drawHandle(overlay.list, *handle, model.drag && model.drag->kind == Drag::Kind::Section, "The section's handle");
}

}  // namespace bspwalk
