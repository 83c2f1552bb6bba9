#pragma once

#include <charconv>

#ifndef __cpp_lib_to_chars
#include <fast_float/fast_float.h>
#endif

namespace bspwalk {

// This stands in for std::from_chars, which Emscripten's library has only for whole numbers.
inline auto readDouble(const char* first, const char* end, double& value) {
#ifdef __cpp_lib_to_chars
    return std::from_chars(first, end, value);
#else
    return fast_float::from_chars(first, end, value);
#endif
}

}  // namespace bspwalk
