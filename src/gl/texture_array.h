#pragma once

#include <span>
#include <string>
#include <vector>

#include "gl/driver.h"
#include "gl/object.h"
#include "scene/mesh.h"

namespace bspwalk {

// A model's textures as the mipmapped layers of one array, so that a change of material never ends a draw call.
// All are resampled to the size of the largest, or less if the driver or the memory budget asks. If the driver has too
// few layers, each holds a square grid of tiles.
class TextureArray {
public:
    TextureArray(std::span<const Image> images, const Driver& driver);

    // `sharp` filters anisotropically, if the driver can.
    void bind(bool sharp) const;
    int tilesAcross() const { return tilesAcross_; }
    // What the driver's limits cost.
    const std::vector<std::string>& warnings() const { return warnings_; }

private:
    bool allocate(size_t count, int side) const;

    GlTexture texture_;
    float anisotropy_;
    int tilesAcross_ = 1;
    std::vector<std::string> warnings_;
};

}  // namespace bspwalk
