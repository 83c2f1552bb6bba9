#include "workspace/input/key_map.h"

#include <algorithm>

#include "system/text.h"
#include "workspace/commands/commands.h"

namespace bspwalk {
namespace {

std::string nameOfKey(KeyPlace key, const KeyboardLayout& layout) {
    constexpr std::pair<KeyPlace, const char*> kNames[] = {
        {KeyPlace::Space, "Space"}, {KeyPlace::Escape, "Esc"}, {KeyPlace::Tab, "Tab"},    {KeyPlace::Home, "Home"},
        {KeyPlace::F1, "F1"},       {KeyPlace::F12, "F12"},    {KeyPlace::Enter, "Enter"}};
    for (const auto& [named, name] : kNames) {
        if (named == key) return name;
    }
    const auto typed = layout.find(key);
    const char32_t letter = upperCaseOf(typed != layout.end() ? typed->second : char32_t(key));
    // A vowel sign or an accent is shown on a dotted circle, as it is on the key.
    return utf8Of(std::u32string(isCombiningMark(letter) ? U"\u25CC" : U"") + letter);
}

}  // namespace

KeyMap::KeyMap(KeyboardLayout layout) : layout_(std::move(layout)) {
    for (const CommandInfo& command : commands()) {
        for (const Shortcut& shortcut : command.shortcuts) {
            if (shortcut.place == KeyPlace::None && shortcut.letter == 0) continue;
            bindings_.push_back({command.id, shortcut.place, shortcut.ctrl, shortcut.shift, shortcut.letter});
        }
    }
    // Every command has its first choice before any has its second.
    const auto offer = [this](const auto& keyFor) {
        for (Binding& binding : bindings_) {
            if (binding.key == KeyPlace::None && isFree(keyFor(binding.letter), binding)) {
                binding.key = keyFor(binding.letter);
            }
        }
    };
    for (const auto& entry : layout_) {
        offer([&](char letter) { return entry.second == char32_t(letter) ? entry.first : KeyPlace::None; });
    }
    offer(usKey);
    for (const char spare : std::string_view("rtyuopfghjklzxcvbnmi;',./[]-=0987654321")) {
        offer([&](char) { return usKey(spare); });
    }
    BSPWALK_ASSERT(std::ranges::count(bindings_, KeyPlace::None, &Binding::key) == 0);
}

// Commands that differ only by Shift share their key.
bool KeyMap::isFree(KeyPlace key, const Binding& binding) const {
    const auto clashes = [&](const Binding& other) {
        return other.key == key && other.ctrl == binding.ctrl && other.letter != binding.letter;
    };
    return key != KeyPlace::None && std::ranges::none_of(bindings_, clashes);
}

std::optional<Command> KeyMap::commandOf(const KeyPress& press) const {
    const Modifiers& modifiers = press.modifiers;
    // Alt is the desktop's. Function keys are let through, since xdotool adds it to them under newer keymaps.
    const bool isOurs = !modifiers.alt || (press.key >= KeyPlace::F1 && press.key <= KeyPlace::F12);
    std::optional<Command> byKey;
    std::optional<Command> byTyping;
    for (const Binding& binding : bindings_) {
        if (binding.ctrl != modifiers.ctrl || (binding.shift && !modifiers.shift)) continue;
        if (binding.key == press.key && binding.letter == 0 && isOurs) {
            return press.repeats ? std::nullopt : std::optional(binding.command);
        }
        if (binding.key == press.key && isOurs && (!byKey || binding.shift)) byKey = binding.command;
        // Many layouts have brackets and full stops only under Shift or AltGr, and those count too.
        if (std::ispunct(binding.letter) != 0 && press.typed == char32_t(binding.letter)) byTyping = binding.command;
    }
    const std::optional<Command> command = byTyping ? byTyping : byKey;
    // Commands on punctuation keys step through something, so they repeat while their key is held.
    return press.repeats && command && std::ispunct(infoOf(*command).shortcuts[0].letter) == 0 ? std::nullopt : command;
}

bool KeyMap::isHeld(Command command, const std::set<KeyPlace>& held) const {
    return std::ranges::any_of(
        bindings_, [&](const Binding& binding) { return binding.command == command && held.contains(binding.key); });
}

std::string KeyMap::nameOf(Command command) const {
    const auto binding = std::ranges::find(bindings_, command, &Binding::command);
    if (binding == bindings_.end()) return "";
    return std::string(binding->ctrl ? "Ctrl+" : "") + (binding->shift ? "Shift+" : "") +
           nameOfKey(binding->key, layout_);
}

}  // namespace bspwalk
