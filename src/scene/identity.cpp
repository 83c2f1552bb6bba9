#include "scene/identity.h"

#include <algorithm>
#include <bit>
#include <iterator>

#include "geometry/random.h"
#include "scene/thing_keys.h"

namespace bspwalk {
namespace {

constexpr size_t kSketchSize = 128;

void addToSketch(Identity::Sketch& sketch, uint64_t hash) {
    const auto bits = uint32_t(hash >> 32U);
    if (sketch.size() == kSketchSize && bits >= sketch.back()) return;
    const auto place = std::ranges::lower_bound(sketch, bits);
    if (place != sketch.end() && *place == bits) return;
    sketch.insert(place, bits);
    if (sketch.size() > kSketchSize) sketch.pop_back();
}

struct Overlap {
    double ofBoth = 0;     // the share of the union that is common
    double ofSmaller = 0;  // the share of the smaller set
};

// Only the hashes below the end of a full sketch are known for both sets.
Overlap overlapOf(Identity::Sketch a, Identity::Sketch b) {
    const auto endOf = [](const Identity::Sketch& one) { return one.size() < kSketchSize ? UINT32_MAX : one.back(); };
    const uint32_t end = std::min(endOf(a), endOf(b));
    for (Identity::Sketch* one : {&a, &b}) one->erase(std::ranges::upper_bound(*one, end), one->end());
    Identity::Sketch common;
    std::ranges::set_intersection(a, b, std::back_inserter(common));
    if (common.empty()) return {};
    const auto count = double(common.size());
    return {count / (double(a.size() + b.size()) - count), count / double(std::min(a.size(), b.size()))};
}

}  // namespace

Identity identityOf(const Mesh& mesh) {
    // Exporters differ in the digits that they write. The offset keeps round numbers from the steps' edges.
    const auto rounded = [](double coordinate) {
        return std::bit_cast<uint64_t>(std::floor(1024 * coordinate + 0.37));
    };
    Identity identity{mesh.facts.project};
    for (const Vec3& position : mesh.positions) {
        const uint64_t hash =
            mixBits(mixBits(mixBits(0, rounded(position.x)), rounded(position.y)), rounded(position.z));
        addToSketch(identity.corners, hash);
        identity.content += hash;
    }
    for (const std::string& key : keysOfObjects(mesh)) {
        uint64_t hash = 0;
        for (const char letter : key) hash = mixBits(hash, uint8_t(letter));
        if (!key.empty()) addToSketch(identity.keys, hash);
        identity.content += hash;
    }
    return identity;
}

double likenessOf(const Identity& a, const Identity& b, bool isInItsPlace) {
    constexpr double kNearlyAll = 0.8;
    constexpr double kRevision = 0.99;
    if (a.content == b.content) return 1;
    const auto shareOf = [&](const Overlap& overlap) { return isInItsPlace ? overlap.ofSmaller : overlap.ofBoth; };
    const double least = isInItsPlace ? 0.3 : 0.5;
    const Overlap corners = overlapOf(a.corners, b.corners);
    const Overlap keys = overlapOf(a.keys, b.keys);
    // GlobalIds are made to be unique, so they know a model again even when all of it has moved. Mere names, such as
    // "Cube", can only speak against it; and some exporters make up new ones each time.
    const bool sharesIds = !a.project.empty() && a.project == b.project && shareOf(keys) >= least;
    const bool hasOtherKeys = !a.keys.empty() && !b.keys.empty() && keys.ofBoth == 0;
    const bool sharesCorners = hasOtherKeys ? corners.ofBoth >= kNearlyAll : shareOf(corners) >= least;
    return sharesIds || sharesCorners ? kRevision * (corners.ofBoth + keys.ofBoth) / 2 : 0;
}

}  // namespace bspwalk
