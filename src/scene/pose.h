#pragma once

#include <map>

#include "base/members.h"
#include "geometry/polyhedron.h"
#include "scene/scene.h"

// Things that move. A scene always has them at rest, and a pose says where they are instead.
namespace bspwalk {

// The sets of surfaces that can each move as one.
struct Movers {
    struct One {
        std::vector<uint32_t> faces;
        Box box;
    };

    explicit Movers(const Scene& scene) : ofSurface(scene.surfaces.size(), Mesh::kNone) {}
    Movers() = default;  // only for deserialising

    // Returns its number. A surface that is already another's stays so.
    uint32_t add(const Scene& scene, std::span<const uint32_t> surfaces);

    std::vector<One> all;
    std::vector<uint32_t> ofSurface;  // Mesh::kNone for one that never moves

    BSPWALK_MEMBERS(Movers, all, ofSurface)
};

// A mover that is not at rest, in scene coordinates.
struct Moved {
    // One that the transform flattens, or throws out of all range, is taken to be gone.
    Moved(const Movers& movers, uint32_t which, const Transform& transform, double shareLeft = 1);
    Moved() = default;  // only for deserialising

    uint32_t mover = 0;
    double presence = 1;  // multiplies its opacity; at 0 it is gone
    Transform toPose{1};
    Transform toRest{1};
    Box box;  // where it is

    bool isGone() const { return presence <= 0; }
    Plane posed(const Plane& plane) const;
    // Its signed distances are still those of the pose, so its normal is of unit length only if nothing is stretched.
    Plane atRest(const Plane& plane) const;

    bool operator==(const Moved& other) const {
        return mover == other.mover && presence == other.presence && toPose == other.toPose;
    }
};

// It never changes once made.
class Pose {
public:
    Pose(std::shared_ptr<const Movers> movers, std::vector<Moved> some);
    Pose() = default;  // only for deserialising

    const std::shared_ptr<const Movers>& movers() const { return movers_; }
    std::span<const Moved> moved() const { return moved_; }  // by rising number

    // Null for what is at rest.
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
    std::vector<uint32_t> places_;  // for each mover, in that list

    BSPWALK_MEMBERS(Pose, movers, moved, places)
};

// A null pose is that of rest.
inline const Moved* movedWith(const Scene& scene, const Pose* pose, uint32_t face) {
    return pose != nullptr ? pose->ofFace(scene, face) : nullptr;
}
Plane posedPlaneOf(const Scene& scene, const Pose* pose, uint32_t face);
// Those of the file's polygons that are not at rest.
std::map<uint32_t, const Moved*> movedPolygons(const Scene& scene, const Pose* pose);

// A scene of its own, with a frame of its own, in which everything stands as posed. Polygons and objects keep their
// numbers; those that are gone have no area.
std::shared_ptr<const Scene> posedScene(const Scene& scene, const Pose& pose, Progress& progress);

}  // namespace bspwalk
