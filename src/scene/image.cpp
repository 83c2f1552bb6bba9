#include "scene/image.h"

#include <algorithm>
#include <cmath>

#include "base/assertion.h"
#include "geometry/lanes.h"

// stb_image_resize is not used: Debian's build keeps its assertions, and they fail on ordinary sizes.
namespace bspwalk {
namespace {

struct Tap {
    int source;
    float weight;
};

// A tent filter, widened when shrinking so that it takes in every source pixel.
std::vector<Tap> tapsFor(int place, int from, int to, bool repeats) {
    const double radius = std::max(1.0, double(from) / to);
    const double centre = (place + 0.5) * from / to - 0.5;
    std::vector<Tap> taps;
    float total = 0;
    for (int source = int(std::floor(centre - radius)) + 1; source < centre + radius; ++source) {
        taps.push_back({repeats ? (source % from + from) % from : std::clamp(source, 0, from - 1),
                        float(1 - std::abs(source - centre) / radius)});
        total += taps.back().weight;
    }
    for (Tap& tap : taps) tap.weight /= total;
    return taps;
}

}  // namespace

bool hasTransparency(const Image& image) {
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) {
        if (image.pixels[alpha] < 255) return true;
    }
    return false;
}

Image resample(Image image, int width, int height, std::array<bool, 2> repeats) {
    if (image.width == width && image.height == height) return image;
    BSPWALK_ASSERT(width > 0 && height > 0);
    BSPWALK_ASSERT(image.width > 0 && image.height > 0 &&
                   image.pixels.size() == size_t{4} * image.width * image.height);
    std::vector<std::vector<Tap>> columns(width);
    for (int x = 0; x < width; ++x) columns[x] = tapsFor(x, image.width, width, repeats[0]);
    Image result{width, height, std::vector<uint8_t>(size_t{4} * width * height)};
    std::vector<Floats4> row(image.width);
    for (int y = 0; y < height; ++y) {
        std::ranges::fill(row, Floats4{});
        for (const auto [source, weight] : tapsFor(y, image.height, height, repeats[1])) {
            const uint8_t* pixel = image.at(0, source);
            for (Floats4& sum : row) {
                sum += weight * __builtin_convertvector(Ints4{pixel[0], pixel[1], pixel[2], pixel[3]}, Floats4);
                pixel += 4;
            }
        }
        uint8_t* pixel = result.at(0, y);
        for (const std::vector<Tap>& taps : columns) {
            Floats4 sum = spread4(0.5F);
            for (const auto [source, weight] : taps) sum += weight * row[source];
            const Ints4 channels = __builtin_convertvector(sum, Ints4);
            for (int c = 0; c < 4; ++c) *pixel++ = uint8_t(channels[c]);
        }
    }
    return result;
}

}  // namespace bspwalk
