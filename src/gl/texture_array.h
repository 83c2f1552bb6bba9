#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "gl/driver.h"
#include "gl/object.h"
#include "paint/model/texture_buckets.h"
#include "paint/model/vertex.h"

namespace bspwalk {

// A model's textures as the mipmapped layers of a few arrays, one for each bucket, so that a change of material never
// ends a draw call. They are made smaller if the driver asks. If it has too few layers, each holds a square grid of
// tiles.
class TextureArray {
public:
    // Adds to `warnings` what quality is lost to the driver's limits.
    TextureArray(const Mesh& mesh, const Driver& driver, std::vector<std::string>& warnings);

    // Binds the arrays to the units from `firstUnit` on. `mixesLevels` filters trilinearly, and `sharp` filters
    // anisotropically if the driver can.
    void bind(int firstUnit, bool mixesLevels, bool sharp) const;
    int tilesAcross() const { return tilesAcross_; }
    int bucketCount() const { return bucketCount_; }
    // Each texture's row has the low and high byte of its index in its bucket, and then the bucket.
    const std::shared_ptr<const std::vector<Bytes4>>& places() const { return places_; }

private:
    void fill(const Mesh& mesh, const TextureBucket& bucket, const Driver& driver, std::vector<std::string>& warnings);
    bool allocate(size_t count, int side) const;

    std::array<GlTexture, kMaxBuckets> textures_;
    float anisotropy_;
    int tilesAcross_ = 1;
    int bucketCount_ = 0;
    std::shared_ptr<const std::vector<Bytes4>> places_;
};

}  // namespace bspwalk
