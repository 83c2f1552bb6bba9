#pragma once

#include "io/ifc/relations.h"
#include "io/ifc/shapes/workshop.h"
#include "scene/facts.h"

namespace bspwalk::ifc {

// Such as "IFCWALL: North wall".
std::string labelOf(const Entity& product);

// The IfcMaterial entities of an element, or else of its type. Throws BadEntity.
std::vector<Entity> materialsOf(const Entity& product, const Relations& relations);

// Fills in what a file says besides shapes. What is broken is passed over, as a fault.
class Describer {
public:
    // Reads the storeys, north and the place.
    Describer(const StepFile& file, const Relations& relations, Workshop& shop, Faults& faults, Facts& facts);

    // Each adds to the facts. A room's `shape` is in the world.
    void addElement(const Entity& product);
    void addRoom(const Entity& space, const Polyhedron& shape);
    // Reads the property sets that those have named.
    void finish();

private:
    void readStoreys();
    void readNorth();
    void readPlace();
    int storeyOf(Entity object) const;
    void notePropertySet(const Value& reference, Element& element);

    const StepFile& file_;
    const Relations& relations_;
    Workshop& shop_;
    Faults& faults_;
    Facts& facts_;
    std::unordered_map<uint64_t, int> storeys_;
    std::unordered_map<uint64_t, uint32_t> placesOfSets_;
    std::vector<Entity> sets_;
};

}  // namespace bspwalk::ifc
