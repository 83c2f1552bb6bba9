#pragma once

#include "workspace/commands/commands.h"

// What the tables of commands share. In them, each command is one paragraph: its name, label, help and keys; when it
// is possible; what it does; and whether it is on.
namespace bspwalk::tables {

using State = WorkspaceState;
using Keys = std::array<Shortcut, 2>;

constexpr Keys byPlace(KeyPlace place, KeyPlace other = KeyPlace::None) { return {{{place}, {other}}}; }
constexpr Keys byLetter(char letter, bool shift = false) { return {{{.letter = letter, .shift = shift}}}; }
constexpr Keys withCtrl(char letter, bool shift = false) {
    return {{{.letter = letter, .ctrl = true, .shift = shift}}};
}

inline bool showsAny(const State& s) { return s.shown() != nullptr; }
inline bool showsModel(const State& s) { return s.shownModel() != nullptr; }
inline bool showsPlan(const State& s) { return s.plan.has_value(); }
inline bool isReplaying(const State& s) { return showsAny(s) && s.shown()->view.cutsMade; }
inline bool isAnimated(const State& s) { return showsModel(s) && s.model->movingParts.rig->isAnimated(); }
// These are for the commands of the menu for what is under the pointer.
inline bool isAimed(const State& s) { return showsAny(s) && s.menuAt; }
inline bool isAimedInModel(const State& s) { return showsModel(s) && s.menuAt; }

std::span<const CommandInfo> movingCommands();
std::span<const CommandInfo> selectingCommands();
std::span<const CommandInfo> buildingCommands();
std::span<const CommandInfo> cutCommands();
std::span<const CommandInfo> algorithmCommands();
std::span<const CommandInfo> kineticCommands();
std::span<const CommandInfo> fileCommands();
std::span<const CommandInfo> windowCommands();

}  // namespace bspwalk::tables
