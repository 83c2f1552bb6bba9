#include "bsp/tangles.h"

#include <algorithm>
#include <numeric>

#include "base/parallel.h"
#include "geometry/outliers.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// A tangle of this many pieces is still small enough on screen for the mask to cull.
constexpr size_t kPiecesToJudge = 3000;
// Long pieces would be multiplied many times over before their cells were so small.
constexpr double kMaxGrowthAtTheTop = 2;
// Fewer pieces than this cost little however they are cut.
constexpr size_t kMinInATangle = 48;
// A building has up to 1.7 fragments to a merged face, and a few of its cells three times that.
constexpr double kGrowthOfATangle = 2.5;
// The top of a building's tree multiplies its pieces by 1.1 at most. Among tubes that says more than a path does, since
// their growth comes from the rare paths that lead to crossings.
constexpr double kTellingGrowthAtTheTop = 1.2;
constexpr double kSplitsAlwaysAffordedAtTheTop = 40'000;
constexpr double kFragmentsAlwaysAfforded = 400'000;
constexpr double kGrowthAlwaysAfforded = 3;

// Knuth's estimate of a tree's size: follow one path, taking each side as likely as it has pieces, and let each cut
// stand for all those of its level. Gives the fragments for each of the cell's pieces, or `enough` if it is past that.
double growthAlongAPath(const Scene& scene, const UncutCell& start, uint64_t path, double enough, Progress& progress) {
    Partitioner partitioner(scene);
    UncutCell cell = start;
    for (Piece& piece : cell.pieces) piece = partitioner.makePiece(piece.face, piece.corners());
    Random random(mixBits(start.seed, path + 2));
    std::vector<Piece> coplanar;
    double stored = 0;
    double waiting = 1;
    while (cell.pieces.size() > 1 && stored + waiting < enough) {
        progress.throwIfCancelled();
        const double weight = waiting / double(cell.pieces.size());
        Cut cut = chooseCut(scene, cell);
        CutCell made = makeCut(std::move(cell), std::move(cut), partitioner, coplanar);
        const size_t left = made.front.pieces.size() + made.back.pieces.size();
        stored += weight * double(coplanar.size());
        waiting = weight * double(left);
        cell = std::move(left > 0 && random.below(left) < made.front.pieces.size() ? made.front : made.back);
    }
    return std::min(stored + waiting, enough);
}

}  // namespace

bool isReadyToJudge(const UncutCell& cell) {
    return cell.pieces.size() <= kPiecesToJudge || cell.growth > kMaxGrowthAtTheTop;
}

// Cells whose pieces the cuts above have already split often are sampled apart, so that a few are not missed among
// many.
bool needsTangles(const Scene& scene, std::span<const UncutCell* const> cells, Progress& progress) {
    constexpr size_t kMaxTried = 12;  // of either sort
    const double afforded = std::max(kFragmentsAlwaysAfforded, kGrowthAlwaysAfforded * double(scene.faces.size()));
    double splits = 0;
    for (const UncutCell* cell : cells) {
        if (cell->growth > kTellingGrowthAtTheTop) splits += double(cell->pieces.size()) * (1 - 1 / cell->growth);
    }
    if (splits > std::max(kSplitsAlwaysAffordedAtTheTop, 0.1 * double(scene.faces.size()))) return true;

    double fragments = 0;
    for (const bool suspects : {true, false}) {
        std::vector<const UncutCell*> tried;
        std::vector<size_t> ends;  // of each cell's pieces, counted through them all
        for (const UncutCell* cell : cells) {
            if ((cell->growth > kTellingGrowthAtTheTop) != suspects) continue;
            tried.push_back(cell);
            ends.push_back(cell->pieces.size() + (ends.empty() ? 0 : ends.back()));
        }
        if (tried.empty()) continue;
        // Each draw stands for as many pieces. One wild path must not decide, so a high one is tried twice more.
        const size_t draws = std::min(kMaxTried, 1 + 2 * ends.back() / kPiecesToJudge);
        const double pieces = double(ends.back()) / double(draws);
        std::vector<double> growths(draws);
        forEachRun(draws, 1, [&](size_t draw, size_t /*end*/) {
            const UncutCell& cell =
                *tried[std::ranges::upper_bound(ends, size_t((double(draw) + 0.5) * pieces)) - ends.begin()];
            const auto along = [&](uint64_t path) {
                return growthAlongAPath(scene, cell, 3 * draw + path, 1 + afforded / pieces, progress);
            };
            const double first = along(0);
            growths[draw] = first <= kGrowthAlwaysAfforded ? first : median({first, along(1), along(2)});
        });
        fragments += pieces * std::accumulate(growths.begin(), growths.end(), 0.0);
    }
    return fragments > afforded;
}

bool multiplies(const Scene& scene, const UncutCell& cell, Progress& progress) {
    constexpr int kPaths = 3;
    if (cell.pieces.size() < kMinInATangle) return false;
    if (cell.growth > kTellingGrowthAtTheTop) return true;
    // The mean of the paths decides, but each is followed only until the answer is sure.
    double wanted = kPaths * kGrowthOfATangle;
    for (int path = 0; path < kPaths; ++path) {
        const int later = kPaths - 1 - path;
        const double growth = growthAlongAPath(scene, cell, path, wanted - later, progress);
        if (growth >= wanted - later) return true;
        wanted -= growth;
    }
    return false;
}

bool isWorthMaking(const Scene& scene, const UncutCell& cell, const Cut& cut) {
    constexpr size_t kMinWorthParting = 600;
    constexpr size_t kPiecesToASplit = 64;
    std::array<size_t, 4> counts{};
    for (const Piece& piece : cell.pieces) ++counts[size_t(sideOfPiece(piece, cut.plane, scene.tolerance))];
    const auto [front, back, coplanar, split] = counts;
    const size_t all = cell.pieces.size();
    if (split * kPiecesToASplit > all) return false;
    // Glass is exact only outside a tangle.
    const bool storesGlass = cut.face != Cut::kNoFace && scene.materialOf(cut.face).translucent();
    return storesGlass || (all >= kMinWorthParting && 10 * (std::min(front, back) + coplanar) >= all);
}

}  // namespace bspwalk
