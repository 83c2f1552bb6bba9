#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "building/lengths.h"
#include "scene/scene.h"

namespace bspwalk {

// Something that the user has measured, in the coordinates of the model's file.
struct Dimension {
    // A chain runs through several points, an angle is at its one point between, and an area's outline closes. A clear
    // height runs straight up from a floor.
    enum class Kind { Length, Chain, Angle, Area, Height };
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

    Kind kind = Kind::Length;
    std::vector<Vec3> between;

    std::vector<Vec3> points() const;
    std::vector<std::pair<Vec3, Vec3>> legs() const;
    // Returns where the text of the whole belongs.
    Vec3 anchorOfText() const;

    bool operator==(const Dimension&) const = default;
};

// Returns an anchor for each distinct normal among the faces that pass through each of these points.
std::vector<Dimension::Anchor> anchorsAt(const Scene& scene, std::span<const Vec3> filePoints);

// Returns false if a revision of the model has moved a face that the dimension was measured from.
bool stillHolds(const Dimension& dimension, const Scene& scene);

// Returns why the points make no area, or null if they do: they must lie in a plane, and not cross their own outline.
const char* flawOfOutline(std::span<const Vec3> points, double tolerance);

// Formats what was measured, with "about" before it if any point is not snapped.
std::string textOf(const Dimension& dimension, const Lengths& lengths);

}  // namespace bspwalk
