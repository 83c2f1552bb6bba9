#include "io/gltf/gltf_accessor.h"
#include "base/assertion.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace bspwalk {
namespace {

double componentAt(std::string_view bytes, size_t offset, int type, bool normalised) {
    const auto read = [&]<typename Number>(Number /*kind*/) {
        const double value = numberAt<Number>(bytes, offset);
        return normalised && std::is_integral_v<Number> ? std::max(-1.0, value / std::numeric_limits<Number>::max())
                                                        : value;
    };
    switch (type) {
        case TINYGLTF_COMPONENT_TYPE_BYTE: return read(int8_t{});
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return read(uint8_t{});
        case TINYGLTF_COMPONENT_TYPE_SHORT: return read(int16_t{});
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return read(uint16_t{});
        case TINYGLTF_COMPONENT_TYPE_INT: return read(int32_t{});
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT: return read(uint32_t{});
        case TINYGLTF_COMPONENT_TYPE_FLOAT: return read(float{});
        default: return read(double{});
    }
}

// The bytes from `offset` on, which must hold `count` elements.
std::string_view elementsIn(std::string_view view, size_t offset, size_t count, size_t stride, size_t elementBytes,
                            int accessor) {
    if (offset > view.size() ||
        (count > 0 && double(count - 1) * double(stride) + double(elementBytes) > double(view.size() - offset))) {
        throw Failure(fmt::format("accessor {} reaches past the end of its buffer view", accessor));
    }
    return view.substr(offset);
}

}  // namespace

GltfAccessor::GltfAccessor(GltfDocument& document, int index)
    : accessor_(GltfDocument::at(document.model().accessors, index, "accessor")),
      components_(tinygltf::GetNumComponentsInType(accessor_.type)),
      componentBytes_(tinygltf::GetComponentSizeInBytes(accessor_.componentType)) {
    if (components_ < 1 || (components_ > 4 && components_ != 16) || componentBytes_ > 8) {
        throw Failure(fmt::format("accessor {} is not of numbers, vectors or 4 by 4 matrices", index));
    }
    const size_t elementBytes = components_ * componentBytes_;
    if (!document.isNoView(accessor_.bufferView)) {
        const std::string_view view = document.view(accessor_.bufferView);
        stride_ = std::max(elementBytes, document.model().bufferViews[accessor_.bufferView].byteStride);
        data_ = elementsIn(view, accessor_.byteOffset, accessor_.count, stride_, elementBytes, index);
    }
    const auto& sparse = accessor_.sparse;
    if (!sparse.isSparse) return;
    const auto indexBytes = size_t(tinygltf::GetComponentSizeInBytes(sparse.indices.componentType));
    if (indexBytes > 4 || sparse.indices.componentType == TINYGLTF_COMPONENT_TYPE_FLOAT) {
        throw Failure(fmt::format("accessor {} has sparse indices that are not whole numbers", index));
    }
    const std::string_view indices = elementsIn(document.view(sparse.indices.bufferView), sparse.indices.byteOffset,
                                                sparse.count, indexBytes, indexBytes, index);
    sparseValues_ = elementsIn(document.view(sparse.values.bufferView), sparse.values.byteOffset, sparse.count,
                               elementBytes, elementBytes, index);
    for (int i = 0; i < sparse.count; ++i) {
        sparseIndices_.push_back(
            uint32_t(int64_t(componentAt(indices, i * indexBytes, sparse.indices.componentType, false))));
    }
    if (!std::ranges::is_sorted(sparseIndices_)) {
        throw Failure(fmt::format("accessor {} has sparse indices that do not rise", index));
    }
}

glm::dvec4 GltfAccessor::column(size_t index, int column) const {
    BSPWALK_ASSERT(index < count());
    BSPWALK_ASSERT(column == 0 || (components_ == 16 && column > 0 && column < 4));
    const auto replaced = std::ranges::lower_bound(sparseIndices_, index);
    const bool isSparse = replaced != sparseIndices_.end() && *replaced == index;
    const std::string_view bytes = isSparse ? sparseValues_ : data_;
    const size_t offset =
        isSparse ? (replaced - sparseIndices_.begin()) * components_ * componentBytes_ : index * stride_;
    glm::dvec4 value(0);
    for (int i = 0; i < std::min(components_ - 4 * column, 4) && !bytes.empty(); ++i) {
        value[i] = componentAt(bytes, offset + (4 * column + i) * componentBytes_, accessor_.componentType,
                               accessor_.normalized);
    }
    return value;
}

}  // namespace bspwalk
