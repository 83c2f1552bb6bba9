#include "bsp/algorithms/algorithms.h"

#include <fmt/core.h>

#include <cmath>

#include "base/failure.h"

namespace bspwalk {

std::span<const Algorithm> algorithms() {
    constexpr const char* kPractical =
        "Agarwal, Murali and Vitter, Practical Techniques for Constructing BSPs for Orthogonal Rectangles";
    constexpr const char* kCylindrical = "Agarwal, Guibas, Murali and Vitter, Cylindrical Static and Kinetic BSPs";
    constexpr const char* kNone = "none proven";
    constexpr auto kSquare = [](double n) { return n * n; };
    constexpr auto kNearlyLinear = [](double n) { return n * std::exp2(std::sqrt(std::log2(n))); };
    using enum CutKind;
    constexpr CutKinds kOfRounds = bitsOf({Free, Alpha, BetweenClasses, Dividing});
    constexpr CutKinds kOfScores = bitsOf({Free, BestScore});
    static constexpr Algorithm kTable[] = {
        {"hybrid", "Scores a sample of face, axis and edge planes by the work they leave.", "bspwalk", kNone, Seed,
         startHybrid, nullptr, bitsOf({Free, Face, Axis, Edge})},
        {"random", "Cuts along the faces in a random order, taking free cuts first.",
         "Paterson and Yao, Efficient BSPs for Hidden-Surface Removal and Solid Modeling", "O(n^2) expected", Seed,
         startRandom, kSquare, bitsOf({Free, CutKind::Random})},
        {"rounds", "In each round, parts the long rectangles by class, then divides them and the corners evenly.",
         kPractical, "n 2^O(sqrt(log n)) for fat rectangles", Seed | Fatness | RoundsA | HandOver, startRounds,
         kNearlyLinear, kOfRounds},
        {"rounds-teller", "Rounds, but a dividing cut goes along a well covered plane where it can.", kPractical,
         "n 2^O(sqrt(log n)) for fat rectangles", Seed | Fatness | RoundsA | Tau | HandOver, startRoundsTeller,
         kNearlyLinear, kOfRounds | bitOf(BestCovered)},
        {"fat-bisect", "Bisects the corners along each axis in turn, until every rectangle is long.",
         "Agarwal, Grove, Murali and Vitter, BSPs for Fat Rectangles", "O(n^(4/3)) for fat rectangles",
         Seed | Fatness | HandOver, startFatBisect, [](double n) { return n * std::cbrt(n); },
         bitsOf({Free, Bisecting, Alpha, BetweenClasses, OpaLine, OpaT})},
        {"teller", "Takes the best covered plane, or else the one that splits the fewest.", kPractical, kNone,
         Seed | Tau, startTeller, nullptr, bitsOf({Free, BestCovered, FewestSplits})},
        {"airey", "Weighs how well a plane is covered, how evenly it divides, and how little it splits.", kPractical,
         kNone, Seed, startAirey, nullptr, kOfScores},
        {"thibault-naylor-1", "Makes the two sides as equal as it can, at a price for each split.", kPractical, kNone,
         Seed | Weight, startThibaultNaylor1, nullptr, kOfScores},
        {"thibault-naylor-2", "Makes the product of the two sides as large as it can, at a price for each split.",
         kPractical, kNone, Seed | Weight, startThibaultNaylor2, nullptr, kOfScores},
        {"thibault-naylor-3", "Leaves as much as it can on the positive side, at a price for each split.", kPractical,
         kNone, Seed | Weight, startThibaultNaylor3, nullptr, kOfScores},
        {"paterson-yao", "Quarters the product of the edge counts along the three axes, then finishes in plan.",
         "Paterson and Yao, Optimal BSPs for Orthogonal Objects", "O(n^1.5) for rectangles", Seed, startPatersonYao,
         [](double n) { return n * std::sqrt(n); }, bitsOf({Free, Measure, Separating, OpaLine, OpaT})},
        {"de-berg", "Splits cubes until they hold no corner of any face's box, then cuts along the faces.",
         "de Berg, Linear Size BSPs for Uncluttered Scenes", "O(n) for uncluttered scenes", Seed | WholeObjects,
         startDeBerg, [](double n) { return n; }, bitsOf({Octree, Kd, SecondStage})},
        {"cylindrical", "Raises vertical planes over the edges in a random order, taking free cuts first.",
         kCylindrical, "O(n^2) expected", Seed | WholeLines, startCylindrical, kSquare, bitsOf({Free, EdgeLine})},
        {"cylindrical-sweep", "Divides the plan into trapezoids by weighted medians, which keeps the tree shallow.",
         kCylindrical, "O((n+k) log n), for k crossings in plan", 0, startCylindricalSweep, nullptr,
         bitsOf({Free, Anchored, Sweep})},
    };
    return kTable;
}

unsigned optionsHeededBy(const Algorithm& algorithm, const BuildOptions& options) {
    const bool isFinished = (algorithm.buildOptions & GivenPlanes) != 0 && options.finish != nullptr;
    return algorithm.buildOptions | (isFinished ? options.finish->buildOptions : 0);
}

BuildOptions heededBy(const Algorithm& algorithm, const BuildOptions& options) {
    BuildOptions heeded{.maxSize = options.maxSize, .planar = options.planar};
    const auto keep = [&](BuildOption buildOption, auto BuildOptions::*member) {
        if ((optionsHeededBy(algorithm, options) & buildOption) != 0) heeded.*member = options.*member;
    };
    keep(Seed, &BuildOptions::seed);
    keep(Tau, &BuildOptions::tau);
    keep(Weight, &BuildOptions::weight);
    keep(Fatness, &BuildOptions::fatness);
    keep(RoundsA, &BuildOptions::roundsA);
    keep(WholeLines, &BuildOptions::wholeLines);
    keep(HandOver, &BuildOptions::handOver);
    keep(WholeObjects, &BuildOptions::wholeObjects);
    keep(GivenPlanes, &BuildOptions::given);
    keep(GivenPlanes, &BuildOptions::finish);
    return heeded;
}

const Algorithm& findAlgorithm(std::string_view name) {
    std::string names;
    for (const Algorithm& algorithm : algorithms()) {
        if (algorithm.name == name) return algorithm;
        names += fmt::format("{}{}", names.empty() ? "" : ", ", algorithm.name);
    }
    throw Failure(fmt::format("there is no algorithm '{}' for models; choose from {}", name, names));
}

bool mayLeaveTangles(const Algorithm& algorithm, const BuildOptions& options) {
    return options.allowsTangles && !options.planar && algorithm.start == startHybrid;
}

}  // namespace bspwalk
