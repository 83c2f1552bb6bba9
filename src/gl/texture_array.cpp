#include "gl/texture_array.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/parallel.h"

namespace bspwalk {
namespace {

// A power of two close to the largest side, or less to keep within the budget.
int wantedSide(std::span<const Image> images) {
    constexpr size_t kMostTexels = size_t{1} << 26U;  // a quarter of a gibibyte
    unsigned longest = 1;
    for (const Image& image : images) longest = std::max({longest, unsigned(image.width), unsigned(image.height)});
    size_t side = std::bit_floor(longest + longest / 2);
    while (side > 1 && side * side * images.size() > kMostTexels) side /= 2;
    return int(side);
}

// Colours are multiplied by their alpha, so that filtering takes nothing from the texels that are cut out.
std::vector<uint8_t> makeLayer(Image image, int side) {
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) {
        if (image.pixels[alpha] == 255) continue;
        for (size_t i = alpha - 3; i < alpha; ++i) {
            image.pixels[i] = (image.pixels[i] * image.pixels[alpha] + 127) / 255;
        }
    }
    return resample(std::move(image), side, side).pixels;
}

}  // namespace

TextureArray::TextureArray(std::span<const Image> images, const Driver& driver)
    : anisotropy_(std::min(driver.anisotropy, 8.0F)) {
    while (images.size() > size_t{1} * driver.textureLayers * tilesAcross_ * tilesAcross_) tilesAcross_ *= 2;
    if (tilesAcross_ > 1) {
        warnings_.push_back(
            fmt::format("the model has {} textures and this graphics driver has {} layers, so they share layers, and "
                        "may show faint seams where they repeat",
                        images.size(), driver.textureLayers));
    }
    const int wanted = wantedSide(images);
    int side = wanted;
    while (side > 1 && (side * tilesAcross_ > driver.largestTexture || !allocate(images.size(), side))) side /= 2;
    if (side == 1) allocate(images.size(), side);
    if (side < wanted) {
        warnings_.push_back(fmt::format(
            "this graphics driver has room for textures of only {0}x{0} pixels, so the larger are blurred", side));
    }

    std::vector<std::vector<uint8_t>> tiles(images.size());
    forEachRun(images.size(), 1, [&](size_t i, size_t /*end*/) { tiles[i] = makeLayer(images[i], side); });
    for (int i = 0; i < std::ssize(tiles); ++i) {
        const int row = i / tilesAcross_;
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, i % tilesAcross_ * side, row % tilesAcross_ * side, row / tilesAcross_,
                        side, side, 1, GL_RGBA, GL_UNSIGNED_BYTE, tiles[i].data());
    }
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

// Makes room for every mip level, down to one texel to a tile. Returns false if the driver has not the memory.
bool TextureArray::allocate(size_t count, int side) const {
    const auto layers = GLsizei((count - 1) / tilesAcross_ / tilesAcross_ + 1);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
    int level = 0;
    for (; side > 0; side /= 2, ++level) {
        glTexImage3D(GL_TEXTURE_2D_ARRAY, level, GL_RGBA8, side * tilesAcross_, side * tilesAcross_, layers, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, nullptr);
    }
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, level - 1);
    return glGetError() != GL_OUT_OF_MEMORY;
}

// Tiles are sampled by hand, since a long footprint would reach into the next.
void TextureArray::bind(bool sharp) const {
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
    if (anisotropy_ > 1 && tilesAcross_ == 1) {
        glTexParameterf(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_ANISOTROPY_EXT, sharp ? anisotropy_ : 1);
    }
}

}  // namespace bspwalk
