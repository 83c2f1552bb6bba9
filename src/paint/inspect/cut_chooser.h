#pragma once

#include <functional>
#include <unordered_map>

#include "bsp/ray_query.h"
#include "bsp/tree_index.h"
#include "paint/inspect/cut_shape.h"
#include "paint/shot.h"

namespace bspwalk {

struct ChosenCut {
    uint32_t node;
    std::shared_ptr<const CutShape> shape;
    double distance;   // at which it was seen when it was chosen, which sets the scale of its grid
    bool hasGrid;      // it is one of the few largest that hang in the air
    float prominence;  // 1 for the best at that time, and less for the others
    float strength;    // from 0 to 1, as it fades in or out
    bool isWanted = true;
};

// A CutChooser finds the cuts that matter in a view. It casts rays, ranks the nodes by how much of each cut those meet
// and by what it split, and takes the best up to a budget of ink. While the camera moves, the rays are spread over many
// frames, a cut that shows gives way only to a much better one, and each fades; so the picture stays still.
class CutChooser {
public:
    // Returns the distance at which the view ends along a ray, with the face there; or nothing, if it does not end.
    using Sight = std::function<std::optional<std::pair<double, uint32_t>>(const Ray&)>;

    // Takes one frame's step, and returns whether cuts() changed. With `isAfresh`, or after a jump of the camera, it
    // chooses at once.
    bool follow(const PaintModel& model, const TreeIndex& index, const Shot& shot, const Sight& sight, bool isAfresh);
    // Starts another round of rays, as a move of the camera would, since something else in the view has changed.
    void lookAgain() { aspect_ = 0; }
    // Returns whether more steps with the same shot would change nothing.
    bool isSettled() const { return isSettled_; }
    std::span<const ChosenCut> cuts() const { return cuts_; }

private:
    // Each counts rays, but for the last, which sums their distances.
    struct Tally {
        float through = 0;  // the cut, in the air
        float upon = 0;     // a face in its plane
        float beside = 0;   // a face that it meets close by
        float distances = 0;
    };

    void cast(const Tree& tree, const Shot& shot, const Sight& sight, int rays);
    void tally(const Tree& tree, const Ray& ray, Stretch stretch, const std::optional<Vec3>& normal, double slack);
    void choose(const PaintModel& model, const TreeIndex& index, const Shot& shot);
    bool fade(float step);

    std::vector<ChosenCut> cuts_;
    std::unordered_map<uint32_t, Tally> tallies_;
    int raysCast_ = 0;
    Camera surveyed_;  // at the start of the latest round of rays
    double aspect_ = 0;
    Camera last_;
    double usualDistance_ = 0;
    bool isSettled_ = true;
};

}  // namespace bspwalk
