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

// Sets the elevation and floor of each storey from its datum, marks the ground storey, and sorts the storeys. A
// placement is trusted unless storeys share it; next Elevation, if the elements agree; and last the elements.
void settleStoreys(Mesh& mesh, std::span<const StoreyDatum> datums);

}  // namespace bspwalk::ifc
