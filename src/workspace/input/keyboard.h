#pragma once

#include <map>
#include <set>
#include <vector>

namespace bspwalk {

// A place on the keyboard, whatever the layout puts there. One that types something is numbered by what it types on a
// US keyboard; see usKey().
enum class KeyPlace {
    None = 0,
    Space = ' ',
    Escape = 256,
    Enter,
    Tab,
    Backspace,
    Insert,
    Delete,
    Right,
    Left,
    Down,
    Up,
    PageUp,
    PageDown,
    Home,
    End,
    F1 = 290,
    F12 = 301,
    KeypadEnter = 335,
};

constexpr KeyPlace usKey(char typed) { return KeyPlace(typed >= 'a' && typed <= 'z' ? typed - 'a' + 'A' : typed); }

// What each key types with no modifier, in lower case. Keys that type nothing are absent.
using KeyboardLayout = std::map<KeyPlace, char32_t>;

KeyboardLayout usLayout();
// Returns the key that types this letter or, on a layout without it, the key that does on a US keyboard.
KeyPlace keyOfLetter(const KeyboardLayout& layout, char letter);

// Modifiers are as the system reports them, so a key that the user has remapped to Ctrl counts as Ctrl.
struct Modifiers {
    bool ctrl = false;
    bool shift = false;
    bool alt = false;

    bool operator==(const Modifiers&) const = default;
};

struct KeyPress {
    KeyPlace key = KeyPlace::None;
    Modifiers modifiers;
    char32_t typed = 0;
    bool repeats = false;  // the key is being held
};

// The keyboard during one frame.
struct Keyboard {
    KeyboardLayout layout = usLayout();
    std::vector<KeyPress> presses;
    std::set<KeyPlace> held;  // since a press without Ctrl
    Modifiers modifiers;
};

}  // namespace bspwalk
