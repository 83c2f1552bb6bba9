#include "scene/animation.h"
#include "base/assertion.h"

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

namespace bspwalk {
namespace {

glm::dquat quaternionOf(const glm::dvec4& v) { return glm::normalize(glm::dquat(v.w, v.x, v.y, v.z)); }

// Appendix C of the glTF 2.0 specification.
glm::dvec4 sampleTrack(const KeyTrack& track, double time, bool isRotation) {
    const bool isSpline = track.kind == KeyTrack::Kind::Spline;
    BSPWALK_ASSERT(!track.times.empty() && track.values.size() == track.times.size() * (isSpline ? 3 : 1));
    const auto valueOf = [&](size_t key) { return track.values[isSpline ? 3 * key + 1 : key]; };
    const size_t next = std::ranges::upper_bound(track.times, time) - track.times.begin();
    if (next == 0) return valueOf(0);
    const glm::dvec4 from = valueOf(next - 1);
    if (next == track.times.size() || track.kind == KeyTrack::Kind::Step) return from;
    const glm::dvec4 to = valueOf(next);
    const double span = track.times[next] - track.times[next - 1];
    const double t = (time - track.times[next - 1]) / span;
    if (isSpline) {
        return glm::mix(from, to, t * t * (3 - 2 * t)) +
               span * t * (1 - t) * ((1 - t) * track.values[3 * next - 1] - t * track.values[3 * next]);
    }
    if (!isRotation) return from + (to - from) * t;
    const glm::dquat between = glm::slerp(quaternionOf(from), quaternionOf(to), t);
    return {between.x, between.y, between.z, between.w};
}

}  // namespace

Transform composeTransform(const Vec3& translation, const glm::dvec4& rotation, const Vec3& scale) {
    Transform matrix = glm::mat4_cast(quaternionOf(rotation));
    for (int i = 0; i < 3; ++i) matrix[i] *= scale[i];
    matrix[3] = {translation, 1};
    return matrix;
}

Vec2 Animation::timeSpan() const {
    Vec2 span(kInfinity, -kInfinity);
    for (const KeyTrack& track : tracks) {
        span = {std::min(span.x, track.times.front()), std::max(span.y, track.times.back())};
    }
    return tracks.empty() ? Vec2(0) : span;
}

std::vector<Transform> Animation::transformsAt(double time) const {
    std::vector<Transform> rests;
    std::vector<Transform> poses;
    for (const Joint& joint : joints) {
        BSPWALK_ASSERT(joint.parent < std::ssize(poses));
        std::array<glm::dvec4, 3> now = joint.atRest;
        for (int i = 0; i < 3; ++i) {
            if (joint.tracks[i] >= 0) now[i] = sampleTrack(tracks[joint.tracks[i]], time, i == Joint::Rotation);
        }
        const auto append = [&](std::vector<Transform>& all, const std::array<glm::dvec4, 3>& own) {
            const Transform local = joint.between * composeTransform(own[0], own[1], own[2]);
            all.push_back(joint.parent < 0 ? local : all[joint.parent] * local);
        };
        append(rests, joint.atRest);
        append(poses, now);
    }
    for (size_t i = 0; i < poses.size(); ++i) {
        poses[i] = poses[i] == rests[i] ? Transform(1) : poses[i] * glm::inverse(rests[i]);
    }
    return poses;
}

}  // namespace bspwalk
