#include "drawing/marks.h"

#include <algorithm>

#include "drawing/clutter.h"

namespace bspwalk {
namespace {

constexpr double kMarkLettering = 2.5;
constexpr double kWidestLevelMark = 45;

bool isUpright(const DrawingView& view) { return std::abs(glm::dot(view.toward, view.vertical)) < 1e-3; }

std::string labelOfLevel(const Scene& scene, const DrawingView& view, size_t index) {
    const auto& level = view.levels[index];
    const std::string height = view.lengths.height(level.height + scene.frame.origin[int(scene.up)]);
    return level.named < 0 ? height : level.name + " " + height;
}

}  // namespace

void addSwings(DrawingSheet& sheet, const DrawingView& view, const DrawingRequest& request) {
    if (!view.level) return;
    DrawingSheet::Layer leaves{"door-leaves", Vec3(0), kMediumPen};
    DrawingSheet::Layer arcs{"door-swings", Vec3(0), kHairPen};
    for (const DrawingRequest::Swing& swing : request.swings) {
        const double rise = -view.cut->signedDistance(swing.hinge);
        const Vec3 hinge = swing.hinge + view.vertical * rise;
        if (rise < 0 || rise > swing.height || !view.keeps(hinge, 1e-3 * glm::length(swing.leaf))) continue;
        constexpr int kSteps = 32;
        Polyline& arc = arcs.paths.emplace_back();
        for (int step = swing.isBothWays ? -kSteps : 0; step <= kSteps; ++step) {
            arc.emplace_back(view.onPaper(hinge + rotate(swing.leaf, view.vertical, swing.radians * step / kSteps)));
        }
        leaves.paths.push_back({view.onPaper(hinge), arc.back()});
    }
    sheet.layers.push_back(std::move(arcs));
    sheet.layers.push_back(std::move(leaves));
}

std::vector<DrawingRequest::Measurement> dimensionsInView(const DrawingView& view, const DrawingRequest& request) {
    const double leeway = 0.1 / request.metresToAUnit;
    const auto belongs = [&](const Vec3& point) {
        if (!view.level) return view.keeps(point, leeway);
        const double height = glm::dot(point, view.vertical);
        double ceiling = kInfinity;
        for (const auto& level : view.levels) {
            if (level.height > view.cut->offset) ceiling = std::min(ceiling, level.height);
        }
        return height > view.levels[*view.level].height - 3 * leeway &&
               height < std::max(ceiling - 3 * leeway, view.cut->offset + leeway) &&
               view.keeps(point - view.vertical * view.cut->signedDistance(point), leeway);
    };
    std::vector<DrawingRequest::Measurement> kept;
    for (const DrawingRequest::Measurement& dimension : request.dimensions) {
        const Vec3 way = view.turned(dimension.to - dimension.from);
        if (glm::length(Vec2(way)) > 0.995 * glm::length(way) && belongs(dimension.from) && belongs(dimension.to)) {
            kept.push_back(dimension);
        }
    }
    return kept;
}

void addDimensions(DrawingSheet& sheet, const DrawingView& view, const DrawingRequest& request, const Sight& sight) {
    const std::vector<DrawingRequest::Measurement> dimensions = dimensionsInView(view, request);
    if (dimensions.empty()) return;
    Clutter clutter(sheet);
    DrawingSheet::Layer lines{"dimensions", Vec3(0), kHairPen};
    DrawingSheet::Layer ticks{"dimension-ticks", Vec3(0), kHeavyPen};
    for (const DrawingRequest::Measurement& dimension : dimensions) {
        const auto isSeen = [&](double share) {
            return sight.shows(view.onPaper(glm::mix(dimension.from, dimension.to, share)),
                               0.5 * view.magnification / request.metresToAUnit);
        };
        if (!view.level && std::ranges::count_if(std::array{0.1, 0.5, 0.9}, isSeen) < 2) continue;
        Vec2 from = view.onPaper(dimension.from);
        Vec2 to = view.onPaper(dimension.to);
        if (dimension.textAt) {
            lines.paths.push_back({from, to});
            if (dimension.text.empty()) continue;
            DrawingSheet::Text text{
                .words = dimension.text, .place = view.onPaper(*dimension.textAt), .size = kMarkLettering};
            for (int tried = 0; tried < 6 && clutter.isTaken(boxOfText(text)); ++tried) {
                text.place.y += 1.5 * kMarkLettering;
            }
            clutter.take(boxOfText(text));
            sheet.texts.push_back(std::move(text));
            continue;
        }
        // The ends are ordered so that the text reads from below, or from the right.
        if ((to.x - from.x) - 1e-3 * (to.y - from.y) < 0) std::swap(from, to);
        const Vec2 way = glm::normalize(to - from);
        const Vec2 above(way.y, -way.x);
        const auto textAt = [&](double standOff) {
            return DrawingSheet::Text{.words = dimension.text,
                                      .place = (from + to) / 2.0 + above * (standOff + 1.2),
                                      .size = kMarkLettering,
                                      .radians = std::atan2(way.y, way.x)};
        };
        const auto boxesAlong = [&](double standOff) {
            std::vector<Box> boxes{boxOfText(textAt(standOff))};
            const int steps = 2 + int(glm::distance(from, to) / 2);
            for (int step = 1; step < steps; ++step) {
                const Vec2 place = glm::mix(from, to, double(step) / steps) + above * standOff;
                boxes.push_back(paperBox(place - 0.7, place + 0.7));
            }
            return boxes;
        };
        const double standOff =
            std::ranges::min(std::array{4.0, -6.0, 0.0, 9.0, -11.0, 14.0, -16.0}, {}, [&](double one) {
                const std::vector<Box> boxes = boxesAlong(one);
                double cost =
                    0.3 * std::abs(one) + 3 * clutter.inkIn(boxes[0]) + (clutter.isTaken(boxes[0]) ? 1000 : 0);
                for (const Box& box : boxes) cost += (clutter.inkIn(box) + (clutter.isTaken(box) ? 40 : 0)) / 4;
                return cost;
            });
        for (const Box& box : boxesAlong(standOff)) clutter.take(box);
        sheet.texts.push_back(textAt(standOff));
        lines.paths.push_back({from + above * standOff - way, to + above * standOff + way});
        for (const Vec2& end : {from, to}) {
            const Vec2 foot = end + above * standOff;
            const Vec2 outward = standOff < 0 ? -above : above;
            lines.paths.push_back({standOff == 0 ? foot - outward : end + outward * 0.7, foot + outward});
            ticks.paths.push_back({foot - (way + above) * 0.65, foot + (way + above) * 0.65});
        }
    }
    sheet.layers.push_back(std::move(lines));
    sheet.layers.push_back(std::move(ticks));
}

double widthOfLevelMarks(const Scene& scene, const DrawingView& view) {
    double widest = 0;
    for (size_t level = 0; level < view.levels.size() && isUpright(view); ++level) {
        widest = std::max(widest, 8 + widthOnPaper(labelOfLevel(scene, view, level), kMarkLettering));
    }
    return std::min(widest, kWidestLevelMark);
}

void addLevelMarks(DrawingSheet& sheet, const Scene& scene, const DrawingView& view, const Box& window) {
    if (!isUpright(view)) return;
    DrawingSheet::Layer marks{"levels", Vec3(0), kFinePen};
    const double left = window.high.x + 1;
    const double width = widthOfLevelMarks(scene, view);
    double lastTop = window.high.y;
    for (size_t level = 0; level < view.levels.size(); ++level) {
        const double y = view.onPaper(view.vertical * view.levels[level].height).y;
        if (y > lastTop || y < window.low.y) continue;
        lastTop = y - 1.3 * kMarkLettering;
        marks.paths.push_back({{left, y}, {left + width - 3, y}});
        marks.paths.push_back({{left + 2, y}, {left + 0.7, y - 2}, {left + 3.3, y - 2}, {left + 2, y}});
        const std::string label = labelOfLevel(scene, view, level);
        const double size = std::min(kMarkLettering, (width - 8) / widthOnPaper(label, 1));
        sheet.texts.push_back({label, {left + 4.5, y - 0.8}, size, DrawingSheet::Text::Anchor::Start});
    }
    sheet.layers.push_back(std::move(marks));
}

}  // namespace bspwalk
