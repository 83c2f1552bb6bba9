#pragma once

#include <cstdint>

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
    Count,
};

struct CutKindText {
    const char* name;
    const char* reason;
};

CutKindText describe(CutKind kind);

}  // namespace bspwalk
