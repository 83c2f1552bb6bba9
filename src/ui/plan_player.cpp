#include "ui/plan_player.h"

#include <algorithm>

#include "plan/plan_algorithms.h"
#include "plan/raise.h"
#include "ui/widgets/charts.h"

namespace bspwalk {
namespace {

constexpr double kFlashSeconds = 0.7;

}  // namespace

PlanPlayer::PlanPlayer(std::string title, Path file, Plan settled, const Recipe& recipe, double time)
    : name(std::move(title)),
      path(std::move(file)),
      editor(std::move(settled), recipe.options.seed, time),
      recipe_(recipe),
      bounds_(editor.plan().bounds()) {}

Vec2 PlanPlayer::timeSpan() const {
    const Vec2 keys = editor.plan().timeSpan();
    return {std::min(keys.x, time()), std::max(keys.y, time())};
}

bool PlanPlayer::isKinetic() const { return recipe_.algorithm->name == planAlgorithms().front(); }

void PlanPlayer::choose(const Recipe& recipe) {
    if (recipe.options.seed != editor.seed()) editor.reseed(recipe.options.seed);
    recipe_ = recipe;
    treeRevision_ = -1;
}

void PlanPlayer::record(const std::function<void()>& work) {
    const KineticTree::Counts before = editor.tree().counts();
    const Stopwatch stopwatch;
    work();
    const KineticTree::Counts& after = editor.tree().counts();
    if (std::exchange(holdsFlash_, false)) flashes_.clear();
    if (after.events == before.events) return;
    const auto events = double(after.events - before.events);
    ui::remember(history.nodesChanged, double(after.nodesChanged - before.nodesChanged) / events);
    history.secondsToAnEvent =
        std::lerp(history.secondsToAnEvent, stopwatch.seconds() / events, history.secondsToAnEvent == 0 ? 1 : 0.1);
    if (!flashes_.empty() && flashes_.back().firstEvent > before.events) flashes_.clear();  // the tree was rebuilt
    flashes_.push_back({before.events + 1, {}});
    historyIsDue_ = true;
}

void PlanPlayer::seek(double time) {
    record([&] {
        while (const std::optional<KineticTree::Event> event = editor.tree().step(time)) lastEvent = event;
    });
}

// It stops a little after the event, so that the trapezoid which has just opened can be seen.
bool PlanPlayer::stepToNextEvent() {
    playing = false;
    flashes_.clear();
    std::optional<KineticTree::Event> event;
    record([&] {
        KineticTree& tree = editor.tree();
        if (!(event = tree.step(timeSpan().y))) return;
        lastEvent = event;
        const std::vector<KineticTree::Event> coming = tree.comingEvents(1);
        tree.advanceTo(std::min(time() + 0.25, coming.empty() ? timeSpan().y : std::lerp(time(), coming[0].time, 0.9)));
    });
    holdsFlash_ = true;
    treeRevision_ = -1;
    return event.has_value();
}

void PlanPlayer::update(double seconds) {
    if (playing) {
        const Vec2 span = timeSpan();
        seek(time() >= span.y ? span.x : std::min(span.y, time() + seconds * speed));
        playing = time() < span.y;
    }
    while (!flashes_.empty() && !holdsFlash_ && flashes_.front().since.seconds() > kFlashSeconds) flashes_.pop_front();
    if (treeTime_ == time() && treeRevision_ == editor.revision()) return;
    treeTime_ = time();
    treeRevision_ = editor.revision();
    Progress unwatched;
    tree_ = isKinetic() ? editor.tree().snapshot()
                        : buildPlanTree(editor.plan(), time(), recipe_.algorithm->name, recipe_.options, unwatched);
    const std::shared_ptr<const Tree> raised = raise(editor.plan(), time(), tree_, bounds_);
    pane.show(pane.empty() ? std::make_shared<RenderResources>(examineDriver()) : pane.resources(),
              makePaintModel(raised, unwatched));
    statistics_ = measure(tree_);
    if (!std::exchange(historyIsDue_, false)) return;
    ui::remember(history.size, double(statistics_.size()));
    ui::remember(history.height, double(statistics_.height));
}

float PlanPlayer::flashOf(const PlanNode& node) const {
    const auto later = std::ranges::upper_bound(flashes_, node.madeInEvent, {}, &Flash::firstEvent);
    if (later == flashes_.begin()) return 0;
    return holdsFlash_ ? 1 : float(std::max(0.0, 1 - std::prev(later)->since.seconds() / kFlashSeconds));
}

}  // namespace bspwalk
