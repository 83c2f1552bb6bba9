#include "paint/model/texture_buckets.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>
#include <tuple>

namespace bspwalk {
namespace {

// The power of two that is nearest to its longer side.
int sideOfImage(const Image& image) {
    const unsigned longest = std::max({1, image.width, image.height});
    return int(std::bit_floor(longest + longest / 2));
}

size_t texelsOfBucket(const TextureBucket& bucket) { return bucket.images.size() * bucket.side * bucket.side; }

size_t totalTexels(std::span<const TextureBucket> buckets) {
    return std::transform_reduce(buckets.begin(), buckets.end(), size_t{0}, std::plus(), texelsOfBucket);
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
    while (totalTexels(buckets) > kMaxBucketedTexels) std::ranges::max_element(buckets, {}, texelsOfBucket)->side /= 2;
    return buckets;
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
        return std::tuple(texelsLost(images, buckets), buckets.size(), totalTexels(buckets));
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
