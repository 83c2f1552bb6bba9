#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "bsp/tree.h"
#include "building/sun.h"
#include "paint/model/vertex.h"
#include "paint/visibility/paint_list.h"
#include "paint/visibility/projection.h"
#include "scene/pose.h"
#include "view/cutaway.h"
#include "view/style.h"

namespace bspwalk {

struct Selection {
    uint32_t node = kNoNode;
    uint32_t fragment = kNoNode;                          // if the node was reached by picking
    bool isolated = false;                                // all but the node's subtree, or what is marked, is hidden
    std::shared_ptr<const std::vector<uint32_t>> marked;  // fragments that are selected in place of a node; may be null

    bool any() const { return node != kNoNode || marked; }

    bool operator==(const Selection&) const = default;
};

// A camera whose paint list is kept while another looks on.
struct FrozenEye {
    Camera camera;
    Viewport viewport;

    bool operator==(const FrozenEye&) const = default;
};

struct Explanation;
struct HandCell;
struct PaintModel;
struct SplitChanges;

// Highlights come and go with the pointer or with time. They only add overlays, so they leave the light as it is.
struct Highlights {
    uint32_t pointedNode = kNoNode;
    std::optional<size_t> pointedRival;  // among the explanation's candidates
    std::shared_ptr<const SplitChanges> changes;
    std::optional<Plane> proposedCut;  // of the cell that is being cut by hand

    bool operator==(const Highlights&) const = default;
};

// What the inspector adds to a picture. Nodes and fragments are those of the tree being painted.
struct Inspection {
    Selection selection;
    std::optional<uint32_t> cutsMade;      // replays the build, shallowest cuts first
    std::optional<uint32_t> itemsPainted;  // stops the frame early
    std::optional<FrozenEye> frozenEye;
    std::shared_ptr<const Explanation> explanation;                 // of the selected node; may be null
    std::shared_ptr<const std::vector<uint32_t>> highlightedParts;  // may be null
    std::shared_ptr<const PaintModel> beside;                       // another tree of the scene; may be null
    std::shared_ptr<const HandCell> handCell;                       // may be null
    Highlights highlights;

    bool operator==(const Inspection&) const = default;
};

// A Shot is a view as the painter takes it: in scene coordinates, and with nodes numbered as in one tree.
struct Shot {
    Camera camera;
    Viewport viewport;
    Style style;
    bool creases = true;  // in lit shading
    Culling culling;
    Cutaway cutaway;
    Inspection inspection;
    std::optional<glm::vec3> background;  // in place of the sky, or of flat shading's black
    std::shared_ptr<const Pose> pose;     // null if all is at rest
    std::optional<Vec3> sun;              // the unit vector toward it; without one there is no shadow or shade

    double sunHeight = 1;  // the sine of its altitude, with or without shadows

    // Returns 1 by day, falling to 0 as twilight ends. Night applies only to lit shading in the materials' colours.
    float daylight() const {
        constexpr double kEndOfTwilight = -0.1;
        const bool isPlain = style.shading != Shading::Lit || style.colouring != FragmentColouring::Material;
        return isPlain ? 1 : float(glm::smoothstep(kEndOfTwilight, 0.0, sunHeight));
    }

    // Some views are of the tree itself, which has everything at rest and casts no shadow.
    bool isOfTheTree() const {
        return style.explosion.spread > 0 || inspection.cutsMade || inspection.frozenEye || inspection.handCell ||
               (inspection.selection.isolated && inspection.selection.any());
    }
    // Some views are of the paint list itself, which must then be the same in every frame and on every machine.
    bool showsPaintList() const {
        return inspection.itemsPainted || style.overdraw || style.colouring == FragmentColouring::PaintOrder;
    }
    bool isClustered() const {
        return culling.clusters && !showsPaintList() && !style.showsCulled && !inspection.frozenEye;
    }

    bool showsDifference() const { return style.showsDifference && inspection.beside && !inspection.cutsMade; }
    bool showsOutlines() const { return style.outlines || showsDifference(); }
    // Returns the eye whose cell and paint order are shown.
    const Camera& watchedCamera() const { return inspection.frozenEye ? inspection.frozenEye->camera : camera; }
    std::shared_ptr<const Pose> shownPose() const { return isOfTheTree() ? nullptr : pose; }
    // Returns the sun that casts shadows, if any. Views of the tree, false colours and half-painted frames have none.
    std::optional<Vec3> shownSun() const {
        const bool isPlain = isOfTheTree() || style.overdraw || inspection.itemsPainted ||
                             style.colouring != FragmentColouring::Material;
        return style.shading == Shading::Sunlight || (style.shading == Shading::Lit && !isPlain) ? sun : std::nullopt;
    }
    bool leavesOutBacks(const Scene& scene) const { return scene.hasOneSidedFaces && !style.showsBothSides; }
    bool operator==(const Shot&) const = default;
};

// Gives a shot with this style, and with the background and the light that follow from it.
Shot makeShot(const Scene& scene, const Camera& camera, const Viewport& viewport, const Style& style, const Sun& sun);

}  // namespace bspwalk
