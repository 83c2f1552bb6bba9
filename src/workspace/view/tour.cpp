#include "workspace/view/tour.h"

#include <algorithm>
#include <numbers>

#include "building/route.h"

namespace bspwalk {
namespace {

double easedInAndOut(double share) { return glm::smoothstep(0.0, 1.0, share); }
constexpr double kSecondsToGatherSpeed = 1.5;

// Returns the share of the way that is gone by a share of the time, at a steady speed between a start and a stop.
double atSteadyPace(double share, double seconds) {
    const double ramp = std::min(0.5, kSecondsToGatherSpeed / seconds);
    const double fromEnd = std::min(share, 1 - share);
    const double gone = (fromEnd < ramp ? fromEnd * fromEnd / (2 * ramp) : fromEnd - ramp / 2) / (1 - ramp);
    return share < 0.5 ? gone : 1 - gone;
}

double nearestTurn(double angle, double to) { return to + std::remainder(angle - to, 2 * std::numbers::pi); }

double lengthOfPath(std::span<const Vec3> path) {
    double length = 0;
    for (size_t i = 1; i < path.size(); ++i) length += glm::distance(path[i - 1], path[i]);
    return length;
}

Vec3 pointOfPath(std::span<const Vec3> path, double distance) {
    for (size_t i = 1; i < path.size(); ++i) {
        const double length = glm::distance(path[i - 1], path[i]);
        if (distance < length) return glm::mix(path[i - 1], path[i], std::max(distance, 0.0) / length);
        distance -= length;
    }
    return path.back();
}

}  // namespace

// Turning by angles keeps the horizon level, and takes even a half turn smoothly.
Tour::Tour(std::vector<Stop> stops, double secondsToALeg, double speed) : stops_(std::move(stops)), speed_(speed) {
    const Vec3& up = stops_.back().camera.up;
    for (const Stop& stop : stops_) {
        const Camera& camera = stop.camera;
        const double heading = headingOf(glm::cross(up, camera.right()));
        aims_.push_back({camera.eye,
                         {aims_.empty() ? heading : nearestTurn(heading, aims_.back().angles.x),
                          std::asin(std::clamp(glm::dot(camera.ahead(), up), -1.0, 1.0)),
                          std::log(glm::distance(camera.eye, camera.target))}});
        if (arrivals_.empty()) {
            arrivals_.push_back(0);
            continue;
        }
        const size_t leg = arrivals_.size() - 1;
        const double walked = stop.way ? lengthOfPath(pathOf(leg)) / speed_ : 0;
        // A long flight outdoors need not be at a walker's pace.
        const double seconds =
            stop.way && stop.way->empty() && !stop.isOnFoot ? std::min(walked, 2.5 * std::sqrt(walked)) : walked;
        arrivals_.push_back(arrivals_.back() + stops_[leg].secondsHeld +
                            std::max(secondsToALeg, stop.way ? seconds + kSecondsToGatherSpeed : 0));
    }
}

double Tour::headingOf(const Vec3& direction) const {
    const Vec2 flat = PlaneAxes(stops_.back().camera.up).flatten(direction);
    return std::atan2(flat.y, flat.x);
}

std::vector<Vec3> Tour::pathOf(size_t leg) const {
    std::vector<Vec3> path = stops_[leg + 1].way.value_or(std::vector<Vec3>());
    path.insert(path.begin(), stops_[leg].camera.eye);
    path.push_back(stops_[leg + 1].camera.eye);
    return path;
}

Tour::Aim Tour::onWay(size_t leg, double share) const {
    const std::vector<Vec3> path = pathOf(leg);
    const double length = lengthOfPath(path);
    const double gone = length * atSteadyPace(share, secondsOf(leg));
    Aim aim{Vec3(0), glm::mix(aims_[leg].angles, aims_[leg + 1].angles, easedInAndOut(share))};
    constexpr double kSecondsRounded = 0.15;
    constexpr double kSecondsAhead = 0.9;
    constexpr double kSecondsBehind = 0.3;
    constexpr double kSecondsToTurn = 2.2;
    // A mean over a short stretch rounds the corners, by less than the room that the way leaves.
    const double rounding = std::min({kSecondsRounded * speed_, gone, length - gone});
    for (int i = -3; i <= 3; ++i) aim.eye += pointOfPath(path, gone + rounding * i / 3) / 7.0;
    if (path.size() == 2) return aim;

    // Followed from the start, so that it never jumps by a whole turn, and blurred, so that a hairpin takes time.
    constexpr int kSamples = 400;
    const double blur = std::max(2 * speed_, 3 * length / kSamples);
    double followed = aims_[leg].angles.x;
    Vec2 weighed(0);
    for (int i = 0; i <= kSamples; ++i) {
        const double distance = length * i / kSamples;
        const Vec3 run = pointOfPath(path, distance + kSecondsAhead * speed_) -
                         pointOfPath(path, distance - kSecondsBehind * speed_);
        followed = nearestTurn(headingOf(run), followed);
        weighed += std::max(0.0, blur - std::abs(distance - gone)) * Vec2(followed, 1);
    }
    const double here = weighed.x / weighed.y;
    const double turning = std::min(0.5, kSecondsToTurn / secondsOf(leg));
    Vec3 end = aims_[share < 0.5 ? leg : leg + 1].angles;
    if (share >= 0.5) end.x = nearestTurn(end.x, followed);
    aim.angles = glm::mix(end, Vec3(here, 0, aim.angles.z), easedInAndOut(std::min(share, 1 - share) / turning));
    return aim;
}

Tour::Stop Tour::advance(double seconds) {
    clock_ += seconds;
    if (clock_ >= arrivals_.back()) return stops_.back();
    const size_t leg = std::ranges::upper_bound(arrivals_, clock_) - arrivals_.begin() - 1;
    const double share = (clock_ - arrivals_[leg] - stops_[leg].secondsHeld) / secondsOf(leg);
    if (share <= 0) return stops_[leg];
    const auto between = [&](Vec3 Aim::*member) {
        return glm::mix(aims_[leg].*member, aims_[leg + 1].*member, easedInAndOut(share));
    };
    const auto [eye, angles] = stops_[leg + 1].way ? onWay(leg, share) : Aim{between(&Aim::eye), between(&Aim::angles)};
    const Vec3& up = stops_.back().camera.up;
    const PlaneAxes level(up);
    const double pitch = std::clamp(angles.y, -1.57, 1.57);
    const Camera& from = stops_[leg].camera;
    const Camera& to = stops_[leg + 1].camera;
    const Vec3 ahead =
        std::cos(pitch) * (std::cos(angles.x) * level.u + std::sin(angles.x) * level.v) + std::sin(pitch) * up;
    const Stop& nearer = stops_[share < 0.5 ? leg : leg + 1];
    const Vec3 sight = std::exp(angles.z) * ahead;
    const Vec3 place =
        stops_[leg + 1].isCircledTo ? glm::mix(from.target, to.target, easedInAndOut(share)) - sight : eye;
    return {{place, place + sight, up, std::lerp(from.fieldOfView, to.fieldOfView, share),
             from.orthographic && to.orthographic},
            nearer.section,
            nearer.hiding,
            std::nullopt,
            nearer.sun};
}

Tour walkingTour(std::vector<Tour::Stop> stops, double metresToAUnit, size_t passed) {
    constexpr double kMetresASecond = 1.4;
    constexpr double kMinSecondsToALeg = 4;
    constexpr double kSecondsOfAPause = 2;
    for (Tour::Stop& stop : std::span(stops).subspan(passed)) stop.secondsHeld = kSecondsOfAPause;
    return {std::move(stops), kMinSecondsToALeg, kMetresASecond / metresToAUnit};
}

Camera orbited(Camera camera, double shareOfATurn) {
    camera.eye = camera.target + rotate(camera.eye - camera.target, camera.up, 2 * std::numbers::pi * shareOfATurn);
    return camera;
}

size_t findWays(std::span<Tour::Stop> stops, const Tree& tree, const Rig& rig, double metresToAUnit, double groundLevel,
                Progress& progress) {
    progress.begin("Finding the way");
    const Scene& scene = *tree.scene;
    std::vector<bool> opens(rig.movers->all.size());
    for (const Door& door : rig.doors) {
        for (const DoorLeaf& leaf : door.leaves) opens[leaf.mover] = door.way != Door::Way::Revolves;
    }
    const RouteGround ground{tree, 1 / metresToAUnit, groundLevel, [&](uint32_t face) {
                                 const uint32_t mover = rig.movers->ofSurface[scene.faces[face].surface];
                                 return mover == Mesh::kNone || !opens[mover];
                             }};
    const auto isOfTheWhole = [](const Tour::Stop& stop) {
        return !stop.section && !stop.camera.orthographic &&
               (!stop.hiding || (stop.hiding->isolated.empty() && !stop.hiding->storey && !stop.hiding->box));
    };
    size_t missing = 0;
    for (size_t i = 1; i < stops.size(); ++i) {
        progress.report(double(i - 1) / double(stops.size() - 1));
        if (!isOfTheWhole(stops[i - 1]) || !isOfTheWhole(stops[i])) continue;
        stops[i].way = findRoute(ground, stops[i - 1].camera.eye, stops[i].camera.eye, progress);
        missing += !stops[i].way;
    }
    return missing;
}

}  // namespace bspwalk
