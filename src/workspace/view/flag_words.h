#pragma once

#include <array>

// What the command line calls each value of an enum, in the enum's order. Flags are read and written with these.
namespace bspwalk {

inline constexpr std::array kCutColouringWords{"depth", "splits", "kind"};
inline constexpr std::array kFragmentColouringWords{"material", "fragment", "depth", "splits", "order"};

}  // namespace bspwalk
