// The letters that the interface's own font lacks, as the browser draws them.
#include <fstream>

#include "ui/widgets/system_fonts.h"
#include "web/host.h"
#include "web/letter_font.h"

namespace bspwalk {

std::vector<std::pair<Path, int>> systemFontsWith(char32_t letter) {
    const auto drawn = host().call<emscripten::val>("drawLetter", uint32_t{letter}, DrawnLetter::kEm,
                                                    DrawnLetter::kSide, DrawnLetter::kOriginX, DrawnLetter::kBaseline);
    if (drawn.isNull()) return {};
    // Not by writeFile(), whose files are downloaded.
    const Path path = "/letter.ttf";
    std::ofstream(path, std::ios::binary) << fontOf({letter, drawn["advance"].as<int>(), bytesOf(drawn["cover"])});
    return {{path, 0}};
}

}  // namespace bspwalk
