// The letters that the interface's own font lacks, as the browser draws them.
#include <utf8proc.h>
#include <fstream>

#include "ui/widgets/reading_order.h"
#include "ui/widgets/system_fonts.h"
#include "web/host.h"
#include "web/letter_font.h"

namespace bspwalk {

// Letters that run from right to left are left out, since nothing here would put them in order.
std::vector<std::pair<Path, int>> systemFontsWith(char32_t letter) {
    const auto direction = utf8proc_get_property(int32_t(letter))->bidi_class;
    if (direction == UTF8PROC_BIDI_CLASS_R || direction == UTF8PROC_BIDI_CLASS_AL) return {};
    const auto drawn = host().call<emscripten::val>("drawLetter", uint32_t{letter}, DrawnLetter::kEm,
                                                    DrawnLetter::kSide, DrawnLetter::kOriginX, DrawnLetter::kBaseline);
    if (drawn.isNull()) return {};
    // Not by writeFile(), whose files are downloaded.
    const Path path = "/letter.ttf";
    std::ofstream(path, std::ios::binary) << fontOf({letter, drawn["advance"].as<int>(), bytesOf(drawn["cover"])});
    return {{path, 0}};
}

std::u32string inSeenOrder(std::u32string_view letters) { return std::u32string(letters); }

}  // namespace bspwalk
