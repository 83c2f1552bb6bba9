// The section's outline in the view, and the handle that drags it.
#include <algorithm>

#include "geometry/polytope.h"
#include "paint/palette.h"
#include "ui/panels/panels.h"
#include "ui/sections.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/widgets.h"

namespace bspwalk {

void drawSectionHandle(App& app) {
    std::optional<Plane>& section = app.cutaway.section;
    const Camera& camera = app.navigator.camera;
    // Seen square on, there is no direction in which to drag.
    if (!section || app.tab != Tab::Tools || !app.settings.value.panelsShown ||
        std::abs(glm::dot(section->normal, camera.ahead())) > 0.99) {
        return;
    }
    const Box& building = app.scene().building;
    const std::vector<Vec3> outline = Polytope(building.grown(0.01 * building.diagonal())).section(*section);
    if (outline.empty()) return;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(ui::point(app.view.corner), ui::point(app.view.corner + app.view.size));
    for (size_t i = 0; i < outline.size(); ++i) {
        const auto line = camera.placesOf(outline[i], outline[(i + 1) % outline.size()]);
        if (line) {
            list.AddLine(ui::point(app.view.fromPicture(line->first)), ui::point(app.view.fromPicture(line->second)),
                         ui::colourOf(kBlue, 0.7F), ui::em(0.1F));
        }
    }
    const Vec3 middle = building.centre() - section->normal * section->signedDistance(building.centre());
    const double step = 0.01 * building.diagonal();
    const std::optional<Vec2> place = camera.placeOf(middle);
    const std::optional<Vec2> ahead = camera.placeOf(middle + section->normal * step);
    if (place && ahead && place != ahead) {
        const Vec2 handle = app.view.fromPicture(*place);
        const Vec2 along = app.view.fromPicture(*ahead) - handle;
        const bool hovered = glm::distance(ui::pointer(), handle) < ui::em(0.9F) && !ImGui::GetIO().WantCaptureMouse;
        bool& dragging = app.tools.draggingSection;
        dragging = ImGui::IsMouseDown(ImGuiMouseButton_Left) &&
                   (dragging || (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)));
        if (dragging) {
            const Vec2 range = sectionRange(app.scene(), section->normal);
            const Vec2 moved(ImGui::GetIO().MouseDelta.x, ImGui::GetIO().MouseDelta.y);
            section->offset =
                std::clamp(section->offset + step * glm::dot(moved, along) / glm::dot(along, along), range.x, range.y);
        }
        const Vec2 arm = glm::normalize(along) * double{ui::em(1.6F)};
        list.AddLine(ui::point(handle - arm), ui::point(handle + arm), ui::colourOf(kBlue), ui::em(0.2F));
        list.AddCircleFilled(ui::point(handle), ui::em(0.62F), IM_COL32_WHITE);
        list.AddCircleFilled(ui::point(handle), ui::em(0.48F), ui::colourOf(hovered || dragging ? kOrange : kBlue));
    }
    list.PopClipRect();
}

}  // namespace bspwalk
