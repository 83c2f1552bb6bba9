#pragma once

#include <algorithm>
#include <set>

#include "bsp/blame.h"
#include "building/sun.h"
#include "paint/displayed_tree.h"
#include "paint/inspect/snapping.h"
#include "system/files.h"
#include "view/hiding.h"
#include "workspace/history/history.h"
#include "workspace/jobs/job.h"
#include "workspace/view/navigator.h"
#include "workspace/view/tabs.h"
#include "workspace/view/tour.h"

namespace bspwalk {

enum class PointerButton { Left, Right, Middle };

// What the pointer is on in a panel: a node's cut, or one of the explanation's candidates. It is also the action that
// says so.
struct PointAt {
    uint32_t node = kNoNode;
    std::optional<size_t> rival;

    bool operator==(const PointAt&) const = default;
};

// A tree on screen, with all that goes by its node and fragment numbers. Those mean nothing in another tree, so this
// is replaced as a whole.
struct TreeView {
    explicit TreeView(BuiltTree tree) : built(std::move(tree)), displayed(built.model, built.index) {}

    BuiltTree built;
    DisplayedTree displayed;  // up to date at the end of each step
    Selection selection;
    std::string markedName;  // what the selection's marked fragments are

    // While the Why tab is open, these hold the selected node's explanation and the job that makes it.
    uint32_t explainedNode = kNoNode;
    Job explaining;
    std::shared_ptr<const Explanation> explanation;
    PointAt pointedInPanel;
    uint32_t pointedInView = kNoNode;
    std::string pointedTip;  // says what that cut is

    std::optional<Blame> blame;  // set once the Blame tab has been opened

    std::optional<uint32_t> cutsMade;  // while the build is replayed
    bool replayPlaying = false;
    double replayClock = 0;  // seconds since its last step

    Vec2 chartRange{0, 1};  // the share of the nodes, in preorder, that the icicle chart spans
    std::set<uint32_t> openNodes{built.index->root};

    bool isMade(uint32_t node) const { return !cutsMade || built.index->turns[node] < *cutsMade; }
};

// A press and a release nearer together than this are a click.
constexpr double kEmsOfAClick = 0.25;

// A drag that began in the view.
struct Drag {
    enum class Kind { Orbit, Pan, Look, Section, Box, Cut };

    Kind kind;
    PointerButton button;
    Vec3 grabbed;
    Vec2 start;
    Vec2 pointer;  // where it last took effect
    bool adds;     // a click adds to the selection
    bool moved = false;
};

struct Walk {
    double fallSpeed = 0;
    double stoop = 0;
};

struct Measuring {
    Dimension::Kind kind = Dimension::Kind::Length;
    std::vector<Snap> points;  // of the next dimension, so far
};

// An ObjectSelection is what is selected in the building's tabs: objects and parts, a room, or a storey.
struct ObjectSelection {
    Things things;
    std::optional<size_t> room;
    std::optional<size_t> storey;
    std::string label;             // the label of its row, if it was chosen from the list
    std::optional<uint32_t> face;  // if it was clicked in the view

    Box box;
    double area = 0;
    std::shared_ptr<const std::vector<uint32_t>> parts;
    // The object is set only if the selection does not span several.
    std::optional<uint32_t> object;
    std::set<uint32_t> materials;

    bool any() const { return !things.empty() || room || storey; }
};

// What a model and a plan both have. A document owns all of its state, so replacing it resets nothing by hand.
struct Document {
    Document(std::string title, Path file, BuiltTree built)
        : name(std::move(title)), path(std::move(file)), view(std::move(built)) {}

    std::string name;
    Path path;  // absolute, the demo's name, or empty if it is in no file
    TreeView view;
    Tab tab = Tab::Overview;

    Camera camera;
    // While the camera is still this one, it is framed again whenever the view changes its shape.
    struct Home {
        Camera camera;
        double aspect = 0;
        double spread = 0;
        bool showsCuts = false;
    } home;
    std::optional<Tour> tour;
    std::shared_ptr<const KeptHiding> hidingOfTour;  // what the tour's latest stop hides
    std::optional<Drag> drag;
    std::optional<Walk> walk;
    double secondsBlocked = 0;

    Sun sun;
    Cutaway cutaway;
    std::shared_ptr<const Pose> moved;  // null while all is at rest
    std::vector<bool> passableObjects;  // empty if none is
    std::optional<uint32_t> itemsPainted;
    std::optional<FrozenEye> frozenEye;
    ObjectSelection chosen;
    std::optional<Measuring> measuring;
    std::vector<Dimension> dimensions;
    std::vector<Dimension> outdatedDimensions;  // the dimensions whose ends a revision has moved

    History history;

    double metresToAUnit = 1;
    bool isUnitKnown = false;
    std::vector<double> storeys;  // the heights of their floors; never empty

    bool isOutdated(const Dimension& dimension) const { return std::ranges::count(outdatedDimensions, dimension) > 0; }
    const Tree& tree() const { return view.built.tree(); }
    const TreeIndex& index() const { return *view.built.index; }
    const Scene& scene() const { return *tree().scene; }
    Vec3 upward() const { return upDirection(scene()); }
};

}  // namespace bspwalk
