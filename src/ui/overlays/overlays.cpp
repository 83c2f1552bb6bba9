#include "ui/overlays/overlays.h"

namespace bspwalk {
namespace {

void drawCorner(const Panel& panel, const Document& document) {
    const Layout& layout = panel.layout;
    const auto howFarUpAndRight = [](const Area& area) { return area.corner.x - area.corner.y; };
    const Area view = std::ranges::max(layout.view, layout.second.value_or(layout.view), {}, howFarUpAndRight);
    const ModelDocument* model = panel.state.shownModel();
    std::optional<Area> corner = model != nullptr ? drawMinimap(panel, *model, view) : std::nullopt;
    if (!corner) corner = drawViewCube(panel, document, view);
    Area room = layout.views;
    if (corner && corner->corner.y < room.corner.y + ui::em(4)) room.size.x = corner->corner.x - room.corner.x;
    drawChips(panel, room);
}

}  // namespace

Area clearOf(const Taken& taken, Area area, const Area& within) {
    const double gap = ui::em(0.4F);
    for (size_t round = 0; round < taken.size(); ++round) {
        for (const Area& other : taken) {
            if (!area.overlaps(other)) continue;
            const Area beside{{other.corner.x + other.size.x + gap, area.corner.y}, area.size};
            const bool fits = beside.corner.x + area.size.x <= within.corner.x + within.size.x &&
                              std::ranges::none_of(taken, [&](const Area& one) { return one.overlaps(beside); });
            area.corner = fits ? beside.corner : Vec2(area.corner.x, other.corner.y - gap - area.size.y);
        }
    }
    area.corner = glm::round(glm::max(area.corner, within.corner));
    return area;
}

void drawOverlays(const Panel& panel, const std::function<void()>& afterPicture) {
    const WorkspaceState& state = panel.state;
    const Document* document = state.shown();
    const ModelDocument* model = state.shownModel();
    Taken taken;
    if (panel.layout.selection) taken.push_back(*panel.layout.selection);
    if (panel.layout.stick) taken.push_back(*panel.layout.stick);

    Taken labels;
    for (const Figure& figure : panel.figures) drawFigureWords(figure);
    if (model != nullptr) drawQueryMarks(panel, *model);
    if (document != nullptr) drawMeasurement(panel, *document, labels);
    if (model != nullptr) drawPlanMarks(panel, *model, labels);
    if (document != nullptr) drawViewLabels(panel, *document, taken);
    afterPicture();

    if (state.plan) drawSegmentTip(panel, *state.plan);
    if (model != nullptr) drawSelectionMark(panel, *model);
    if (state.plan) drawFlashes(panel, *state.plan);
    if (model != nullptr) drawSectionHandle(panel, *model);
    if (model != nullptr) drawCutHandle(panel, *model);
    drawCutTip(panel);
    if (document != nullptr && panel.layout.toolbar) drawCorner(panel, *document);
    drawNotices(panel, taken);
}

}  // namespace bspwalk
