#include "ui/widgets/wrapping.h"

#include "system/text.h"

namespace bspwalk {
namespace {

// Returns where the word that starts at `from` ends, with any unit that follows it.
size_t endOfWord(std::string_view line, size_t from) {
    const size_t end = std::min(line.find(' ', from), line.size());
    if (end == from || end == line.size() || std::string_view("0123456789'").find(line[end - 1]) == line.npos) {
        return end;
    }
    const size_t next = std::min(line.find(' ', end + 1), line.size());
    const std::string_view unit = line.substr(end + 1, next - end - 1);
    const bool isUnit = unit.ends_with('"') || isAmong(unit.substr(0, unit.find_last_not_of(".,;:)") + 1),
                                                       " m mm cm m² m³ ft ft² in s ms µs kg % units MiB GiB ");
    return isUnit ? next : end;
}

// Returns the length of the longest start of `word` that fits, which is at least one letter.
size_t bytesThatFit(std::string_view word, float width, const std::function<float(std::string_view)>& widthOf) {
    size_t fitting = 0;
    float used = 0;
    while (fitting < word.size()) {
        size_t end = fitting + 1;
        while (end < word.size() && (uint8_t(word[end]) & 0xC0U) == 0x80) ++end;
        used += widthOf(word.substr(fitting, end - fitting));
        if (used > width && fitting > 0) break;
        fitting = end;
    }
    return fitting;
}

size_t endOfFirstLine(std::string_view line, float width, const std::function<float(std::string_view)>& widthOf) {
    size_t end = endOfWord(line, 0);
    if (widthOf(line.substr(0, end)) > width) return bytesThatFit(line.substr(0, end), width, widthOf);
    while (end < line.size() && widthOf(line.substr(0, endOfWord(line, end + 1))) <= width) {
        end = endOfWord(line, end + 1);
    }
    return end;
}

}  // namespace

std::string wrapped(std::string_view text, float width, const std::function<float(std::string_view)>& widthOf) {
    std::string lines;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        const size_t end = widthOf(line) <= width ? line.size() : endOfFirstLine(line, width, widthOf);
        lines += text.substr(0, end);
        text.remove_prefix(end);
        if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
        if (!text.empty()) lines += '\n';
    }
    return lines;
}

std::string shortened(std::string_view text, float width, const std::function<float(std::string_view)>& widthOf) {
    if (widthOf(text) <= width) return std::string(text);
    return std::string(text.substr(0, bytesThatFit(text, width - widthOf("..."), widthOf))) + "...";
}

}  // namespace bspwalk
