// The commands that play and edit a kinetic plan.

#include "workspace/commands/tables.h"
#include "workspace/files/opening.h"
#include "workspace/model/moving_parts.h"
#include "workspace/plan/editing.h"
#include "workspace/plan/eye.h"
#include "workspace/plan/playing.h"
#include "workspace/plan/top_view_pointer.h"

namespace bspwalk::tables {
namespace {

bool aimsAtSegment(const State& s) { return s.plan && s.menuAt && segmentUnderPointer(s, *s.plan); }

// clang-format off
const CommandInfo kKineticCommands[] = {
    {Command::TogglePlan, "Kinetic plan", "Slice this storey into a plan whose walls can move, or go back to the model", byLetter('k'),
     showsAny,
     togglePlan,
     showsPlan},
    {Command::PlayOrPause, "Play or pause", "The plan; or a model's replay of the build, or its animation", byPlace(KeyPlace::Space),
     [](const State& s) { return showsPlan(s) || isReplaying(s) || isAnimated(s); },
     [](State& s) {
         if (!s.plan && !isReplaying(s)) return playOrPauseAnimation(s.model->movingParts);
         if (s.plan && isReplaying(s)) apply(s, Command::StopReplay);
         (s.plan ? s.plan->playing : s.model->view.replayPlaying) ^= true;
     }},
    {Command::NextEvent, "Next event", "Stop on the plan's next event, and show it before and after", byLetter('n'),
     showsPlan,
     [](State& s) { stepToEvent(s, *s.plan, false); }},
    {Command::PreviousEvent, "Previous event", "Stop on the event before", byLetter('n', true),
     showsPlan,
     [](State& s) { stepToEvent(s, *s.plan, true); }},
    {Command::ToggleStudy, "Before and after", "Show the event in place of the top view", {},
     [](const State& s) { return s.plan && s.plan->events.held; },
     [](State& s) { s.plan->events.held->showsStudy ^= true; },
     [](const State& s) { return s.plan->showsStudy(); }},
    {Command::ToggleEye, "Show the paint order", "Put an eye in the plan, and number the fragments in its paint order", byLetter('v'),
     showsPlan,
     [](State& s) { toggleEye(*s.plan); },
     [](const State& s) { return s.plan->eye.has_value(); }},
    {Command::LookFromEye, "Look from the eye", "Stand the raised view at the eye; each then follows the other", {},
     showsPlan,
     [](State& s) { toggleLookingFromEye(s, *s.plan); },
     [](const State& s) { return s.plan->looksFromEye; }},
    {Command::NewPlan, "New plan", "Start from an empty room", {},
     nullptr,
     [](State& s) { apply(s, Open{{Source::Kind::NewPlan, "new plan"}}); }},
    {Command::KeepWall, "Keep the wall", "What moves stops at it, and goes on if it is ever deleted", {},
     [](const State& s) { return s.plan && !s.plan->stoppedByWall.empty(); },
     [](State& s) { s.plan->stoppedByWall.clear(); }},
    {Command::MakeDoorHere, "Make a door here", "It swings as the plan plays", {},
     aimsAtSegment,
     [](State& s) { editAtPointer(s, *s.plan, PlanEdit::Kind::MakeDoor); }},
    {Command::DeleteSegmentHere, "Delete this wall", "Take it out of the plan", {},
     aimsAtSegment,
     [](State& s) { editAtPointer(s, *s.plan, PlanEdit::Kind::Remove); }},
    {Command::SavePlan, "Save the plan", "As a file that bspwalk opens", withCtrl('s'),
     showsPlan,
     [](State& s) { savePlan(s, *s.plan, false); }},
    {Command::SavePlanAs, "Save the plan as...", "Under another name", withCtrl('s', true),
     showsPlan,
     [](State& s) { savePlan(s, *s.plan, true); }},
};
// clang-format on

}  // namespace

std::span<const CommandInfo> kineticCommands() { return kKineticCommands; }

}  // namespace bspwalk::tables
