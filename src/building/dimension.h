#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "building/lengths.h"
#include "scene/scene.h"

namespace bspwalk {

// A length that the user has measured, in the coordinates of the model's file.
struct Dimension {
    // A face that an end was taken from.
    struct Anchor {
        Vec3 point;
        Vec3 normal;
        bool operator==(const Anchor&) const = default;
    };

    Vec3 from;
    Vec3 to;
    std::array<bool, 2> areSnapped{true, true};
    std::optional<std::vector<Anchor>> anchors;  // nothing, in one that an earlier release stored
    bool isAuthors = false;                      // of an exported page, whose visitors cannot delete it
    std::string otherFields;                     // what a later release stored with it, as a JSON object

    bool operator==(const Dimension&) const = default;
};

// One for each way that the faces through these points face.
std::vector<Dimension::Anchor> anchorsAt(const Scene& scene, std::span<const Vec3> filePoints);

// False if a revision of the model has moved a face that it was measured from.
bool stillHolds(const Dimension& dimension, const Scene& scene);

// Its length, which is only "about" if an end is not snapped.
std::string textOf(const Dimension& dimension, const Lengths& lengths);

}  // namespace bspwalk
