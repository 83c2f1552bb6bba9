#include "analysis/survey.h"

#include <fmt/format.h>
#include <algorithm>

#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "geometry/random.h"
#include "scene/objects.h"

namespace bspwalk {
namespace {

void measureRectangles(const Scene& scene, double fatness, Survey& result) {
    std::vector<double> ratios;
    double total = 0;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const double size = area(scene.cornersOf(face));
        const int axis = scene.planeOf(face).axis();
        total += size;
        result.axisParallelShare += axis >= 0;
        if (!scene.isRectangle(face)) continue;
        result.rectangleAreaShare += size;
        const Vec3 sides = boxAround(scene.cornersOf(face)).size();
        const double ratio = sides[(axis + 1) % 3] / sides[(axis + 2) % 3];
        ratios.push_back(std::max(ratio, 1 / ratio));
    }
    result.axisParallelShare /= double(scene.faces.size());
    result.rectangleShare = double(ratios.size()) / double(scene.faces.size());
    result.rectangleAreaShare /= total;
    if (ratios.empty()) return;
    std::ranges::sort(ratios);
    result.medianAspectRatio = ratios[ratios.size() / 2];
    result.aspectRatioAt90Percent = ratios[ratios.size() * 9 / 10];
    result.greatestAspectRatio = ratios.back();
    result.fatShare =
        double(std::ranges::upper_bound(ratios, fatness * (1 + 1e-9)) - ratios.begin()) / double(ratios.size());
}

// Each cube is the largest without a box corner about a random point of a random face.
void estimateClutter(const Scene& scene, Survey& result) {
    constexpr int kCubes = 4000;
    int64_t effortLeft = 4'000'000;  // a pile of copies would otherwise be counted for each cube
    const std::vector<Box> boxes = boxesOfFaces(scene);
    const BoxIndex index(boxes);
    Random random(1);
    int cubes = 0;
    for (; cubes < kCubes && effortLeft > 0; ++cubes) {
        const uint32_t start = random.below(boxes.size());
        const std::span<const Vec3> corners = scene.cornersOf(start);
        const double outward = random.between(0, 0.9);
        const Vec3 centre = glm::mix(meanCorner(corners), corners[random.below(corners.size())], outward);
        double reach = kInfinity;
        Box cube;
        const auto shrinkTo = [&](uint32_t /*face*/, const Box& box) {
            const Vec3 nearest = glm::min(glm::abs(box.low - centre), glm::abs(box.high - centre));
            reach = std::min(reach, std::max({nearest.x, nearest.y, nearest.z}));
            cube = {centre - reach, centre + reach};
            --effortLeft;
        };
        shrinkTo(start, boxes[start]);
        index.forEachMeeting(cube, shrinkTo);
        const Box inside = cube.grown(-std::min(scene.tolerance, reach / 2));
        int met = 0;
        index.forEachMeeting(inside, [&](uint32_t face, const Box& /*box*/) {
            met += !clipToBox(scene.cornersOf(face), inside).empty();
        });
        result.clutterFactor = std::max(result.clutterFactor, met);
        result.meanClutter += met;
    }
    result.meanClutter /= cubes;
}

}  // namespace

Crossings crossingsOfFaces(const Scene& scene) {
    const auto cornersOf = [&](size_t face, std::vector<Vec3>& corners) {
        corners.assign(scene.cornersOf(face).begin(), scene.cornersOf(face).end());
        return scene.planeOf(face);
    };
    return findCrossings(scene.faces.size(), cornersOf, scene.tolerance);
}

std::string remarkOnCrossings(const Scene& scene) {
    const Crossings crossings = crossingsOfFaces(scene);
    if (crossings.pairs == 0) return "";
    const std::string& one = scene.mesh->objects[scene.surfaceOf(crossings.first[0]).object];
    const std::string& other = scene.mesh->objects[scene.surfaceOf(crossings.first[1]).object];
    const std::string example = one == other ? fmt::format(", as within '{:.40}'", one)
                                             : fmt::format(", as those of '{:.40}' and '{:.40}' do", one, other);
    return fmt::format(
        "{}{}. The papers assume that none do, so their bounds may not hold, and any tree must split "
        "one face of each pair.",
        sentenceOf(crossings, "faces"), one.empty() || other.empty() ? "" : example);
}

Survey survey(const Scene& scene, double fatness) {
    Survey result;
    measureRectangles(scene, fatness, result);
    estimateClutter(scene, result);
    return result;
}

}  // namespace bspwalk
