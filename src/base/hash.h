#pragma once

#include <cstdint>

namespace bspwalk {

// Gives a well-mixed value for each pair, by SplitMix64's finaliser.
inline uint64_t mixBits(uint64_t seed, uint64_t value) {
    uint64_t bits = seed * 0xd1342543de82ef95U + (value + 1) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
}

}  // namespace bspwalk
