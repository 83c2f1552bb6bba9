#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/json/user_files.h"
#include "scene/slice.h"

namespace bspwalk {

// What walking, sections, measuring and viewpoints keep. It starts afresh with each model.
struct ToolState {
    double metresToAUnit = 1;
    std::vector<double> storeys;  // empty until first needed

    bool walking = false;
    double fallSpeed = 0;
    double secondsBlocked = 0;
    std::vector<bool> passableObjects;  // empty if none is
    std::vector<Slice> minimap;
    std::optional<double> minimapHeight;

    bool measuring = false;
    std::vector<Vec3> measured;  // up to two points
    bool draggingSection = false;

    std::string objectFilter;
    std::optional<std::vector<uint32_t>> listedObjects;  // those that pass it
    Stored<ModelNotes> notes;
    std::string viewpointName;
};

}  // namespace bspwalk
