#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "scene/mesh.h"

namespace bspwalk {

// An Identity recognises a model again, wherever its file is and whatever that is called. Identities are stored, so the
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

// Returns 1 for the same model, less for a revision of it, and 0 for another model. With `isInItsPlace`, the model is
// at the path where the other was, and less overlap is enough.
double likenessOf(const Identity& a, const Identity& b, bool isInItsPlace);

}  // namespace bspwalk
