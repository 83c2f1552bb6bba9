#include "io/obj/statements.h"

#include <algorithm>
#include <cctype>
#include <cstdint>

#include "system/text.h"

namespace bspwalk {
namespace {

// How many bytes of white space start the text. No-break spaces come with text pasted from a web page.
size_t leadingSpace(const char* at, const char* end) {
    if (uint8_t(*at) <= ' ') return 1;
    return *at == '\xC2' && at + 1 != end && at[1] == '\xA0' ? 2 : 0;
}

}  // namespace

std::string_view Statements::takeLine() {
    size_t end = at_;
    while (end < text_.size() && text_[end] != '\n' && text_[end] != '\r') ++end;
    const std::string_view line = text_.substr(at_, end - at_);
    // A text-mode copy of a Windows file ends its lines in CR CR LF.
    size_t feed = end;
    while (feed < text_.size() && feed < end + 2 && text_[feed] == '\r') ++feed;
    at_ = std::min(text_.size(), (feed < text_.size() && text_[feed] == '\n' ? feed : end) + 1);
    ++linesTaken_;
    return trim(line);
}

// A comment may well end in a Windows folder's backslash, and so may a path, or a name in a Japanese or Chinese code
// page. So one that ends a word joins no line that could be a statement of its own.
bool Statements::continues(std::string_view line) const {
    if (!line.ends_with('\\') || line.find('#') != line.npos) return false;
    if (line.size() == 1 || uint8_t(line[line.size() - 2]) <= ' ') return true;
    const std::string_view next = text_.substr(at_, text_.find_first_of("\r\n", at_) - at_);
    const auto isOfKeyword = [](char c) { return std::isalpha(uint8_t(c)) != 0 || c == '_'; };
    return !std::ranges::all_of(Statements(next, 0).takeWord(), isOfKeyword);
}

bool Statements::next() {
    while (at_ < text_.size()) {
        rest_ = takeLine();
        line_ = linesTaken_;
        if (continues(rest_)) {
            joined_.clear();
            for (; continues(rest_); rest_ = takeLine()) joined_.append(rest_, 0, rest_.size() - 1).push_back(' ');
            rest_ = joined_.append(rest_);
        }
        keyword_ = takeWord();
        for (char& c : keyword_) c = c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
        if (!keyword_.empty()) return true;
    }
    return false;
}

std::string_view Statements::takeWord() {
    const char* start = rest_.data();
    const char* const end = start + rest_.size();
    for (size_t space = 0; start != end && (space = leadingSpace(start, end)) > 0;) start += space;
    const char* stop = start;
    while (stop != end && *stop != '#' && leadingSpace(stop, end) == 0) ++stop;
    rest_ = {stop, end};
    return {start, stop};
}

std::string_view Statements::takeName() {
    std::string_view name = rest_;
    rest_ = {};
    for (size_t at = name.find('#', 1); at != name.npos; at = name.find('#', at + 1)) {
        if (uint8_t(name[at - 1]) <= ' ' && (at + 1 == name.size() || uint8_t(name[at + 1]) <= ' ')) {
            return trim(name.substr(0, at));
        }
    }
    return trim(name);
}

}  // namespace bspwalk
