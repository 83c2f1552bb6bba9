#pragma once

#include "base/progress.h"
#include "bsp/algorithms/algorithms.h"
#include "bsp/tree.h"

namespace bspwalk {

// An Explanation says why one node was cut as it was. Its planes and points are in the file's coordinates, and its
// nodes are numbered as in the tree file.
struct Explanation {
    // A plane that was scored or chosen, and how the cell's pieces lie to it.
    struct Candidate : Reasons::Scored {
        size_t front = 0;
        size_t back = 0;
        size_t split = 0;

        void count(Side side) {
            front += size_t{side == Side::Front};
            back += size_t{side == Side::Back};
            split += size_t{side == Side::Spanning};
        }
    };

    uint32_t node = 0;
    CutKind kind = CutKind::Face;
    size_t pieces = 0;
    size_t cutsLeftOut = 0;             // in this cell, before this one: they parted nothing, and so have no node
    Reasons reasons;                    // its `scored` have gone to `candidates`
    std::vector<Candidate> candidates;  // the chosen one, and then its rivals, best first
    std::vector<std::vector<Vec3>> splitPieces;  // up to a few thousand

    // Returns how many of the cell's pieces lie in a candidate's plane, which are those that it counts nowhere else.
    size_t piecesIn(const Candidate& one) const { return pieces - one.front - one.back - one.split; }
};

// Nothing is stored while a tree is built. A cut depends only on its cell, its splitter and its seed, so this makes the
// cuts from the root to `node` again, and listens to the last. The algorithm and options must be those of the tree.
Explanation explainNode(const Tree& tree, const Algorithm& algorithm, const BuildOptions& options, uint32_t node,
                        Progress& progress);

// Throws Failure unless `node` exists in a tree of `nodes` nodes.
void checkNodeExists(uint32_t node, size_t nodes);

// Formats a plane in the file's coordinates, such as "x = 2.5" or "0.60x + 0.80y = 7".
std::string equationOf(const Plane& plane);
inline std::string nameOf(const Explanation::Candidate& one) {
    return one.label.empty() ? equationOf(one.plane) : one.label;
}

}  // namespace bspwalk
