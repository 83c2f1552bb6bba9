#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bspwalk {

// Valid UTF-8 with no control characters, cut short at about `maxBytes`: safe for a terminal, a label or a message.
std::string printable(std::string_view text, size_t maxBytes = 200);

// The same for the name of a thing, which is kept whole up to a limit that no format's own names reach.
constexpr size_t kMaxNameBytes = 1024;
inline std::string printableName(std::string_view name) { return printable(name, kMaxNameBytes); }

// Of ASCII letters only.
std::string lowerCase(std::string_view text);
// Of any letters in UTF-8. Accents are composed too, since a Mac stores them apart from their letters.
std::string foldCase(std::string_view text);
// Folded, and with spaces for underscores, which exporters write in one place and not in another.
std::string looseName(std::string_view text);
std::string withoutAccents(std::string_view text);

// Between UTF-8 and code points. A byte that is not UTF-8 becomes U+FFFD.
std::u32string codePointsOf(std::string_view text);
std::string utf8Of(std::u32string_view codePoints);

// Unless that is another letter's too, as with the two Greek sigmas.
char32_t upperCaseOf(char32_t letter);
bool isCombiningMark(char32_t letter);

// With each %20 and the like as the byte that it stands for.
std::string percentDecoded(std::string_view uri);

std::string_view trim(std::string_view text);
std::string_view unquote(std::string_view text);

// `words` has a space before and after each.
inline bool isAmong(std::string_view word, std::string_view words) {
    return !word.empty() && words.find(" " + std::string(word) + " ") != words.npos;
}

// One word for a POSIX shell, whatever it holds.
std::string quoteForShell(std::string_view word);

// Reads a whole word as a number. It may have a plus sign, or a comma for its decimal point.
std::optional<double> parseNumber(std::string_view word);

// 1234567 as "1,234,567".
std::string withCommas(size_t number);

}  // namespace bspwalk
