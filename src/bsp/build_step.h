#pragma once

#include "bsp/algorithms/algorithms.h"
#include "bsp/partition.h"

// One step of a build. The builder takes it for every cell, and an explanation again along one path.
namespace bspwalk {

// A cell that has yet to be cut.
struct UncutCell {
    std::vector<Piece> pieces;
    Box box;
    uint64_t seed;
    SplitterPointer splitter;
    size_t idleCuts = 0;  // consecutive cuts that left everything on one side
    double growth = 1;    // what the cuts above it have multiplied their cells' pieces by
};

struct CutCell {
    Cut cut;  // its splitters have gone to the sides
    UncutCell front;
    UncutCell back;
    uint32_t splits;
    bool makesNode;  // otherwise it parts nothing, and the side that has the pieces takes the cell's place
};

// Returns the root cell, which holds `faces`, or all of the scene's faces if that is empty.
UncutCell rootCell(const Scene& scene, const Algorithm& algorithm, const BuildOptions& options,
                   Partitioner& partitioner, std::span<const uint32_t> faces = {});

Cut chooseCut(const Scene& scene, const UncutCell& cell, Reasons* reasons = nullptr);

// Divides a cell by a cut. `coplanar` gets the pieces in its plane. The back side reuses the storage of `spare`.
CutCell makeCut(UncutCell cell, Cut cut, Partitioner& partitioner, std::vector<Piece>& coplanar,
                std::vector<Piece> spare = {});

}  // namespace bspwalk
