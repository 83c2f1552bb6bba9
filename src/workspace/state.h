#pragma once

#include <functional>
#include <utility>

#include "workspace/files/recording.h"
#include "workspace/input/key_map.h"
#include "workspace/model/model_document.h"
#include "workspace/notices.h"
#include "workspace/plan/plan_document.h"

namespace bspwalk {

// How the window's tools are set. Like a Style, it lasts from one document to the next.
struct ToolSettings {
    bool replaysByLevel = false;
    double replaySpeed = 1;
    bool showsDiagram = false;
    bool opensDoors = true;        // for a walker
    bool showsStoreyTree = false;  // in the small plan
    bool showsDimensions = true;
    std::optional<double> drawingScale;
    std::optional<std::string> paper;
    const Algorithm* lastBeside = nullptr;
    // These are set while one switch has turned on another, which it then turns off again.
    bool xRayShowedCuts = false;
    bool besideShowedOutlines = false;
    bool differenceShowedBeside = false;
    bool snapsCuts = true;  // a plane that is dragged by hand goes to the nearest corner

    bool operator==(const ToolSettings&) const = default;
};

// The window, in points.
struct Screen {
    Vec2 size{1280, 720};
    double em = 16;      // the height of the font
    double density = 1;  // pixels to a point
    bool isForTouch = false;

    bool operator==(const Screen&) const = default;
};

// Steering is the movement that the held keys ask for: rightward, upward and forward, each from -1 to 1.
struct Steering {
    Vec3 wish{0};
    bool fast = false;

    bool operator==(const Steering&) const = default;
};

// An Opening is a document that is being loaded. The open one stays until this is complete.
struct Opening {
    Open request;
    bool isReload = false;
    bool takesKeptVertical = false;  // since none was asked for
    std::optional<Recipe> givenUp;   // the recipe asked for, if the default had to stand in
    std::string notice;              // about its notes
    int editsGivenUp = 0;            // the plan's editsAsked when the user was last asked; more call for asking again
    Job job;
    std::optional<ModelRead> read;  // kept, so that another algorithm need not read it again
    Recipe building;
    std::optional<JobResult> whole;  // a tree or a plan, waiting for a dialog to close
};

enum class FileDialog {
    Open,
    SavePlan,
    SaveDrawing,
    SaveTopView,
    SaveChart,
    SaveTable,
    OpenCuts,
    OpenFolder,  // only in a browser
    SavePdf,
    SaveSheetSvg,
    SavePage,
    SaveTree,
    SaveMesh,
    SaveFragments,
    SaveCells,
    SaveComparison,
    SaveRecording
};

enum class Host { Desktop, Browser };

// All that is open. Only a Workspace's step changes it.
struct WorkspaceState {
    JobRunner& jobs;
    Host host = Host::Desktop;
    std::optional<Source> carried;  // what an exported page holds
    bool isPresenting = false;      // that page's tools are folded away
    Stored<Settings> settings;
    double fieldOfView = 60;  // for the next document
    Style style;
    ToolSettings tools;
    Recipe recipe;  // wanted for models; the tree on screen differs while that is being built

    std::vector<std::shared_ptr<const GivenCuts>> trees;  // the tree files that have been opened, and any made by hand
    std::optional<ModelDocument> model;
    std::optional<PlanDocument> plan;  // while there is one, it is what the window shows
    std::optional<Opening> opening;
    Job exporting;
    bool quitsAfterExport = false;
    Recorded toRecord = Recorded::Tour;  // while its file is being chosen
    std::optional<Recording> recording;

    Notices notices;
    std::optional<FileDialog> fileDialog;
    bool helpShown = false;
    bool finderShown = false;
    std::optional<Vec2> menuAt;       // where the menu for what is under the pointer was opened
    std::optional<size_t> guideStep;  // of the guided tour; the first only offers it
    bool hasMoved = false;            // the user has, so the hint on how is gone
    Screen screen;
    KeyMap keys;
    Vec2 pointer{-1};
    bool isPointerOnPanel = false;
    std::optional<Vec2> rightClickAt;  // where that button went down, until the pointer leaves there
    Steering steering;

    // The window reads these after each step.
    bool animating = false;  // the last step left something moving
    bool wantsScreenshot = false;
    std::optional<std::string> forClipboard;
    bool wantsDiagnosis = false;
    bool quitting = false;

    const Document* shown() const { return plan ? static_cast<const Document*>(&*plan) : (model ? &*model : nullptr); }
    Document* shown() { return const_cast<Document*>(std::as_const(*this).shown()); }
    const ModelDocument* shownModel() const { return model && !plan ? &*model : nullptr; }
    ModelDocument* shownModel() { return model && !plan ? &*model : nullptr; }
    const Recipe& shownRecipe() const { return plan ? plan->recipe : recipe; }
    // Returns whether a dialog is open, and so has the keyboard and the pointer.
    bool isAsking() const { return fileDialog || recording || (plan && plan->question); }
    // Returns the place that a command acts on. While a menu is open for it, the pointer is on the menu.
    Vec2 aim() const { return menuAt.value_or(pointer); }
};

inline bool hasTab(const WorkspaceState& state, Tab tab) { return hasTab(state.plan.has_value(), tab); }

// Runs `work`, and makes a notice of any failure.
template <typename Work>
void attempt(WorkspaceState& state, const Work& work) {
    try {
        work();
    } catch (const Failure& failure) {
        state.notices.failure = failure.what();
    } catch (const std::bad_alloc&) {
        state.notices.failure = "There is not enough memory.";
    }
}

// Whether a short job must end before the next of its kind begins. Cancelling ends a Worker, and the page would stall
// while it sent the whole model to a new one.
inline bool mustLetFinish(const WorkspaceState& state, const Job& job) { return job && state.host == Host::Browser; }

// Returns a job's result once it is ready. A failure becomes a notice, calls `onFailure`, and gives nothing.
template <typename Result>
std::optional<Result> collect(WorkspaceState& state, Job& job, const std::function<void()>& onFailure = {}) {
    std::optional<JobResult> result = job.takeResult();
    if (!result) return std::nullopt;
    if (auto* wanted = std::get_if<Result>(&*result)) return std::move(*wanted);
    state.notices.failure = std::get<JobFailure>(*result).message;
    if (onFailure) onFailure();
    return std::nullopt;
}

}  // namespace bspwalk
