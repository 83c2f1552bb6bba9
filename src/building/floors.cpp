#include "building/floors.h"

#include <algorithm>
#include <array>
#include <map>

#include "geometry/polygon.h"
#include "scene/slice.h"

namespace bspwalk {
namespace {

constexpr int kPlumbLinesAcross = 128;

// In metres.
constexpr double kLeastHeadroom = 2.1;
constexpr double kHighestCeiling = 8;
constexpr double kHeadHeight = 1.5;
constexpr double kThickestPanel = 0.08;

// Upright lines through the building, on a grid.
class PlumbLines {
public:
    // Where a line meets faces; those that coincide are one.
    struct Meeting {
        double height;
        uint32_t part;
        bool isLevel;
        bool facesUp;
        bool facesDown;
    };

    PlumbLines(const Scene& scene, const Vec3& upward)
        : scene_(scene), upward_(upward), axes_(upward), lines_(size_t{kPlumbLinesAcross} * kPlumbLinesAcross) {
        const Vec2 across = scene.building.rangeAlong(axes_.u);
        const Vec2 along = scene.building.rangeAlong(axes_.v);
        step_ = glm::max(Vec2(across.y - across.x, along.y - along.x), scene.tolerance) / double{kPlumbLinesAcross};
        first_ = Vec2(across.x, along.x) + step_ * Vec2(0.437, 0.571);  // off the round numbers that edges are at
        for (uint32_t face = 0; face < scene.faces.size(); ++face) add(face);
        for (std::vector<Meeting>& line : lines_) joinCoincident(line);
    }

    size_t size() const { return lines_.size(); }
    std::span<const Meeting> operator[](size_t line) const { return lines_[line]; }

    // How many of these lines have a face to each of their four sides, at this height.
    size_t countWalledIn(std::span<const uint32_t> lines, double height) const {
        std::array<std::vector<Vec2>, 2> reaches;  // of the faces along each row, and along each column
        reaches.fill(std::vector(kPlumbLinesAcross, Vec2(kInfinity, -kInfinity)));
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
            const uint32_t x = line % kPlumbLinesAcross;
            const uint32_t y = line / kPlumbLinesAcross;
            return reaches[0][y].x < x && x < reaches[0][y].y && reaches[1][x].x < y && y < reaches[1][x].y;
        });
    }

private:
    Vec2 onGrid(const Vec3& point) const { return (axes_.flatten(point) - first_) / step_; }

    static std::pair<int, int> linesBetween(double a, double b) {
        const auto next = [](double at) { return int(std::clamp<double>(std::ceil(at), 0, kPlumbLinesAcross)); };
        return {next(std::min(a, b)), next(std::max(a, b))};
    }

    void add(uint32_t face) {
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
                lines_[y * kPlumbLinesAcross + x].push_back(
                    {height, scene_.surfaceOf(face).part, std::abs(rise) > 0.999, rise > 0, rise < 0});
            }
        }
    }

    void joinCoincident(std::vector<Meeting>& line) const {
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

    const Scene& scene_;
    Vec3 upward_;
    PlaneAxes axes_;
    Vec2 first_{0};
    Vec2 step_{0};
    std::vector<std::vector<Meeting>> lines_;
};

using PlumbLine = std::span<const PlumbLines::Meeting>;

double headroomAt(PlumbLine line, size_t i) {
    return i + 1 < line.size() ? line[i + 1].height - line[i].height : kInfinity;
}

bool facesAwayFromGap(PlumbLine line, size_t i) {
    return i + 1 < line.size() && !line[i].facesUp && !line[i + 1].facesDown;
}

// A panel, with less room above it than below.
bool isHungCeiling(PlumbLine line, size_t i, double metre) {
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
            if (headroomAt(lines[line], i) < kLeastHeadroom * metre) continue;
            ++tall;
            solid += facesAwayFromGap(lines[line], i);
        }
    }
    return 10 * solid < 9 * tall || tall < lines.size() / 10;
}

}  // namespace

std::vector<FloorSample> sampleFloors(const Scene& scene, const Vec3& upward, double metresToAUnit) {
    const double metre = 1 / metresToAUnit;
    const PlumbLines lines(scene, upward);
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
            if (headroom < kLeastHeadroom * metre || isInSolid || isHungCeiling(line, i, metre)) {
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
