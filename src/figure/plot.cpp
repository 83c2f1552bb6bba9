#include "figure/plot.h"

#include <fmt/format.h>

#include "figure/round_numbers.h"
#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

// One axis: what it spans, in logarithms if it is such, and its round numbers.
struct PlotAxis {
    bool isLog;
    double low = kInfinity;
    double high = -kInfinity;

    double scaled(double value) const { return isLog ? std::log10(std::max(value, 1e-300)) : value; }
    void take(double value) {
        low = std::min(low, scaled(value));
        high = std::max(high, scaled(value));
    }
    double margin() const { return high > low ? 0.06 * (high - low) : 0.5; }
    double shareOf(double value) const { return (scaled(value) - low + margin()) / (high - low + 2 * margin()); }

    std::vector<double> ticks(int most) const {
        const double first = low - margin();
        const double last = high + margin();
        std::vector<double> values;
        if (isLog) {
            for (int power = int(std::floor(first)); power <= last; ++power) {
                for (const double digit : {1, 2, 5}) {
                    if (digit == 1 || 3 * (last - first) <= most + 1) values.push_back(digit * std::pow(10, power));
                }
            }
        } else {
            const double step = roundedUp((last - first) / std::max(most, 2));
            for (int i = 0; i <= most + 1; ++i) values.push_back((std::ceil(first / step) + i) * step + 0.0);
        }
        std::erase_if(values, [&](double value) { return shareOf(value) < 0 || shareOf(value) > 1; });
        return values;
    }
};

// Yellow would not show on white. Past the colours, marks are hollow.
glm::vec3 colourOfSeries(size_t series) {
    return std::array{kBlue, kVermilion, kGreen, kPurple, kOrange, kSkyBlue, kFaintInkColour}[series % 7];
}

void markPoint(Figure& figure, const Vec2& place, size_t series, double em) {
    figure.disc(place, 0.24 * em, colourOfSeries(series));
    if (series >= 7) figure.disc(place, 0.14 * em, kPaperColour);
}

// Returns the slope of the line that best fits the means on log-log axes, or NaN if there is none.
double slopeOf(const Plot::Series& series) {
    Vec2 mean(0);
    for (const Plot::Point& point : series.points) {
        mean += Vec2(std::log(point.x), std::log(point.mean)) / double(series.points.size());
    }
    Vec2 sums(0);
    for (const Plot::Point& point : series.points) {
        sums += (std::log(point.x) - mean.x) * (Vec2(std::log(point.x), std::log(point.mean)) - mean);
    }
    return sums.x > 1e-12 ? sums.y / sums.x : NAN;
}

class PlotDrawing {
public:
    PlotDrawing(Figure& figure, const Plot& plot, const Area& area, double em)
        : figure_(figure), plot_(plot), area_(area), em_(em), x_{plot.isLogLog}, y_{plot.isLogLog} {
        for (const Plot::Series& series : plot.series) {
            const double slope = plot.isLogLog ? slopeOf(series) : NAN;
            keys_.push_back(std::isnan(slope) ? series.name : fmt::format("{}: slope {:.2f}", series.name, slope));
            for (const Plot::Point& point : series.points) {
                x_.take(point.x);
                y_.take(point.least);
                y_.take(point.greatest);
            }
        }
        double keyWidth = 0;
        for (size_t i = 0; i < keys_.size(); ++i) {
            keyWidth = std::max({keyWidth, widthOf(keys_[i], small()), widthOf(plot.series[i].boundName, small())});
        }
        const Vec2 before(4.2 * em, 1.5 * em);
        inner_ = {area.corner + before, glm::max(area.size - before - Vec2(keyWidth + 3.2 * em, 2.4 * em), em)};
    }

    void draw() {
        if (x_.low > x_.high) return;
        drawAxes();
        Vec2 key(inner_.corner.x + inner_.size.x + 0.8 * em_, inner_.corner.y);
        const auto rows = plot_.series.size() +
                          std::ranges::count_if(plot_.series, [](const Plot::Series& one) { return bool(one.bound); });
        const double pitch = std::min(1.1 * em_, (area_.size.y - 2 * em_) / double(rows));
        const auto addKey = [&](const std::string& words, const Pen& pen) {
            figure_.line(key, key + Vec2(1.5 * em_, 0), pen);
            figure_.texts.push_back(
                {words, key + Vec2(1.9 * em_, 0), std::min(small(), pitch), kInkColour, Figure::Text::Anchor::Start});
            key.y += pitch;
        };
        for (size_t i = 0; i < plot_.series.size(); ++i) {
            const Plot::Series& series = plot_.series[i];
            const Pen pen{colourOfSeries(i), 0.11 * em_};
            drawSeries(series, i, pen);
            const Vec2 mark = key + Vec2(0.75 * em_, 0);
            addKey(keys_[i], pen);
            markPoint(figure_, mark, i, em_);
            if (!series.bound || series.points.empty()) continue;
            const Pen dashed{pen.colour, 0.07 * em_, 1, 0.3 * em_};
            drawBound(series, dashed);
            addKey(series.boundName, dashed);
        }
    }

private:
    double small() const { return 0.85 * em_; }
    Vec2 placeOf(double x, double y) const {
        return inner_.corner + inner_.size * Vec2(x_.shareOf(x), 1 - y_.shareOf(y));
    }

    void drawAxes() {
        const Pen grid{glm::vec3(0.88F), em_ / 16};
        const Vec2 far = inner_.corner + inner_.size;
        for (const double x : x_.ticks(int(inner_.size.x / (4 * em_)))) {
            const double at = placeOf(x, 1).x;
            figure_.line({at, inner_.corner.y}, {at, far.y}, grid);
            figure_.texts.push_back({fmt::format("{:.9g}", x), {at, far.y + 0.65 * em_}, small()});
        }
        for (const double y : y_.ticks(int(inner_.size.y / (1.6 * em_)))) {
            const double at = placeOf(1, y).y;
            const std::string words = fmt::format("{:.9g}", y);
            figure_.line({inner_.corner.x, at}, {far.x, at}, grid);
            figure_.texts.push_back({words, {inner_.corner.x - 0.3 * em_ - widthOf(words, small()) / 2, at}, small()});
        }
        figure_.outline(cornersOf(inner_), {kFaintInkColour, em_ / 16});
        figure_.texts.push_back({plot_.xName, {inner_.centre().x, far.y + 1.65 * em_}, em_});
        figure_.texts.push_back(
            {plot_.yName, inner_.corner - Vec2(3.5, 0.8) * em_, em_, kInkColour, Figure::Text::Anchor::Start});
    }

    void drawSeries(const Plot::Series& series, size_t number, const Pen& pen) {
        for (size_t i = 0; i < series.points.size(); ++i) {
            const auto& [x, mean, least, greatest] = series.points[i];
            if (i > 0) figure_.line(placeOf(series.points[i - 1].x, series.points[i - 1].mean), placeOf(x, mean), pen);
            figure_.line(placeOf(x, least), placeOf(x, greatest), {pen.colour, 0.3 * em_, 0.35F});
        }
        for (const Plot::Point& point : series.points) markPoint(figure_, placeOf(point.x, point.mean), number, em_);
    }

    // Draws a series' bound as far as the top of the plot.
    void drawBound(const Plot::Series& series, const Pen& pen) {
        const Plot::Point& first = series.points.front();
        const auto placeAt = [&](double x) { return placeOf(x, first.mean * series.bound(x) / series.bound(first.x)); };
        for (size_t i = 1; i < series.points.size(); ++i) {
            const Vec2 from = placeAt(series.points[i - 1].x);
            const Vec2 to = placeAt(series.points[i].x);
            if (from.y <= inner_.corner.y) return;
            figure_.line(from,
                         to.y < inner_.corner.y ? glm::mix(from, to, (inner_.corner.y - from.y) / (to.y - from.y)) : to,
                         pen);
        }
    }

    Figure& figure_;
    const Plot& plot_;
    Area area_;
    Area inner_;
    double em_;
    PlotAxis x_;
    PlotAxis y_;
    std::vector<std::string> keys_;
};

}  // namespace

void drawPlot(Figure& figure, const Plot& plot, const Area& area, double em) {
    PlotDrawing(figure, plot, area, em).draw();
}

}  // namespace bspwalk
