#include "scene/plumb_lines.h"

#include <algorithm>
#include <array>

#include "base/assertion.h"
#include "geometry/polygon.h"
#include "scene/slice.h"

namespace bspwalk {

PlumbLines::PlumbLines(const Scene& scene, const Vec3& upward, int across, double minShare)
    : scene_(scene), upward_(upward), axes_(upward) {
    BSPWALK_ASSERT(across > 0);
    const Vec2 width = scene.building.rangeAlong(axes_.u);
    const Vec2 depth = scene.building.rangeAlong(axes_.v);
    const Vec2 size = glm::max(Vec2(width.y - width.x, depth.y - depth.x), scene.tolerance);
    double layers = 1;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const double rise = std::abs(glm::dot(scene.planeOf(face).normal, upward));
        layers += std::min(rise * area(scene.cornersOf(face)) / (size.x * size.y), 1.0);
    }
    across_ = std::clamp(int(std::sqrt(kMaxMeetings / layers)), 1, across);
    lines_.resize(size_t(across_) * across_);
    step_ = size / double(across_);
    first_ = Vec2(width.x, depth.x) + step_ * Vec2(0.437, 0.571);  // off the round numbers that edges are at
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        if (scene.surfaceOf(face).area >= minShare * step_.x * step_.y) add(face);
    }
    for (std::vector<Meeting>& line : lines_) joinCoincident(line);
}

size_t PlumbLines::countWalledIn(std::span<const uint32_t> lines, double height) const {
    std::array<std::vector<Vec2>, 2> reaches;  // of the faces along each row, and along each column
    reaches.fill(std::vector(across_, Vec2(kInfinity, -kInfinity)));
    for (const Slice& piece : slice(scene_, {upward_, height})) {
        if (!scene_.building.grown(scene_.tolerance).contains(piece.from)) continue;
        const Vec2 from = onGrid(piece.from);
        const Vec2 to = onGrid(piece.to);
        for (int axis = 0; axis < 2; ++axis) {
            const int other = 1 - axis;
            if (from[other] == to[other]) continue;
            const auto [begin, end] = linesBetween(from[other], to[other]);
            for (int row = begin; row < end; ++row) {
                const double at = glm::mix(from[axis], to[axis], (row - from[other]) / (to[other] - from[other]));
                reaches[axis][row] = {std::min(reaches[axis][row].x, at), std::max(reaches[axis][row].y, at)};
            }
        }
    }
    return std::ranges::count_if(lines, [&](uint32_t line) {
        const uint32_t x = line % across_;
        const uint32_t y = line / across_;
        return reaches[0][y].x < x && x < reaches[0][y].y && reaches[1][x].x < y && y < reaches[1][x].y;
    });
}

std::pair<int, int> PlumbLines::linesBetween(double a, double b) const {
    const auto next = [&](double at) { return int(std::clamp<double>(std::ceil(at), 0, across_)); };
    return {next(std::min(a, b)), next(std::max(a, b))};
}

void PlumbLines::add(uint32_t face) {
    const Plane& plane = scene_.planeOf(face);
    const double rise = glm::dot(plane.normal, upward_);
    if (std::abs(rise) < 1e-3) return;
    Box box;
    for (const Vec3& corner : scene_.cornersOf(face)) box.add(Vec3(onGrid(corner), 0));
    const auto [left, right] = linesBetween(box.low.x, box.high.x);
    const auto [near, far] = linesBetween(box.low.y, box.high.y);
    for (int y = near; y < far; ++y) {
        for (int x = left; x < right; ++x) {
            const Vec2 flat = first_ + step_ * Vec2(x, y);
            const Vec3 foot = axes_.u * flat.x + axes_.v * flat.y;
            const double height = -plane.signedDistance(foot) / rise;
            if (!covers(scene_.cornersOf(face), plane.normal, foot + upward_ * height, 0)) continue;
            lines_[y * across_ + x].push_back(
                {height, scene_.surfaceOf(face).part, std::abs(rise) > 0.999, rise > 0, rise < 0});
        }
    }
}

void PlumbLines::joinCoincident(std::vector<Meeting>& line) const {
    std::ranges::stable_sort(line, {}, &Meeting::height);
    size_t kept = 0;
    for (const Meeting& meeting : line) {
        if (kept == 0 || meeting.height > line[kept - 1].height + 2 * scene_.tolerance) {
            line[kept++] = meeting;
            continue;
        }
        line[kept - 1].isLevel |= meeting.isLevel;
        line[kept - 1].facesUp |= meeting.facesUp;
        line[kept - 1].facesDown |= meeting.facesDown;
    }
    line.resize(kept);
}

}  // namespace bspwalk
