#pragma once

#include <cstdint>
#include <span>

namespace bspwalk {

// Why an algorithm made a cut.
enum class CutKind : uint8_t {
    Free,
    Face,
    Axis,
    Edge,
    Random,
    BestScore,
    BestCovered,
    FewestSplits,
    Alpha,
    BetweenClasses,
    Dividing,
    Bisecting,
    Measure,
    Separating,
    OpaLine,
    OpaT,
    Octree,
    Kd,
    SecondStage,
    EdgeLine,
    Anchored,
    Sweep,
    Thread,
    Segment,
    Fallback,
    Given,
    Count,
};

struct CutKindText {
    const char* name;
    const char* reason;
};

CutKindText describe(CutKind kind);

// A set of kinds, a bit each.
using CutKinds = uint32_t;
constexpr CutKinds kAllCutKinds = ~CutKinds{0};
constexpr CutKinds bitOf(CutKind kind) { return CutKinds{1} << unsigned(kind); }

// The kinds that make up one stage of an algorithm, where there is more than one.
struct CutStage {
    const char* name;
    CutKinds kinds;
};
std::span<const CutStage> cutStages();

}  // namespace bspwalk
