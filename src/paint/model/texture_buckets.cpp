#include "paint/model/texture_buckets.h"

#include <algorithm>
#include <bit>
#include <set>
#include <tuple>

namespace bspwalk {
namespace {

// The power of two that is nearest to its longer side.
int sideOfImage(const Image& image) {
    const unsigned longest = std::max({1, image.width, image.height});
    return int(std::bit_floor(longest + longest / 2));
}

// Images larger than `upper` go on the first bucket, and those larger than `lower` on the second.
std::vector<TextureBucket> bucketsBetween(std::span<const Image> images, int upper, int lower) {
    std::vector<TextureBucket> buckets(kMaxBuckets);
    for (uint32_t image = 0; image < images.size(); ++image) {
        const int side = sideOfImage(images[image]);
        TextureBucket& bucket = buckets[side > upper ? 0 : (side > lower ? 1 : 2)];
        bucket.side = std::max(bucket.side, side);
        bucket.images.push_back(image);
    }
    std::erase_if(buckets, [](const TextureBucket& bucket) { return bucket.images.empty(); });
    const auto texels = [](const TextureBucket& bucket) { return bucket.images.size() * bucket.side * bucket.side; };
    while (true) {
        size_t total = 0;
        for (const TextureBucket& bucket : buckets) total += texels(bucket);
        if (total <= kMaxBucketedTexels) return buckets;
        std::ranges::max_element(buckets, {}, texels)->side /= 2;
    }
}

size_t texelsLost(std::span<const Image> images, std::span<const TextureBucket> buckets) {
    size_t lost = 0;
    for (const TextureBucket& bucket : buckets) {
        for (const uint32_t image : bucket.images) {
            const size_t side = std::max(sideOfImage(images[image]), bucket.side);
            lost += side * side - size_t{1} * bucket.side * bucket.side;
        }
    }
    return lost;
}

}  // namespace

std::vector<TextureBucket> sortIntoBuckets(std::span<const Image> images) {
    std::set<int> limits{0};
    for (const Image& image : images) limits.insert(sideOfImage(image));
    std::vector<TextureBucket> best = bucketsBetween(images, 0, 0);
    const auto rank = [&](std::span<const TextureBucket> buckets) {
        size_t texels = 0;
        for (const TextureBucket& bucket : buckets) texels += bucket.images.size() * bucket.side * bucket.side;
        return std::tuple(texelsLost(images, buckets), buckets.size(), texels);
    };
    for (const int upper : limits) {
        for (auto lower = limits.begin(); *lower < upper; ++lower) {
            std::vector<TextureBucket> buckets = bucketsBetween(images, upper, *lower);
            if (rank(buckets) < rank(best)) best = std::move(buckets);
        }
    }
    return best;
}

}  // namespace bspwalk
