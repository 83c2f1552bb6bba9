#pragma once

#include <functional>

#include "bsp/ray_query.h"
#include "scene/pose.h"

namespace bspwalk {

// A person on foot: an upright capsule from knee to crown, held over whatever is underfoot. It ducks under what
// it could not pass upright.
//
// The body moves in steps no longer than half its distance from the nearest face, which the tree finds. So no speed and
// no frame rate can take its axis, or the eye on that, through a face.
class Walker {
public:
    struct Ground {
        const Tree& tree;
        Vec3 up;
        double metre;                               // in the model's units
        double eyeHeight;                           // in metres
        std::function<bool(uint32_t face)> blocks;  // whether a face is an obstacle; if empty, every face is
        double level = -kInfinity;                  // along `up`, of the ground where the model has none
        const Pose* pose = nullptr;
    };

    // `stoop` is how far the eye is below its usual height, in the model's units; the caller keeps it between calls.
    Walker(const Ground& ground, const Vec3& eye, double stoop = 0) : ground_(ground), eye_(eye), stoop_(stoop) {}

    const Vec3& eye() const { return eye_; }
    double stoop() const { return stoop_; }

    // `velocity` is level, in the model's units. `fallSpeed` is the walker's own, kept by the caller between calls.
    // Returns whether the walker is still rising or falling.
    bool advance(const Vec3& velocity, double seconds, double& fallSpeed);
    // Steps back from whatever has moved into the body, as far as walls allow.
    void giveWay();
    // Returns the mover that the walker stands on, if there is one.
    std::optional<uint32_t> moverUnderfoot(const Movers& movers) const;

private:
    struct Contact {
        double distance;  // from the body's axis
        Vec3 away;
    };

    // Finds the face nearest to the capsule, whose top is lowered by `lower`.
    Contact nearestFace(const Vec3& eye, double lower = 0) const;
    // Bends or straightens the body by at most `most`, to suit where it is and a place `ahead`. Returns whether it did.
    bool duck(const Vec3& ahead, double most);
    void findNearer(const Moved* with, Vec3 knee, Vec3 eye, Contact& nearest) const;
    // Casts rays down from knee height, and returns the highest hit under the body.
    std::optional<Hit> floorBelow() const;
    double legs() const;
    Vec3 knee() const { return eye_ - ground_.up * (ground_.eyeHeight * ground_.metre - stoop_ - legs()); }
    void slide(const Vec3& displacement);
    double dropToFloor() const;
    double radius() const { return 0.22 * ground_.metre; }

    const Ground& ground_;
    Vec3 eye_;
    double stoop_;
};

}  // namespace bspwalk
