#pragma once

#include <list>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "ui/versions.h"

namespace bspwalk {

// A file embedded at build time, such as the font.
std::string_view assetFile(std::string_view name);

// A small font is this share of the usual one's size.
constexpr float kEmsOfSmallText = 0.8125F;

// The interface's letters. Those that its own font lacks are taken from the system's fonts, as they are first met.
class Fonts {
public:
    Fonts();

    // Notes a letter that is to be shown.
    void need(char32_t letter);
    // Returns whether need() has noted letters that load() has yet to find.
    bool areStale() const { return !missing_.empty(); }
    // Builds the fonts, and must be called between frames. `scale` is 1 on an ordinary screen.
    void load(float scale, float pixelsToAPoint);
    // Returns the font that has the letter, or null. The pointer is valid until the next call.
    const versions::FontSource* sourceOf(char32_t letter);

private:
    std::vector<versions::FontSource> sources_;
    versions::FontSource icons_;
    std::list<std::string> files_;  // the bytes of the system's
    std::set<char32_t> met_;
    std::vector<char32_t> missing_;
};

// Text as Dear ImGui must be given it: right-to-left runs in the order in which they are seen, and Arabic joined. Its
// letters are noted with the window's Fonts.
std::string shown(std::string_view text);

}  // namespace bspwalk
