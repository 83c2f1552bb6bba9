#pragma once

#include <span>
#include <string_view>

#include "bsp/splitter.h"

namespace bspwalk {

struct BuildOptions {
    uint64_t seed = 1;
    size_t maxSize = 20'000'000;  // nodes plus fragments

    bool operator==(const BuildOptions&) const = default;
};

struct Algorithm {
    const char* name;
    const char* idea;
    const char* source;
    const char* bound;  // on the size, for n faces
    bool usesSeed;
    SplitterPointer (*start)(const Scene&, const BuildOptions&);
};

// Every algorithm for models. The first is the default.
std::span<const Algorithm> algorithms();

// Throws Failure, listing the names, if there is none of this name.
const Algorithm& findAlgorithm(std::string_view name);

// The splitter for each algorithm's root cell.
SplitterPointer startHybrid(const Scene& scene, const BuildOptions& options);
SplitterPointer startRandom(const Scene& scene, const BuildOptions& options);

}  // namespace bspwalk
