#pragma once

#include <span>
#include <string>

#include "base/failure.h"

namespace bspwalk {

// SizeLimitPassed is thrown when a build passes its caller's limit on size, or the limit that free memory sets. A
// program can catch it to say how to raise the former.
class SizeLimitPassed : public Failure {
public:
    using Failure::Failure;

    bool isForMemory = false;
    std::string blame;  // a sentence on the objects that were split most; may be empty
};

// Returns a sentence on the objects that were split most, given each object's name and count of splits.
std::string sentenceOfBlame(std::span<const std::string> names, std::span<const size_t> splits);

}  // namespace bspwalk
