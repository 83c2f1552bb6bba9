#pragma once

#include "building/calendar.h"
#include "workspace/actions.h"

// Where the sun stands over a model, and playing it through a day or a year.
namespace bspwalk {

// Returns whether the model's place and north are both known, without which a time does not position the sun.
bool isSited(const ModelDocument& model);

// The model's sun at the time that it has, or else on a midsummer afternoon. Its place must be known.
Sun sunByTheClock(const ModelDocument& model);
// Returns `sun` with its clock set to this day and hour. In a time zone, the zone's rules give the offset.
Sun sunAtClock(Sun sun, DayAndHour clock);
// The model's sun at another place. A clock that was set by the old longitude is set by the new, and shows the same
// hour.
Sun movedTo(const ModelDocument& model, const std::optional<Vec2>& place);

void apply(WorkspaceState& state, ModelDocument& model, const SetSun& action);
void apply(WorkspaceState& state, ModelDocument& model, const PlaySun& action);
void playSun(WorkspaceState& state, ModelDocument& model, double seconds);

}  // namespace bspwalk
