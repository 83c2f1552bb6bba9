#pragma once

#include <span>
#include <string_view>

#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Reads PNG, JPEG, WebP, BMP, TGA, GIF, PSD or PNM. Throws Failure with the cause alone; the caller knows the name.
Image decodeImage(std::string_view bytes);

// Adds a texture, halves the largest until all together are within kMaxTexturePixels, and returns its index in
// Mesh::textures. Throws Failure past kMaxTextures.
int addTexture(Mesh& mesh, Image image);

// Returns the bytes of a PNG, which has an alpha channel only if some pixel is not opaque.
std::string encodePng(const Image& image);
// Writes an RGB PNG, without the image's alpha.
void writePng(const Path& path, const Image& image);
// Writes a grey, little-endian Portable Float Map. `values` has the bottom row first, as the format does.
void writePfm(const Path& path, int width, int height, std::span<const float> values);

}  // namespace bspwalk
