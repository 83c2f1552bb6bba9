#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// What is taken out of the building.
struct Cutaway {
    std::optional<Plane> section;                            // all in front of it is hidden
    std::shared_ptr<const std::vector<bool>> hiddenObjects;  // may be null
    std::shared_ptr<const std::vector<bool>> hiddenParts;    // likewise
    std::optional<Box> box;                                  // all outside it is hidden

    bool hidesAny() const { return hiddenObjects || hiddenParts; }
    bool hides(uint32_t object) const { return hiddenObjects && (*hiddenObjects)[object]; }
    bool hides(const Surface& surface) const {
        return hides(surface.object) || (hiddenParts && (*hiddenParts)[surface.part]);
    }

    bool cutsAny() const { return section || box; }
    // The box's six, facing outward. A face that lies in one is inside.
    std::vector<Plane> sidesOfBox(const Scene& scene) const;
    // The section, and then those.
    std::vector<Plane> planes(const Scene& scene) const;

    bool operator==(const Cutaway&) const = default;
};

}  // namespace bspwalk
