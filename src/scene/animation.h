#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/polyhedron.h"

namespace bspwalk {

// A KeyTrack is one keyframed quantity, as in glTF. It is constant before its first key and after its last.
struct KeyTrack {
    enum class Kind : uint8_t { Step, Linear, Spline };

    Kind kind = Kind::Linear;
    std::vector<double> times;       // in seconds; they never fall, and there is at least one
    std::vector<glm::dvec4> values;  // one for each; in a spline three: the slope before, the value, the slope after
};

// A Joint is a node of the file's hierarchy that is animated.
struct Joint {
    enum Quantity { Translation, Rotation, Scale };  // a rotation is a quaternion: x, y, z, w

    int parent = -1;       // an earlier joint
    Transform between{1};  // from its own parent node to that joint, or to the file's coordinates
    std::array<glm::dvec4, 3> atRest{glm::dvec4(0), glm::dvec4(0, 0, 0, 1), glm::dvec4(1)};
    std::array<int, 3> tracks{-1, -1, -1};
};

// How a mesh's objects move. The mesh itself has them at rest.
struct Animation {
    std::vector<KeyTrack> tracks;
    std::vector<Joint> joints;
    std::vector<int> jointOfObject;  // -1, or missing at the end, for one that stands still
    bool isAmbient = false;          // it belongs to the building, as a lift does, and so runs while one walks

    // Returns the first and last times of any key, or two zeros if there is no key.
    Vec2 timeSpan() const;
    // Returns each joint's transform from its rest pose to its pose at `time`, in the file's coordinates.
    std::vector<Transform> transformsAt(double time) const;
};

Transform composeTransform(const Vec3& translation, const glm::dvec4& rotation, const Vec3& scale);

}  // namespace bspwalk
