#include "base/assertion.h"

#include <cstdio>
#include <cstdlib>

namespace bspwalk {

void assertionFailed(const char* condition, const char* file, int line) {
    std::fprintf(stderr, "bspwalk: internal error at %s:%d: expected %s\n", file, line, condition);
    std::abort();
}

}  // namespace bspwalk
