#pragma once

#include <memory>
#include <optional>
#include <span>

#include "bsp/cut_kind.h"
#include "bsp/reasons.h"
#include "geometry/split.h"
#include "scene/scene.h"

namespace bspwalk {

// The part of a face that lies in one cell, while the tree is being built.
struct Piece {
    // Set in the label of an edge that lies on the cell's boundary. The other bits name the face's edge.
    static constexpr uint32_t kOnBoundary = 1U << 31U;

    glm::vec3 low;  // the box around it, rounded outward
    uint32_t face;
    glm::vec3 high;
    uint16_t cornerCount;
    uint16_t innerEdges : 15;  // how many of its edges pass through the cell's interior
    bool rejoined : 1;
    LabelledCorner* firstCorner;

    std::span<LabelledCorner> corners() const { return {firstCorner, cornerCount}; }
    // A free piece reaches right across its cell.
    bool isFree() const { return innerEdges == 0; }
};

Side sideOfPiece(const Piece& piece, const Plane& plane, double tolerance);

// A convex region that still holds pieces.
struct Cell {
    const Scene& scene;
    std::span<const Piece> pieces;  // in the order of their faces
    Box box;                        // the whole scene's, less what axis-parallel cuts above have taken
    uint64_t seed;                  // depends only on the build's seed and the path from the root
    Reasons* reasons = nullptr;     // null, unless this choice is to be explained; it must not change the choice
};

class Splitter;
using SplitterPointer = std::shared_ptr<const Splitter>;

struct Cut {
    static constexpr uint32_t kNoFace = UINT32_MAX;

    Plane plane;
    CutKind kind;
    uint32_t face = kNoFace;  // if set, this face is stored in the node however its corners were rounded
    SplitterPointer front;    // for each side; null carries on with the same splitter
    SplitterPointer back;
    bool isKept = false;  // it gets a node even if it has everything on one side

    static Cut along(const Scene& scene, uint32_t face, CutKind kind) { return {scene.planeOf(face), kind, face}; }
};

// Makes `stage` the splitter of each side for which the cut names none.
inline Cut carriedOnBy(const SplitterPointer& stage, Cut cut) {
    if (!cut.front) cut.front = stage;
    if (!cut.back) cut.back = stage;
    return cut;
}

// An algorithm, at some stage of its work. Cells are split in parallel, so a splitter never changes; it hands a
// later stage to the two sides through its Cut. The builder leaves out a cut that has everything on one side, and
// moves on to that side's splitter.
class Splitter {
public:
    virtual ~Splitter() = default;
    virtual Cut choose(const Cell& cell) const = 0;
};

// Returns a cut along the median free piece, as ordered by the normal of the first free one, if any piece is free.
std::optional<Cut> freePieceCut(const Cell& cell);
// Records a free cut in the cell's Reasons, which it must have. `faces` are all those that are free, and `rule` says
// which of several is taken.
void tellOfFreeCut(const Cell& cell, std::span<const uint32_t> faces, const char* rule = "The middle one goes first.");

}  // namespace bspwalk
