#pragma once

#include "io/ifc/relations.h"
#include "io/ifc/shapes/tessellator.h"
#include "io/ifc/storey_heights.h"
#include "scene/facts.h"

namespace bspwalk::ifc {

// Returns a label such as "IFCWALL: North wall".
std::string labelOf(const Entity& product);

// Fills in what a file says besides shapes. What is broken is passed over, as a fault.
class Describer {
public:
    // Reads the storeys, north and the place.
    Describer(const StepFile& file, const Relations& relations, Tessellator& tessellator, Faults& faults, Mesh& mesh);

    // These add an element or a room to the mesh's facts. A room's `shape` is in world coordinates.
    void addElement(const Entity& product);
    void addRoom(const Entity& space, const Polyhedron& shape);
    // Reads the property sets that the elements and rooms name, and settles the storeys by the mesh's faces.
    void finish();

private:
    void readStoreys(const StepFile& file);
    std::optional<Entity> wholeOfType(Entity object, std::string_view type) const;
    int storeyOf(Entity object) const;
    std::vector<uint32_t> notePropertySets(const Entity& object, const std::optional<Entity>& type);

    const Relations& relations_;
    Tessellator& tessellator_;
    Faults& faults_;
    Mesh& mesh_;
    Facts& facts_;
    std::vector<StoreyDatum> datums_;
    std::unordered_map<uint64_t, int> storeys_;
    std::unordered_map<uint64_t, uint32_t> placesOfSets_;
    std::vector<Entity> sets_;
};

}  // namespace bspwalk::ifc
