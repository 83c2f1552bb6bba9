#include "ui/widgets/lettering.h"

#include <stb_truetype.h>

#include <map>

#include "system/text.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/reading_order.h"

namespace bspwalk {
namespace {

struct Glyph {
    stbtt_fontinfo font;
    int index;
    float scale;    // for a line one pixel high
    float advance;  // likewise
};

std::optional<Glyph> findGlyph(Fonts& fonts, char32_t letter) {
    const versions::FontSource* source = fonts.sourceOf(letter);
    if (source == nullptr) return std::nullopt;
    const auto* bytes = reinterpret_cast<const unsigned char*>(source->bytes.data());
    Glyph glyph{};
    stbtt_InitFont(&glyph.font, bytes, stbtt_GetFontOffsetForIndex(bytes, source->index));
    glyph.index = stbtt_FindGlyphIndex(&glyph.font, int(letter));
    glyph.scale = stbtt_ScaleForPixelHeight(&glyph.font, source->size);
    int advance = 0;
    stbtt_GetGlyphHMetrics(&glyph.font, glyph.index, &advance, nullptr);
    glyph.advance = float(advance) * glyph.scale;
    return glyph;
}

void stamp(const Glyph& glyph, const Vec2& origin, float size, const glm::vec3& colour, Image& picture) {
    const float scale = glyph.scale * size;
    const auto shift = float(origin.x - std::floor(origin.x));
    glm::ivec2 low;
    glm::ivec2 high;
    stbtt_GetGlyphBitmapBoxSubpixel(&glyph.font, glyph.index, scale, scale, shift, 0, &low.x, &low.y, &high.x, &high.y);
    const glm::ivec2 extent = high - low;
    std::vector<unsigned char> cover(size_t(extent.x) * extent.y);
    stbtt_MakeGlyphBitmapSubpixel(&glyph.font, cover.data(), extent.x, extent.y, extent.x, scale, scale, shift, 0,
                                  glyph.index);
    for (int i = 0; i < std::ssize(cover); ++i) {
        const glm::ivec2 at =
            glm::ivec2(std::floor(origin.x), std::round(origin.y)) + low + glm::ivec2(i % extent.x, i / extent.x);
        if (at.x < 0 || at.y < 0 || at.x >= picture.width || at.y >= picture.height) continue;
        for (int channel = 0; channel < 3; ++channel) {
            uint8_t& value = picture.at(at.x, at.y)[channel];
            value = uint8_t(std::lround(std::lerp(float(value), 255 * colour[channel], float(cover[i]) / 255)));
        }
    }
}

}  // namespace

void writeTexts(const Figure& figure, Image& picture) {
    Fonts fonts;
    std::map<char32_t, std::optional<Glyph>> glyphs;
    const double scale = picture.width / figure.area.size.x;
    for (const Figure::Text& text : figure.texts) {
        const auto size = float(text.size * scale);
        std::vector<const Glyph*> line;
        double width = 0;
        for (const char32_t letter : inSeenOrder(codePointsOf(text.words))) {
            if (!glyphs.contains(letter)) glyphs[letter] = findGlyph(fonts, letter);
            if (const std::optional<Glyph>& glyph = glyphs[letter]) width += line.emplace_back(&*glyph)->advance * size;
        }
        Vec2 origin = (text.place - figure.area.corner) * scale +
                      Vec2(text.anchor == Figure::Text::Anchor::Middle ? -width / 2 : 0, kBaselineShare * size);
        for (const Glyph* glyph : line) {
            stamp(*glyph, origin, size, text.colour, picture);
            origin.x += glyph->advance * size;
        }
    }
}

}  // namespace bspwalk
