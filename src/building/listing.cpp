#include "building/listing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace bspwalk {

std::string inQuotes(std::string_view name) {
    constexpr size_t kMaxBytes = 100;
    std::string text = "'";
    for (const char letter : name) {
        const bool continuesLetter = (uint8_t(letter) & 0xC0U) == 0x80;
        if (text.size() > kMaxBytes && !continuesLetter) return text + "...'";
        text += uint8_t(letter) < ' ' || letter == '\x7F' ? ' ' : letter;
    }
    return text + "'";
}

std::string listed(std::span<const std::string> entries) {
    const size_t shown = std::min<size_t>(entries.size(), 40);
    const std::string text = fmt::format("{}", fmt::join(entries.first(shown), ", "));
    return shown == entries.size() ? text : fmt::format("{} and {} more", text, entries.size() - shown);
}

}  // namespace bspwalk
