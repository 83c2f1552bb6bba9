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

// Images larger than `upper` go on the first shelf, and those larger than `lower` on the second.
std::vector<TextureShelf> shelveBetween(std::span<const Image> images, int upper, int lower) {
    std::vector<TextureShelf> shelves(kMaxShelves);
    for (uint32_t image = 0; image < images.size(); ++image) {
        const int side = sideOfImage(images[image]);
        TextureShelf& shelf = shelves[side > upper ? 0 : (side > lower ? 1 : 2)];
        shelf.side = std::max(shelf.side, side);
        shelf.images.push_back(image);
    }
    std::erase_if(shelves, [](const TextureShelf& shelf) { return shelf.images.empty(); });
    const auto texels = [](const TextureShelf& shelf) { return shelf.images.size() * shelf.side * shelf.side; };
    while (true) {
        size_t total = 0;
        for (const TextureShelf& shelf : shelves) total += texels(shelf);
        if (total <= kMaxShelvedTexels) return shelves;
        std::ranges::max_element(shelves, {}, texels)->side /= 2;
    }
}

size_t texelsLost(std::span<const Image> images, std::span<const TextureShelf> shelves) {
    size_t lost = 0;
    for (const TextureShelf& shelf : shelves) {
        for (const uint32_t image : shelf.images) {
            const size_t side = std::max(sideOfImage(images[image]), shelf.side);
            lost += side * side - size_t{1} * shelf.side * shelf.side;
        }
    }
    return lost;
}

}  // namespace

std::vector<TextureShelf> shelveTextures(std::span<const Image> images) {
    std::set<int> limits{0};
    for (const Image& image : images) limits.insert(sideOfImage(image));
    std::vector<TextureShelf> best = shelveBetween(images, 0, 0);
    const auto rank = [&](std::span<const TextureShelf> shelves) {
        size_t texels = 0;
        for (const TextureShelf& shelf : shelves) texels += shelf.images.size() * shelf.side * shelf.side;
        return std::tuple(texelsLost(images, shelves), shelves.size(), texels);
    };
    for (const int upper : limits) {
        for (auto lower = limits.begin(); *lower < upper; ++lower) {
            std::vector<TextureShelf> shelves = shelveBetween(images, upper, *lower);
            if (rank(shelves) < rank(best)) best = std::move(shelves);
        }
    }
    return best;
}

}  // namespace bspwalk
