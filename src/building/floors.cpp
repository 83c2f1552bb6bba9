#include "building/floors.h"

#include <map>

#include "base/assertion.h"
#include "scene/plumb_lines.h"

namespace bspwalk {
namespace {

constexpr int kPlumbLinesAcross = 128;

// In metres.
constexpr double kMinHeadroom = 2.1;
constexpr double kHighestCeiling = 8;
constexpr double kHeadHeight = 1.5;
constexpr double kThickestPanel = 0.08;

double headroomAt(PlumbLine line, size_t i) {
    return i + 1 < line.size() ? line[i + 1].height - line[i].height : kInfinity;
}

bool facesAwayFromGap(PlumbLine line, size_t i) {
    return i + 1 < line.size() && !line[i].facesUp && !line[i + 1].facesDown;
}

// A panel, with less room above it than below.
bool isHungCeiling(PlumbLine line, size_t i, double metre) {
    BSPWALK_ASSERT(i < line.size());
    size_t underside = i;
    while (underside > 0 && line[i].height - line[underside - 1].height < kThickestPanel * metre) --underside;
    return underside > 0 && underside < i && headroomAt(line, i) < 0.9 * headroomAt(line, underside - 1);
}

// Where there is much room, and nearly all would be solid, the model's faces are wound the other way.
bool isWoundOutward(const PlumbLines& lines, double metre) {
    size_t tall = 0;
    size_t solid = 0;
    for (size_t line = 0; line < lines.size(); ++line) {
        for (size_t i = 0; i + 1 < lines[line].size(); ++i) {
            if (headroomAt(lines[line], i) < kMinHeadroom * metre) continue;
            ++tall;
            solid += facesAwayFromGap(lines[line], i);
        }
    }
    return 10 * solid < 9 * tall || tall < lines.size() / 10;
}

}  // namespace

std::vector<FloorSample> sampleFloors(const Scene& scene, const Vec3& upward, double metresToAUnit) {
    const double metre = 1 / metresToAUnit;
    const PlumbLines lines(scene, upward, kPlumbLinesAcross);
    const bool knowsSolids = isWoundOutward(lines, metre);
    struct Band {
        FloorSample sample;
        std::vector<uint32_t> unroofed;
    };
    std::map<double, Band> bands;
    for (uint32_t index = 0; index < lines.size(); ++index) {
        const PlumbLine line = lines[index];
        for (size_t i = 0; i < line.size(); ++i) {
            if (!line[i].isLevel) continue;
            auto& [sample, unroofed] = bands[std::round(line[i].height / (0.01 * metre))];
            if (sample.standing == 0) sample.height = line[i].height;
            const double headroom = headroomAt(line, i);
            const bool isInSolid = knowsSolids && facesAwayFromGap(line, i) && line[i].part == line[i + 1].part;
            if (headroom < kMinHeadroom * metre || isInSolid || isHungCeiling(line, i, metre)) {
                continue;
            }
            ++sample.standing;
            if (headroom < kHighestCeiling * metre) {
                ++sample.indoors;
            } else {
                unroofed.push_back(index);
            }
        }
    }
    std::vector<FloorSample> samples;
    for (auto& [centimetres, band] : bands) {
        // Looking for walls takes a pass over the scene, which a sill is not worth.
        if (band.unroofed.size() > lines.size() / 200) {
            band.sample.indoors += lines.countWalledIn(band.unroofed, band.sample.height + kHeadHeight * metre) / 2;
        }
        samples.push_back(band.sample);
    }
    return samples;
}

}  // namespace bspwalk
