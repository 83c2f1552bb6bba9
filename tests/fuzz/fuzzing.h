#pragma once

#include <functional>

#include "bsp/builder.h"
#include "paint/model/paint_model.h"
#include "system/temporary_folder.h"

namespace bspwalk {

// Where a fuzzed file is said to be, so that its side files are looked for in an empty folder.
inline Path fuzzedPath(const char* name) {
    static const TemporaryFolder folder;
    return folder.path() / name;
}

// Reads, builds and lays out for painting. Refusing is right; anything else that goes wrong is a finding.
inline int buildOrRefuse(const std::function<Mesh(Progress&)>& read) {
    try {
        Progress progress;
        const auto scene = makeScene(read(progress), {}, progress);
        makePaintModel(buildTree(scene, findAlgorithm("hybrid"), {.maxSize = 100'000}, progress), progress);
    } catch (const Failure&) {
        return 0;
    }
    return 0;
}

}  // namespace bspwalk
