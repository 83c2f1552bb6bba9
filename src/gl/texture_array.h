#pragma once

#include <span>

#include "gl/object.h"
#include "scene/mesh.h"

namespace bspwalk {

// A model's textures as the mipmapped layers of one array, so that a change of material never ends a draw call.
// All are resampled to the size of the largest, or less if the renderer or the memory budget asks.
class TextureArray {
public:
    explicit TextureArray(std::span<const Image> images);  // throws Failure if there are too many

    void bind() const { glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name()); }

private:
    GlTexture texture_;
};

}  // namespace bspwalk
