#pragma once

#include <vector>

#include "drawing/drawing_request.h"
#include "scene/scene.h"

namespace bspwalk {

// How a thing is drawn where it is cut. Where solids overlap, the earlier of these shows.
enum class Role : uint8_t { Structure, Glass, Fitting, Ground, Hidden };

// An object's role comes from its element's type, or else its name. If those show no walls, the rest is structure.
class Roles {
public:
    Roles(const Scene& scene, const DrawingRequest& request, bool isPlan);

    // An object's role is never Glass, which depends on a surface's material.
    Role ofObject(uint32_t object) const { return objects_[object]; }
    Role of(const Surface& surface) const;
    // Returns whether the object is a fitting only by default, and so may be a tree or a car.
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
