#include <fmt/core.h>

#include <algorithm>

#include "geometry/polygon.h"
#include "geometry/polytope.h"
#include "paint/palette.h"
#include "viewer/app.h"
#include "viewer/charts.h"
#include "viewer/widgets.h"

namespace bspwalk {
namespace {

// The offsets at which a plane with this normal meets the building.
Vec2 offsetRange(const Scene& scene, const Vec3& normal) {
    return glm::dot(scene.building.centre(), normal) +
           Vec2(-0.505, 0.505) * glm::dot(scene.building.size(), glm::abs(normal));
}

// The side that the camera is on is the one taken away.
void cutAcross(App& app, const Plane& plane) {
    app.cutaway.section = plane.signedDistance(app.navigator.camera.eye) >= 0 ? plane : plane.flipped();
}

void showFloorPlan(App& app, double floor) {
    constexpr double kMetresAboveTheFloor = 1.2;
    const Vec3 up = app.upward();
    const Vec2 range = offsetRange(app.scene(), up);
    app.cutaway.section =
        Plane{up, floor + std::min(kMetresAboveTheFloor / app.tools.metresToAUnit, (range.y - floor) / 2)};
    Camera& camera = app.navigator.camera;
    camera.orthographic = true;
    camera = frameBox(app.scene().building, up, camera, app.view.aspect());
    app.tools.walking = false;
    app.tour.reset();
}

void drawFloorPlanButtons(App& app) {
    if (ui::button("Floor plan", "Cut this storey at 1.2 m, and look straight down without perspective"))
        showFloorPlan(app, currentStorey(app));
    if (!app.navigator.camera.orthographic || !app.cutaway.section) return;
    const std::vector<double>& storeys = storeysOf(app);
    const double height = glm::dot(app.cutaway.section->normal, app.upward()) * app.cutaway.section->offset;
    const auto above = std::ranges::upper_bound(storeys, height);
    ImGui::SameLine();
    if (ui::button("Storey up", "The plan of the storey above", above != storeys.end())) showFloorPlan(app, *above);
    ImGui::SameLine();
    if (ui::button("Down", "The plan of the storey below", above - storeys.begin() > 1)) showFloorPlan(app, above[-2]);
}

}  // namespace

void drawSectionControls(App& app) {
    const Scene& scene = app.scene();
    std::optional<Plane>& section = app.cutaway.section;
    ui::heading("Section");
    for (int axis = 0; axis < 3; ++axis) {
        if (ui::button(std::array{" X ", " Y ", " Z "}[axis],
                       "Cut across this axis of the building, through its middle")) {
            cutAcross(app, Plane::through(scene.building.centre(), unitVector(axis)));
        }
        ImGui::SameLine();
    }
    const uint32_t picked = app.inspection.selection.fragment;
    if (ui::button("From face", "Cut along the face that you last clicked", picked != kNoNode)) {
        cutAcross(app, scene.planeOf(app.pane().tree().fragments[picked].face));
        app.inspection.selection = {};
    }
    ImGui::SameLine();
    if (ui::button("Flip", "Keep the other side", section.has_value()) && section) section = section->flipped();
    ImGui::SameLine();
    if (ui::button("Off", "Show the whole building again", section.has_value())) section.reset();
    if (section) {
        const Vec2 range = offsetRange(scene, section->normal);
        double kept = (section->offset - range.x) * app.tools.metresToAUnit;
        if (ui::slider("Position", kept, 0, (range.y - range.x) * app.tools.metresToAUnit, "%.2f m",
                       "Or drag the round handle in the view.")) {
            section->offset = range.x + kept / app.tools.metresToAUnit;
        }
    }
    drawFloorPlanButtons(app);
}

void drawSectionHandle(App& app) {
    std::optional<Plane>& section = app.cutaway.section;
    const Camera& camera = app.navigator.camera;
    // Seen square on, there is no direction in which to drag.
    if (!section || app.tab != Tab::Tools || !app.settings.value.panelsShown ||
        std::abs(glm::dot(section->normal, camera.ahead())) > 0.99)
        return;
    const Box& building = app.scene().building;
    const std::vector<Vec3> outline = Polytope(building.grown(0.01 * building.diagonal())).section(*section);
    if (outline.empty()) return;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(ui::point(app.view.corner), ui::point(app.view.corner + app.view.size));
    for (size_t i = 0; i < outline.size(); ++i) {
        const auto line = camera.placesOf(outline[i], outline[(i + 1) % outline.size()]);
        if (line)
            list.AddLine(ui::point(app.view.fromPicture(line->first)), ui::point(app.view.fromPicture(line->second)),
                         ui::colourOf(kBlue, 0.7F), ui::em(0.1F));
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
            const Vec2 range = offsetRange(app.scene(), section->normal);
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
