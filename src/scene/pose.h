#pragma once

#include <map>

#include "base/members.h"
#include "geometry/polyhedron.h"
#include "scene/scene.h"

// A scene always has its moving parts at rest. A pose says where they are instead.
namespace bspwalk {

// The sets of surfaces that can each move as one.
struct Movers {
    struct One {
        std::vector<uint32_t> faces;
        Box box;
    };

    explicit Movers(const Scene& scene) : ofSurface(scene.surfaces.size(), Mesh::kNone) {}
    Movers() = default;  // only for deserialising

    // Adds a mover made of these surfaces, and returns its number. A surface that already has a mover keeps it.
    uint32_t add(const Scene& scene, std::span<const uint32_t> surfaces);

    std::vector<One> all;
    std::vector<uint32_t> ofSurface;  // Mesh::kNone for one that never moves

    BSPWALK_MEMBERS(Movers, all, ofSurface)
};

// A mover that is not at rest, in scene coordinates.
struct Moved {
    // A mover is taken to be gone if `transform` is singular, or throws it out of all range.
    Moved(const Movers& movers, uint32_t which, const Transform& transform, double shareLeft = 1);
    Moved() = default;  // only for deserialising

    uint32_t mover = 0;
    double presence = 1;  // multiplies its opacity; at 0 it is gone
    Transform toPose{1};
    Transform toRest{1};
    Box box;  // around the mover as posed

    bool isGone() const { return presence <= 0; }
    Plane posed(const Plane& plane) const;
    // Maps a plane back to the rest pose. Distances stay those of the pose, so a stretched normal is not unit length.
    Plane atRest(const Plane& plane) const;

    bool operator==(const Moved& other) const {
        return mover == other.mover && presence == other.presence && toPose == other.toPose;
    }
};

// A Pose lists the movers that are not at rest, with their transforms. It never changes once made.
class Pose {
public:
    Pose(std::shared_ptr<const Movers> movers, std::vector<Moved> some);
    Pose() = default;  // only for deserialising

    const std::shared_ptr<const Movers>& movers() const { return movers_; }
    std::span<const Moved> moved() const { return moved_; }  // by rising number

    // These return null for a mover or a face that is at rest.
    const Moved* ofMover(uint32_t mover) const {
        return mover == Mesh::kNone || places_[mover] == Mesh::kNone ? nullptr : &moved_[places_[mover]];
    }
    const Moved* ofFace(const Scene& scene, uint32_t face) const {
        return ofMover(movers_->ofSurface[scene.faces[face].surface]);
    }
    bool movesTheSameAs(const Pose& other) const { return movers_ == other.movers_ && places_ == other.places_; }
    bool operator==(const Pose&) const = default;

private:
    std::shared_ptr<const Movers> movers_;
    std::vector<Moved> moved_;
    std::vector<uint32_t> places_;  // each mover's index in `moved_`, or Mesh::kNone

    BSPWALK_MEMBERS(Pose, movers, moved, places)
};

// Returns how the face has moved, or null if it is at rest. A null `pose` has everything at rest.
inline const Moved* movedWith(const Scene& scene, const Pose* pose, uint32_t face) {
    return pose != nullptr ? pose->ofFace(scene, face) : nullptr;
}
Plane posedPlaneOf(const Scene& scene, const Pose* pose, uint32_t face);
// Maps the index of each of the mesh's polygons that is not at rest to its mover's transform.
std::map<uint32_t, const Moved*> movedPolygons(const Scene& scene, const Pose* pose);

// Bakes the pose into a new scene, with a frame of its own, in which everything stands as posed. Polygons and objects
// keep their numbers; those that are gone have no area.
std::shared_ptr<const Scene> posedScene(const Scene& scene, const Pose& pose, Progress& progress);

}  // namespace bspwalk
