#pragma once

#include "bsp/hand_cell.h"
#include "building/rig.h"
#include "io/json/user_files.h"
#include "scene/slice.h"
#include "workspace/document.h"
#include "workspace/jobs/job.h"
#include "workspace/model/contents.h"
#include "workspace/model/file_watch.h"
#include "workspace/model/tree_cache.h"

namespace bspwalk {

// The model built with every algorithm in turn. Rows outlast a change of the options, until they are built again.
struct Comparison {
    size_t maxBytes = 0;  // the memory that the latest build may take

    struct Row {
        Recipe recipe;  // with only the options that its algorithm heeds
        Statistics statistics;
        QueryCosts costs;
        std::string failure;
        bool skipped = false;
    };

    BuildOptions options;   // those of the tree on screen
    std::vector<Row> rows;  // oldest first
    bool started = false;
    bool running = false;
    Job job;
    Recipe current;  // the job's

    // Those with a row to come or in the table: the algorithms, the given trees, and for a few faces the optimum.
    std::vector<Contender> contenders;

    Recipe wantedOf(const Contender& one) const {
        return {one.algorithm, heededBy(*one.algorithm, one.recipeWith(options).options)};
    }
    bool isCurrent(const Row& row) const { return row.recipe == wantedOf(Contender::of(row.recipe)); }
    // Returns its row for the present options, or else its latest row, or null if it has none.
    const Row* rowOf(const Contender& one) const {
        const Row* found = nullptr;
        for (const Row& row : rows) {
            if (Contender::of(row.recipe) == one && (found == nullptr || !isCurrent(*found))) found = &row;
        }
        return found;
    }
    // Returns the fewest fragments that any tree can have, once that is known.
    std::optional<size_t> fewestFragments() const;
};

// Some algorithms over seeds, a parameter's values or a generated scene's sizes.
struct SweepState {
    Sweep sweep;
    std::string generator;  // if it is over sizes
    std::vector<SweepCase> cases;
    size_t started = 0;  // how many of `cases` have been started
    Job job;
    std::vector<SweepRow> rows;
    std::vector<std::string> failures;
};

// What the right half of a split view is to show: another algorithm's tree, a z-buffer, or nothing.
struct SplitContent {
    const Algorithm* algorithm = nullptr;
    bool zBuffer = false;

    bool any() const { return algorithm != nullptr || zBuffer; }
    bool operator==(const SplitContent&) const = default;
};

// A SplitView is the second half of a split view. It is replaced whole, so it always matches its label.
struct SplitView {
    SplitContent choice;
    BuildOptions options;
    Shading shading = Shading::Lit;
    Job job;
    // One of these two is set once the job is done.
    std::optional<TreeView> view;
    std::shared_ptr<const PlainModel> zBuffer;
    uint32_t cutsBeyond = 0;   // the steps of a replay since the document's own tree was finished
    bool isOnTheLeft = false;  // a click in this half has swapped its tree with the document's
};

// The tree that was on screen before this one, for the figures to show their change.
struct EarlierTree {
    std::string name;
    Statistics statistics;
    std::shared_ptr<const SplitChanges> changes;  // while they are marked
    double secondsMarked = 0;
};

// A tree that the user cuts, one cell at a time.
struct HandCutting {
    std::shared_ptr<const GivenCuts> cuts;     // null until the first time
    bool isOpen = false;                       // its tab was open at the last step
    std::shared_ptr<const GivenCuts> cellsOf;  // the cuts of which `cell` is a leaf
    std::shared_ptr<const HandCell> cell;
    std::optional<Plane> proposed;
    HandCell::Counts counts;  // of the proposed plane
    int axis = -1;            // if that is one which can be dragged
    double dragged = 0;       // its coordinate, before it went to a corner
};

// The question of the Query tab, which outlasts a change of algorithm, and one tree's answer to it.
struct QueryState {
    Query wanted;
    Query asked;
    std::weak_ptr<const PaintModel> tree;  // the tree that was asked
    std::shared_ptr<const Pose> pose;      // the pose that it was asked in
    Job job;
    std::optional<QueryAnswer> answer;
    double cellsLit = 0;  // rounded down when it is drawn
    bool playing = false;
};

struct DoorState {
    double rest = 0;             // the share that it goes back to
    bool isCalled = false;       // a walker is near enough to open it
    bool ignoresWalker = false;  // it was worked by hand, and stays so until the walker has gone
};

// What moves in the model.
struct MovingParts {
    std::shared_ptr<const Rig> rig;
    // These two have an entry for each of the rig's doors.
    std::vector<DoorState> doors;
    std::vector<double> shares;

    std::vector<KeptDoor> madeDoors;  // the user's doors when the rig was made
    double allDoors = 0;

    std::optional<double> time;  // of the file's animation; nothing while that is at rest
    bool playing = false;
    bool playsForWalker = false;  // so it stops when the user stops walking
    bool sawWalker = false;
    double speed = 1;
};

// What is shown of the storey that a walker is on.
struct SmallPlan {
    struct StoreyTree {
        std::shared_ptr<const Rig> rig;
        Job job;
        std::optional<DoorPlan> plan;  // once that is done
        // Nodes made in later events than the first are marked.
        size_t eventsFaded = 0;
        size_t eventsFlashed = 0;
        double secondsFlashed = 0;
    };

    std::optional<double> height;
    std::vector<Slice> slices;
    std::optional<StoreyTree> tree;
};

// The list of storeys, rooms and objects.
struct Contents {
    std::string search;
    std::set<std::string> toggled;
    size_t anchor = 0;  // the row from which a range is selected
    std::shared_ptr<const std::vector<ContentsRow>> rows;
};

enum class SunPlay { Paused, Day, Year };

struct FloorPlan {
    size_t level;
    Plane cut;
};

struct ModelDocument : Document {
    ModelDocument(Source from, BuiltTree built)
        : Document(from.name, absolutePathOf(from.path), std::move(built)),
          source(std::move(from)),
          keys(std::make_shared<const ThingKeys>(scene())) {}

    Source source;
    std::shared_ptr<const ThingKeys> keys;
    FileWatch watch;
    ModelKey key;
    Stored<ModelNotes> notes;
    std::optional<LastView> keptView;  // as this window last stored or found it
    bool failedToKeepView = false;
    bool asksForUnit = false;
    // What a page that is saved carries besides what shows. It is asked anew for each model.
    struct {
        bool properties = false;
        bool hidden = false;
        bool outsideFiles = false;
    } shares;
    Job findingWays;
    std::shared_ptr<const KeptHiding> hidingTakenFromTour;

    std::shared_ptr<const Catalogue> catalogue;
    Contents contents;
    Hiding hiding;                       // the cutaway follows it; see setHiding()
    std::optional<FloorPlan> floorPlan;  // the latest, whose cut may have been moved since
    Tab tabOfOtherMode = Tab::Overview;

    TreeCache cache;
    std::vector<Recipe> givenUp;  // recipes that hit a limit, which stepping through the algorithms skips
    Job build;
    Recipe building;  // the job's
    std::optional<EarlierTree> earlier;
    std::optional<std::string>
        crossings;  // a remark on the faces that cross, which may be empty, once they are counted
    Job countingCrossings;
    HandCutting hand;
    Comparison comparison;
    SweepState sweep;
    Job readingCuts;
    std::optional<SplitView> split;
    QueryState query;

    MovingParts movingParts;
    SmallPlan smallPlan;
    SunPlay sunPlay = SunPlay::Paused;
    double daysOwed = 0;  // while the year plays, which goes by whole days
};

}  // namespace bspwalk
