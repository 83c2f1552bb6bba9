#include "drawing/title_block.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "drawing/paper.h"
#include "figure/round_numbers.h"

namespace bspwalk {
namespace {

class TitleBlock {
public:
    TitleBlock(DrawingSheet& sheet, const DrawingView& view)
        : sheet_(sheet),
          view_(view),
          bottom_(sheet.size.y - kSheetBorder),
          top_(bottom_ - kTitleBlockHeight),
          free_(sheet.size.x - kSheetBorder) {}

    void add(const Box& building) {
        frame_.paths = {borderOf(paperBox(Vec2(kSheetBorder), sheet_.size - kSheetBorder)),
                        {{kSheetBorder, top_}, {free_, top_}}};
        if (view_.knowsNorth) addNorthArrow(takeField(kTitleBlockHeight));
        if (std::abs(glm::dot(view_.toward, view_.vertical)) < 0.999) addKey(takeField(kTitleBlockHeight), building);
        addScale(takeField(68));
        addHeading(sheet_.title, top_ + 9.5, 5.5, true);
        addHeading(sheet_.caption, top_ + 16.5, 3.8, false);
        for (DrawingSheet::Layer* layer : {&solids_, &lines_, &frame_}) sheet_.layers.push_back(std::move(*layer));
    }

private:
    // Takes the next field of the title block, from the right, and returns its centre.
    Vec2 takeField(double width) {
        free_ -= width;
        lines_.paths.push_back({{free_, top_}, {free_, bottom_}});
        return {free_ + width / 2, (top_ + bottom_) / 2};
    }

    Vec2 inPlan(const Vec3& way) const {
        return {glm::dot(way, view_.planRight), glm::dot(way, glm::cross(view_.planRight, view_.vertical))};
    }

    void addNorthArrow(const Vec2& centre) {
        constexpr double kRadius = 5.5;
        constexpr int kSides = 72;
        Polyline& ring = lines_.paths.emplace_back();
        for (int i = 0; i <= kSides; ++i) {
            ring.push_back(centre + Vec2(rotate({kRadius, 0, 0}, unitVector(2), 2 * std::numbers::pi * i / kSides)));
        }
        const bool looksUp = glm::dot(view_.toward, view_.vertical) < -0.999;
        const Vec2 north = glm::normalize(looksUp ? Vec2(view_.turned(view_.north)) : inPlan(view_.north));
        const auto at = [&](double ahead, double aside) {
            return centre + (north * ahead + Vec2(-north.y, north.x) * aside) * kRadius;
        };
        solids_.paths.push_back({at(1, 0), at(-0.8, 0.42), at(-0.45, 0)});
        lines_.paths.push_back({at(1, 0), at(-0.8, 0.42), at(-0.45, 0), at(-0.8, -0.42), at(1, 0)});
        sheet_.texts.push_back({.words = "N", .place = at(1.42, 0) + Vec2(0, 1.1), .size = 3, .isBold = true});
    }

    void addKey(const Vec2& centre, const Box& building) {
        const Box outline =
            building.mapped([&](const Vec3& corner) { return Vec3(inPlan(corner - building.centre()), 0); });
        const double shrink = 11 / std::max({outline.size().x, outline.size().y, 1e-30});
        const Vec2 half = Vec2(outline.high) * shrink;
        lines_.paths.push_back(borderOf(paperBox(centre - half, centre + half)));
        const Vec2 toward = glm::normalize(inPlan(view_.toward));
        const Vec2 aside(-toward.y, toward.x);
        const double outside = std::min(glm::dot(half, glm::abs(toward)) + 1, 6.5);
        const double distance = view_.cut ? -view_.cut->signedDistance(building.centre()) * shrink : outside;
        const Vec2 middle = centre + toward * std::clamp(distance, -outside, outside);
        const double reach = std::min(glm::dot(half, glm::abs(aside)) + 2.5, 8.0);
        frame_.paths.push_back({middle - aside * reach, middle + aside * reach});
        for (const double end : {0.9 - reach, reach - 0.9}) {
            solids_.paths.push_back(
                {middle + aside * (end - 0.9), middle + aside * (end + 0.9), middle + aside * end - toward * 2.0});
        }
    }

    void addScale(const Vec2& centre) {
        constexpr double kLongestBar = 50;
        const bool isInFeet = view_.lengths.areImperial();
        const double millimetre = sheet_.scale / 1000 / (isInFeet ? kMetresToAFoot : 1);  // in the bar's unit
        const double whole = roundedUp(kLongestBar * millimetre / 2.499);
        const int steps = fmt::format("{:e}", whole)[0] == '2' ? 4 : 5;
        const double step = whole / millimetre / steps;
        const Vec2 start(centre.x - step * steps / 2, centre.y + 1);
        lines_.paths.push_back(borderOf(paperBox(start, start + Vec2(step * steps, 1.6))));
        for (int i = 0; i <= steps; ++i) {
            const Vec2 corner = start + Vec2(step * i, 0);
            if (i % 2 == 0 && i < steps) solids_.paths.push_back(borderOf(paperBox(corner, corner + Vec2(step, 1.6))));
            const std::string number = fmt::format("{:g}", whole * i / steps);
            if (i % steps != 0 && widthOnPaper(number, 2.2) > 0.7 * step) continue;
            sheet_.texts.push_back({number, corner + Vec2(0, 4.8), 2.2});
            if (i < steps) continue;
            sheet_.texts.push_back(
                {isInFeet ? "ft" : "m", corner + Vec2(widthOnPaper(number, 2.2) / 2 + 1.6, 4.8), 2.2});
        }
        sheet_.texts.push_back({fmt::format("1:{:.7g} on {}", sheet_.scale, sheet_.paper), centre - Vec2(0, 2.5), 3.8});
    }

    void addHeading(const std::string& words, double baseline, double size, bool isBold) {
        if (words.empty()) return;
        size = std::min(size, (free_ - kSheetBorder - 10) / (1.08 * widthOnPaper(words, 1)));
        sheet_.texts.push_back(
            {words, {kSheetBorder + 5, baseline}, size, DrawingSheet::Text::Anchor::Start, 0, isBold});
    }

    DrawingSheet& sheet_;
    const DrawingView& view_;
    double bottom_;
    double top_;
    double free_;  // the block is empty to the left of this
    DrawingSheet::Layer solids_{"title-fills"};
    DrawingSheet::Layer lines_{"title-lines", Vec3(0), kFinePen};
    DrawingSheet::Layer frame_{"border", Vec3(0), kHeavyPen};
};

}  // namespace

void addTitleBlock(DrawingSheet& sheet, const DrawingView& view, const Box& building) {
    TitleBlock(sheet, view).add(building);
}

}  // namespace bspwalk
