#pragma once

#include <span>
#include <vector>

#include "scene/image.h"

namespace bspwalk {

// Images that are all brought to one size, to be the layers of one array.
struct TextureBucket {
    int side = 1;  // a power of two
    std::vector<uint32_t> images;
};

constexpr size_t kMaxBuckets = 3;
constexpr size_t kMaxShelvedTexels = size_t{1} << 26U;  // a quarter of a gibibyte

// One bucket, of the size of the largest image, if that is within the budget: it is the quickest to draw from.
// Otherwise the images are parted by size, in the way that blurs them least. The largest bucket comes first.
std::vector<TextureBucket> shelveTextures(std::span<const Image> images);

}  // namespace bspwalk
