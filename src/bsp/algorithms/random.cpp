// Paterson and Yao's random auto-partition.
#include <algorithm>

#include "bsp/algorithms/algorithms.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

class AutoPartition : public Splitter {
public:
    AutoPartition(uint64_t seed, CutKind kind, CutKind freeKind) : seed_(seed), kind_(kind), freeKind_(freeKind) {}

    // One permutation serves the whole tree: a face's place in it is its hash.
    Cut choose(const Cell& cell) const override {
        const Piece& first = *std::ranges::min_element(cell.pieces, {}, [&](const Piece& piece) {
            return std::pair(!piece.isFree(), mixBits(seed_, piece.face));
        });
        return Cut::along(cell.scene, first.face, first.isFree() ? freeKind_ : kind_);
    }

private:
    uint64_t seed_;
    CutKind kind_;
    CutKind freeKind_;
};

}  // namespace

SplitterPointer makeAutoPartition(uint64_t seed, CutKind kind, CutKind freeKind) {
    return std::make_shared<AutoPartition>(seed, kind, freeKind);
}

SplitterPointer startRandom(const Scene& /*scene*/, const BuildOptions& options) {
    return makeAutoPartition(options.seed, CutKind::Random, CutKind::Free);
}

}  // namespace bspwalk
