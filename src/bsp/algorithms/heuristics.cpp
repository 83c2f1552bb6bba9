// Section 4 of Agarwal, Murali and Vitter's Practical Techniques: the heuristics of Teller, of Airey, and of Thibault
// and Naylor. They differ only in how they score a plane, which is how the paper presents them.
#include <fmt/format.h>

#include <algorithm>

#include "bsp/algorithms/rectangles.h"

namespace bspwalk {
namespace {

// The paper's measures of a plane.
struct Measures {
    double positive;  // f+
    double negative;  // f-
    double split;     // f
    double occlusion;
    double rectangles;
};

struct Merit {
    double value;  // the greater the better
    CutKind kind = CutKind::BestScore;
};

struct Heuristic {
    Merit (*merit)(const Measures&, const BuildOptions&);
    // As the paper states the score, given the kind of the best plane: what it is, whether it is to be high, and the
    // sum for one plane in words and as a number.
    struct ScoreFormula {
        const char* formula;
        bool higherIsBetter;
        double score;
        std::string working;
    };
    ScoreFormula (*tell)(const Measures&, const BuildOptions&, CutKind best);
};

Measures measuresAt(const RectangleCell& cell, int axis, double coordinate) {
    const AxisProfile::Score score = cell.profile(axis).at(coordinate);
    return {double(score.above), double(score.below), double(score.crossed), cell.occlusion(axis, score),
            double(cell.rectangles.size())};
}

double balanceOf(const Measures& m) {
    return std::min(m.positive, m.negative) / std::max({m.positive, m.negative, 1.0});
}

class BestPlane : public RectangleSplitter {
public:
    BestPlane(Set set, Heuristic heuristic) : RectangleSplitter(std::move(set)), heuristic_(heuristic) {}

    Cut chooseAmong(const RectangleCell& cell) const override {
        if (std::optional<Cut> free = cell.freeCut(false)) return *free;
        constexpr double kTie = 1e-9;
        Merit best{-kInfinity};
        std::array<std::vector<double>, 3> ties;
        for (int axis = 0; axis < 3; ++axis) {
            for (const double coordinate : cell.profile(axis).stops(false)) {
                const Merit merit = heuristic_.merit(measuresAt(cell, axis, coordinate), set()->options);
                if (merit.value > best.value + kTie) {
                    best = merit;
                    for (std::vector<double>& tied : ties) tied.clear();
                }
                if (merit.value >= best.value - kTie) ties[axis].push_back(coordinate);
            }
        }
        // The medial plane: the middle one of those tied, on the axis that has the most.
        const int axis = greatestAxis({ties[0].size(), ties[1].size(), ties[2].size()});
        const double medial = ties[axis][ties[axis].size() / 2];
        if (cell.reasons != nullptr) {
            explain(cell, measuresAt(cell, axis, medial), best.kind, ties[0].size() + ties[1].size() + ties[2].size());
        }
        const auto holder = [&](const Rectangle& r) { return r.normal == axis && r.coordinate() == medial; };
        return cell.cutAlong(*std::ranges::find_if(cell.rectangles, holder), best.kind);
    }

private:
    void explain(const RectangleCell& cell, const Measures& chosen, CutKind kind, size_t tied) const {
        Reasons& reasons = *cell.reasons;
        const BuildOptions& options = set()->options;
        const Heuristic::ScoreFormula telling = heuristic_.tell(chosen, options, kind);
        reasons.beginScoring(telling.formula, telling.higherIsBetter, {"f+", "f-", "f", "cover"});
        double maxCover = 0;
        for (int axis = 0; axis < 3; ++axis) {
            for (const double coordinate : cell.profile(axis).stops(false)) {
                const Measures m = measuresAt(cell, axis, coordinate);
                reasons.scored.push_back({Plane::atCoordinate(axis, coordinate),
                                          heuristic_.tell(m, options, kind).score,
                                          {m.positive, m.negative, m.split, m.occlusion}});
                maxCover = std::max(maxCover, m.occlusion);
            }
        }
        reasons.note("rectangles", "rectangles in the cell", chosen.rectangles);
        reasons.note("planes", "planes that hold a rectangle", double(reasons.rankPlanes()));
        reasons.note("f+", "rectangles on the positive side", chosen.positive);
        reasons.note("f-", "rectangles on the negative side", chosen.negative);
        reasons.note("f", "rectangles that it splits", chosen.split);
        reasons.note("cover", "the share of the plane, within the box, that its rectangles cover", chosen.occlusion);
        if (kind != CutKind::BestScore) {
            reasons.note("tau", "τ, the cover that is enough", options.tau);
            reasons.note("most_cover", "the best cover of any plane here", maxCover);
            reasons.say(fmt::format("The best cover of any plane is {:.3g}, which {} τ = {:g}.", maxCover,
                                    kind == CutKind::BestCovered ? "reaches" : "is short of", options.tau));
        }
        reasons.say(reasons.scored.size() == 1
                        ? telling.working + ": the only plane."
                        : fmt::format("{}: the {} of the {} planes.", telling.working,
                                      telling.higherIsBetter ? "highest" : "lowest", reasons.scored.size()));
        if (tied > 1) {
            reasons.say(fmt::format("{} planes tie, and the middle one on the axis with the most is taken.", tied));
        }
    }

    Heuristic heuristic_;
};

SplitterPointer start(const Scene& scene, const BuildOptions& options, Heuristic heuristic) {
    return std::make_shared<BestPlane>(std::make_shared<RectangleSet>(scene, options, false), heuristic);
}

}  // namespace

SplitterPointer startTeller(const Scene& scene, const BuildOptions& options) {
    const auto merit = [](const Measures& m, const BuildOptions& given) {
        // Any plane that is covered well enough beats every one that is not.
        return m.occlusion >= given.tau - 1e-9 ? Merit{1 + m.occlusion, CutKind::BestCovered}
                                               : Merit{-m.split, CutKind::FewestSplits};
    };
    const auto tell = [](const Measures& m, const BuildOptions& /*given*/, CutKind best) -> Heuristic::ScoreFormula {
        if (best == CutKind::BestCovered) {
            return {"cover", true, m.occlusion,
                    fmt::format("So cover decides, and this plane's is {:.3g}", m.occlusion)};
        }
        return {"f, the rectangles split", false, m.split,
                fmt::format("So splits decide, and this plane has {}", m.split)};
    };
    return start(scene, options, {merit, tell});
}

// The paper prints the last term as 0.2 times the split factor, which would reward splitting.
SplitterPointer startAirey(const Scene& scene, const BuildOptions& options) {
    static constexpr auto kMerit = [](const Measures& m, const BuildOptions& /*given*/) {
        return Merit{0.5 * m.occlusion + 0.3 * balanceOf(m) + 0.2 * (1 - m.split / m.rectangles)};
    };
    const auto tell = [](const Measures& m, const BuildOptions& given, CutKind /*best*/) -> Heuristic::ScoreFormula {
        const double score = kMerit(m, given).value;
        return {"0.5 cover + 0.3 balance + 0.2 (1 - split share)", true, score,
                fmt::format("With a cover of {0:.3g}, a balance of {1} to {2} and {3} of {4} split, 0.5 × {0:.3g} + "
                            "0.3 × {5:.3g} + 0.2 × (1 - {6:.3g}) = {7:.3g}",
                            m.occlusion, m.positive, m.negative, m.split, m.rectangles, balanceOf(m),
                            m.split / m.rectangles, score)};
    };
    return start(scene, options, {kMerit, tell});
}

SplitterPointer startThibaultNaylor1(const Scene& scene, const BuildOptions& options) {
    static constexpr auto kMerit = [](const Measures& m, const BuildOptions& given) {
        return Merit{-(std::abs(m.positive - m.negative) + given.weight * m.split)};
    };
    const auto tell = [](const Measures& m, const BuildOptions& given, CutKind /*best*/) -> Heuristic::ScoreFormula {
        const double score = -kMerit(m, given).value;
        return {"|f+ - f-| + w f", false, score,
                fmt::format("|f+ - f-| + w f = |{} - {}| + {:g} × {} = {:g}", m.positive, m.negative, given.weight,
                            m.split, score)};
    };
    return start(scene, options, {kMerit, tell});
}

SplitterPointer startThibaultNaylor2(const Scene& scene, const BuildOptions& options) {
    static constexpr auto kMerit = [](const Measures& m, const BuildOptions& given) {
        return Merit{m.positive * m.negative - given.weight * m.split};
    };
    const auto tell = [](const Measures& m, const BuildOptions& given, CutKind /*best*/) -> Heuristic::ScoreFormula {
        const double score = kMerit(m, given).value;
        return {"f+ f- - w f", true, score,
                fmt::format("f+ f- - w f = {} × {} - {:g} × {} = {}", m.positive, m.negative, given.weight, m.split,
                            score)};
    };
    return start(scene, options, {kMerit, tell});
}

SplitterPointer startThibaultNaylor3(const Scene& scene, const BuildOptions& options) {
    static constexpr auto kMerit = [](const Measures& m, const BuildOptions& given) {
        return Merit{m.positive - given.weight * m.split};
    };
    const auto tell = [](const Measures& m, const BuildOptions& given, CutKind /*best*/) -> Heuristic::ScoreFormula {
        const double score = kMerit(m, given).value;
        return {"f+ - w f", true, score,
                fmt::format("f+ - w f = {} - {:g} × {} = {:g}", m.positive, given.weight, m.split, score)};
    };
    return start(scene, options, {kMerit, tell});
}

}  // namespace bspwalk
