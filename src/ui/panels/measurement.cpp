// The points and the line of a measurement, over the view.
#include "paint/palette.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/view/measuring.h"

namespace bspwalk {

void drawMeasurement(const Panel& panel, const Document& document) {
    if (!document.measured) return;
    const Camera& camera = document.camera;
    const Area& view = panel.layout.view;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const auto drawPoint = [&](const Snap& snap) {
        const std::optional<Vec2> place = camera.placeOf(snap.point);
        if (!place) return;
        const ImVec2 at = ui::point(view.fromPicture(*place));
        const int sides = snap.isCorner ? 4 : 0;
        list.AddCircleFilled(at, ui::em(snap.isCorner ? 0.42F : 0.3F), IM_COL32_WHITE, sides);
        list.AddCircleFilled(at, ui::em(snap.isCorner ? 0.3F : 0.2F), ui::colourOf(kVermilion), sides);
    };
    list.PushClipRect(ui::point(view.corner), ui::point(view.corner + view.size));
    std::vector<Vec3> ends = *document.measured;
    const std::optional<Snap> hovered =
        document.drag && document.drag->moved ? std::nullopt : snapUnderPointer(panel.state, document);
    if (hovered && ends.size() == 1) ends.push_back(hovered->point);
    if (const auto line = ends.size() == 2 ? camera.placesOf(ends[0], ends[1]) : std::nullopt) {
        const Vec2 from = view.fromPicture(line->first);
        const Vec2 to = view.fromPicture(line->second);
        list.AddLine(ui::point(from), ui::point(to), IM_COL32_WHITE, ui::em(0.25F));
        list.AddLine(ui::point(from), ui::point(to), ui::colourOf(kVermilion), ui::em(0.12F));
        ui::tag(list, glm::clamp((from + to) / 2.0, view.corner, view.corner + view.size),
                lengthText(document, glm::distance(ends[0], ends[1])));
    }
    for (const Vec3& point : *document.measured) drawPoint({point, false});
    if (hovered) drawPoint(*hovered);
    list.PopClipRect();
}

}  // namespace bspwalk
