#include "gl/texture_array.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/parallel.h"

namespace bspwalk {
namespace {

// For each texture, the axes along which some material repeats it.
std::vector<std::array<bool, 2>> repeatsOf(const Mesh& mesh) {
    std::vector<std::array<bool, 2>> repeats(mesh.textures.size());
    for (const Material& material : mesh.materials) {
        for (int axis = 0; axis < 2; ++axis) {
            if (material.texture >= 0) repeats[material.texture][axis] |= material.wraps[axis] == Wrap::Repeat;
            if (material.emissionTexture >= 0) {
                repeats[material.emissionTexture][axis] |= material.emissionWraps[axis] == Wrap::Repeat;
            }
        }
    }
    return repeats;
}

// Colours are multiplied by their alpha, so that filtering takes nothing from the texels that are cut out.
std::vector<uint8_t> makeLayer(Image image, int side, std::array<bool, 2> repeats) {
    for (size_t alpha = 3; alpha < image.pixels.size(); alpha += 4) {
        if (image.pixels[alpha] == 255) continue;
        for (size_t i = alpha - 3; i < alpha; ++i) {
            image.pixels[i] = (image.pixels[i] * image.pixels[alpha] + 127) / 255;
        }
    }
    return resample(std::move(image), side, side, repeats).pixels;
}

}  // namespace

TextureArray::TextureArray(const Mesh& mesh, const Driver& driver, std::vector<std::string>& warnings)
    : anisotropy_(std::min(driver.anisotropy, 8.0F)) {
    const std::vector<TextureBucket> buckets = sortIntoBuckets(mesh.textures);
    for (const TextureBucket& bucket : buckets) {
        while (bucket.images.size() > size_t{1} * driver.textureLayers * tilesAcross_ * tilesAcross_) tilesAcross_ *= 2;
    }
    if (tilesAcross_ > 1) {
        warnings.push_back(
            fmt::format("the model has {} textures and this graphics driver has {} layers, so they share layers, and "
                        "may show faint seams where they repeat",
                        mesh.textures.size(), driver.textureLayers));
    }
    std::vector<Bytes4> places(mesh.textures.size());
    for (const TextureBucket& bucket : buckets) {
        for (size_t i = 0; i < bucket.images.size(); ++i) {
            places[bucket.images[i]] = {uint8_t(i), uint8_t(i >> 8U), uint8_t(bucketCount_), 0};
        }
        glBindTexture(GL_TEXTURE_2D_ARRAY, textures_[bucketCount_++].name());
        fill(mesh, bucket, driver, warnings);
    }
    places_ = std::make_shared<const std::vector<Bytes4>>(std::move(places));
}

// Fills the array that is bound.
void TextureArray::fill(const Mesh& mesh, const TextureBucket& bucket, const Driver& driver,
                        std::vector<std::string>& warnings) {
    const std::vector<uint32_t>& images = bucket.images;
    int side = bucket.side;
    while (side > 1 && (side * tilesAcross_ > driver.largestTexture || !allocate(images.size(), side))) side /= 2;
    if (side == 1) allocate(images.size(), side);
    if (side < bucket.side) {
        warnings.push_back(fmt::format(
            "this graphics driver has room for textures of only {0}x{0} pixels, so the larger are blurred", side));
    }

    std::vector<std::vector<uint8_t>> tiles(images.size());
    const std::vector<std::array<bool, 2>> repeats = repeatsOf(mesh);
    forEachRun(images.size(), 1, [&](size_t i, size_t /*end*/) {
        tiles[i] = makeLayer(mesh.textures[images[i]], side, repeats[images[i]]);
    });
    for (int i = 0; i < std::ssize(tiles); ++i) {
        const int row = i / tilesAcross_;
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, i % tilesAcross_ * side, row % tilesAcross_ * side, row / tilesAcross_,
                        side, side, 1, GL_RGBA, GL_UNSIGNED_BYTE, tiles[i].data());
    }
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

// Makes room for every mip level, down to one texel to a tile. Returns false if the driver has not the memory.
bool TextureArray::allocate(size_t count, int side) const {
    const auto layers = GLsizei((count - 1) / tilesAcross_ / tilesAcross_ + 1);
    int level = 0;
    for (; side > 0; side /= 2, ++level) {
        glTexImage3D(GL_TEXTURE_2D_ARRAY, level, GL_RGBA8, side * tilesAcross_, side * tilesAcross_, layers, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, nullptr);
    }
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, level - 1);
    return glGetError() != GL_OUT_OF_MEMORY;
}

// Tiles are sampled by hand, since a long footprint would reach into the next.
void TextureArray::bind(int firstUnit, bool mixesLevels, bool sharp) const {
    for (int bucket = 0; bucket < bucketCount_; ++bucket) {
        glActiveTexture(GL_TEXTURE0 + firstUnit + bucket);
        glBindTexture(GL_TEXTURE_2D_ARRAY, textures_[bucket].name());
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER,
                        mixesLevels ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
        if (anisotropy_ > 1 && tilesAcross_ == 1) {
            glTexParameterf(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_ANISOTROPY_EXT, sharp ? anisotropy_ : 1);
        }
    }
    glActiveTexture(GL_TEXTURE0);
}

}  // namespace bspwalk
