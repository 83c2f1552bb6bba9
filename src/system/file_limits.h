#pragma once

#include <cstddef>
#include <cstdint>

#include "system/text.h"

// What a file may hold. docs/formats.md states each of these.
namespace bspwalk {

constexpr size_t kMostFileBytes = size_t{1} << 30U;
constexpr size_t kMostSideFileBytes = size_t{1} << 28U;
constexpr size_t kMostArchiveEntries = 20'000;
constexpr size_t kMostMaterials = 200'000;
constexpr int kMostImageSide = 16'384;
constexpr size_t kMostImagePixels = size_t{1} << 26U;    // 8192 by 8192
constexpr size_t kMostTexturePixels = size_t{1} << 27U;  // of all images together, beyond which they are halved
constexpr size_t kMostTextures = 2048;
constexpr size_t kMostPlanBytes = size_t{1} << 27U;
constexpr int kMostJsonDepth = 128;
constexpr size_t kMostJsonValues = 16'000'000;
constexpr size_t kMostGltfItems = 500'000;  // nodes, or accessors, and so on
constexpr int kMostNodeDepth = 1024;
constexpr int kMostBlockDepth = 100;      // of a DXF's inserts
constexpr size_t kMostKeys = 16'000'000;  // of all animations together
constexpr size_t kMostJoints = 500'000;
constexpr size_t kMostIfcDepth = 200;          // of entities within entities
constexpr size_t kMostIfcTests = 500'000'000;  // of a facet against another, for one shape; a few seconds
constexpr size_t kMostPropertiesToASet = 10'000;
constexpr double kAssimpSeconds = 20;  // and one more for each MiB of the file
constexpr uint64_t kMostAssimpBytes = uint64_t{1} << 32U;
constexpr double kLargestTime = 1e16;  // microseconds since 1970 fit

// Such as "more than the limit of 10,000 corners".
inline std::string moreThan(size_t limit, std::string_view what) {
    return "more than the limit of " + withCommas(limit) + " " + std::string(what);
}

}  // namespace bspwalk
