#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bspwalk {

// Valid UTF-8 with no control characters, cut short at about `maxBytes`: safe for a terminal, a label or a message.
std::string printable(std::string_view text, size_t maxBytes = 200);

// A name is made printable in the same way, but is kept whole up to a limit that no format's own names reach.
constexpr size_t kMaxNameBytes = 1024;
inline std::string printableName(std::string_view name) { return printable(name, kMaxNameBytes); }

// Converts ASCII letters to lower case, and leaves all other bytes as they are.
std::string lowerCase(std::string_view text);
// Folds the case of UTF-8 text. It also composes accents, since macOS stores them apart from their letters.
std::string foldCase(std::string_view text);
// Folds a name's case and turns underscores into spaces, since exporters are inconsistent about both.
std::string looseName(std::string_view text);
std::string withoutAccents(std::string_view text);

// These convert between UTF-8 and code points. A byte that is not UTF-8 becomes U+FFFD.
std::u32string codePointsOf(std::string_view text);
std::string utf8Of(std::u32string_view codePoints);

// Returns the letter in upper case, unless that would not map back to it, as with the Greek final sigma.
char32_t upperCaseOf(char32_t letter);
bool isCombiningMark(char32_t letter);

// Returns the URI with each escape, such as %20, replaced by the byte that it stands for.
std::string percentDecoded(std::string_view uri);

std::string_view trim(std::string_view text);
std::string_view unquote(std::string_view text);

// Returns whether `word` is in the list `words`, which must have a space before and after each entry.
inline bool isAmong(std::string_view word, std::string_view words) {
    return !word.empty() && words.find(" " + std::string(word) + " ") != words.npos;
}

// Quotes any text as one word for a POSIX shell.
std::string quoteForShell(std::string_view word);

// Makes any text one field of a CSV file, which no spreadsheet takes for a formula.
std::string quoteForCsv(std::string text);

// Reads a whole word as a number. It may have a plus sign, or a comma for its decimal point.
std::optional<double> parseNumber(std::string_view word);

// Formats a number with thousands separators, as in "1,234,567".
std::string withCommas(size_t number);

}  // namespace bspwalk
