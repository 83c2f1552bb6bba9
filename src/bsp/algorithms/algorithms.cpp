#include "bsp/algorithms/algorithms.h"

#include <fmt/core.h>

namespace bspwalk {

std::span<const Algorithm> algorithms() {
    static constexpr Algorithm kTable[] = {
        {"hybrid", "Scores a sample of face, axis and edge planes by the work they leave.", "this project",
         "none proven", true, startHybrid},
        {"random", "Cuts along the faces in a random order, taking free cuts first.",
         "Paterson and Yao, Efficient Binary Space Partitions (1990)", "O(n^2) expected", true, startRandom},
    };
    return kTable;
}

const Algorithm& findAlgorithm(std::string_view name) {
    std::string names;
    for (const Algorithm& algorithm : algorithms()) {
        if (algorithm.name == name) return algorithm;
        names += fmt::format("{}{}", names.empty() ? "" : ", ", algorithm.name);
    }
    throw Failure(fmt::format("there is no algorithm '{}' for models; choose from {}", name, names));
}

}  // namespace bspwalk
