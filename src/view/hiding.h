#pragma once

#include <set>

#include "building/catalogue.h"
#include "scene/thing_keys.h"
#include "view/cutaway.h"

namespace bspwalk {

// Whole objects, and parts of others.
struct Things {
    std::set<uint32_t> objects;
    std::set<uint32_t> parts;

    bool empty() const { return objects.empty() && parts.empty(); }
    bool has(const Surface& surface) const { return objects.contains(surface.object) || parts.contains(surface.part); }
    bool operator==(const Things&) const = default;
};

// All that the user has taken out of a model, but for the section.
struct Hiding {
    Things hidden;
    Things isolated;               // if there are any, nothing else shows
    std::optional<size_t> storey;  // that is shown alone
    std::optional<Box> box;

    bool operator==(const Hiding&) const = default;
};

// The same as it is stored: by keys that outlast a reload, and in the file's coordinates.
struct KeptHiding {
    std::vector<ThingKey> hidden;
    std::vector<ThingKey> isolated;
    std::optional<std::pair<std::string, size_t>> storey;  // its name and its number
    std::optional<std::pair<Vec3, Vec3>> box;              // opposite corners, along the building's own axes

    bool operator==(const KeptHiding&) const = default;
};

// Sets all of a cutaway but its section. A storey that the file names is its elements, and one that was found is all
// between its floor and the next.
void applyHiding(const Hiding& hiding, const Scene& scene, const Catalogue& catalogue, double metresToAUnit,
                 Cutaway& cutaway);

// The section that lets a storey that is shown alone be looked into, if its own ceiling or roof would cover it.
std::optional<Plane> cutUnderLid(const Scene& scene, const Catalogue& catalogue, double metresToAUnit, size_t level);

// Between that and what is stored. What the model no longer has is passed over.
KeptHiding keptOf(const Hiding& hiding, const Scene& scene, const ThingKeys& keys, const Catalogue& catalogue);
Hiding hidingOf(const KeptHiding& kept, const Scene& scene, const ThingKeys& keys, const Catalogue& catalogue);

// Lists how much of what is to be hidden or shown alone the model does not have; empty if it has it all.
std::string missingFrom(const KeptHiding& kept, const Scene& scene, const ThingKeys& keys, const Catalogue& catalogue);

}  // namespace bspwalk
