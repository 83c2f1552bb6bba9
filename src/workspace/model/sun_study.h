#pragma once

#include "workspace/actions.h"

// Where the sun stands over a model, and playing it through a day or a year.
namespace bspwalk {

// The model's sun with a time and a place: those that it has, or else a midsummer afternoon, and Greenwich.
Sun sunByTheClock(const ModelDocument& model);
// That sun at another place. A clock that kept the old place's zone keeps the new one's, and shows the same hour.
Sun movedTo(const ModelDocument& model, const std::optional<Vec2>& place);

void apply(WorkspaceState& state, ModelDocument& model, const SetSun& action);
void apply(WorkspaceState& state, ModelDocument& model, const PlaySun& action);
void playSun(WorkspaceState& state, ModelDocument& model, double seconds);

}  // namespace bspwalk
