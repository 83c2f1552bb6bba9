#pragma once

#include "io/gltf/gltf_document.h"

namespace bspwalk {

// Reads single elements of an accessor, of any component type, sparse or not.
class GltfAccessor {
public:
    GltfAccessor(GltfDocument& document, int index);

    size_t count() const { return accessor_.count; }
    int components() const { return components_; }
    // Missing components are 0. `index` must be less than count().
    glm::dvec4 operator[](size_t index) const { return column(index, 0); }
    // Returns one column of an element that is a 4 by 4 matrix.
    glm::dvec4 column(size_t index, int column) const;

private:
    const tinygltf::Accessor& accessor_;
    int components_;
    size_t componentBytes_;
    size_t stride_ = 0;
    std::string_view data_;
    std::vector<uint32_t> sparseIndices_;
    std::string_view sparseValues_;
};

}  // namespace bspwalk
