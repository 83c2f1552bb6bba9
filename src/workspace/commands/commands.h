#pragma once

#include <array>
#include <span>

#include "workspace/state.h"

namespace bspwalk {

// A Shortcut names a key by its physical place, or else by the letter that it types.
struct Shortcut {
    KeyPlace place = KeyPlace::None;
    char letter = 0;
    bool ctrl = false;
    bool shift = false;
};

// A command, declared once. Menus, buttons, tooltips, the list of keys and the manual's table all come from these.
struct CommandInfo {
    Command id;
    const char* label;  // says what it does by itself, as in a menu or a search
    const char* help;
    std::array<Shortcut, 2> shortcuts{};
    bool (*isPossible)(const WorkspaceState&) = nullptr;  // null if it always is
    void (*run)(WorkspaceState&) = nullptr;               // null for one that acts while its key is held
    bool (*isOn)(const WorkspaceState&) = nullptr;        // null unless the command is a toggle
};

struct CommandGroup {
    const char* title;
    std::span<const CommandInfo> commands;
};
std::span<const CommandGroup> commandGroups();
// Returns every command, in the order of the Command enum.
std::span<const CommandInfo> commands();
const CommandInfo& infoOf(Command command);
bool isOn(const WorkspaceState& state, Command command);
// Returns whether the command can run now. While a dialog is open, only Quit can, and what cancels a recording.
bool isEnabled(const WorkspaceState& state, Command command);
void apply(WorkspaceState& state, Command command);

// Returns the movement that the held keys ask for.
Steering steeringOf(const KeyMap& keys, const Keyboard& keyboard);

// A key or a gesture, and what it does.
struct HelpLine {
    std::string input;
    std::string action;
};

}  // namespace bspwalk
