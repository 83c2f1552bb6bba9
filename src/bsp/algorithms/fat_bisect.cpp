// Sections 3 and 4 of Agarwal, Grove, Murali and Vitter's Binary Space Partitions for Fat Rectangles: phases of cuts
// that bisect the corners until none is inside, and then the algorithm for long rectangles.
#include <fmt/format.h>

#include <algorithm>

#include "bsp/algorithms/long_rectangles.h"

namespace bspwalk {
namespace {

Load allAsLong(const RectangleCell& cell) {
    Load load;
    for (const Rectangle& rectangle : cell.rectangles) load.longs.push_back(&rectangle);
    return load;
}

// Section 3.2, with the planar OPA for one class as the remark after Theorem 1 asks.
class TwoClasses : public RectangleSplitter {
public:
    using RectangleSplitter::RectangleSplitter;

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (std::optional<Cut> free = cell.freeCut(true)) return *free;
        const Load load = allAsLong(cell);
        const std::vector<int> classes = classesOf(cell, load.longs);
        if (classes.size() == 1) return handOver(makePlanarOpa(set(), classes[0]), cell);
        if (cell.reasons != nullptr) {
            tellOfContext(cell);
            cell.reasons->enter("two classes");
            cell.reasons->hasToldOfLoad = true;
        }
        return divideLoad(set(), cell, load, shared_from_this());
    }

    void tellOfContext(const RectangleCell& cell) const override {
        cell.reasons->enter("long rectangles");
        cell.reasons->note("f", "long rectangles; no corner is left in the cell", double(cell.rectangles.size()));
        tellOfClasses(cell, allAsLong(cell).longs);
    }
};

class Phase : public RectangleSplitter {
public:
    Phase(Set set, int axis) : RectangleSplitter(std::move(set)), axis_(axis) {}

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (std::optional<Cut> free = cell.freeCut(true)) return *free;
        std::vector<Vec3> corners;
        for (const Rectangle& rectangle : cell.rectangles) cell.addInnerCorners(rectangle, corners);
        if (axis_ == 0 || corners.empty()) {
            if (std::optional<Cut> other = handOverIfDominated(set(), cell)) return *other;
        }
        // Thin rectangles would make α-cuts without limit, so section 7.1 gives a cell that has any to Rounds.
        if (corners.empty() && !Census(cell, set()->options).allAreFat()) {
            return handOver(makeRounds(set()), cell);
        }
        if (corners.empty()) {
            return handOver(afterAlphaCuts(set(), cell, allAsLong(cell).longs, std::make_shared<TwoClasses>(set())),
                            cell);
        }
        const auto median = corners.begin() + std::ssize(corners) / 2;
        std::ranges::nth_element(corners, median, {}, [&](const Vec3& corner) { return corner[axis_]; });
        if (cell.reasons != nullptr) {
            cell.reasons->enter("bisecting phase");
            cell.reasons->note("k", "corners of rectangles inside the cell", double(corners.size()));
            cell.reasons->note("cut_of_phase", "each phase cuts across x, y and z in turn", axis_ + 1);
            cell.reasons->say(fmt::format(
                "{} corners are inside the cell. It is the turn of {}, and the cut goes through their median.",
                corners.size(), "xyz"[axis_]));
        }
        return carriedOnBy(std::make_shared<Phase>(set(), (axis_ + 1) % 3),
                           {Plane::atCoordinate(axis_, (*median)[axis_]), CutKind::Bisecting});
    }

private:
    int axis_;
};

}  // namespace

SplitterPointer startFatBisect(const Scene& scene, const BuildOptions& options) {
    return std::make_shared<Phase>(std::make_shared<RectangleSet>(scene, options, true), 0);
}

}  // namespace bspwalk
