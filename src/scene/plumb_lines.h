#pragma once

#include <span>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

// PlumbLines casts a square grid of vertical rays through the building. Heights are along `upward`, in scene units.
class PlumbLines {
public:
    // A Meeting is where a line hits a face. Coincident faces make one meeting.
    struct Meeting {
        double height;
        uint32_t part;
        bool isLevel;
        bool facesUp;
        bool facesDown;
    };

    // This is enough for a fine grid through the slabs and ceilings of a hundred storeys.
    static constexpr double kMaxMeetings = 8e6;

    // The grid is `across` lines wide, or coarser where it would make more than about kMaxMeetings. Surfaces smaller
    // than `minShare` of a square of the grid are passed over.
    PlumbLines(const Scene& scene, const Vec3& upward, int across, double minShare = 0);

    size_t size() const { return lines_.size(); }
    // Returns a line's meetings, lowest first.
    std::span<const Meeting> operator[](size_t line) const { return lines_[line]; }

    // Counts those of `lines` that have a face on each of their four sides at this height.
    size_t countWalledIn(std::span<const uint32_t> lines, double height) const;

private:
    Vec2 onGrid(const Vec3& point) const { return (axes_.flatten(point) - first_) / step_; }
    std::pair<int, int> linesBetween(double a, double b) const;
    void add(uint32_t face);
    void joinCoincident(std::vector<Meeting>& line) const;

    const Scene& scene_;
    Vec3 upward_;
    PlaneAxes axes_;
    int across_ = 0;
    Vec2 first_{0};
    Vec2 step_{0};
    std::vector<std::vector<Meeting>> lines_;
};

using PlumbLine = std::span<const PlumbLines::Meeting>;

}  // namespace bspwalk
