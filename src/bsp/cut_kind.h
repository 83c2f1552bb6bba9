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
    Count,
};

struct CutKindText {
    const char* name;
    const char* reason;
};

CutKindText describe(CutKind kind);

}  // namespace bspwalk
