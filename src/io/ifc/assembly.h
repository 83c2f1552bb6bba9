#pragma once

#include "io/ifc/materials.h"
#include "io/ifc/products.h"

namespace bspwalk::ifc {

// Both functions named addFacesOf() add faces to the mesh's newest object.

// `styles` has an IfcSurfaceStyle for each part of the product, used for faces that have none of their own.
void addFacesOf(const Product& product, std::span<const uint64_t> styles, Materials& materials, Mesh& mesh);

// Takes single objects from what IfcConvert made.
class ConvertedShapes {
public:
    explicit ConvertedShapes(Mesh converted);

    bool has(const std::string& globalId) const { return polygons_.contains(globalId); }
    void addFacesOf(const std::string& globalId, Mesh& mesh);

private:
    Mesh converted_;
    std::unordered_map<std::string, std::vector<uint32_t>> polygons_;
    std::vector<uint32_t> materials_;  // the place of each in the mesh, once it is used
};

}  // namespace bspwalk::ifc
