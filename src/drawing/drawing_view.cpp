#include "drawing/drawing_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "drawing/aims.h"
#include "geometry/polygon.h"
#include "view/cutaway.h"

namespace bspwalk {
namespace {

constexpr double kQuarterTurn = std::numbers::pi / 2;

// Clockwise from north, in quarter turns.
int compassPointOf(const DrawingView& view, const Vec3& way) {
    const double bearing = std::atan2(glm::dot(way, glm::cross(view.north, view.vertical)), glm::dot(way, view.north));
    return int(std::lround(bearing / kQuarterTurn) + 4) % 4;
}

size_t groundLevelOf(const Scene& scene, const DrawingView& view, double metresToAUnit) {
    std::vector<double> heights;
    for (const auto& level : view.levels) heights.push_back(level.height);
    return std::ranges::find(heights, groundStorey(scene, heights, view.vertical, metresToAUnit)) - heights.begin();
}

std::string captionOfPlan(const Level& level) { return level.name.empty() ? "Plan" : "Plan: " + level.name; }

void aimAtSection(DrawingView& view, const Plane& plane, const Scene& scene, double metresToAUnit) {
    view.toward = plane.normal;
    view.cut = plane;
    const double rise = glm::dot(plane.normal, view.vertical);
    if (std::abs(rise) < 0.999'999) {
        const int way = compassPointOf(view, -plane.normal);
        std::string side = nameOfSide(Compass(way), view.knowsNorth);
        side[0] = char(std::tolower(side[0]));
        view.caption = fmt::format("Section, looking {}{}", view.knowsNorth ? "" : "to the ", side);
        return;
    }
    const double height = plane.offset * rise;
    const std::string mark = view.lengths.height(height + scene.frame.origin[int(scene.up)]);
    view.caption =
        fmt::format("Plan at {}{}{}", mark, std::isdigit(mark.back()) != 0 ? " m" : "", rise > 0 ? "" : ", looking up");
    if (rise < 0) return;
    view.level = 0;
    for (size_t level = 0; level < view.levels.size(); ++level) {
        if (view.levels[level].height < height) view.level = level;
    }
    // A viewpoint keeps only the cut of the plan that it was saved in.
    if (std::abs(heightOfPlan(view.levels, *view.level, metresToAUnit) - height) < scene.tolerance) {
        view.caption = captionOfPlan(view.levels[*view.level]);
    }
}

}  // namespace

DrawingView::DrawingView(const Scene& scene, const DrawingRequest& request)
    : lengths(request.lengths()),
      vertical(upDirection(scene)),
      knowsNorth(isNorthKnown(scene, request.north)),
      levels(levelsOf(scene, request.metresToAUnit)),
      toward(vertical) {
    north = northOf(scene, request.north);
    planRight = planRightOf(scene);

    if (const auto* plan = std::get_if<DrawingRequest::StoreyPlan>(&request.view)) {
        level = plan->storey ? levelNamed(levels, *plan->storey) : groundLevelOf(scene, *this, request.metresToAUnit);
        cut = Plane{vertical, heightOfPlan(levels, *level, request.metresToAUnit)};
        caption = captionOfPlan(levels[*level]);
    } else if (const auto* plane = std::get_if<Plane>(&request.view)) {
        aimAtSection(*this, *plane, scene, request.metresToAUnit);
    } else {
        const Compass side = std::get<Compass>(request.view);
        toward = towardSide(scene, north, side);
        caption = fmt::format("{} elevation", nameOfSide(side, knowsNorth));
    }
    const Vec3 across = glm::cross(vertical, toward);
    right = glm::normalize(glm::length(across) > 0.0015 ? across : planRight - toward * glm::dot(planRight, toward));
    down = glm::cross(right, toward);

    if (cut) limits.push_back(*cut);
    for (const Plane& side : Cutaway{.box = request.box}.sidesOfBox(scene)) limits.push_back(side);
}

Plane DrawingView::onPaper(const Plane& plane) const {
    const Plane moved = Plane::through(onPaper(plane.normal * plane.offset), turned(plane.normal));
    return moved.normal.z < 0 ? moved.flipped() : moved;
}

Vec3 DrawingView::onCut(const Vec2& place) const {
    const Vec2 flat = (place - Vec2(shift)) / magnification;
    return right * flat.x + down * flat.y + toward * cut->offset;
}

bool DrawingView::keeps(const Vec3& point, double tolerance) const {
    return std::ranges::all_of(limits, [&](const Plane& limit) { return limit.signedDistance(point) <= tolerance; });
}

void DrawingView::clip(std::vector<Vec3>& corners, const Plane* except) const {
    for (const Plane& limit : limits) {
        if (&limit != except &&
            std::ranges::any_of(corners, [&](const Vec3& p) { return limit.signedDistance(p) > 0; })) {
            corners = clipToFront(corners, limit.flipped());
        }
    }
}

}  // namespace bspwalk
