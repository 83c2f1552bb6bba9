#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/members.h"
#include "geometry/box.h"

namespace bspwalk {

// A bounding-volume hierarchy over boxes, which may be flat or mere points.
class BoxIndex {
public:
    // Indexes the box that `boxOf` gives for each of `things`.
    template <typename Things, typename BoxOf>
    BoxIndex(const Things& things, BoxOf boxOf) {
        items_.reserve(things.size());
        for (const auto& thing : things) items_.push_back({std::invoke(boxOf, thing), uint32_t(items_.size())});
        divide(0, items_.size());
    }
    explicit BoxIndex(std::span<const Box> boxes) : BoxIndex(boxes, std::identity()) {}
    BoxIndex() = default;

    // Calls visit(place, box) for each box that meets `range`, which `visit` may shrink as it goes.
    template <typename Visit>
    void forEachMeeting(const Box& range, Visit visit) const {
        forEachPassing([&](const Box& box) { return box.meets(range); }, visit);
    }

    // Calls visit(place, box) for each box that passes a test, which must pass any box that contains a passing one.
    template <typename Test, typename Visit>
    void forEachPassing(Test passes, Visit visit) const {
        std::array<uint32_t, 64> stack{};
        for (size_t depth = items_.empty() ? 0 : 1; depth > 0;) {
            const uint32_t index = stack[--depth];
            const Group& group = groups_[index];
            if (!passes(group.box)) continue;
            if (group.second != 0) {
                stack[depth++] = group.second;
                stack[depth++] = index + 1;
                continue;
            }
            for (uint32_t i = group.begin; i < group.end; ++i) {
                if (passes(items_[i].box)) visit(items_[i].place, items_[i].box);
            }
        }
    }

private:
    struct Item {
        Box box;
        uint32_t place;
    };
    struct Group {
        Box box;
        uint32_t begin;
        uint32_t end;
        uint32_t second;  // its first half follows it; 0 if it is not divided
    };

    void divide(uint32_t begin, uint32_t end);

    std::vector<Item> items_;
    std::vector<Group> groups_;

    BSPWALK_MEMBERS(BoxIndex, items, groups)
};

// A PointIndex is a bounding-volume hierarchy over distinct points.
class PointIndex {
public:
    explicit PointIndex(std::vector<Vec3> points);

    // Appends the points that are within `tolerance` of the segment.
    void findNearSegment(const Vec3& from, const Vec3& to, double tolerance, std::vector<Vec3>& found) const;

private:
    BoxIndex boxes_;
};

// Sorts the points and drops repeats.
void keepDistinct(std::vector<Vec3>& points);

}  // namespace bspwalk
