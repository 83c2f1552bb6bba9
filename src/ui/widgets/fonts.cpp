#include "ui/widgets/fonts.h"

#include <stb_truetype.h>

#include <algorithm>
#include <utility>

#include "system/files.h"
#include "system/text.h"
#include "ui/widgets/context.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/reading_order.h"
#include "ui/widgets/system_fonts.h"

namespace bspwalk {
namespace {

std::optional<stbtt_fontinfo> openFont(std::string_view bytes, int index) {
    if (bytes.empty()) return std::nullopt;
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    const int offset = stbtt_GetFontOffsetForIndex(data, index);
    stbtt_fontinfo font{};
    return offset >= 0 && stbtt_InitFont(&font, data, offset) != 0 ? std::optional(font) : std::nullopt;
}

// Dear ImGui sizes a font by the height of its line, which is far more than an em in some.
float linesToAnEm(const std::optional<stbtt_fontinfo>& font) {
    return font ? stbtt_ScaleForMappingEmToPixels(&*font, 1) / stbtt_ScaleForPixelHeight(&*font, 1) : 1;
}

bool takeFrom(versions::FontSource& source, char32_t letter) {
    const std::optional<stbtt_fontinfo> font = openFont(source.bytes, source.index);
    if (!font || stbtt_FindGlyphIndex(&*font, int(letter)) == 0) return false;
    source.ranges.insert(source.ranges.begin(), 2, ImWchar(letter));
    return true;
}

}  // namespace

Fonts::Fonts()
    : sources_{{.bytes = assetFile("interface.ttf"), .ranges = {0x20, 0xFF, 0}}},
      icons_{.bytes = assetFile("icons.ttf"), .ranges = {0}} {
    for (const Icon icon : allIcons()) icons_.ranges.insert(icons_.ranges.begin(), 2, ImWchar(icon));
}

void Fonts::need(char32_t letter) {
    if (letter > 0xFF && letter <= IM_UNICODE_CODEPOINT_MAX && met_.insert(letter).second) missing_.push_back(letter);
}

void Fonts::load(float scale, float pixelsToAPoint) {
    for (const char32_t letter : std::exchange(missing_, {})) sourceOf(letter);
    const float em = 16 * scale;
    versions::setFonts(sources_, icons_, {em, kEmsOfSmallText * em, kEmsOfAnIcon * em}, pixelsToAPoint);
}

const versions::FontSource* Fonts::sourceOf(char32_t letter) {
    for (versions::FontSource& source : sources_) {
        if (takeFrom(source, letter)) return &source;
    }
    constexpr size_t kMaxFontBytes = size_t{1} << 27U;
    for (const auto& [path, index] : systemFontsWith(letter)) {
        try {
            files_.push_back(readFile(path, kMaxFontBytes));
        } catch (const Failure&) {
            continue;
        }
        versions::FontSource source{.bytes = files_.back(), .index = index, .ranges = {0}};
        if (takeFrom(source, letter)) {
            source.size = linesToAnEm(openFont(source.bytes, index)) / linesToAnEm(openFont(sources_[0].bytes, 0));
            return &sources_.emplace_back(source);
        }
        files_.pop_back();
    }
    return nullptr;
}

std::string shown(std::string_view text) {
    if (std::ranges::all_of(text, [](char byte) { return uint8_t(byte) < 0x80; })) return std::string(text);
    const std::u32string letters = inSeenOrder(codePointsOf(text));
    for (const char32_t letter : letters) WidgetContext::current().fonts.need(letter);
    return utf8Of(letters);
}

}  // namespace bspwalk
