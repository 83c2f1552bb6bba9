// Section 4 of Agarwal, Murali and Vitter's Practical Techniques: the heuristics of Teller, of Airey, and of Thibault
// and Naylor. They differ only in how they score a plane, which is how the paper presents them.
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

using Heuristic = Merit (*)(const Measures&, const BuildOptions&);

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
                const AxisProfile::Score score = cell.profile(axis).at(coordinate);
                const Merit merit = heuristic_({double(score.above), double(score.below), double(score.crossed),
                                                cell.occlusion(axis, score), double(cell.rectangles.size())},
                                               set()->options);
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
        const auto holder = [&](const Rectangle& r) { return r.normal == axis && r.coordinate() == medial; };
        return cell.cutAlong(*std::ranges::find_if(cell.rectangles, holder), best.kind);
    }

private:
    Heuristic heuristic_;
};

SplitterPointer start(const Scene& scene, const BuildOptions& options, Heuristic heuristic) {
    return std::make_shared<BestPlane>(std::make_shared<RectangleSet>(scene, options, false), heuristic);
}

}  // namespace

SplitterPointer startTeller(const Scene& scene, const BuildOptions& options) {
    return start(scene, options, [](const Measures& m, const BuildOptions& given) {
        // Any plane that is covered well enough beats every one that is not.
        return m.occlusion >= given.tau - 1e-9 ? Merit{1 + m.occlusion, CutKind::BestCovered}
                                               : Merit{-m.split, CutKind::FewestSplits};
    });
}

// The paper prints the last term as 0.2 times the split factor, which would reward splitting.
SplitterPointer startAirey(const Scene& scene, const BuildOptions& options) {
    return start(scene, options, [](const Measures& m, const BuildOptions& /*given*/) {
        const double balance = std::min(m.positive, m.negative) / std::max({m.positive, m.negative, 1.0});
        return Merit{0.5 * m.occlusion + 0.3 * balance + 0.2 * (1 - m.split / m.rectangles)};
    });
}

SplitterPointer startThibaultNaylor1(const Scene& scene, const BuildOptions& options) {
    return start(scene, options, [](const Measures& m, const BuildOptions& given) {
        return Merit{-(std::abs(m.positive - m.negative) + given.weight * m.split)};
    });
}

SplitterPointer startThibaultNaylor2(const Scene& scene, const BuildOptions& options) {
    return start(scene, options, [](const Measures& m, const BuildOptions& given) {
        return Merit{m.positive * m.negative - given.weight * m.split};
    });
}

SplitterPointer startThibaultNaylor3(const Scene& scene, const BuildOptions& options) {
    return start(scene, options, [](const Measures& m, const BuildOptions& given) {
        return Merit{m.positive - given.weight * m.split};
    });
}

}  // namespace bspwalk
