#pragma once

#include "base/failure.h"

namespace bspwalk {

// Work that was given up at its caller's limit on size. A program can catch it to say how that limit is raised.
class SizeLimitPassed : public Failure {
    using Failure::Failure;
};

}  // namespace bspwalk
