#include "web/letter_font.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "base/assertion.h"

namespace bspwalk {
namespace {

// TrueType's numbers have their high byte first.
std::string wordsOf(std::initializer_list<int> words) {
    std::string bytes;
    for (const int word : words) bytes.append({char(uint16_t(word) >> 8U), char(word)});
    return bytes;
}

std::string longsOf(std::initializer_list<size_t> longs) {
    std::string bytes;
    for (const size_t one : longs) bytes += wordsOf({int(one >> 16U), int(one & 0xFFFFU)});
    return bytes;
}

// Each run of dark pixels in a row is a contour of its own. It is shown at under half this size, which smooths them.
std::string glyphOf(const DrawnLetter& drawn) {
    constexpr int kSide = DrawnLetter::kSide;
    std::vector<std::pair<int, int>> points;
    for (int row = 0; row < kSide; ++row) {
        const auto isDark = [&](int x) { return x < kSide && uint8_t(drawn.cover[row * kSide + x]) >= 128; };
        for (int x = 0; x < kSide; ++x) {
            if (!isDark(x)) continue;
            const int left = x - DrawnLetter::kOriginX;
            while (isDark(x)) ++x;
            const int right = x - DrawnLetter::kOriginX;
            const int top = DrawnLetter::kBaseline - row;
            points.insert(points.end(), {{left, top - 1}, {left, top}, {right, top}, {right, top - 1}});
        }
    }
    if (points.empty()) return "";
    const auto [leftmost, rightmost] = std::ranges::minmax(points);
    const auto contours = int(points.size() / 4);
    std::string glyph = wordsOf({contours, leftmost.first, points.back().second, rightmost.first, points[1].second});
    for (int contour = 0; contour < contours; ++contour) glyph += wordsOf({4 * contour + 3});
    constexpr char kOnTheCurve = 1;
    glyph += wordsOf({0}) + std::string(points.size(), kOnTheCurve);
    for (const auto axis : {&std::pair<int, int>::first, &std::pair<int, int>::second}) {
        int last = 0;
        for (const auto& point : points) glyph += wordsOf({point.*axis - std::exchange(last, point.*axis)});
    }
    return glyph;
}

}  // namespace

// It has only the fields that stb_truetype reads. Glyph 0 is empty, and glyph 1 is the letter.
std::string fontOf(const DrawnLetter& drawn) {
    BSPWALK_ASSERT(drawn.cover.size() == size_t{DrawnLetter::kSide} * DrawnLetter::kSide);
    const std::string glyph = glyphOf(drawn);
    const auto unread = [](size_t bytes) { return std::string(bytes, '\0'); };
    const std::map<std::string, std::string> tables{
        // One subtable, for Windows and all of Unicode, in format 12 and with one range.
        {"cmap", wordsOf({0, 1, 3, 10}) + longsOf({12}) + wordsOf({12, 0}) +
                     longsOf({28, 0, 1, drawn.letter, drawn.letter, 1})},
        {"glyf", glyph},
        // The em; and that `loca` is of longs.
        {"head", unread(18) + wordsOf({DrawnLetter::kEm}) + unread(30) + wordsOf({1, 0})},
        // The ascent and the descent; and the rows of `hmtx`.
        {"hhea", unread(4) + wordsOf({DrawnLetter::kEm, 0}) + unread(26) + wordsOf({2})},
        {"hmtx", wordsOf({0, 0, drawn.advance, 0})},
        {"loca", longsOf({0, 0, glyph.size()})},
        {"maxp", unread(4) + wordsOf({2})}};
    std::string directory = wordsOf({1, 0, int(tables.size())}) + unread(6);
    const size_t start = directory.size() + 16 * tables.size();
    std::string contents;
    for (const auto& [tag, table] : tables) {
        directory += tag + unread(4) + longsOf({start + contents.size(), table.size()});
        contents += table;
    }
    return directory + contents;
}

}  // namespace bspwalk
