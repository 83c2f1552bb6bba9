#pragma once

#include <array>
#include <span>
#include <unordered_map>
#include <vector>

#include "io/ifc/faults.h"

namespace bspwalk::ifc {

// Relations indexes the IfcRel... entities, so that they can be followed from the objects that they relate.
class Relations {
public:
    enum class Link {
        Whole,  // the aggregate that the object is a part of
        Part,
        Container,  // the storey or space that it is in
        Host,       // what it is set in or fixed to: an opening's wall, a door's opening
        Opening,
        Type,
        PropertySet,
        Material,
    };

    Relations(const StepFile& file, Faults& faults);

    // Returns references to the entities that are linked to the object in this way. A reference may be dangling.
    std::span<const Value> of(const Entity& object, Link link) const;
    // Returns the first entity that is linked in this way, if any. Throws BadEntity if its reference is dangling.
    std::optional<Entity> first(const Entity& object, Link link) const;

private:
    std::array<std::unordered_map<uint64_t, std::vector<Value>>, size_t(Link::Material) + 1> links_;
};

}  // namespace bspwalk::ifc
