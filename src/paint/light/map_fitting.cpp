#include "paint/light/map_fitting.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"

namespace bspwalk {
namespace {

struct ViewSample {
    Vec3 point;
    Vec3 normal;  // toward the eye
};

std::optional<ViewSample> sight(const DisplayedTree& tree, const Ground* ground, const Ray& ray) {
    if (const std::optional<Hit> hit = tree.pick(ray, true)) {
        const uint32_t face = tree.whole()->tree->fragments[hit->fragment].face;
        const Vec3 normal = posedPlaneOf(tree.whole()->scene(), tree.pose(), face).normal;
        return ViewSample{ray.at(hit->distance), glm::dot(normal, ray.direction) < 0 ? normal : -normal};
    }
    const std::optional<double> distance = ground != nullptr ? ground->distanceAlong(ray) : std::nullopt;
    return distance ? std::optional(ViewSample{ray.at(*distance), ground->plane().normal}) : std::nullopt;
}

}  // namespace

MapFitter::MapFitter(const DisplayedTree& tree, const Shot& shot, const LightSpace& sun, const Ground* ground,
                     const Box& whole, int side, int rays)
    : whole_(whole), side_(side) {
    constexpr size_t kRaysToATask = 128;
    // A texel is spread over a face that the sun grazes; but by then there is little light left to draw its edge.
    constexpr double kMinCosine = 0.3;
    // A face that is turned away stands for the small things beside it that are not.
    constexpr double kWeightIfTurnedAway = 0.1;
    const Camera& camera = shot.camera;
    const double aspect = shot.viewport.aspect();
    const int rows = std::clamp(int(std::sqrt(rays / aspect)), 1, rays);
    const int columns = rays / rows;
    std::vector<std::optional<ViewSample>> sightings(size_t{1} * rows * columns);
    forEachRun(sightings.size(), kRaysToATask, [&](size_t first, size_t end) {
        for (size_t i = first; i < end; ++i) {
            const Vec2 share = (Vec2(i % columns, int(i) / columns) + 0.5) / Vec2(columns, rows);
            sightings[i] = sight(tree, ground, camera.rayAt((2.0 * share - 1.0) * Vec2(aspect, 1)));
        }
    });
    double weights = 0;
    for (const std::optional<ViewSample>& seen : sightings) {
        if (!seen || !whole.contains(sun.placeOf(seen->point))) continue;
        const Vec3 sightLine = (camera.orthographic ? camera.target : seen->point) - camera.eye;
        const double height = 2 * camera.halfHeight() * glm::dot(sightLine, camera.ahead());
        if (!(height > 0)) continue;
        const double cosine = glm::dot(seen->normal, sun.toward);
        Sample sample{sun.placeOf(seen->point), height / shot.viewport.height * std::max(cosine, kMinCosine),
                      height / rows, cosine > 0 ? 1 : kWeightIfTurnedAway, kInfinity};
        sample.blur = sample.blurIn(whole, side);
        weights += samples_.emplace_back(sample).weight;
        nearness_ += 1 / glm::length(sightLine);
    }
    for (Sample& sample : samples_) sample.weight /= weights;
}

double MapFitter::Sample::blurIn(const Box& window, int side) const {
    const bool isWithin =
        place.x >= window.low.x && place.x <= window.high.x && place.y >= window.low.y && place.y <= window.high.y;
    return isWithin ? std::clamp((window.size().x + window.size().y) / (2 * side * pixel), 1.0, std::max(blur, 1.0))
                    : blur;
}

double MapFitter::blurWith(const Box& window) const {
    double blur = 0;
    for (const Sample& sample : samples_) blur += sample.weight * sample.blurIn(window, side_);
    return blur;
}

// Squares of several sizes are tried round some of the samples, each shrunk to those that it holds.
Box MapFitter::bestWindow() const {
    constexpr size_t kMaxCentres = 48;
    constexpr double kMinGain = 0.005;
    Box best;
    double least = blurWith(best) * (1 - kMinGain);
    for (size_t i = 0; i < samples_.size(); i += samples_.size() / kMaxCentres + 1) {
        const Sample& centre = samples_[i];
        for (int step = 0; step < 12 && std::exp2(0.6 * step) < 2 * centre.blur; ++step) {
            const double half = std::exp2(0.6 * step) * centre.pixel * side_ / 2;
            Box window;
            for (const Sample& sample : samples_) {
                const Vec3 away = glm::abs(sample.place - centre.place);
                if (away.x > half || away.y > half) continue;
                window.add(Box{sample.place, sample.place}.grown(std::min(sample.reach, half)));
            }
            window = window.clippedTo(whole_);
            if (const double blur = blurWith(window); blur < least) {
                least = blur;
                best = window;
            }
        }
    }
    return best;
}

void MapFitter::add(const Box& window) {
    for (Sample& sample : samples_) sample.blur = sample.blurIn(window, side_);
}

}  // namespace bspwalk
