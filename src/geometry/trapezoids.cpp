#include "geometry/trapezoids.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

using Interval = std::pair<double, double>;

// Sweeps along x. A tile stays open for as long as the edges below and above it run straight on.
class Sweep {
public:
    Sweep(std::span<const OutlineEdge> outline, double tolerance) : tolerance_(tolerance) {
        for (const OutlineEdge& edge : outline) stops_.insert(stops_.end(), {edge.from.x, edge.to.x});
        std::ranges::sort(stops_);
        size_t kept = 1;
        for (const double x : stops_) {
            if (x > stops_[kept - 1] + tolerance) stops_[kept++] = x;
        }
        stops_.resize(kept);
        uprights_.resize(kept);
        const auto stopOf = [&](double x) { return size_t(std::ranges::upper_bound(stops_, x) - stops_.begin() - 1); };
        for (const OutlineEdge& edge : outline) {
            const size_t from = stopOf(edge.from.x);
            const size_t to = stopOf(edge.to.x);
            if (from < to) edges_.push_back({from, to, edge.from.y, edge.to.y, true, edge.marked});
            if (from > to) edges_.push_back({to, from, edge.to.y, edge.from.y, false, edge.marked});
            if (from == to && edge.marked) uprights_[from].emplace_back(std::minmax(edge.from.y, edge.to.y));
        }
        std::ranges::stable_sort(edges_, {}, &Edge::first);
    }

    Tiling run() {
        constexpr size_t kMaxSlabsToAnEdge = 64;
        size_t work = 0;
        for (const Edge& edge : edges_) work += edge.last - edge.first;
        if (work > kMaxSlabsToAnEdge * edges_.size()) return {};

        std::vector<const Edge*> active;
        auto waiting = edges_.begin();
        for (size_t stop = 0; stop < stops_.size(); ++stop) {
            std::erase_if(active, [&](const Edge* edge) { return edge->last == stop; });
            for (; waiting != edges_.end() && waiting->first == stop; ++waiting) active.push_back(&*waiting);
            std::ranges::stable_sort(active, {},
                                     [&](const Edge* e) { return height(*e, stop) + height(*e, stop + 1); });
            if (active.size() % 2 != 0 || !enterSlab(stop, active)) return {};
        }
        return std::move(tiling_);
    }

private:
    struct Edge {
        size_t first;
        size_t last;
        double firstY;
        double lastY;
        bool isFloor;
        bool marked;
    };
    // The floor or ceiling of an open tile.
    struct Bound {
        const Edge* earliest;
        const Edge* latest;
        std::vector<Interval> marks;
    };
    struct Tile {
        size_t first;
        Bound floor;
        Bound ceiling;
    };

    double height(const Edge& edge, size_t stop) const {
        const double share = (stops_[stop] - stops_[edge.first]) / (stops_[edge.last] - stops_[edge.first]);
        return stop == edge.last ? edge.lastY : edge.firstY + (edge.lastY - edge.firstY) * share;
    }

    bool runsOn(const Bound& bound, const Edge& edge) const {
        return bound.latest == &edge || (std::abs(height(*bound.earliest, edge.first) - edge.firstY) <= tolerance_ &&
                                         std::abs(height(*bound.earliest, edge.last) - edge.lastY) <= tolerance_);
    }

    void extend(Bound& bound, const Edge& edge, size_t stop) const {
        bound.latest = &edge;
        if (!edge.marked) return;
        if (bound.marks.empty() || bound.marks.back().second != stops_[stop]) bound.marks.emplace_back(stops_[stop], 0);
        bound.marks.back().second = stops_[stop + 1];
    }

    bool enterSlab(size_t stop, std::span<const Edge* const> active) {
        std::vector<Tile> next;
        auto old = open_.begin();
        for (size_t i = 0; i < active.size(); i += 2) {
            const Edge& floor = *active[i];
            const Edge& ceiling = *active[i + 1];
            if (!floor.isFloor || ceiling.isFloor) return false;
            if (height(floor, stop) > height(ceiling, stop) + tolerance_ ||
                height(floor, stop + 1) > height(ceiling, stop + 1) + tolerance_) {
                return false;
            }
            const auto carriesOn = [&] { return runsOn(old->floor, floor) && runsOn(old->ceiling, ceiling); };
            while (old != open_.end() && !carriesOn() && height(*old->floor.latest, stop) <= height(floor, stop)) {
                close(*old++, stop);
            }
            if (old != open_.end() && carriesOn()) {
                next.push_back(std::move(*old++));
            } else {
                next.push_back({stop, {&floor, &floor, {}}, {&ceiling, &ceiling, {}}});
            }
            extend(next.back().floor, floor, stop);
            extend(next.back().ceiling, ceiling, stop);
        }
        while (old != open_.end()) close(*old++, stop);
        open_ = std::move(next);
        return true;
    }

    // Adds a corner whose edge runs from `from` to `to` in the coordinate that `marks` are given in.
    void addCorner(const Vec2& point, double from, double to, std::span<const Interval> marks) {
        const size_t firstMark = tiling_.marks.size();
        for (const auto& [low, high] : marks) {
            const double a = std::clamp((low - from) / (to - from), 0.0, 1.0);
            const double b = std::clamp((high - from) / (to - from), 0.0, 1.0);
            if (std::abs((a - b) * (to - from)) <= tolerance_) continue;
            tiling_.marks.push_back({uint32_t(tiling_.corners.size()), float(std::min(a, b)), float(std::max(a, b))});
        }
        std::ranges::sort(std::span(tiling_.marks).subspan(firstMark), {}, &EdgeSpan::from);
        tiling_.corners.push_back(point);
        ++tiling_.sizes.back();
    }

    void close(const Tile& tile, size_t stop) {
        const Vec2 a(stops_[tile.first], height(*tile.floor.earliest, tile.first));
        const Vec2 b(stops_[stop], height(*tile.floor.latest, stop));
        const Vec2 c(b.x, height(*tile.ceiling.latest, stop));
        const Vec2 d(a.x, height(*tile.ceiling.earliest, tile.first));
        const bool hasRight = c.y - b.y > tolerance_;
        const bool hasLeft = d.y - a.y > tolerance_;
        if (!hasRight && !hasLeft) return;
        tiling_.sizes.push_back(0);
        addCorner(a, a.x, b.x, tile.floor.marks);
        if (hasRight) addCorner(b, b.y, c.y, uprights_[stop]);
        addCorner(c, c.x, d.x, tile.ceiling.marks);
        if (hasLeft) addCorner(d, d.y, a.y, uprights_[tile.first]);
        tiling_.area += (c.y - b.y + d.y - a.y) * (b.x - a.x) / 2;
    }

    double tolerance_;
    std::vector<double> stops_;
    std::vector<Edge> edges_;
    std::vector<std::vector<Interval>> uprights_;  // the marked edges that stand at each stop
    std::vector<Tile> open_;
    Tiling tiling_;
};

}  // namespace

Tiling tileWithTrapezoids(std::span<const OutlineEdge> outline, double tolerance) {
    if (outline.empty()) return {};
    Tiling alongX = Sweep(outline, tolerance).run();

    std::vector<OutlineEdge> turned;
    turned.reserve(outline.size());
    for (const auto& [from, to, marked] : outline) turned.push_back({{from.y, -from.x}, {to.y, -to.x}, marked});
    Tiling alongY = Sweep(turned, tolerance).run();
    if (alongY.sizes.empty() || (!alongX.sizes.empty() && alongX.sizes.size() <= alongY.sizes.size())) return alongX;
    for (Vec2& corner : alongY.corners) corner = {-corner.y, corner.x};
    return alongY;
}

}  // namespace bspwalk
