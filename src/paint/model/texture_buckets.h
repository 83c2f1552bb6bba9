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

// textures.glsl has a sampler for each bucket and reads them all at every textured pixel, so there are few.
constexpr size_t kMaxBuckets = 3;
constexpr size_t kMaxBucketedTexels = size_t{1} << 26U;  // a quarter of a gibibyte

// Returns one bucket of the largest image's size if that is within the budget, since it is quickest to draw from.
// Otherwise it groups the images by size in the way that blurs them least, with the largest bucket first.
std::vector<TextureBucket> sortIntoBuckets(std::span<const Image> images);

}  // namespace bspwalk
