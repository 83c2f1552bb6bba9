#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/progress.h"
#include "geometry/polyhedron.h"
#include "io/dxf/dxf_looks.h"

namespace bspwalk::dxf {

// A DXF file's layers and blocks, with each entity's faces made once, and no block yet inserted.
struct Drawing {
    static constexpr uint32_t kLayerZero = 0;   // whose entities, in a block, are on the layer of its insert
    static constexpr uint32_t kModelSpace = 0;  // the block that is shown

    struct Layer {
        std::string name;
        EntityColour look{EntityColour::kPlain, EntityColour::kOpaque};
        bool isOff = false;     // its own entities do not show
        bool isFrozen = false;  // hides its entities, and every block that is inserted on it
    };

    // A Shape is a mesh entity, or all of a layer's loose faces. Its facets' labels are indices in `looks`.
    struct Shape {
        uint32_t layer;
        uint32_t entityLayer;  // a polyface's faces may be on layers of their own, and go if this one is frozen
        Polyhedron faces;
    };

    struct Insert {
        uint32_t block;
        uint32_t layer;
        EntityColour look;
        Transform placing;          // of the first of its array, from the block's base point
        std::array<Vec3, 2> steps;  // to the next column, and to the next row
        std::array<int64_t, 2> counts;
    };

    struct Block {
        std::string name;
        bool isDefined = false;
        std::string externalFile;  // the file that the block refers to, if it is an xref
        Vec3 base{0};
        std::vector<Shape> shapes;
        std::vector<Insert> inserts;
        std::map<std::pair<std::string, uint32_t>, size_t> faceless;  // how many entities, by their type and layer
        std::vector<std::pair<uint32_t, std::string>>
            faults;  // of malformed entities: each one's layer, and its place and cause
        size_t smoothedMeshes = 0;
    };

    std::vector<Layer> layers;
    std::vector<Block> blocks;
    std::vector<EntityColour> looks;
    std::optional<double> metresToAUnit;
    size_t clippedInserts = 0;
};

// Throws Failure with the place and the cause.
Drawing readDrawing(std::string bytes, Progress& progress);

}  // namespace bspwalk::dxf
