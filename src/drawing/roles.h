#pragma once

#include <vector>

#include "drawing/drawing_request.h"
#include "scene/scene.h"

namespace bspwalk {

// How a thing is drawn where it is cut. Where solids overlap, the earlier of these shows.
enum class Role : uint8_t { Structure, Glass, Fitting, Ground, Hidden };

// Told by an element's type, or else by an object's name. Where those do not tell the walls, all else is structure too.
class Roles {
public:
    Roles(const Scene& scene, const DrawingRequest& request, bool isPlan);

    // Never Glass, which goes by the material.
    Role ofObject(uint32_t object) const { return objects_[object]; }
    Role of(const Surface& surface) const;
    // Whether it is only taken for a fitting, and may be a tree or a car.
    bool isOutlier(uint32_t object) const { return !told_[object] && objects_[object] == Role::Fitting; }
    bool hasHiddenParts(uint32_t object) const { return hasHiddenParts_[object]; }

private:
    const Scene& scene_;
    std::vector<std::optional<Role>> told_;
    std::vector<Role> objects_;
    std::vector<bool> hiddenParts_;
    std::vector<bool> hasHiddenParts_;
};

}  // namespace bspwalk
