// Paterson and Yao's random auto-partition.
#include "geometry/random.h"

#include <algorithm>

#include "bsp/algorithms/algorithms.h"

namespace bspwalk {
namespace {

class RandomAutoPartition : public Splitter {
public:
    explicit RandomAutoPartition(uint64_t seed) : seed_(seed) {}

    // One permutation serves the whole tree: a face's place in it is its hash.
    Cut choose(const Cell& cell) const override {
        const Piece& first = *std::ranges::min_element(cell.pieces, {}, [&](const Piece& piece) {
            return std::pair(!piece.isFree(), mixBits(seed_, piece.face));
        });
        return Cut::along(cell.scene, first.face, first.isFree() ? CutKind::Free : CutKind::Random);
    }

private:
    uint64_t seed_;
};

}  // namespace

SplitterPointer startRandom(const Scene& /*scene*/, const BuildOptions& options) {
    return std::make_shared<RandomAutoPartition>(options.seed);
}

}  // namespace bspwalk
