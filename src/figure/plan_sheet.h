#pragma once

#include <functional>
#include <optional>

#include "figure/figure.h"
#include "figure/top_camera.h"
#include "plan/plan_tree.h"

namespace bspwalk {

constexpr glm::vec3 kThreadColour{0.36F, 0.40F, 0.58F};

// A plan at one moment, with its tree, which may be a LivePlan's.
struct PlanAt {
    const Plan& plan;
    double time;
    const PlanTree& tree;

    Ends endsOf(size_t segment) const { return endsAt(plan.segments[segment].keys, time); }
    bool isKinetic() const { return tree.nodes[0].serial != 0; }
};

// Draws a plan into one area of a figure. All that it takes and gives is in the figure's points, but for `Ends`.
class PlanSheet {
public:
    using Cell = std::vector<Vec2>;
    struct Division {
        std::array<Cell, 2> sides;  // behind the cut, and in front of it
        std::optional<std::array<Vec2, 2>> cut;
    };

    // Cells reach a little past `bounds`. `em` is the height of a line of text.
    PlanSheet(Figure& figure, const Area& area, const TopCamera& camera, const Box& bounds, const PlanAt& at,
              double em);

    Vec2 placeOf(const Vec2& point) const { return camera_.toPicture(area_, point); }
    Division divide(const Cell& cell, const PlanNode& node) const;
    // Returns the visible part of the cell at the end of a path from the root.
    Cell cellOf(std::span<const uint32_t> path) const;
    // Goes down from the root into the cells for which `visit` returns true, and which are wide enough to be seen. The
    // others go to `rest`, with the node above and their side of it.
    void walk(const std::function<bool(uint32_t node, const Division&)>& visit,
              const std::function<void(const Cell&, uint32_t above, int side)>& rest) const;

    // Returns the visible part of a segment or a fragment, if it has one.
    std::optional<std::array<Vec2, 2>> clipped(const Ends& ends) const;
    void stroke(const Ends& ends, const Pen& pen);
    Pen penOf(size_t segment) const;
    void strokeSegments();
    // Returns the pen for faint cuts of this total length, or nothing if they are too dense to be told apart.
    std::optional<Pen> penOfThreads(double length) const;

    // Takes the room for a box about `place`, if it is free and in view.
    bool reserve(const Vec2& place, const Vec2& size);
    // Writes the words at the first of those places that is free, if any is.
    bool label(const std::string& words, std::span<const Vec2> places, const glm::vec3& colour, double size);
    // Labels segments with numbers, and kinetic priorities, while there is room. Returns whether any had room.
    bool labelSegments(std::span<const uint32_t> first = {});

private:
    bool labelSegment(uint32_t segment);

    Figure& figure_;
    Area area_;
    TopCamera camera_;
    PlanAt at_;
    double em_;
    Cell root_;
    std::vector<Area> taken_;
    std::vector<uint32_t> order_;  // of a kinetic tree's segments, once a label needs it
};

// The fragments of a tree, back to front from `eye`.
std::vector<uint32_t> paintOrderFrom(const PlanTree& tree, const Vec2& eye);

}  // namespace bspwalk
