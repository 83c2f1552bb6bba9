#include "ui/input_queue.h"

#include <utility>

#include "ui/versions.h"

namespace bspwalk {

// A character joins the press that typed it, so that one press has one meaning.
void InputQueue::add(const InputEvent& event) {
    InputEvent* last = events_.empty() ? nullptr : &events_.back();
    const bool followsItsKey = last != nullptr && last->kind == InputEvent::KeyChange && last->down && last->typed == 0;
    if (event.kind == InputEvent::Typing && followsItsKey) {
        last->typed = event.typed;
    } else {
        events_.push_back(event);
    }
}

void InputQueue::feed(bool typingWaits) {
    keyboard_.presses.clear();
    jumped_ = false;
    // What a click asks for is done in the next frame, and may be to open a dialog.
    typingWaits |= std::exchange(justClicked_, false);
    for (Fed fed; !events_.empty() && !mustWait(events_.front(), fed); events_.pop_front()) {
        const InputEvent& event = events_.front();
        if (typingWaits && (event.kind == InputEvent::KeyChange || event.kind == InputEvent::Typing)) break;
        jumped_ = event.jumps;
        switch (event.kind) {
            case InputEvent::Move: versions::sendPointer(event.amount); break;
            case InputEvent::Button: feedButton(event); break;
            case InputEvent::Wheel: versions::sendWheel(event.amount); break;
            case InputEvent::KeyChange: feedKey(event, fed); break;
            case InputEvent::Typing: break;
        }
        if (event.typed != 0) ImGui::GetIO().AddInputCharacter(event.typed);
        fed.move |= event.kind == InputEvent::Move;
        fed.keyOrWheel |= event.kind != InputEvent::Move;
        fed.enough |= event.kind == InputEvent::Button;
    }
    versions::sendModifiers(keyboard_.modifiers);
}

bool InputQueue::mustWait(const InputEvent& event, const Fed& fed) const {
    if (jumped_) return true;
    switch (event.kind) {
        case InputEvent::Move: return fed.keyOrWheel || (fed.move && event.jumps);
        case InputEvent::Button: return fed.move || fed.keyOrWheel;
        case InputEvent::Wheel: return fed.enough;
        default:
            return fed.enough || fed.editingKey || (fed.keys.contains(event.key) && !event.repeats) ||
                   (fed.keyOrWheel && event.kind == InputEvent::KeyChange && event.modifiers != keyboard_.modifiers);
    }
}

// Dear ImGui would time a double click by the frames that it is fed in, so it is told the answer instead.
void InputQueue::feedButton(const InputEvent& event) {
    constexpr double kSecondsToADoubleClick = 0.4;
    keyboard_.modifiers = event.modifiers;
    versions::sendButton(event.button, event.down);
    justClicked_ = !event.down;
    if (!event.down) return;
    const bool isSoon = lastPress_ && event.earliest - lastPress_->latest < kSecondsToADoubleClick;
    ImGui::GetIO().MouseDoubleClickTime = isSoon ? FLT_MAX : 0;
    lastPress_ = event;
}

void InputQueue::feedKey(const InputEvent& event, Fed& fed) {
    if (event.repeats) return keyboard_.presses.push_back({event.key, event.modifiers, event.typed, true});
    keyboard_.modifiers = event.modifiers;
    fed.keys.insert(event.key);
    if (!event.down) {
        keyboard_.held.erase(event.key);
        if (const auto sent = editingKeysDown_.extract(event.key)) {
            versions::sendKey(sent.mapped(), false);
            fed.editingKey = true;
        }
        return;
    }
    keyboard_.presses.push_back({event.key, event.modifiers, event.typed});
    if (!event.modifiers.ctrl) keyboard_.held.insert(event.key);
    if (const std::optional<ImGuiKey> key = editingKeyOf(event)) {
        versions::sendKey(editingKeysDown_[event.key] = *key, true);
        fed.editingKey = true;
    }
    fed.enough |= event.modifiers.ctrl;  // it may open a dialog
}

// Dear ImGui hears only of the keys that edit text, and of those letters wherever the layout has them.
std::optional<ImGuiKey> InputQueue::editingKeyOf(const InputEvent& event) const {
    constexpr std::pair<KeyPlace, ImGuiKey> kNamed[] = {
        {KeyPlace::Escape, ImGuiKey_Escape},     {KeyPlace::Enter, ImGuiKey_Enter},
        {KeyPlace::KeypadEnter, ImGuiKey_Enter}, {KeyPlace::Backspace, ImGuiKey_Backspace},
        {KeyPlace::Insert, ImGuiKey_Insert},     {KeyPlace::Delete, ImGuiKey_Delete},
        {KeyPlace::Right, ImGuiKey_RightArrow},  {KeyPlace::Left, ImGuiKey_LeftArrow},
        {KeyPlace::Up, ImGuiKey_UpArrow},        {KeyPlace::Down, ImGuiKey_DownArrow},
        {KeyPlace::Home, ImGuiKey_Home},         {KeyPlace::End, ImGuiKey_End}};
    constexpr std::pair<char, ImGuiKey> kLetters[] = {{'a', ImGuiKey_A}, {'c', ImGuiKey_C}, {'v', ImGuiKey_V},
                                                      {'x', ImGuiKey_X}, {'y', ImGuiKey_Y}, {'z', ImGuiKey_Z}};
    for (const auto& [key, meaning] : kNamed) {
        if (key == event.key) return meaning;
    }
    for (const auto& [letter, meaning] : kLetters) {
        if (event.modifiers.ctrl && keyOfLetter(keyboard_.layout, letter) == event.key) return meaning;
    }
    return std::nullopt;
}

}  // namespace bspwalk
