#include "ui/measuring.h"

#include <fmt/core.h>

#include "paint/palette.h"
#include "paint/snapping.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {
namespace {

std::optional<Snap> snapUnder(const App& app, const Vec2& pointer) {
    if (!app.view.contains(pointer) || app.inspection.explosion.spread > 0) return std::nullopt;
    return snapToModel(app.pane().displayed(), app.navigator.camera, app.view.toPicture(pointer),
                       2 * ui::em(0.75F) / app.view.size.y);
}

void drawPoint(const App& app, const Snap& snap) {
    const std::optional<Vec2> place = app.navigator.camera.placeOf(snap.point);
    if (!place) return;
    const ImVec2 at = ui::point(app.view.fromPicture(*place));
    ImGui::GetBackgroundDrawList()->AddCircleFilled(at, ui::em(snap.isCorner ? 0.42F : 0.3F), IM_COL32_WHITE,
                                                    snap.isCorner ? 4 : 0);
    ImGui::GetBackgroundDrawList()->AddCircleFilled(at, ui::em(snap.isCorner ? 0.3F : 0.2F), ui::colourOf(kVermilion),
                                                    snap.isCorner ? 4 : 0);
}

}  // namespace

std::string lengthText(const App& app, double length) {
    const double unit = app.tools.metresToAUnit;
    if (unit != 0.0254 && unit != 0.3048) return fmt::format("{:.3f} m", length * unit);
    const double inches = std::round(length * unit / 0.0254 * 100) / 100;
    return fmt::format("{:.0f}' {:.2f}\"", std::floor(inches / 12), std::fmod(inches, 12));
}

void measureAt(App& app, const Vec2& pointer) {
    const std::optional<Snap> snap = snapUnder(app, pointer);
    if (!snap) return;
    if (app.tools.measured.size() == 2) app.tools.measured.clear();
    app.tools.measured.push_back(snap->point);
}

void drawMeasurement(App& app) {
    if (!app.tools.measuring) return;
    const Camera& camera = app.navigator.camera;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(ui::point(app.view.corner), ui::point(app.view.corner + app.view.size));
    std::vector<Vec3> ends = app.tools.measured;
    const std::optional<Snap> hovered = app.drag && app.drag->moved ? std::nullopt : snapUnder(app, ui::pointer());
    if (hovered && ends.size() == 1) ends.push_back(hovered->point);
    if (ends.size() == 2) {
        const std::string label = lengthText(app, glm::distance(ends[0], ends[1]));
        const std::optional<std::pair<Vec2, Vec2>> line = camera.placesOf(ends[0], ends[1]);
        if (line) {
            const Vec2 from = app.view.fromPicture(line->first);
            const Vec2 to = app.view.fromPicture(line->second);
            list.AddLine(ui::point(from), ui::point(to), IM_COL32_WHITE, ui::em(0.25F));
            list.AddLine(ui::point(from), ui::point(to), ui::colourOf(kVermilion), ui::em(0.12F));
            ui::tag(list, glm::clamp((from + to) / 2.0, app.view.corner, app.view.corner + app.view.size), label);
        }
    }
    for (const Vec3& point : app.tools.measured) drawPoint(app, {point, false});
    if (hovered) drawPoint(app, *hovered);
    list.PopClipRect();
}

}  // namespace bspwalk
