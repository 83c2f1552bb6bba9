// Rounds: section 3 of Agarwal, Murali and Vitter's Practical Techniques, with thin, slanted and crossing faces treated
// as in section 7 of the paper on fat rectangles. `rounds-teller` is the blend that its section 6 proposes.
#include <fmt/format.h>

#include <cmath>

#include "base/assertion.h"
#include "bsp/algorithms/long_rectangles.h"

namespace bspwalk {
namespace {

// The fat rectangles that were long in the box where the round began, and the corners of the rest. One that has only
// become long since then waits for the next round.
Load loadOf(const RectangleCell& cell, const Box& roundBox) {
    Load load;
    for (size_t i = 0; i < cell.rectangles.size(); ++i) {
        const Rectangle& rectangle = cell.rectangles[i];
        if (!rectangle.fat) continue;
        if (cell.isLongIn(roundBox, *cell.originals[i])) load.longs.push_back(&rectangle);
        cell.addInnerCorners(rectangle, load.corners);
    }
    return load;
}

void tellOfLoad(const RectangleCell& cell, const Load& load) {
    cell.reasons->note("f", "long rectangles: those with no corner in the round's box", double(load.longs.size()));
    cell.reasons->note("k", "corners of the others, inside the cell", double(load.corners.size()));
    tellOfClasses(cell, load.longs);
}

class DividingStage : public RectangleSplitter {
public:
    struct Round {
        int number;  // from 1
        Box box;
        double a;
        double limit;  // the stage ends once the weight is less
        bool byArea;
    };

    DividingStage(Set set, const Round& round, Pointer nextRound)
        : RectangleSplitter(std::move(set)), round_(round), nextRound_(std::move(nextRound)) {}

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (std::optional<Cut> free = cell.freeCut(true)) {
            if (cell.reasons != nullptr) tellOfContext(cell);
            return *free;
        }
        Load load = loadOf(cell, round_.box);
        load.cornerWeight = round_.a;
        load.byArea = round_.byArea;
        if (load.weight() < round_.limit) return handOver(nextRound_, cell);
        if (cell.reasons != nullptr) {
            tellOfContext(cell);
            cell.reasons->enter("dividing stage");
            cell.reasons->hasToldOfLoad = true;
            cell.reasons->say(
                fmt::format("The weight f + a k = {} + {:.3g} × {} = {:.1f} is not yet under {:.1f}, an a-th of what "
                            "the round began with, so it is divided again.",
                            load.longs.size(), round_.a, load.corners.size(), load.weight(), round_.limit));
        }
        return divideLoad(set(), cell, load, shared_from_this());
    }

    void tellOfContext(const RectangleCell& cell) const override {
        cell.reasons->enter(fmt::format("round {}", round_.number));
        cell.reasons->note("round", "counted from 1 along the path from the root", round_.number);
        cell.reasons->note("a", "what a corner weighs, and how many times lighter the round makes each box", round_.a);
        cell.reasons->note("limit", "the weight under which the round ends", round_.limit);
        tellOfLoad(cell, loadOf(cell, round_.box));
    }

private:
    Round round_;
    Pointer nextRound_;
};

class RoundStart : public RectangleSplitter {
public:
    RoundStart(Set set, bool byArea, int number = 1)
        : RectangleSplitter(std::move(set)), byArea_(byArea), number_(number) {}

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (std::optional<Cut> free = cell.freeCut(true)) {
            if (cell.reasons != nullptr) {
                cell.reasons->enter(fmt::format("before round {}", number_));
                cell.reasons->note("round", "the one that comes next", number_);
            }
            return *free;
        }
        if (std::optional<Cut> other = handOverIfDominated(set(), cell)) return *other;
        Load load = loadOf(cell, cell.box);
        BSPWALK_ASSERT(load.weight() >= 1);
        load.cornerWeight = parameterA(cell, load);
        const DividingStage::Round round{number_, cell.box, load.cornerWeight, load.weight() / load.cornerWeight,
                                         byArea_};
        const auto dividing =
            std::make_shared<DividingStage>(set(), round, std::make_shared<RoundStart>(set(), byArea_, number_ + 1));
        return handOver(afterAlphaCuts(set(), cell, load.longs, dividing), cell);
    }

private:
    double parameterA(const RectangleCell& cell, const Load& load) const {
        if (set()->options.roundsA >= 1) return set()->options.roundsA;
        const auto f = double(load.longs.size());
        const auto k = double(load.corners.size());
        // With a = f this round is the last. Its f cuts could each split every thin rectangle, so section 7.1 allows
        // that only where there is none.
        if (k == 0 && Census(cell, set()->options).allAreFat()) return f;
        return std::exp2(std::sqrt(std::log2(f + k)));
    }

    bool byArea_;
    int number_;
};

}  // namespace

RectangleSplitter::Pointer makeRounds(RectangleSplitter::Set set) {
    return std::make_shared<RoundStart>(std::move(set), false);
}

SplitterPointer startRounds(const Scene& scene, const BuildOptions& options) {
    return makeRounds(std::make_shared<RectangleSet>(scene, options, true));
}

SplitterPointer startRoundsTeller(const Scene& scene, const BuildOptions& options) {
    return std::make_shared<RoundStart>(std::make_shared<RectangleSet>(scene, options, true), true);
}

}  // namespace bspwalk
