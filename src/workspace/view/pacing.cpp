#include "workspace/view/pacing.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace bspwalk {
namespace {

constexpr int kDefaultFrames = 60;

}  // namespace

int Pacing::timesOf(int frame) const {
    constexpr double kSecondsHeld = 2;
    return holdsLast && frame + 1 == frames ? int(std::lround(kSecondsHeld / secondsToAFrame)) : 1;
}

Pacing pacingOfBuild(uint32_t cuts, std::optional<int> frames) {
    return {frames.value_or(int(std::min<uint32_t>(cuts + 1, kDefaultFrames))), cuts < kDefaultFrames ? 0.7 : 0.2,
            true};
}

Pacing pacingOfPaint(uint32_t items, std::optional<int> frames) {
    return {frames.value_or(int(std::clamp<uint32_t>(items, 1, kDefaultFrames))), items < kDefaultFrames ? 0.3 : 0.08,
            true};
}

Pacing pacingOfTour(double seconds, std::optional<int> frames) {
    constexpr double kFramesASecond = 30;
    constexpr double kMaxSeconds = 3600;  // viewpoints that are miles apart are hurried between
    const double length = std::min(seconds, kMaxSeconds);
    if (frames) return {*frames, std::max(length / *frames, 0.02)};
    return {int(std::lround(length * kFramesASecond)), 1 / kFramesASecond};
}

Pacing pacingOfTime(double span, std::optional<int> frames) {
    const int count = frames.value_or(kDefaultFrames);
    return {count, std::clamp(std::abs(span) / count, 0.02, 0.2)};
}

Pacing pacingOfDoors(std::optional<int> frames) { return {frames.value_or(kDefaultFrames), 0.07}; }

uint32_t cutsMadeAt(const Pacing& pacing, int frame, uint32_t cuts) {
    const double share = pacing.shareAt(frame);
    const double made =
        uint32_t(pacing.frames) > cuts ? share * cuts : std::max<double>(frame, std::pow(cuts + 1, share) - 1);
    return std::min(uint32_t(std::lround(made)), cuts);
}

std::optional<uint32_t> itemsPaintedAt(const Pacing& pacing, int frame, uint32_t items) {
    return frame + 1 < pacing.frames ? std::optional(uint32_t(uint64_t{items} * (frame + 1) / pacing.frames))
                                     : std::nullopt;
}

double doorsOpenAt(const Pacing& pacing, int frame) {
    return (1 - std::cos(2 * std::numbers::pi * frame / pacing.frames)) / 2;
}

}  // namespace bspwalk
