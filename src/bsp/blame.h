#pragma once

#include <vector>

#include "bsp/tree_index.h"

namespace bspwalk {

// What costs a tree most fragments. Each list is worst first, and leaves out whatever costs none.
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
    // The root would always be worst, so these are the largest that hold no more than a twentieth of the fragments.
    // None is within another.
    std::vector<Cut> subtrees;
    std::vector<Object> objects;  // by how many more fragments than merged faces they have
};

// With up to `most` in each list.
Blame findBlame(const Tree& tree, const TreeIndex& index, size_t most);

}  // namespace bspwalk
