#include "generate/shapes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace bspwalk {

void addRectangle(Mesh& mesh, const Box& box, int axis, bool facingUp, uint32_t material) {
    const int u = 1 << (axis + 1) % 3;
    const int v = 1 << (axis + 2) % 3;
    std::array corners{box.corner(0), box.corner(u), box.corner(u | v), box.corner(v)};
    if (!facingUp) std::ranges::reverse(corners);
    mesh.addPolygon(corners, material);
}

// The holes' sides divide the box into a grid; a face goes wherever a full cell meets an empty one.
void addBox(Mesh& mesh, const Box& box, uint32_t material, std::span<const Box> holes) {
    std::array<std::vector<double>, 3> stops;
    for (int axis = 0; axis < 3; ++axis) {
        stops[axis] = {box.low[axis], box.high[axis]};
        for (const Box& hole : holes) {
            for (const double stop : {hole.low[axis], hole.high[axis]}) {
                if (hole.meets(box) && stop > box.low[axis] && stop < box.high[axis]) stops[axis].push_back(stop);
            }
        }
        std::ranges::sort(stops[axis]);
        stops[axis].erase(std::unique(stops[axis].begin(), stops[axis].end()), stops[axis].end());
    }
    const glm::ivec3 counts(stops[0].size() - 1, stops[1].size() - 1, stops[2].size() - 1);
    const auto point = [&](const glm::ivec3& at) { return Vec3(stops[0][at.x], stops[1][at.y], stops[2][at.z]); };
    const auto isFull = [&](const glm::ivec3& at) {
        if (glm::clamp(at, glm::ivec3(0), counts - 1) != at) return false;
        const Vec3 centre = (point(at) + point(at + 1)) / 2.0;
        return std::ranges::none_of(holes, [&](const Box& hole) { return hole.contains(centre); });
    };
    for (int index = 0; index < counts.x * counts.y * counts.z; ++index) {
        const glm::ivec3 at(index % counts.x, index / counts.x % counts.y, index / counts.x / counts.y);
        if (!isFull(at)) continue;
        for (int side = 0; side < 6; ++side) {
            const int axis = side / 2;
            const bool high = side % 2 != 0;
            if (isFull(at + glm::ivec3(unitVector(axis)) * (high ? 1 : -1))) continue;
            Box face{point(at), point(at + 1)};
            face.low[axis] = face.high[axis] = high ? face.high[axis] : face.low[axis];
            addRectangle(mesh, face, axis, high, material);
        }
    }
}

void addBeam(Mesh& mesh, const Vec3& from, const Vec3& to, const Vec3& side, double depth, double width,
             uint32_t material) {
    const Vec3 across = glm::normalize(glm::cross(to - from, side));
    const Vec3 deep = glm::normalize(glm::cross(across, to - from));
    const size_t first = mesh.positions.size();
    addBox(mesh, {{0, -depth / 2, -width / 2}, {1, depth / 2, width / 2}}, material);
    for (Vec3& point : std::span(mesh.positions).subspan(first)) {
        point = (point.x == 0 ? from : to) + deep * point.y + across * point.z;
    }
}

void addTurned(Mesh& mesh, const Vec3& base, std::span<const Vec2> profile, int sides, uint32_t material) {
    const auto at = [&](const Vec2& level, int side) {
        const double angle = 2 * std::numbers::pi * (side % sides + 0.5) / sides;
        return base + Vec3(level.x * std::sin(angle), level.y, level.x * std::cos(angle));
    };
    std::vector<Vec3> outline;
    for (size_t i = 1; i < profile.size(); ++i) {
        for (int side = 0; side < sides; ++side) {
            outline = {at(profile[i - 1], side), at(profile[i - 1], side + 1), at(profile[i], side + 1),
                       at(profile[i], side)};
            outline.erase(std::unique(outline.begin(), outline.end()), outline.end());
            mesh.addPolygon(outline, material);
            mesh.polygons.back().smoothingGroup = 1;
        }
    }
    for (const bool top : {false, true}) {
        const Vec2& level = top ? profile.back() : profile.front();
        outline.clear();
        for (int side = 0; side < sides; ++side) outline.push_back(at(level, top ? side : sides - side));
        if (level.x > 0) mesh.addPolygon(outline, material);
    }
}

}  // namespace bspwalk
