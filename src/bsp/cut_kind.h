#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>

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
    Optimal,
    Tangle,  // no cut: see Node::isTangle()
    Count,
};

struct CutKindText {
    const char* name;
    const char* reason;
};

CutKindText describe(CutKind kind);

// A set of kinds, a bit each.
using CutKinds = uint32_t;
static_assert(size_t(CutKind::Count) <= 8 * sizeof(CutKinds));
constexpr CutKinds kAllCutKinds = ~CutKinds{0};
constexpr CutKinds bitOf(CutKind kind) { return CutKinds{1} << unsigned(kind); }

constexpr CutKinds bitsOf(std::initializer_list<CutKind> kinds) {
    CutKinds bits = 0;
    for (const CutKind kind : kinds) bits |= bitOf(kind);
    return bits;
}

// The kinds that make up one stage of an algorithm.
struct CutStage {
    const char* name;
    CutKinds kinds;
};
std::span<const CutStage> cutStages();

// Returns the bits of the kind or the stage with this name, or 0 if there is none.
CutKinds cutKindsNamed(std::string_view name);

}  // namespace bspwalk
