#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace bspwalk {

// An Image is eight-bit RGBA, with the top row first.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<uint8_t> pixels;
    std::vector<std::string> files;  // of a model's texture: the side files that its pixels come from

    const uint8_t* at(int x, int y) const { return &pixels[4 * (size_t(y) * width + x)]; }
    uint8_t* at(int x, int y) { return &pixels[4 * (size_t(y) * width + x)]; }
};

bool hasTransparency(const Image& image);

// Returns the image scaled to this size by a tent filter, which wraps round along each axis that `repeats`.
Image resample(Image image, int width, int height, std::array<bool, 2> repeats = {true, true});

}  // namespace bspwalk
