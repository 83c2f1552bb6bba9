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
    // An Anchor records a face that one end of the dimension was measured from.
    struct Anchor {
        Vec3 point;
        Vec3 normal;
        bool operator==(const Anchor&) const = default;
    };

    Vec3 from;
    Vec3 to;
    std::array<bool, 2> areSnapped{true, true};
    std::optional<std::vector<Anchor>> anchors;  // missing if an earlier release stored the dimension
    bool isAuthors = false;                      // it came with an exported page, whose visitors cannot delete it
    std::string otherFields;                     // what a later release stored with it, as a JSON object

    bool operator==(const Dimension&) const = default;
};

// Returns an anchor for each distinct normal among the faces that pass through each of these points.
std::vector<Dimension::Anchor> anchorsAt(const Scene& scene, std::span<const Vec3> filePoints);

// Returns false if a revision of the model has moved a face that the dimension was measured from.
bool stillHolds(const Dimension& dimension, const Scene& scene);

// Formats the dimension's length, with "about" before it if either end is not snapped.
std::string textOf(const Dimension& dimension, const Lengths& lengths);

}  // namespace bspwalk
