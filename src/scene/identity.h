#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "scene/mesh.h"

namespace bspwalk {

// What a model is known again by, wherever its file is and whatever that is called. Identities are stored, so the
// hashes must never change.
struct Identity {
    // The least hashes of a set, in order: a bottom-k MinHash, from which the overlap of two sets is estimated.
    using Sketch = std::vector<uint32_t>;

    std::string project;   // an IFC's GlobalId, which every model made from one template shares
    uint64_t content = 0;  // a hash of all its corners and objects' keys
    Sketch corners;
    Sketch keys;

    bool empty() const { return corners.empty(); }
    bool operator==(const Identity&) const = default;
};

Identity identityOf(const Mesh& mesh);

// 1 for the same model, less for a revision of it, and 0 for another model. Less is asked of one that stands where the
// other did.
double likenessOf(const Identity& a, const Identity& b, bool isInItsPlace);

}  // namespace bspwalk
