#include "web/letter_font.h"

#include <gtest/gtest.h>
#include <stb_truetype.h>

#include <array>

namespace bspwalk {
namespace {

TEST(LetterFont, ItGivesBackThePixelsThatWereDrawn) {
    constexpr int kSide = DrawnLetter::kSide;
    constexpr std::array<unsigned char, 12> kPixels{255, 0, 255, 255, 0, 255, 0, 0, 255, 255, 255, 0};
    std::string cover(size_t{kSide} * kSide, '\0');
    for (int i = 0; i < 12; ++i) {
        cover[(DrawnLetter::kBaseline - 2 + i / 4) * kSide + DrawnLetter::kOriginX - 1 + i % 4] = char(kPixels[i]);
    }
    const std::string bytes = fontOf({U'厨', 60, cover});

    stbtt_fontinfo font{};
    ASSERT_NE(stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(bytes.data()), 0), 0);
    EXPECT_EQ(stbtt_FindGlyphIndex(&font, U'房'), 0);
    EXPECT_EQ(stbtt_ScaleForMappingEmToPixels(&font, DrawnLetter::kEm), 1);
    int advance = 0;
    stbtt_GetCodepointHMetrics(&font, U'厨', &advance, nullptr);
    EXPECT_EQ(advance, 60);
    std::array<int, 4> box{};
    stbtt_GetCodepointBitmapBox(&font, U'厨', 1, 1, box.data(), &box[1], &box[2], &box[3]);
    EXPECT_EQ(box, (std::array{-1, -2, 3, 1}));
    std::array<unsigned char, 12> drawn{};
    stbtt_MakeCodepointBitmap(&font, drawn.data(), 4, 3, 4, 1, 1, U'厨');
    EXPECT_EQ(drawn, kPixels);
}

}  // namespace
}  // namespace bspwalk
