#include "scene/door_names.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdint>
#include <string>

namespace bspwalk {

bool namesADoor(std::string_view name) {
    // Germanic languages join the word to the one before. Romance ones do not, and "port" is inside many others.
    constexpr std::array kDoors{"door", "tür", "tÜr", "tuer", "deur", "puerta", "drzwi", "dörr", "двер", "Двер"};
    constexpr std::array kOnlyAtAWordsStart{"porte", "porta"};
    constexpr std::array kLookalikes{"outdoor", "indoor", "portable", "portal", "profondeur", "grandeur"};
    constexpr std::array kOthers{"cabinet", "cupboard", "wardrobe", "locker",  "fridge",  "refrig",   "freezer",
                                 "schrank", "armoire",  "placard",  "armario", "armadio", "kastdeur", "furnishing"};
    std::string lower(name);
    for (char& letter : lower) letter = char(std::tolower(uint8_t(letter)));
    for (const std::string_view word : kLookalikes) {
        for (size_t at = 0; (at = lower.find(word, at)) != lower.npos;) {
            lower.replace(at, word.size(), word.size(), ' ');
        }
    }
    const auto isIn = [&](const char* word) { return lower.find(word) != lower.npos; };
    const auto startsAWord = [&](const char* word) {
        for (size_t at = 0; (at = lower.find(word, at)) != lower.npos; ++at) {
            const uint8_t before = at == 0 ? ' ' : name[at - 1];
            if (std::isalpha(before) == 0 || (std::islower(before) != 0 && std::isupper(uint8_t(name[at])) != 0)) {
                return true;
            }
        }
        return false;
    };
    return (std::ranges::any_of(kDoors, isIn) || std::ranges::any_of(kOnlyAtAWordsStart, startsAWord)) &&
           std::ranges::none_of(kOthers, isIn);
}

}  // namespace bspwalk
