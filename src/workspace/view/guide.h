#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// A short guided tour of what bspwalk is for, in the demo building.

struct GuideCard {
    std::string title;
    std::string text;
    std::optional<Command> pointsAt;  // in the toolbar
    const char* next;                 // the label of the button that goes on; null on the last
};
std::optional<GuideCard> guideCardOf(const WorkspaceState& state);

// Opens the demo first, if that is not what is shown.
void startGuide(WorkspaceState& state);
void advanceGuide(WorkspaceState& state);
void endGuide(WorkspaceState& state);
// Call this once a document has arrived. It offers the tour with the demo, the first time.
void followArrivalWithGuide(WorkspaceState& state, const Open& request);

}  // namespace bspwalk
