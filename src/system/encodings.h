#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bspwalk {

// Nothing if the text is not in the encoding `from`, as iconv names it. From UTF-16, a character cut short at the
// very end is dropped.
std::optional<std::string> recode(std::string_view text, const char* from, const char* to = "UTF-8");

// A text file's bytes with spaces for a byte-order mark, without padding, and recoded to UTF-8 from UTF-16 or UTF-32.
// A legacy code page is left as it is, since only names depend on it. Nothing, if it is not text at all.
std::optional<std::string> decodeText(std::string bytes);

// Text that is not UTF-8 already is read as Windows-1252. Every byte gives a letter, so different names stay different.
std::string toUtf8(std::string_view text);

}  // namespace bspwalk
