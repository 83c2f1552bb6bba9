#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bspwalk {

// Nothing if the text is not in the encoding `from`, as iconv names it. From UTF-16, a character cut short at the
// very end is dropped.
std::optional<std::string> recode(std::string_view text, const char* from, const char* to = "UTF-8");

// A text file's bytes with spaces for a byte-order mark, without padding, and recoded to UTF-8 from UTF-16 or UTF-32.
// A legacy code page is left as it is, since only names depend on it. Nothing, if it is not text at all.
std::optional<std::string> decodeText(std::string bytes);

// What a name that is not UTF-8 might say, in each of the common legacy code pages, likeliest first.
// A name that is UTF-8 reads only as itself.
std::vector<std::string> readingsOf(std::string_view name);

// The likeliest reading.
std::string toUtf8(std::string_view text);

}  // namespace bspwalk
