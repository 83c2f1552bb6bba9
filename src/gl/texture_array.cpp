#include "gl/texture_array.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/failure.h"
#include "base/parallel.h"

namespace bspwalk {
namespace {

int layerSide(std::span<const Image> images) {
    constexpr size_t kMostTexels = size_t{1} << 26U;  // a quarter of a gibibyte
    GLint largest = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    unsigned wanted = 1;
    for (const Image& image : images) {
        wanted = std::max<unsigned>({wanted, unsigned(image.width), unsigned(image.height)});
    }
    // A power of two close above or below.
    size_t side = std::bit_floor(std::min<unsigned>(wanted + wanted / 2, largest));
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

TextureArray::TextureArray(std::span<const Image> images) {
    GLint mostLayers = 0;
    glGetIntegerv(GL_MAX_ARRAY_TEXTURE_LAYERS, &mostLayers);
    if (images.size() > size_t(mostLayers)) {
        throw Failure(fmt::format("the model has {} textures, and this renderer takes {}", images.size(), mostLayers));
    }
    const int side = layerSide(images);
    std::vector<std::vector<uint8_t>> layers(images.size());
    forEachRun(images.size(), 1, [&](size_t i, size_t /*end*/) { layers[i] = makeLayer(images[i], side); });

    bind();
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, side, side, GLsizei(images.size()), 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 nullptr);
    for (size_t i = 0; i < layers.size(); ++i) {
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, GLint(i), side, side, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                        layers[i].data());
    }
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

}  // namespace bspwalk
