#pragma once

#include <vector>

#include "workspace/actions.h"

namespace bspwalk {

// What is open, and all that can be done to it. Whoever shows it reads the state and queues actions; nothing changes
// but in step(), so it is never seen half changed.
class Workspace {
public:
    // The runner must outlive it.
    Workspace(JobRunner& jobs, Stored<Settings> settings, const Recipe& recipe = {},
              std::optional<double> fieldOfView = {}, Host host = Host::Desktop);

    const WorkspaceState& state() const { return state_; }

    void queue(Action action) { queue_.push_back(std::move(action)); }
    // Applies the queued actions in order, then the results of finished jobs, and moves all that moves. What fails
    // becomes a notice.
    void step(double secondsPassed);
    // Returns how long nothing will change without an action: 0 if a step is wanted at once, and infinity if never.
    double secondsAtRest() const;

    std::optional<std::string> takeClipboardText() { return std::exchange(state_.forClipboard, std::nullopt); }
    bool takeWishForDiagnosis() { return std::exchange(state_.wantsDiagnosis, false); }
    // Saves the settings and the model's view, if they have changed. A failure is reported once, and not tried again.
    void saveSettings();

private:
    void dispatch(const Action& action, const Document* meant);
    void updatePlan(PlanDocument& plan, double seconds, double secondsPassed);
    void updateView(Document& document, double seconds);

    WorkspaceState state_;
    std::vector<Action> queue_;
};

}  // namespace bspwalk
