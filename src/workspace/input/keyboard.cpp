#include "workspace/input/keyboard.h"

#include <string_view>

namespace bspwalk {

KeyboardLayout usLayout() {
    KeyboardLayout layout;
    for (const char typed : std::string_view("`1234567890-=qwertyuiop[]\\asdfghjkl;'zxcvbnm,./")) {
        layout[usKey(typed)] = char32_t(typed);
    }
    return layout;
}

KeyPlace keyOfLetter(const KeyboardLayout& layout, char letter) {
    for (const auto& [key, typed] : layout) {
        if (typed == char32_t(letter)) return key;
    }
    return usKey(letter);
}

}  // namespace bspwalk
