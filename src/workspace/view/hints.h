#pragma once

#include "workspace/commands/commands.h"

namespace bspwalk {

// What the window says of how to work it.

// Returns what the mouse does now, where it is, with what is least obvious first.
std::vector<HelpLine> mouseHints(const WorkspaceState& state);

// Returns how to move, until the user has; and on a touch screen, which has no status line, what a tap will measure.
std::string standingHint(const WorkspaceState& state);

struct HelpGroup {
    std::string title;
    std::vector<HelpLine> lines;
};
// The keys and the mouse by task, for F1 and the manual.
std::vector<HelpGroup> helpGroups(const KeyMap& keys);
std::vector<HelpGroup> gestureGroups();

}  // namespace bspwalk
