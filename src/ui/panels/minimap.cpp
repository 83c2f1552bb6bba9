// The small plan that shows a walker where they are.
#include <algorithm>

#include "paint/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {

// The camera is in the middle, and what is ahead is up.
void drawMinimap(const Panel& panel, const ModelDocument& model) {
    constexpr double kMostMetresShown = 12;
    if (!model.walk || !panel.state.settings.value.minimapShown) return;
    const Camera& camera = model.camera;
    const Area& view = panel.layout.view;
    const double metre = 1 / model.metresToAUnit;
    const float half = std::min(ui::em(5.5F), float(0.2 * view.size.y));
    const Vec2 middle = view.corner + Vec2(view.size.x - half - ui::em(0.7F), half + ui::em(0.7F));
    const ImVec2 low = ui::point(middle - double{half});
    const ImVec2 high = ui::point(middle + double{half});
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.AddRectFilled(low, high, IM_COL32(250, 250, 248, 235), ui::em(0.4F));
    list.AddRect(low, high, IM_COL32(120, 128, 140, 255), ui::em(0.4F));
    list.PushClipRect(low, high, true);
    const double scale = half / std::min(kMostMetresShown * metre, 0.45 * model.scene().building.diagonal());
    const Vec3 right = camera.right() * scale;
    const Vec3 down = glm::cross(right, camera.up);
    for (const Slice& piece : model.minimap) {
        const Vec2 from(glm::dot(piece.from - camera.eye, right), glm::dot(piece.from - camera.eye, down));
        const Vec2 to(glm::dot(piece.to - camera.eye, right), glm::dot(piece.to - camera.eye, down));
        const Vec2 outside = glm::max(glm::min(from, to), -glm::max(from, to));
        if (std::max(outside.x, outside.y) > half || glm::distance(from, to) < 0.3) continue;
        if (model.cutaway.hides(model.scene().surfaceOf(piece.face).object)) continue;
        list.AddLine(
            ui::point(middle + from), ui::point(middle + to),
            model.scene().materialOf(piece.face).translucent() ? ui::colourOf(kSkyBlue) : IM_COL32(40, 44, 52, 255));
    }
    const double spread = std::atan(camera.halfHeight() * view.aspect());
    const Vec2 edge = 0.4 * half * Vec2(std::sin(spread), -std::cos(spread));
    list.AddTriangleFilled(ui::point(middle), ui::point(middle + edge * Vec2(-1, 1)), ui::point(middle + edge),
                           ui::colourOf(kOrange, 0.35F));
    list.AddCircleFilled(ui::point(middle), ui::em(0.22F), ui::colourOf(kVermilion));
    list.PopClipRect();
}

}  // namespace bspwalk
