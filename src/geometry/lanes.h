#pragma once

#include <cstdint>

// Compiles a function both for AVX2 and for any x86-64, and picks one when the program starts. What it calls must be
// BSPWALK_INLINE to share in that. Sanitized builds take the plain version, so that the tests run both.
// With ipa-ra, GCC calls a plain function that it did not inline without clearing the registers' upper halves. On some
// processors each such call stalls, and the whole is several times slower.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define BSPWALK_FOR_EACH_PROCESSOR __attribute__((target_clones("avx2", "default"), optimize("no-ipa-ra")))
#else
#define BSPWALK_FOR_EACH_PROCESSOR
#endif
#define BSPWALK_INLINE __attribute__((always_inline)) inline

// These SIMD types use the vector extensions of GCC and Clang, which serve every processor.
namespace bspwalk {

constexpr int kLanes = 8;
using Floats = float __attribute__((vector_size(32), aligned(16)));
using Ints = int32_t __attribute__((vector_size(32), aligned(16)));
using Bits = uint32_t __attribute__((vector_size(32), aligned(16)));
using Floats4 = float __attribute__((vector_size(16)));
using Ints4 = int32_t __attribute__((vector_size(16)));

template <typename Lanes>
BSPWALK_INLINE Lanes lesser(const Lanes& a, const Lanes& b) {
    return a < b ? a : b;
}

template <typename Lanes>
BSPWALK_INLINE Lanes greater(const Lanes& a, const Lanes& b) {
    return a > b ? a : b;
}

BSPWALK_INLINE Floats spread(float value) { return value - Floats{}; }
BSPWALK_INLINE Floats4 spread4(float value) { return value - Floats4{}; }
BSPWALK_INLINE Floats4 lowHalf(const Floats& v) { return __builtin_shufflevector(v, v, 0, 1, 2, 3); }
BSPWALK_INLINE Floats4 highHalf(const Floats& v) { return __builtin_shufflevector(v, v, 4, 5, 6, 7); }

BSPWALK_INLINE bool anyBit(const Bits& v) {
    using Halves = uint64_t __attribute__((vector_size(16)));
    const auto words = (Halves)(__builtin_shufflevector(v, v, 0, 1, 2, 3) | __builtin_shufflevector(v, v, 4, 5, 6, 7));
    return (words[0] | words[1]) != 0;
}

// Returns a bit for each lane of a comparison's result.
BSPWALK_INLINE uint32_t laneBits(const Bits& v) {
#ifdef __SSE__
    const auto low = uint32_t(__builtin_ia32_movmskps((Floats4)__builtin_shufflevector(v, v, 0, 1, 2, 3)));
    return low | uint32_t(__builtin_ia32_movmskps((Floats4)__builtin_shufflevector(v, v, 4, 5, 6, 7))) << 4U;
#else
    const Bits bits = v & Bits{1, 2, 4, 8, 16, 32, 64, 128};
    const auto both = __builtin_shufflevector(bits, bits, 0, 1, 2, 3) | __builtin_shufflevector(bits, bits, 4, 5, 6, 7);
    return both[0] | both[1] | both[2] | both[3];
#endif
}

// Returns the least lane of each of four vectors.
BSPWALK_INLINE Floats4 minOfEach(const Floats4& a, const Floats4& b, const Floats4& c, const Floats4& d) {
    const Floats4 ab = lesser(__builtin_shufflevector(a, b, 0, 4, 1, 5), __builtin_shufflevector(a, b, 2, 6, 3, 7));
    const Floats4 cd = lesser(__builtin_shufflevector(c, d, 0, 4, 1, 5), __builtin_shufflevector(c, d, 2, 6, 3, 7));
    return lesser(__builtin_shufflevector(ab, cd, 0, 1, 4, 5), __builtin_shufflevector(ab, cd, 2, 3, 6, 7));
}

BSPWALK_INLINE float minLane(const Floats4& v) { return minOfEach(v, v, v, v)[0]; }
BSPWALK_INLINE float minLane(const Floats& v) { return minLane(lesser(lowHalf(v), highHalf(v))); }
BSPWALK_INLINE float maxLane(const Floats& v) { return -minLane(-v); }

}  // namespace bspwalk
