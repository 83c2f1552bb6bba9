#include "bsp/size_limit.h"

#include <fmt/core.h>
#include <algorithm>
#include <numeric>
#include <vector>

namespace bspwalk {

std::string sentenceOfBlame(std::span<const std::string> names, std::span<const size_t> splits) {
    constexpr size_t kMaxNamed = 3;
    std::vector<size_t> objects(names.size());
    std::iota(objects.begin(), objects.end(), 0);
    std::ranges::sort(objects, std::greater(), [&](size_t object) { return std::pair(splits[object], object); });
    objects.resize(std::min(kMaxNamed, objects.size()));
    const double total = std::accumulate(splits.begin(), splits.end(), 0.0);
    std::string list;
    for (const size_t object : objects) {
        const std::string& name = names[object];
        if (splits[object] == 0 || (name.empty() && names.size() == 1)) continue;
        list += fmt::format("{}{} ({:.0f}%)", list.empty() ? "" : ", ",
                            name.empty() ? "unnamed faces" : "'" + name + "'", 100.0 * double(splits[object]) / total);
    }
    return list.empty() ? "" : "It split these most: " + list + ".";
}

}  // namespace bspwalk
