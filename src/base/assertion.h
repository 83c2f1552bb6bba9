#pragma once

// States an invariant of our own; a user's bad input is a Failure instead. It is checked in every build, so that the
// program which is tested is the one that people run. Keep it out of the innermost loops.
#define BSPWALK_ASSERT(condition) ((condition) ? void() : ::bspwalk::assertionFailed(#condition, __FILE__, __LINE__))

namespace bspwalk {

[[noreturn]] void assertionFailed(const char* condition, const char* file, int line);

}  // namespace bspwalk
