// Paterson and Yao's random auto-partition.
#include <fmt/format.h>

#include <algorithm>

#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/random_order.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

class AutoPartition : public Splitter {
public:
    AutoPartition(uint64_t seed, CutKind kind) : seed_(seed), kind_(kind) {}

    // One permutation serves the whole tree: a face's place in it is its hash.
    Cut choose(const Cell& cell) const override {
        const Piece& first = *std::ranges::min_element(cell.pieces, {}, [&](const Piece& piece) {
            return std::pair(!piece.isFree(), mixBits(seed_, piece.face));
        });
        if (cell.reasons != nullptr) explain(cell, first, *cell.reasons);
        return Cut::along(cell.scene, first.face, first.isFree() && kind_ == CutKind::Random ? CutKind::Free : kind_);
    }

private:
    void explain(const Cell& cell, const Piece& first, Reasons& reasons) const {
        const RandomOrder order(cell.scene.faces.size(), seed_);
        const auto rankOf = [&](const Piece& piece) { return order.rankOf(mixBits(seed_, piece.face)); };
        reasons.beginScoring("its face's place in the random order", false);
        for (const Piece& piece : cell.pieces) {
            // Counting the sides of every slanted plane of a large cell would take too long to be worth it.
            constexpr size_t kMaxRivals = 200;
            const bool isEarly = rankOf(piece) * double(cell.pieces.size()) <= double(kMaxRivals * order.size());
            if (piece.isFree() == first.isFree() && (isEarly || &piece == &first)) {
                reasons.scored.push_back({cell.scene.planeOf(piece.face), rankOf(piece)});
            }
        }
        const auto free = std::ranges::count_if(cell.pieces, &Piece::isFree);
        const bool listsAll = reasons.scored.size() == (free > 0 ? size_t(free) : cell.pieces.size());
        if (kind_ == CutKind::SecondStage) {
            reasons.enter("second stage");
            reasons.say("No corner of a bounding box is inside the cell, so its faces are taken in a random order.");
        }
        if (kind_ == CutKind::Fallback) {
            reasons.enter("fallback");
            reasons.say("The algorithm's own rules do not cover this cell, so its faces are taken in a random order.");
        }
        reasons.note("rank", fmt::format("its face's place among the scene's {}", order.size()), rankOf(first));
        reasons.note("free", "faces with no edge inside the cell", double(free));
        reasons.note("planes",
                     listsAll ? "the planes that the contending faces lie in" : "the planes of the earliest faces",
                     double(reasons.rankPlanes()));
        reasons.say(fmt::format("This face is number {} of {} in the random order: the earliest of the {} {}.",
                                rankOf(first), order.size(), free > 0 ? size_t(free) : cell.pieces.size(),
                                free > 0 ? "with no edge inside the cell, which go first" : "in the cell"));
    }

    uint64_t seed_;
    CutKind kind_;
};

}  // namespace

SplitterPointer makeAutoPartition(uint64_t seed, CutKind kind) { return std::make_shared<AutoPartition>(seed, kind); }

SplitterPointer startRandom(const Scene& /*scene*/, const BuildOptions& options) {
    return makeAutoPartition(options.seed, CutKind::Random);
}

}  // namespace bspwalk
