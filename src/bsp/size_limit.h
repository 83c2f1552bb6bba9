#pragma once

#include <span>
#include <string>

#include "base/failure.h"

namespace bspwalk {

// Work that was given up at its caller's limit on size, or at the one that the free memory sets. A program can catch it
// to say how the first is raised.
class SizeLimitPassed : public Failure {
public:
    using Failure::Failure;

    bool isForMemory = false;
    std::string blame;  // a sentence on the objects that were split most; may be empty
};

// With a name and a count of splits for each object.
std::string sentenceOfBlame(std::span<const std::string> names, std::span<const size_t> splits);

}  // namespace bspwalk
