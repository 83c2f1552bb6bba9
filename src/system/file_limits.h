#pragma once

#include <cstddef>
#include <cstdint>

#include "system/text.h"

// These limits apply to every file that is read. docs/formats.md states each of them.
namespace bspwalk {

constexpr size_t kMaxFileBytes = size_t{1} << 30U;
constexpr size_t kMaxSideFileBytes = size_t{1} << 28U;
constexpr size_t kMaxArchiveEntries = 20'000;
constexpr size_t kMaxMaterials = 200'000;
constexpr int kMaxImageSide = 16'384;
constexpr size_t kMaxImagePixels = size_t{1} << 26U;    // 8192 by 8192
constexpr size_t kMaxTexturePixels = size_t{1} << 27U;  // of all images together, beyond which they are halved
constexpr size_t kMaxTextures = 2048;
constexpr size_t kMaxPlanBytes = size_t{1} << 27U;
constexpr int kMaxJsonDepth = 128;
constexpr size_t kMaxJsonValues = 16'000'000;
constexpr size_t kMaxGltfItems = 500'000;  // nodes, or accessors, and so on
constexpr int kMaxNodeDepth = 1024;
constexpr int kMaxBlockDepth = 100;      // of a DXF's inserts
constexpr size_t kMaxKeys = 16'000'000;  // of all animations together
constexpr size_t kMaxJoints = 500'000;
constexpr size_t kMaxIfcDepth = 200;          // of entities within entities
constexpr size_t kMaxIfcTests = 500'000'000;  // of a facet against another, for one shape; a few seconds
constexpr size_t kMaxPropertiesToASet = 10'000;
constexpr double kAssimpSeconds = 20;  // and one more for each MiB of the file
constexpr uint64_t kMaxAssimpBytes = uint64_t{1} << 32U;
constexpr double kMaxTime = 1e16;  // microseconds since 1970 fit

// Returns text such as "more than the limit of 10,000 corners".
inline std::string moreThan(size_t limit, std::string_view what) {
    return "more than the limit of " + withCommas(limit) + " " + std::string(what);
}

}  // namespace bspwalk
