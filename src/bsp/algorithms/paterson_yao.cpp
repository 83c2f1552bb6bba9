// Sections 4 and 5 of Paterson and Yao's Optimal Binary Space Partitions for Orthogonal Objects, choosing the axis as
// section 4 of Practical Techniques does. A rectangle stands for those of its edges that are inside the cell.
#include <fmt/format.h>

#include <algorithm>

#include "bsp/algorithms/measure_cut.h"
#include "bsp/algorithms/rectangles.h"

namespace bspwalk {
namespace {

class PatersonYao : public RectangleSplitter {
public:
    using RectangleSplitter::RectangleSplitter;

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (std::optional<Cut> free = cell.freeCut(true)) return *free;
        Vec3 edges(0);  // how many run along each axis
        Vec3 facing(0);
        for (const Rectangle& rectangle : cell.rectangles) {
            const auto [u, v] = rectangle.inPlaneAxes();
            edges[u] += cell.innerEnds(rectangle, v);
            edges[v] += cell.innerEnds(rectangle, u);
            facing[rectangle.normal] += 1;
        }
        const int fewest = greatestAxis(-edges);
        if (cell.reasons != nullptr) explain(edges, fewest, *cell.reasons);
        if (edges[fewest] > 0) return reduceMeasure(cell, fewest);

        // Stage 2. Seen along an axis that no rectangle faces, they are segments in a plane.
        for (int axis = 0; axis < 3; ++axis) {
            if (facing[axis] == 0 && edges[axis] > 0) return handOver(makePlanarOpa(set(), axis), cell);
        }
        return separate(cell, fewest);
    }

private:
    static void explain(const Vec3& edges, int fewest, Reasons& reasons) {
        reasons.enter(edges[fewest] > 0 ? "stage 1" : "stage 2");
        for (int axis = 0; axis < 3; ++axis) {
            reasons.note(fmt::format("edges_{}", "xyz"[axis]),
                         fmt::format("rectangles' edges inside the cell that run along {}", "xyz"[axis]), edges[axis]);
        }
        reasons.note("measure", "the product of the three", edges.x * edges.y * edges.z);
        reasons.say(fmt::format("Inside the cell, {} edges run along x, {} along y and {} along z.", edges.x, edges.y,
                                edges.z));
    }

    static Cut reduceMeasure(const RectangleCell& cell, int axis) {
        std::vector<AxisProfile> families(2, AxisProfile(cell.tolerance));
        for (const Rectangle& rectangle : cell.rectangles) {
            for (const int run : rectangle.inPlaneAxes()) {
                const int across = 3 - run - rectangle.normal;
                for (const Vec3& end : {rectangle.box.low, rectangle.box.high}) {
                    if (run != axis && cell.isInner(across, end[across])) {
                        families[run == (axis + 1) % 3].addFlat(end[axis]);
                    }
                }
            }
        }
        for (AxisProfile& family : families) family.sort();
        if (cell.reasons == nullptr) return {Plane::atCoordinate(axis, chooseMeasureCut(families)), CutKind::Measure};
        Reasons& reasons = *cell.reasons;
        reasons.beginScoring("the greater side's product of the other two counts", false,
                             {"product below", "product above"});
        double least = kInfinity;
        const double coordinate = chooseMeasureCut(families, [&](double at, double below, double above) {
            reasons.scored.push_back({Plane::atCoordinate(axis, at), std::max(below, above), {below, above}});
            least = std::min(least, std::max(below, above));
        });
        const double product = double(families[0].size()) * families[1].size();
        reasons.note("product", "of the two counts that the cut divides", product);
        reasons.note("product_left", "the same on the greater side; at most a quarter", least);
        reasons.say(
            fmt::format("The cut goes across {}, which has the fewest, since only those can be split. The other two "
                        "multiply to {}, and this plane leaves each side at most {}, where the lemma allows {:g}.",
                        "xyz"[axis], product, least, product / 4));
        return {Plane::atCoordinate(axis, coordinate), CutKind::Measure};
    }

    // With no edge along `axis`, rectangles that face the other two would cross if they shared a stretch of it; so
    // there are planes between them that cut nothing. The most even is taken.
    static Cut separate(const RectangleCell& cell, int axis) {
        if (cell.reasons != nullptr) cell.reasons->beginScoring("rectangles crossed", false, {"larger side"});
        double best = 0;
        std::pair<int, int> bestRank{std::numeric_limits<int>::max(), 0};
        for (const double coordinate : cell.profile(axis).stops(true)) {
            const AxisProfile::Score score = cell.profile(axis).at(coordinate);
            const std::pair rank(score.crossed, std::max(score.below, score.above));
            if (!cell.isInner(axis, coordinate)) continue;
            if (cell.reasons != nullptr) {
                cell.reasons->scored.push_back(
                    {Plane::atCoordinate(axis, coordinate), rank.first, {double(rank.second)}});
            }
            if (rank >= bestRank) continue;
            bestRank = rank;
            best = coordinate;
        }
        if (bestRank.first == std::numeric_limits<int>::max()) {
            return cell.cutAlong(cell.rectangles[0], CutKind::Fallback);
        }
        if (cell.reasons != nullptr) {
            cell.reasons->say(
                fmt::format("With none along {}, the rectangles part into slabs across it. This plane crosses {}, and "
                            "leaves at most {} on a side.",
                            "xyz"[axis], bestRank.first, bestRank.second));
        }
        return {Plane::atCoordinate(axis, best), CutKind::Separating};
    }
};

}  // namespace

RectangleSplitter::Pointer makePatersonYao(RectangleSplitter::Set set) {
    return std::make_shared<PatersonYao>(std::move(set));
}

SplitterPointer startPatersonYao(const Scene& scene, const BuildOptions& options) {
    return makePatersonYao(std::make_shared<RectangleSet>(scene, options, false));
}

}  // namespace bspwalk
