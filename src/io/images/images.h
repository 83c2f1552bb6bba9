#pragma once

#include <span>
#include <string_view>

#include "scene/mesh.h"
#include "system/files.h"

namespace bspwalk {

// Reads PNG, JPEG, WebP, BMP, TGA, GIF, PSD or PNM. Throws Failure with the cause alone; the caller knows the name.
Image decodeImage(std::string_view bytes);

// Halves the largest images until all together are within kMaxTexturePixels.
void fitTextureBudget(std::span<Image> images);

// Returns its place among the mesh's textures, which it keeps within that budget. Throws Failure past kMaxTextures.
int addTexture(Mesh& mesh, Image image);

// With its alpha, if it has any.
std::string encodePng(const Image& image);
// Leaves out the alpha.
void writePng(const Path& path, const Image& image);
// Grey and little-endian. `values` has the bottom row first, as the format does.
void writePfm(const Path& path, int width, int height, std::span<const float> values);

}  // namespace bspwalk
