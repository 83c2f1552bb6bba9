#pragma once

#include <vector>

#include "bsp/tree_index.h"

namespace bspwalk {

// Blame lists what costs a tree most fragments. Each list is worst first, and leaves out whatever costs none.
struct Blame {
    struct Cut {
        uint32_t node;
        size_t split;  // pieces; for a subtree, by all its cuts
    };
    struct Object {
        uint32_t object;
        size_t faces;        // in the file
        size_t mergedFaces;  // what the builder was given
        size_t fragments;

        ptrdiff_t extra() const { return ptrdiff_t(fragments) - ptrdiff_t(mergedFaces); }
    };

    std::vector<Cut> cuts;
    // These are the largest subtrees with at most a twentieth of the fragments, since the root would always be worst.
    // None is within another.
    std::vector<Cut> subtrees;
    std::vector<Object> objects;  // by how many more fragments than merged faces they have
};

// Returns the worst cuts, subtrees and objects, with up to `most` in each list.
Blame findBlame(const Tree& tree, const TreeIndex& index, size_t most);

}  // namespace bspwalk
