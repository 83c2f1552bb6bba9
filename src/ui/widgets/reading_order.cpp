#include "ui/widgets/reading_order.h"

#include <fribidi.h>

#include <algorithm>
#include <vector>

namespace bspwalk {

std::u32string inSeenOrder(std::u32string_view letters) {
    std::u32string result;
    while (!letters.empty()) {
        const std::vector<FriBidiChar> line(letters.begin(), std::ranges::find(letters, U'\n'));
        std::vector<FriBidiChar> seen(line.size() + 1);
        auto length = FriBidiStrIndex(line.size());
        FriBidiParType direction = FRIBIDI_PAR_LTR;
        if (fribidi_log2vis(line.data(), length, &direction, seen.data(), nullptr, nullptr, nullptr) == 0) seen = line;
        length = fribidi_remove_bidi_marks(seen.data(), length, nullptr, nullptr, nullptr);
        result.append(seen.begin(), seen.begin() + std::max(length, 0));
        result += letters.substr(line.size(), 1);
        letters.remove_prefix(std::min(letters.size(), line.size() + 1));
    }
    return result;
}

}  // namespace bspwalk
