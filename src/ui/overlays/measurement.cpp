// Dimensions over the view.
#include <fmt/format.h>

#include <algorithm>

#include "paint/inspect/palette.h"
#include "ui/overlays/overlays.h"
#include "ui/overlays/view_overlay.h"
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

struct DimensionLabel {
    std::string words;
    Vec2 anchor;
    Vec2 aside;  // the way in which it stands off, so that neither the line nor an end covers a digit
};

// Returns the place for its label, if any of it is in the view.
std::optional<DimensionLabel> drawLeg(const ViewOverlay& overlay, const Vec3& start, const Vec3& end,
                                      const std::array<bool, 2>& areSnapped) {
    const auto line = overlay.camera.placesOf(start, end);
    if (!line) return std::nullopt;
    const Area& view = overlay.view;
    const Vec2 from = view.fromPicture(line->first);
    const Vec2 to = view.fromPicture(line->second);
    overlay.list.AddLine(ui::point(from), ui::point(to), IM_COL32_WHITE, ui::em(0.25F));
    overlay.list.AddLine(ui::point(from), ui::point(to), ui::colourOf(kVermilion), ui::em(0.12F));
    drawEnd(overlay.list, from, areSnapped[0] ? Snap::To::Edge : Snap::To::Nothing);
    drawEnd(overlay.list, to, areSnapped[1] ? Snap::To::Edge : Snap::To::Nothing);
    const Vec2 aside = glm::distance(from, to) < 1 ? Vec2(0, -1) : glm::normalize(Vec2(to.y - from.y, from.x - to.x));
    const Vec2 middle = (from + to) / 2.0;
    if (!view.contains(middle) && !view.contains(from) && !view.contains(to)) return std::nullopt;
    return DimensionLabel{"", middle, aside.y > 0 ? -aside : aside};
}

void drawDimension(const ViewOverlay& overlay, const Frame& frame, const Dimension& dimension, const Lengths& lengths,
                   std::vector<DimensionLabel>& labels) {
    const bool hasOwnPlace = !dimension.between.empty();
    for (const auto& [from, to] : dimension.legs()) {
        std::optional<DimensionLabel> label =
            drawLeg(overlay, frame.toScene(from), frame.toScene(to), dimension.areSnapped);
        if (!label || (hasOwnPlace && dimension.kind != Dimension::Kind::Chain)) continue;
        label->words = textOf(hasOwnPlace ? Dimension{from, to} : dimension, lengths);
        labels.push_back(*label);
    }
    const std::optional<Vec2> place = overlay.placeOf(frame.toScene(dimension.anchorOfText()));
    if (hasOwnPlace && place) {
        labels.push_back({textOf(dimension, lengths), *place, {0, dimension.kind == Dimension::Kind::Area ? 1 : -1}});
    }
}

// Each label takes the nearest place, on either side of its line, that no earlier one has.
void drawDimensionLabels(const ViewOverlay& overlay, std::span<const DimensionLabel> labels, std::vector<Area>& taken) {
    constexpr int kMaxTries = 24;
    const Area& view = overlay.view;
    std::vector<std::pair<Vec2, const std::string*>> placed;
    for (const auto& [words, anchor, aside] : labels) {
        const Vec2 size = ui::sizeOfTag(words);
        const double step = glm::dot(size, glm::abs(aside)) + ui::em(0.15F);
        for (int tried = 0; tried < kMaxTries; ++tried) {
            const Vec2 centre =
                anchor + aside * ((tried % 2 == 0 ? 1 : -1) * (step * (std::floor(tried / 2.0) + 0.5) + ui::em(0.3F)));
            const Area area{glm::min(glm::max(centre - size / 2.0, view.corner), view.corner + view.size - size), size};
            if (std::ranges::any_of(taken, [&](const Area& other) { return other.overlaps(area); })) continue;
            if (tried > 1) overlay.list.AddLine(ui::point(anchor), ui::point(area.centre()), ui::colourOf(kVermilion));
            placed.emplace_back(taken.emplace_back(area).centre(), &words);
            break;
        }
    }
    for (const auto& [centre, words] : placed) ui::tag(overlay.list, centre, *words);
}

}  // namespace

void drawMeasurement(const Panel& panel, const Document& document, std::vector<Area>& taken) {
    if (!document.measuring && (document.dimensions.empty() || !panel.state.tools.showsDimensions)) return;
    const ViewOverlay overlay(panel, document.camera);
    const Frame& frame = document.scene().frame;
    const Lengths lengths = lengthsOf(panel.state);
    std::vector<DimensionLabel> labels;
    for (const Dimension& one : document.dimensions) {
        const auto isSeen = [&](const Vec3& point) { return isInSight(document, frame.toScene(point)); };
        if (!document.isOutdated(one) && std::ranges::any_of(one.points(), isSeen)) {
            drawDimension(overlay, frame, one, lengths, labels);
        }
    }
    if (document.measuring && document.measuring->kind != Dimension::Kind::Height) {
        auto [kind, points] = *document.measuring;
        const std::optional<Snap> hovered =
            document.drag && document.drag->moved ? std::nullopt : snapUnderPointer(panel.state, document);
        if (hovered && (points.empty() || points.back().point != hovered->point)) points.push_back(*hovered);
        if (points.size() > 1) drawDimension(overlay, frame, dimensionThrough(document, kind, points), lengths, labels);
        for (const Snap& end : points) {
            if (const std::optional<Vec2> place = overlay.placeOf(end.point)) drawEnd(overlay.list, *place, end.to);
        }
    }
    drawDimensionLabels(overlay, labels, taken);
}

}  // namespace bspwalk
