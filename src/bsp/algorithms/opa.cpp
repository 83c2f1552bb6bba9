// The Orthogonal Partition Algorithm of Paterson and Yao's section 3, which cuts no segment more than twice. It works
// on rectangles as they look along one axis.
//
// The paper colours segments, but all it needs is one side of the cell on which every anchored segment may be cut
// once more. That green side is the whole state here; Lemma 1 says how each cut hands it on.
#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "bsp/algorithms/rectangles.h"

namespace bspwalk {
namespace {

struct BoxSide {
    int axis;
    bool high;
};

class PlanarOpa : public RectangleSplitter {
public:
    // The second cut of a T-decomposition.
    struct Stem {
        Rectangle along;
        bool barIsAnchoredHigh;
    };

    PlanarOpa(Set set, int longAxis, BoxSide green, const std::optional<Stem>& stem = {})
        : RectangleSplitter(std::move(set)), longAxis_(longAxis), green_(green), stem_(stem) {}

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (cell.reasons != nullptr) tellOfSegments(cell, *cell.reasons);
        if (stem_) {
            if (cell.reasons != nullptr) {
                cell.reasons->say(
                    "This is the stem of the T whose bar was the cut above: the longest segment anchored opposite the "
                    "green side.");
            }
            // The bar seals its own end of the cell from red segments; the other part takes the stem's line.
            const BoxSide stemLine{stem_->along.normal, stem_->barIsAnchoredHigh};
            Cut cut = cell.cutAlong(stem_->along, CutKind::OpaT);
            return withSides(std::move(cut), stem_->barIsAnchoredHigh, next(green_), next(stemLine));
        }
        // By Lemma 1 (i), these cuts leave each part a green side in the same direction: the old one, or the cut.
        if (const Rectangle* free = middleFreeSegment(cell)) return cell.cutAlong(*free, CutKind::Free);
        if (std::optional<Cut> free = freePieceCut(cell.cell)) return *free;
        if (const Rectangle* segment = lineCuttingNothingAnchored(cell)) {
            return cell.cutAlong(*segment, CutKind::OpaLine);
        }
        return decompose(cell);
    }

private:
    void tellOfSegments(const RectangleCell& cell, Reasons& reasons) const {
        const auto anchored = std::ranges::count_if(cell.rectangles, [&](const Rectangle& r) {
            return isAnchored(cell, r, false) || isAnchored(cell, r, true);
        });
        reasons.enter("planar OPA");
        reasons.note("segments", fmt::format("rectangles, which are segments when seen along {}", "xyz"[longAxis_]),
                     double(cell.rectangles.size()));
        reasons.note("anchored", "those with an end on a side of the cell", double(anchored));
        reasons.say(fmt::format("Seen along {}, the cell holds {} segments, {} of them anchored.", "xyz"[longAxis_],
                                cell.rectangles.size(), anchored));
    }

    int runOf(const Rectangle& segment) const { return 3 - longAxis_ - segment.normal; }
    double endOf(const Rectangle& segment, bool high) const {
        return (high ? segment.box.high : segment.box.low)[runOf(segment)];
    }
    bool isAnchored(const RectangleCell& cell, const Rectangle& segment, bool high) const {
        return !cell.isInner(runOf(segment), endOf(segment, high));
    }

    SplitterPointer next(BoxSide green, const std::optional<Stem>& stem = {}) const {
        return std::make_shared<PlanarOpa>(set(), longAxis_, green, stem);
    }

    static Cut withSides(Cut cut, bool firstIsHigh, SplitterPointer first, SplitterPointer second) {
        (firstIsHigh ? cut.front : cut.back) = std::move(first);
        (firstIsHigh ? cut.back : cut.front) = std::move(second);
        return cut;
    }

    const Rectangle* middleFreeSegment(const RectangleCell& cell) const {
        std::vector<const Rectangle*> free;
        for (const Rectangle& segment : cell.rectangles) {
            if (isAnchored(cell, segment, false) && isAnchored(cell, segment, true)) free.push_back(&segment);
        }
        std::ranges::stable_sort(free, {}, [](const Rectangle* r) { return std::pair(r->normal, r->coordinate()); });
        if (!free.empty()) cell.tellOfFree(free, "The middle one goes first.");
        return free.empty() ? nullptr : free[free.size() / 2];
    }

    // Step (ii) allows any such line. One near the middle keeps the tree shallow, and then few splits keep it small.
    const Rectangle* lineCuttingNothingAnchored(const RectangleCell& cell) const {
        Box clear = cell.box;
        for (const Rectangle& segment : cell.rectangles) {
            const int run = runOf(segment);
            if (isAnchored(cell, segment, false)) clear.low[run] = std::max(clear.low[run], endOf(segment, true));
            if (isAnchored(cell, segment, true)) clear.high[run] = std::min(clear.high[run], endOf(segment, false));
        }
        if (cell.reasons != nullptr) cell.reasons->beginScoring("segments crossed", false, {"larger side"});
        const Rectangle* best = nullptr;
        std::tuple<int, int, int> bestRank;
        for (const Rectangle& segment : cell.rectangles) {
            const double at = segment.coordinate();
            if (at < clear.low[segment.normal] - cell.tolerance || at > clear.high[segment.normal] + cell.tolerance) {
                continue;
            }
            const AxisProfile::Score score = cell.profile(segment.normal).at(at);
            const int larger = std::max(score.below, score.above);
            // A cut is balanced enough if it leaves three quarters on a side at most, or only a few.
            const int excess = std::max(0, larger - std::max(16, 3 * int(cell.rectangles.size()) / 4));
            const std::tuple rank(excess, score.crossed, larger);
            if (cell.reasons != nullptr) {
                cell.reasons->scored.push_back(
                    {Plane::atCoordinate(segment.normal, at), score.crossed, {double(larger)}});
            }
            if (best != nullptr && rank >= bestRank) continue;
            best = &segment;
            bestRank = rank;
        }
        if (cell.reasons != nullptr && best != nullptr) {
            cell.reasons->say(
                fmt::format("{} lines cut no anchored one. Of those nearest the middle, this crosses the fewest "
                            "others, {}, and leaves at most {} on a side.",
                            cell.reasons->rankPlanes(), std::get<1>(bestRank), std::get<2>(bestRank)));
            cell.reasons->note("planes", "lines that cut no anchored segment", double(cell.reasons->scored.size()));
        }
        return best;
    }

    // Step (iii), with the green side where the paper has the right. The stem s is the longest segment anchored
    // opposite it, and the bar t is the first anchored segment that the stem's line meets.
    Cut decompose(const RectangleCell& cell) const {
        const double toward = green_.high ? 1 : -1;
        const Rectangle* stem = nullptr;
        for (const Rectangle& s : cell.rectangles) {
            if (runOf(s) != green_.axis || !isAnchored(cell, s, !green_.high)) continue;
            if (stem == nullptr || toward * endOf(s, green_.high) > toward * endOf(*stem, green_.high)) stem = &s;
        }
        const Rectangle* bar = nullptr;
        for (const Rectangle& t : cell.rectangles) {
            if (stem == nullptr || t.normal != green_.axis ||
                (!isAnchored(cell, t, false) && !isAnchored(cell, t, true))) {
                continue;
            }
            if (!cell.isInnerTo(t.box, stem->normal, stem->coordinate())) continue;
            if (bar == nullptr || toward * t.coordinate() < toward * bar->coordinate()) bar = &t;
        }
        if (cell.reasons != nullptr) {
            cell.reasons->say(
                bar == nullptr
                    ? "Segments cross here, so there is no T to make, and the middle one is taken."
                    : fmt::format("Every segment's line cuts an anchored one, so a T is made. The green side, on which "
                                  "anchored segments may be cut once more, is at the {} end of {}. "
                                  "This is the bar: the first anchored segment that the stem's line meets.",
                                  green_.high ? "high" : "low", "xyz"[green_.axis]));
        }
        // Only segments that cross each other can leave no stem or no bar.
        if (bar == nullptr) return cell.cutAlong(cell.rectangles[cell.rectangles.size() / 2], CutKind::Fallback);
        return withSides(cell.cutAlong(*bar, CutKind::OpaT), green_.high, nullptr,
                         next(green_, Stem{*stem, isAnchored(cell, *bar, true)}));
    }

    int longAxis_;
    BoxSide green_;
    std::optional<Stem> stem_;
};

}  // namespace

RectangleSplitter::Pointer makePlanarOpa(RectangleSplitter::Set set, int longAxis) {
    return std::make_shared<PlanarOpa>(std::move(set), longAxis, BoxSide{longAxis == 0 ? 1 : 0, true});
}

}  // namespace bspwalk
