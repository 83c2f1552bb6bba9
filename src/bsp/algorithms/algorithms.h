#pragma once

#include <span>
#include <string_view>

#include "base/progress.h"
#include "bsp/splitter.h"

namespace bspwalk {

struct Algorithm;
struct GivenCuts;

struct BuildOptions {
    uint64_t seed = 1;
    size_t maxSize = 20'000'000;  // nodes plus fragments
    double tau = 0.5;             // Teller's: the share of a plane that must be covered
    double weight = 8;            // Thibault and Naylor's w: what a split costs
    double fatness = 30;          // the greatest aspect ratio of a fat rectangle
    double roundsA = 0;           // Rounds' parameter a; below 1, the paper's formula sets it for each round
    bool wholeLines = false;      // a line cuts every cell that it crosses, not only those that its edge meets
    bool planar = false;          // the scene is a raised plan, so nothing is cut across its vertical
    bool handOver = false;        // a cell in which slanted faces outnumber the fat rectangles goes to `random`
    bool wholeObjects = false;    // de Berg's objects are the file's, and not its faces
    std::shared_ptr<const GivenCuts> given;  // for givenAlgorithm()
    bool allowsTangles = false;              // where hybrid's cuts would only multiply the faces; see tangles.h
    double memoryShare = 0.8;                // of what is free when the build starts, for the tree and for painting it
    const Algorithm* finish = nullptr;       // cuts the cells that the given planes leave; null for the fallback

    bool operator==(const BuildOptions&) const = default;
};

// Which of BuildOptions an algorithm heeds, besides the size limit.
enum BuildOption : unsigned {
    Seed = 1,
    Tau = 2,
    Weight = 4,
    Fatness = 8,
    RoundsA = 16,
    WholeLines = 32,
    HandOver = 64,
    WholeObjects = 128,
    GivenPlanes = 256
};

using StartSplitter = SplitterPointer(const Scene&, const BuildOptions&);

struct Algorithm {
    const char* name;
    const char* idea;
    const char* source;
    const char* bound;  // on the size, for n faces
    unsigned buildOptions;
    StartSplitter* start;                  // gives the splitter of the root cell
    double (*growth)(double n) = nullptr;  // the bound, but for its constant; null if there is none
    CutKinds kinds = 0;                    // those of its own rules, without the ones that it hands cells over to
    // Any long work that must come before the first cut. It gives the options for `start`.
    BuildOptions (*prepare)(const std::shared_ptr<const Scene>&, const BuildOptions&, Progress&) = nullptr;
};

// Returns the bits of BuildOption that the algorithm heeds, with those of any that finishes for it.
unsigned optionsHeededBy(const Algorithm& algorithm, const BuildOptions& options);

// Returns `options` with all that the algorithm ignores reset to its default, so that options which give the same tree
// are equal. Tangles are always off, since trees are compared whole.
BuildOptions heededBy(const Algorithm& algorithm, const BuildOptions& options);

// Returns whether the algorithm's tree may have tangles, and so differ from the one that is compared.
bool mayLeaveTangles(const Algorithm& algorithm, const BuildOptions& options);

// Returns `options` with tangles off, for work that needs every face fully partitioned.
inline BuildOptions withoutTangles(BuildOptions options) {
    options.allowsTangles = false;
    return options;
}

// Returns every algorithm for models. The first is the default.
std::span<const Algorithm> algorithms();

// Throws Failure, listing the names, if there is none of this name.
const Algorithm& findAlgorithm(std::string_view name);

StartSplitter startHybrid, startRandom, startRounds, startRoundsTeller, startFatBisect, startTeller, startAirey,
    startThibaultNaylor1, startThibaultNaylor2, startThibaultNaylor3, startPatersonYao, startDeBerg, startCylindrical,
    startCylindricalSweep;

// Returns the random auto-partition as a stage of another algorithm, which labels its cuts with this kind.
SplitterPointer makeAutoPartition(uint64_t seed, CutKind kind);

}  // namespace bspwalk
