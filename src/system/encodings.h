#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bspwalk {

// Converts text between encodings, as iconv names them, or returns nothing if it is not valid in `from`. From UTF-16, a
// character cut short at the very end is dropped.
std::optional<std::string> recode(std::string_view text, const char* from, const char* to = "UTF-8");

// Returns a text file's bytes with UTF-16 or UTF-32 recoded to UTF-8, padding dropped and a byte-order mark blanked, or
// nothing if they are not text. A legacy code page is left as it is, since only names depend on it.
std::optional<std::string> decodeText(std::string bytes);

// Text that is not UTF-8 already is read as Windows-1252. Every byte gives a letter, so different names stay different.
std::string toUtf8(std::string_view text);

}  // namespace bspwalk
