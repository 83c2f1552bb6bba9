#pragma once

#include <imgui.h>

#include <deque>
#include <map>
#include <optional>

#include "geometry/vector.h"
#include "workspace/input/keyboard.h"

namespace bspwalk {

struct InputEvent {
    enum Kind { Move, Button, Wheel, KeyChange, Typing } kind;
    Modifiers modifiers;  // of a button or a key
    KeyPlace key = KeyPlace::None;
    int button = 0;
    bool down = false;
    bool repeats = false;  // of a key that is being held
    bool jumps = false;    // the pointer was put there, and not moved by the user
    char32_t typed = 0;
    ImVec2 amount{};  // the pointer's place, or the wheel's notches
    // Events are polled only between frames, so an event's time is known only to lie between these, in seconds.
    double earliest = 0;
    double latest = 0;
};

// Hands events on in order, a frame's worth at a time, stopping wherever one would hide another. So no click or tap is
// lost, or changes its meaning, however slow the frames are.
class InputQueue {
public:
    void add(const InputEvent& event);
    // A key that edits text repeats only while there are frames.
    bool wantsFrame() const { return !events_.empty() || !editingKeysDown_.empty(); }
    void setLayout(KeyboardLayout layout) { keyboard_.layout = std::move(layout); }

    // A stick on a touch screen: rightward, upward and forward, each from -1 to 1.
    void setStick(const Vec3& wish) { stick_ = wish; }
    const Vec3& stick() const { return stick_; }

    // Gives the next frame's events to Dear ImGui and to keyboard(). While a field is about to take the keyboard, what
    // is typed should wait for it.
    void feed(bool typingWaits = false);
    bool pointerJumped() const { return jumped_; }
    const Keyboard& keyboard() const { return keyboard_; }

private:
    // What has been fed so far in one frame.
    struct Fed {
        bool move = false;
        bool keyOrWheel = false;
        bool editingKey = false;
        bool enough = false;
        std::set<KeyPlace> keys;
    };

    bool mustWait(const InputEvent& event, const Fed& fed) const;
    void feedButton(const InputEvent& event);
    void feedKey(const InputEvent& event, Fed& fed);
    std::optional<ImGuiKey> editingKeyOf(const InputEvent& event) const;

    std::deque<InputEvent> events_;
    Keyboard keyboard_;
    Vec3 stick_{0};
    std::map<KeyPlace, ImGuiKey> editingKeysDown_;
    std::optional<InputEvent> lastPress_;
    bool jumped_ = false;
    bool justClicked_ = false;
};

}  // namespace bspwalk
