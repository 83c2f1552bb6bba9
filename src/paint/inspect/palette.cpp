#include "paint/inspect/palette.h"

#include <algorithm>
#include <array>

#include "geometry/random.h"

namespace bspwalk {

glm::vec3 categoryColour(size_t index) {
    constexpr std::array kColours{kSkyBlue, kOrange, kGreen, kPurple, kBlue, kYellow, kVermilion, glm::vec3(0.45F)};
    return kColours[index % kColours.size()];
}

glm::vec3 scatteredColour(uint64_t key) {
    Random random(key);
    const glm::vec3 hue = categoryColour(random.below(7));
    return glm::mix(hue, glm::vec3(1), float(random.between(0.05, 0.6)));
}

glm::vec3 rampColour(double share) {
    constexpr std::array<glm::vec3, 5> kStops{{{0.33F, 0.10F, 0.46F},
                                               {0.23F, 0.35F, 0.58F},
                                               {0.13F, 0.58F, 0.56F},
                                               {0.37F, 0.79F, 0.38F},
                                               {0.99F, 0.91F, 0.15F}}};
    const double place = std::clamp(share, 0.0, 1.0) * (kStops.size() - 1);
    const size_t below = std::min(size_t(place), kStops.size() - 2);
    return glm::mix(kStops[below], kStops[below + 1], float(place - double(below)));
}

}  // namespace bspwalk
