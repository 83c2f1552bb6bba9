#pragma once

#include <optional>
#include <string>

#include "workspace/commands/command.h"
#include "workspace/input/keyboard.h"

namespace bspwalk {

// Which key gives each command on one layout. No key gives two, and each command that has a shortcut has a key.
//
// Moving goes by place, so that those keys lie under the hand. The rest go by what a key types. If the layout lacks
// that letter, or has it on a key for moving, the command takes the key that it has on a US keyboard, or a spare one.
class KeyMap {
public:
    KeyMap() : KeyMap(usLayout()) {}
    explicit KeyMap(KeyboardLayout layout);

    const KeyboardLayout& layout() const { return layout_; }
    std::optional<Command> commandOf(const KeyPress& press) const;
    bool isHeld(Command command, const std::set<KeyPlace>& held) const;
    // Returns the command's first key as the user's keyboard shows it, such as "Ctrl+Q"; or empty text if it has none.
    std::string nameOf(Command command) const;

private:
    struct Binding {
        Command command;
        KeyPlace key;
        bool ctrl;
        bool shift;
        char letter;  // 0 for one that goes by place
    };

    bool isFree(KeyPlace key, const Binding& binding) const;

    KeyboardLayout layout_;
    std::vector<Binding> bindings_;
};

}  // namespace bspwalk
