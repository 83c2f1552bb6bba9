// Dimensions, over the view and as a list.
#include <fmt/format.h>

#include <algorithm>

#include "paint/inspect/palette.h"
#include "ui/panels/panels.h"
#include "ui/panels/view_overlay.h"
#include "ui/widgets/charts.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

// A diamond on a corner, a dot on an edge or a face, and a ring on nothing.
void drawEnd(ImDrawList& list, const Vec2& place, Snap::To to) {
    const ImVec2 at = ui::point(place);
    const bool isCorner = to == Snap::To::Corner;
    list.AddCircleFilled(at, ui::em(isCorner ? 0.42F : 0.28F), IM_COL32_WHITE, isCorner ? 4 : 0);
    list.AddCircleFilled(at, ui::em(isCorner ? 0.3F : 0.2F), ui::colourOf(kVermilion), isCorner ? 4 : 0);
    if (to == Snap::To::Nothing) list.AddCircleFilled(at, ui::em(0.12F), IM_COL32_WHITE);
}

// A point is not in sight if it is in another room or, in a plan, on another storey.
bool isInSight(const Document& document, const Vec3& point) {
    const Camera& camera = document.camera;
    const double metre = 1 / document.metresToAUnit;
    const std::optional<Vec2> place = camera.placeOf(point);
    if (!place || document.view.displayed.isCutAway(point + camera.ahead() * (0.01 * metre))) return false;
    if (camera.orthographic && document.cutaway.section &&
        document.cutaway.section->signedDistance(point) < -1.6 * metre &&
        std::abs(glm::dot(camera.ahead(), camera.up)) > 0.9) {
        return false;
    }
    const Ray ray = camera.rayAt(*place);
    const std::optional<Hit> hit = document.view.displayed.pick(ray);
    return !hit || hit->distance > glm::distance(ray.origin, point) - 0.4 * metre;
}

// Returns where its label goes: beside the line, so that neither that nor an end covers a digit.
std::optional<Vec2> drawDimension(ImDrawList& list, const Area& view, const Document& document,
                                  const Dimension& dimension, const std::string& label) {
    const Frame& frame = document.scene().frame;
    const auto line = document.camera.placesOf(frame.toScene(dimension.from), frame.toScene(dimension.to));
    if (!line) return std::nullopt;
    const Vec2 from = view.fromPicture(line->first);
    const Vec2 to = view.fromPicture(line->second);
    list.AddLine(ui::point(from), ui::point(to), IM_COL32_WHITE, ui::em(0.25F));
    list.AddLine(ui::point(from), ui::point(to), ui::colourOf(kVermilion), ui::em(0.12F));
    drawEnd(list, from, dimension.areSnapped[0] ? Snap::To::Edge : Snap::To::Nothing);
    drawEnd(list, to, dimension.areSnapped[1] ? Snap::To::Edge : Snap::To::Nothing);
    Vec2 aside = from == to ? Vec2(0, -1) : glm::normalize(Vec2(to.y - from.y, from.x - to.x));
    if (aside.y > 0) aside = -aside;
    const ImVec2 size = ImGui::CalcTextSize(label.c_str());
    const Vec2 half = Vec2(size.x, size.y) / 2.0 + double{ui::em(0.4F)};
    const Vec2 middle = (from + to) / 2.0;
    if (!view.contains(middle) && !view.contains(from) && !view.contains(to)) return std::nullopt;
    return glm::min(glm::max(middle + aside * (glm::dot(half, glm::abs(aside)) + ui::em(0.3F)), view.corner + half),
                    view.corner + view.size - half);
}

}  // namespace

void drawMeasurement(const Panel& panel, const Document& document) {
    if (!document.measuring && (document.dimensions.empty() || !panel.state.tools.showsDimensions)) return;
    const ViewOverlay overlay(panel, document.camera);
    const Area& view = overlay.view;
    const Frame& frame = document.scene().frame;
    ImDrawList& list = overlay.list;
    std::vector<std::pair<Vec2, std::string>> labels;
    const auto draw = [&](const Dimension& dimension) {
        const std::string label = textOf(dimension, lengthsOf(panel.state));
        if (const auto place = drawDimension(list, view, document, dimension, label)) {
            labels.emplace_back(*place, label);
        }
    };
    for (const Dimension& one : document.dimensions) {
        if (document.isOutdated(one)) continue;
        if (isInSight(document, frame.toScene(one.from)) || isInSight(document, frame.toScene(one.to))) draw(one);
    }
    if (document.measuring) {
        const std::optional<Snap>& first = document.measuring->first;
        const std::optional<Snap> hovered =
            document.drag && document.drag->moved ? std::nullopt : snapUnderPointer(panel.state, document);
        if (first && hovered) draw(dimensionTo(document, *first, *hovered));
        for (const std::optional<Snap>& end : {first, hovered}) {
            const std::optional<Vec2> place = end ? document.camera.placeOf(end->point) : std::nullopt;
            if (end && place) drawEnd(list, view.fromPicture(*place), end->to);
        }
    }
    for (const auto& [place, label] : labels) ui::tag(list, place, label);
}

void drawDimensionList(const Panel& panel, const Document& document) {
    if (document.dimensions.empty()) return;
    ToolSettings tools = panel.state.tools;
    ui::toggle("Show dimensions", tools.showsDimensions,
               panel.state.plan ? "They last until the plan is closed."
                                : "They are kept with the model, and go on its drawings.");
    panel.set(tools);
    const Lengths lengths = lengthsOf(panel.state);
    const Vec3 up = unitVector(int(document.scene().up));
    for (size_t i = 0; i < document.dimensions.size(); ++i) {
        const Dimension& one = document.dimensions[i];
        ImGui::PushID(int(i));
        if (!one.isAuthors) {
            if (ImGui::SmallButton("×")) panel.queue(DeleteDimension{i});
            ui::nameItem(fmt::format("Delete dimension {}", i + 1));
            ui::tip("Delete this dimension");
            ImGui::SameLine();
        }
        if (document.isOutdated(one)) {
            ui::note("Was " + textOf(one, lengths) + "; the model has changed");
            ui::tip("What it was measured from has moved, so it is neither shown nor printed. Measure it again.");
            ImGui::PopID();
            continue;
        }
        const bool isSnapped = one.areSnapped[0] && one.areSnapped[1];
        ui::line(textOf(one, lengths) + (isSnapped ? "" : ", not snapped"));
        const double rise = glm::dot(one.to - one.from, up);
        ui::tip(fmt::format("{} across, and {} up", lengths.length(glm::length(one.to - one.from - up * rise)),
                            lengths.length(std::abs(rise))));
        ImGui::PopID();
    }
}

}  // namespace bspwalk
