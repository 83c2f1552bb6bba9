#pragma once

#include <array>
#include <span>

#include "workspace/state.h"

namespace bspwalk {

// By a key's place, or else by the letter that it types.
struct Shortcut {
    KeyPlace place = KeyPlace::None;
    char letter = 0;
    bool ctrl = false;
    bool shift = false;
};

// A command, declared once. Menus, buttons, tooltips, the list of keys and the manual's table all come from these.
struct CommandInfo {
    Command id;
    const char* label;  // on its button or menu item
    const char* help;
    std::array<Shortcut, 2> shortcuts{};
    bool (*isPossible)(const WorkspaceState&) = nullptr;  // null if it always is
    void (*run)(WorkspaceState&) = nullptr;               // null for one that acts while its key is held
    bool (*isOn)(const WorkspaceState&) = nullptr;        // of one that switches something
};

// In the order of Command.
std::span<const CommandInfo> commands();
const CommandInfo& infoOf(Command command);
// While a dialog is open, only quitting is.
bool isEnabled(const WorkspaceState& state, Command command);
void apply(WorkspaceState& state, Command command);

// What the held keys ask for.
Steering steeringOf(const KeyMap& keys, const Keyboard& keyboard);

// The keys and the pointer's gestures, for F1 and the manual.
struct HelpLine {
    std::string input;
    std::string action;
};
std::vector<HelpLine> helpLines(const KeyMap& keys);

}  // namespace bspwalk
