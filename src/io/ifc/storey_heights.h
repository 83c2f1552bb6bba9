#pragma once

#include "scene/mesh.h"

namespace bspwalk::ifc {

// What an IfcBuildingStorey says of its height. All are heights in the world.
struct StoreyDatum {
    uint64_t building = 0;
    double zero = 0;               // the building's own
    std::optional<double> placed;  // by its placement
    std::optional<double> stated;  // by its Elevation
};

// Gives the mesh's storeys, one to a datum, their heights and floors, and marks the ground storey. Then puts them in
// order. A placement is believed unless storeys share it; then Elevation, if their elements bear it out; then those.
void settleStoreys(Mesh& mesh, std::span<const StoreyDatum> datums);

}  // namespace bspwalk::ifc
