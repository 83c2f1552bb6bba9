#pragma once

#include <array>
#include <cstdint>

#include "geometry/vector.h"

// Colours that people with any common colour blindness can tell apart.
namespace bspwalk {

// These colours are from Okabe and Ito's palette.
constexpr glm::vec3 kOrange{0.90F, 0.62F, 0.0F};
constexpr glm::vec3 kSkyBlue{0.34F, 0.71F, 0.91F};
constexpr glm::vec3 kGreen{0.0F, 0.62F, 0.45F};
constexpr glm::vec3 kYellow{0.94F, 0.89F, 0.26F};
constexpr glm::vec3 kBlue{0.0F, 0.45F, 0.70F};
constexpr glm::vec3 kVermilion{0.84F, 0.37F, 0.0F};
constexpr glm::vec3 kPurple{0.80F, 0.47F, 0.65F};

constexpr glm::vec3 kCutEdgeColour{0.95F, 0.1F, 0.55F};
constexpr glm::vec3 kOwnEdgeColour{0.08F, 0.09F, 0.12F};
constexpr glm::vec3 kMutedColour{0.88F};  // of what is not selected
// No building material is this colour, and a dark rim parts it from the few that come near.
constexpr glm::vec3 kPickedColour{0.0F, 1.0F, 0.9F};
constexpr glm::vec4 kSelectedObjectTint{kPickedColour, 0.2F};
constexpr glm::vec3 kGraftColour{0.62F, 0.15F, 0.95F};
constexpr glm::vec3 kGhostColour{0.25F, 0.42F, 0.75F};
constexpr glm::vec3 kNewSplitColour{0.0F, 0.80F, 0.45F};
constexpr glm::vec3 kGoneSplitColour{0.95F, 0.15F, 0.15F};
constexpr glm::vec3 kCellColour{0.1F};
constexpr glm::vec3 kChangedColour{0.70F, 0.20F, 0.90F};  // by an event; movers are orange
// The best rivals of a cut, none of which is like the cut's own colour, its sides' or its splits'.
inline constexpr std::array kRivalColours{kGreen, kYellow, glm::vec3(0.15F, 0.35F, 0.95F),
                                          glm::vec3(0.55F, 0.25F, 0.85F)};
constexpr glm::vec3 kOtherRivalColour{0.95F};
constexpr glm::vec3 kFrontColour = kOrange;
constexpr glm::vec3 kBackColour = kSkyBlue;

// Returns one of eight distinct colours, which then repeat.
glm::vec3 categoryColour(size_t index);
// Hashes `key` to one of many colours, for telling neighbours apart.
glm::vec3 scatteredColour(uint64_t key);
// The ramp runs from dark violet at 0 to light yellow at 1, rising steadily in lightness as viridis does.
glm::vec3 rampColour(double share);

// The overdraw map adds kHeatStep to kHeatBase for each layer painted.
constexpr glm::vec3 kHeatBase{0.0F, 0.0F, 0.16F};
constexpr glm::vec3 kHeatStep{0.25F, 0.11F, 0.045F};

constexpr glm::vec3 kPaperColour{1};

}  // namespace bspwalk
