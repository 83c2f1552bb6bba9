#include "bsp/algorithms/long_rectangles.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

namespace bspwalk {
namespace {

AxisProfile profileOfCorners(const Load& load, int axis, double tolerance) {
    AxisProfile corners(tolerance);
    for (const Vec3& corner : load.corners) corners.addFlat(corner[axis]);
    corners.sort();
    return corners;
}

using Interval = std::pair<double, double>;

// Intervals that only touch stay apart.
std::vector<Interval> unionOf(std::vector<Interval> intervals, double tolerance) {
    std::ranges::sort(intervals);
    std::vector<Interval> runs;
    for (const Interval& interval : intervals) {
        if (runs.empty() || interval.first >= runs.back().second - tolerance) {
            runs.push_back(interval);
        } else {
            runs.back().second = std::max(runs.back().second, interval.second);
        }
    }
    return runs;
}

// Makes a grid of cuts that were settled in advance, the middle one first.
class PlannedCuts : public RectangleSplitter {
public:
    using Coordinates = std::array<std::vector<double>, 3>;  // rising

    PlannedCuts(Set set, Coordinates coordinates, CutKind kind, Pointer then)
        : RectangleSplitter(std::move(set)),
          coordinates_(std::move(coordinates)),
          kind_(kind),
          then_(std::move(then)) {}

    Cut chooseAmong(const RectangleCell& cell) const override {
        for (int axis = 0; axis < 3; ++axis) {
            const auto first = std::ranges::upper_bound(coordinates_[axis], cell.box.low[axis] + cell.tolerance);
            const auto last = std::ranges::lower_bound(coordinates_[axis], cell.box.high[axis] - cell.tolerance);
            if (first >= last) continue;
            if (cell.reasons != nullptr) explain(cell, size_t(last - first));
            return {Plane::atCoordinate(axis, first[(last - first) / 2]), kind_};
        }
        return handOver(then_, cell);
    }

private:
    void explain(const RectangleCell& cell, size_t count) const {
        Reasons& reasons = *cell.reasons;
        // The stage that planned these cuts has told of itself, if it did so in this very cell.
        if (!reasons.hasToldOfLoad) then_->tellOfContext(cell);
        if (kind_ == CutKind::Alpha) reasons.enter("separating stage");
        reasons.note("planned", "planned cuts across this axis that are still to be made in the cell", double(count));
        reasons.say(
            kind_ == CutKind::Alpha
                ? "Some long rectangles ran along the box's longest edge. Cuts were planned through the ends of their "
                  "shadows, which leave at most two classes in each part."
                : "No plane between the runs of two classes is even enough, so both ends of the heaviest run are cut.");
        if (count > 1) reasons.say(fmt::format("This is the middle one of {}.", count));
    }

    Coordinates coordinates_;
    CutKind kind_;
    Pointer then_;
};

// Keeps the best of the planes that leave at most two thirds of the weight on each side.
class EvenCuts {
public:
    EvenCuts(const RectangleCell& cell, const Load& load, double tau) : cell_(cell), load_(load), tau_(tau) {
        if (cell.reasons != nullptr) {
            cell.reasons->beginScoring("rectangles crossed", false, {"heavier side's share", "held"});
            if (load.byArea) cell.reasons->partNames.emplace_back("cover");
        }
    }

    // `units` are what counts 1 each along this axis. No plane may pass through one of `barred`.
    void tryAxis(int axis, const AxisProfile& units, std::span<const Interval> barred) {
        const AxisProfile corners = profileOfCorners(load_, axis, cell_.tolerance);
        const double total = units.size() + load_.cornerWeight * corners.size();
        for (const double at : cell_.profile(axis).stops(true)) {
            const auto run = std::ranges::upper_bound(barred, at + cell_.tolerance, {}, &Interval::second);
            if (!cell_.isInner(axis, at) || (run != barred.end() && run->first < at - cell_.tolerance)) continue;
            const AxisProfile::Score unit = units.at(at);
            const AxisProfile::Score corner = corners.at(at);
            const double heavier = std::max(unit.below + load_.cornerWeight * corner.below,
                                            unit.above + load_.cornerWeight * corner.above);
            if (total == 0 || 3 * heavier > (2 + 1e-9) * total) continue;
            const AxisProfile::Score all = cell_.profile(axis).at(at);
            const double covered = load_.byArea ? cell_.occlusion(axis, all) : 0;
            const Rank rank(load_.byArea && covered >= tau_ ? -covered : 1, all.crossed, -all.held, heavier);
            if (cell_.reasons != nullptr) {
                cell_.reasons->scored.push_back(
                    {Plane::atCoordinate(axis, at), all.crossed, {heavier / total, double(all.held)}});
                if (load_.byArea) cell_.reasons->scored.back().parts.push_back(covered);
            }
            if (best_ && rank >= best_->first) continue;
            best_ = {rank, Plane::atCoordinate(axis, at)};
            heavierShare_ = heavier / total;
        }
    }

    std::optional<Cut> best(CutKind kind) const {
        if (!best_) return std::nullopt;
        if (cell_.reasons != nullptr) explain(kind, best_->first, *cell_.reasons);
        return Cut{best_->second, std::get<0>(best_->first) <= 0 ? CutKind::BestCovered : kind};
    }

private:
    using Rank = std::tuple<double, int, int, double>;

    void explain(CutKind kind, const Rank& rank, Reasons& reasons) const {
        const auto [lackOfCover, crossed, lackOfHeld, heavier] = rank;
        if (lackOfCover <= 0) {
            reasons.scoreMeaning = "cover";
            reasons.higherIsBetter = true;
            for (Reasons::Scored& one : reasons.scored) one.score = one.parts.back();
        }
        reasons.note("planes", "planes that leave at most 2/3 of the weight on each side",
                     double(reasons.rankPlanes()));
        reasons.note("heavier_share", "of the weight, on the heavier side; at most 2/3", heavierShare_);
        reasons.note("crossed", "rectangles that it crosses", crossed);
        if (kind == CutKind::BetweenClasses) {
            reasons.say(
                "The long rectangles are of two classes, which fall into runs along the third axis, and the cut must "
                "pass between runs.");
        }
        if (kind == CutKind::Fallback) {
            reasons.say("Rectangles cross or nearly touch here, so the lemmas fail, and any axis may be cut.");
        }
        reasons.say(fmt::format("{} planes leave at most 2/3 of the weight on each side. This one leaves {:.0f}%, and ",
                                reasons.scored.size(), 100 * heavierShare_) +
                    (lackOfCover <= 0
                         ? fmt::format("its cover of {:.3g} is the best, and reaches τ = {:g}.", -lackOfCover, tau_)
                         : fmt::format("crosses the fewest rectangles: {}.", crossed)));
        if (load_.byArea && lackOfCover > 0) reasons.say(fmt::format("None has a cover of τ = {:g}.", tau_));
        if (lackOfCover <= 0) {
            reasons.note("cover", "the share of the plane, within the box, that its rectangles cover", -lackOfCover);
        }
    }

    const RectangleCell& cell_;
    const Load& load_;
    double tau_;
    std::optional<std::pair<Rank, Plane>> best_;
    double heavierShare_ = 0;
};

// Lemma 2. Rectangles of two classes would cross if they shared a stretch of the third axis, so along it they fall
// into runs of one class each. Either a plane between runs is even enough, or one run holds a third of the weight.
std::optional<Cut> divideTwoClasses(const RectangleSplitter::Set& set, const RectangleCell& cell, const Load& load,
                                    int axis, const RectangleSplitter::Pointer& then) {
    AxisProfile longs(cell.tolerance);
    std::vector<Interval> intervals;
    for (const Rectangle* rectangle : load.longs) {
        if (rectangle->normal == axis) {
            longs.addFlat(rectangle->coordinate());
        } else {
            longs.addInterval(rectangle->box.low[axis], rectangle->box.high[axis]);
            intervals.emplace_back(rectangle->box.low[axis], rectangle->box.high[axis]);
        }
    }
    longs.sort();
    const std::vector<Interval> runs = unionOf(std::move(intervals), cell.tolerance);
    EvenCuts even(cell, load, set->options.tau);
    even.tryAxis(axis, longs, runs);
    if (std::optional<Cut> cut = even.best(CutKind::BetweenClasses)) return carriedOnBy(then, *cut);

    const AxisProfile corners = profileOfCorners(load, axis, cell.tolerance);
    const auto weightWithin = [&](const Interval& run) {
        const auto within = [&](const AxisProfile& p) {
            return p.at(run.second).below - p.at(run.first).below - p.at(run.first).held;
        };
        return within(longs) + load.cornerWeight * within(corners);
    };
    const auto heaviest = std::ranges::max_element(runs, {}, weightWithin);
    if (heaviest == runs.end() || (!cell.isInner(axis, heaviest->first) && !cell.isInner(axis, heaviest->second))) {
        return std::nullopt;
    }
    PlannedCuts::Coordinates ends;
    ends[axis] = {heaviest->first, heaviest->second};
    return handOver(std::make_shared<PlannedCuts>(set, std::move(ends), CutKind::BetweenClasses, then), cell);
}

// Lemma 1. Seen along its class, a long rectangle is a segment, and counts by its ends.
std::optional<Cut> divideEnds(const RectangleCell& cell, const Load& load, double tau, int onlyClass, CutKind kind) {
    EvenCuts even(cell, load, tau);
    for (int axis = 0; axis < 3; ++axis) {
        if (axis == onlyClass) continue;
        AxisProfile ends(cell.tolerance);
        for (const Rectangle* rectangle : load.longs) {
            const int run = 3 - rectangle->normal - cell.classOf(*rectangle);
            for (const Vec3& end : {rectangle->box.low, rectangle->box.high}) {
                if (cell.classOf(*rectangle) != axis && cell.isInner(run, end[run])) ends.addFlat(end[axis]);
            }
        }
        ends.sort();
        even.tryAxis(axis, ends, {});
    }
    return even.best(kind);
}

}  // namespace

Census::Census(const RectangleCell& cell, const BuildOptions& options) {
    for (const Rectangle& rectangle : cell.rectangles) {
        const auto [u, v] = rectangle.inPlaneAxes();
        if (rectangle.fat) {
            fat += std::max(1, cell.innerEnds(rectangle, u) * cell.innerEnds(rectangle, v));
        } else {
            ++thin;
        }
    }
    if (!options.handOver) return;
    for (const Piece& piece : cell.cell.pieces) slanted += cell.cell.scene.planeOf(piece.face).axis() < 0;
}

std::optional<Cut> handOverIfDominated(const RectangleSplitter::Set& set, const RectangleCell& cell) {
    const Census census(cell, set->options);
    if (std::max(census.thin, census.slanted) < census.fat) return std::nullopt;
    if (cell.reasons != nullptr) {
        cell.reasons->enter("handed over");
        cell.reasons->note("m", "thin rectangles", double(census.thin));
        cell.reasons->note("f+k", "long fat rectangles, and the other fat ones' corners", double(census.fat));
        cell.reasons->say(fmt::format(
            "There are {} {}, and f + k is only {}, so {} takes the cell.", std::max(census.thin, census.slanted),
            census.slanted > census.thin ? "slanted faces" : "thin rectangles", census.fat,
            census.slanted > census.thin ? "the random auto-partition" : "Paterson and Yao's algorithm"));
    }
    if (census.slanted <= census.thin) return handOver(makePatersonYao(set), cell);
    const SplitterPointer random = startRandom(cell.cell.scene, set->options);
    return carriedOnBy(random, random->choose(cell.cell));
}

std::vector<int> classesOf(const RectangleCell& cell, std::span<const Rectangle* const> longs) {
    std::vector<int> classes;
    for (int axis = 0; axis < 3; ++axis) {
        if (std::ranges::any_of(longs, [&](const Rectangle* r) { return cell.classOf(*r) == axis; })) {
            classes.push_back(axis);
        }
    }
    return classes;
}

void tellOfClasses(const RectangleCell& cell, std::span<const Rectangle* const> longs) {
    for (int axis = 0; axis < 3; ++axis) {
        const auto count = std::ranges::count_if(longs, [&](const Rectangle* r) { return cell.classOf(*r) == axis; });
        cell.reasons->note(fmt::format("class_{}", "xyz"[axis]),
                           fmt::format("long rectangles that cross the box along {}", "xyz"[axis]), double(count));
    }
}

// The rectangles that run along the box's longest edge are, being fat, wide as well; so their shadows on each of the
// other two edges have few gaps. The cuts go through the ends of those shadows.
RectangleSplitter::Pointer afterAlphaCuts(const RectangleSplitter::Set& set, const RectangleCell& cell,
                                          std::span<const Rectangle* const> longs,
                                          const RectangleSplitter::Pointer& then) {
    if (longs.empty()) return then;
    const int longest = greatestAxis(cell.box.size());
    std::array<std::vector<Interval>, 3> shadows;
    for (const Rectangle* rectangle : longs) {
        if (cell.classOf(*rectangle) != longest) continue;
        const int axis = 3 - longest - rectangle->normal;
        shadows[axis].emplace_back(rectangle->box.low[axis], rectangle->box.high[axis]);
    }
    PlannedCuts::Coordinates cuts;
    for (int axis = 0; axis < 3; ++axis) {
        for (const auto& [low, high] : unionOf(shadows[axis], cell.tolerance)) {
            cuts[axis].insert(cuts[axis].end(), {low, high});
        }
        std::ranges::sort(cuts[axis]);
    }
    return std::make_shared<PlannedCuts>(set, std::move(cuts), CutKind::Alpha, then);
}

Cut divideLoad(const RectangleSplitter::Set& set, const RectangleCell& cell, const Load& load,
               const RectangleSplitter::Pointer& then) {
    const std::vector<int> classes = classesOf(cell, load.longs);
    std::optional<Cut> cut;
    if (classes.size() == 2) cut = divideTwoClasses(set, cell, load, 3 - classes[0] - classes[1], then);
    if (classes.size() < 2) {
        cut = divideEnds(cell, load, set->options.tau, classes.empty() ? -1 : classes[0], CutKind::Dividing);
    }
    // The lemmas fail only for rectangles that cross, or that nearly touch.
    if (!cut) cut = divideEnds(cell, load, set->options.tau, -1, CutKind::Fallback);
    if (!cut && cell.reasons != nullptr) {
        cell.reasons->say("No plane is even enough, since rectangles cross here, so the first is taken.");
    }
    return carriedOnBy(then, cut.value_or(cell.cutAlong(cell.rectangles[0], CutKind::Fallback)));
}

}  // namespace bspwalk
