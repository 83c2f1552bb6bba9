#include "paint/visibility/culling_tuner.h"

#include <algorithm>

namespace bspwalk {
namespace {

struct CullingLevel {
    Culling culling;
    const char* name;
};

constexpr std::array<CullingLevel, 4> kLevels{{{{true, 0}, "every fragment"},
                                               {{true, 32}, "small groups"},
                                               {{true, 512}, "large groups"},
                                               {{false, 4096}, "off screen only"}}};
constexpr int kFirstTrialFrame = 2;  // the first frames of a view may compile shaders
constexpr int kLastTrialFrame = 7;

}  // namespace

// Coarser is tried only where the processor's part is most of the frame; otherwise finer is.
int CullingTuner::levelFor(int frame) const {
    const bool onTrial = frame >= kFirstTrialFrame && frame <= kLastTrialFrame && frame % 2 == 1;
    return std::clamp(level_ + (onTrial ? (orderDominates_ ? 1 : -1) : 0), 0, int(kLevels.size()) - 1);
}

Culling CullingTuner::cullingFor(int frame) const { return kLevels[levelFor(frame)].culling; }

void CullingTuner::record(int frame, double orderMilliseconds, double wholeMilliseconds) {
    constexpr double kGainWorthAChange = 0.85;
    if (frame < kFirstTrialFrame || frame > kLastTrialFrame) return;
    if (frame == kFirstTrialFrame) orderDominates_ = orderMilliseconds > 0.6 * wholeMilliseconds;
    double& best = bestTimes_[frame % 2];
    best = frame < kFirstTrialFrame + 2 ? wholeMilliseconds : std::min(best, wholeMilliseconds);
    if (frame == kLastTrialFrame && bestTimes_[1] < kGainWorthAChange * bestTimes_[0]) level_ = levelFor(frame);
}

const char* CullingTuner::name() const { return kLevels[level_].name; }

}  // namespace bspwalk
