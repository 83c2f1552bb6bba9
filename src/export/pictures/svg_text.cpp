#include "export/pictures/svg_text.h"

#include <fmt/format.h>

#include "paint/model/vertex.h"
#include "system/text.h"

namespace bspwalk {

std::string escapedForXml(std::string_view words) {
    const std::string text = printable(words, 1000);
    std::string result;
    for (size_t i = 0; i < text.size(); ++i) {
        // XML has no way to write U+FFFE and U+FFFF.
        if (text.compare(i, 2, "\xEF\xBF") == 0 && uint8_t(text[i + 2]) >= 0xBE) {
            i += 2;
        } else {
            result += std::string_view("&<>\"'").find(text[i]) == std::string_view::npos
                          ? std::string(1, text[i])
                          : fmt::format("&#{};", int(text[i]));
        }
    }
    return result;
}

std::string svgColour(const Vec3& colour) {
    const Bytes4 bytes = toBytes(colour, 1);
    return fmt::format("#{:02x}{:02x}{:02x}", bytes[0], bytes[1], bytes[2]);
}

}  // namespace bspwalk
