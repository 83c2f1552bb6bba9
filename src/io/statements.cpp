#include "io/statements.h"

#include <cstdint>

#include "io/text.h"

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

bool Statements::next() {
    while (at_ < text_.size()) {
        rest_ = takeLine();
        line_ = linesTaken_;
        // A comment may well end in a Windows folder's backslash, and continues nothing.
        const auto continues = [](std::string_view line) {
            return line.ends_with('\\') && line.find('#') == line.npos;
        };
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
