#include "paint/visibility/culling_tuner.h"

#include <algorithm>

namespace bspwalk {
namespace {

constexpr int kFirstTrialFrame = 2;  // the first frames of a view may compile shaders
constexpr int kLastTrialFrame = 7;

}  // namespace

Culling CullingTuner::cullingFor(int frame) const {
    const bool onTrial = isWorthATrial_ && frame >= kFirstTrialFrame && frame <= kLastTrialFrame && frame % 2 == 1;
    return {.clusters = usesClusters_ != onTrial};
}

// A card keeps to clusters while they keep up with the display. Software tries them only where the processor's part is
// most of the frame.
void CullingTuner::record(int frame, double orderMilliseconds, double wholeMilliseconds) {
    constexpr double kGainWorthAChange = 0.85;
    constexpr double kFastEnough = 14;
    if (frame < kFirstTrialFrame || frame > kLastTrialFrame) return;
    if (frame == kFirstTrialFrame) {
        isWorthATrial_ = usesClusters_ != isCard_ ||
                         (isCard_ ? wholeMilliseconds > kFastEnough : orderMilliseconds > 0.6 * wholeMilliseconds);
    }
    double& best = bestTimes_[frame % 2];
    best = frame < kFirstTrialFrame + 2 ? wholeMilliseconds : std::min(best, wholeMilliseconds);
    if (frame < kLastTrialFrame || !isWorthATrial_) return;
    const bool areClustersEnough = isCard_ && bestTimes_[usesClusters_ ? 0 : 1] <= kFastEnough;
    usesClusters_ = areClustersEnough || usesClusters_ != (bestTimes_[1] < kGainWorthAChange * bestTimes_[0]);
}

}  // namespace bspwalk
