#include "scene/frame.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <vector>

#include "base/assertion.h"
#include "geometry/outliers.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

using Axes = std::array<Vec3, 3>;

Vec3 medianCorner(const Mesh& mesh) {
    const size_t stride = mesh.corners.size() / 4096 + 1;
    Vec3 middle;
    for (int axis = 0; axis < 3; ++axis) {
        std::vector<double> values;
        for (size_t i = 0; i < mesh.corners.size(); i += stride) {
            values.push_back(mesh.positions[mesh.corners[i].position][axis]);
        }
        middle[axis] = median(std::move(values));
    }
    return middle;
}

std::vector<Triangle> withoutOutliers(const Mesh& mesh, std::span<const Triangle> triangles) {
    const Vec3 middle = medianCorner(mesh);
    std::vector<double> reaches(triangles.size());
    for (size_t i = 0; i < triangles.size(); ++i) {
        for (const Vec3& point : pointsOf(mesh, triangles[i])) {
            reaches[i] = std::max(reaches[i], glm::distance(point, middle));
        }
    }
    const std::vector<bool> outliers = findOutliers(reaches);
    const bool allAtOnePoint = std::ranges::max(reaches) == 0;
    std::vector<Triangle> kept;
    kept.reserve(triangles.size());
    for (size_t i = 0; i < triangles.size(); ++i) {
        if (!outliers[i] && (reaches[i] > 0 || allAtOnePoint)) kept.push_back(triangles[i]);
    }
    return kept;
}

// Triangles with about the same normal, up to its sign.
struct Direction {
    double area = 0;
    Vec3 largest{0};  // the area vector of the largest
};

std::vector<Direction> commonestDirections(const Mesh& mesh, std::span<const Triangle> triangles, double minArea) {
    constexpr double kBinsToAUnit = 128;
    constexpr size_t kKept = 24;
    std::unordered_map<int, size_t> places;
    std::vector<Direction> directions;
    for (const Triangle& triangle : triangles) {
        Vec3 vector = areaVector(pointsOf(mesh, triangle));
        const double size = glm::length(vector);
        if (size <= minArea) continue;
        // Both sides count as one; the direction is askew, so that no usual face is near the turning point.
        if (glm::dot(vector, Vec3(0.83, 0.47, 0.29)) < 0) vector = -vector;
        const glm::ivec3 bin(glm::round(vector * (kBinsToAUnit / size)));
        const auto [entry, isNew] = places.try_emplace((bin.x * 512 + bin.y) * 512 + bin.z, directions.size());
        if (isNew) directions.emplace_back();
        Direction& direction = directions[entry->second];
        direction.area += size;
        if (size > glm::length(direction.largest)) direction.largest = vector;
    }
    std::ranges::stable_sort(directions, std::greater(), &Direction::area);
    directions.resize(std::min(directions.size(), kKept));
    return directions;
}

double alignedArea(std::span<const Direction> directions, const Axes& axes) {
    double sum = 0;
    for (const Direction& direction : directions) {
        const Vec3 normal = glm::normalize(direction.largest);
        for (const Vec3& axis : axes) sum += glm::length(glm::cross(normal, axis)) < 1e-4 ? direction.area : 0;
    }
    return sum;
}

Axes numberedLikeTheFile(Axes axes) {
    // Y is settled last, so that a turn of 45 degrees about either vertical keeps its vertical.
    for (const int place : {2, 1}) {
        const auto nearest = std::max_element(axes.begin(), axes.begin() + place + 1, [&](auto& a, auto& b) {
            return std::abs(a[place]) < std::abs(b[place]);
        });
        std::swap(axes[place], *nearest);
        if (axes[place][place] < 0) axes[place] = -axes[place];
    }
    axes[0] = glm::cross(axes[1], axes[2]);
    return axes;
}

// The three perpendicular directions that most area faces. The file's own keep their place unless clearly beaten.
Axes findAxes(const Mesh& mesh, std::span<const Triangle> triangles, double diagonal) {
    const std::vector<Direction> directions = commonestDirections(mesh, triangles, 1e-8 * diagonal * diagonal);
    Axes best = Frame().axes;
    double bestArea = 1.1 * alignedArea(directions, best);
    for (size_t i = 0; i < directions.size(); ++i) {
        for (size_t j = i + 1; j < directions.size(); ++j) {
            const Vec3 first = glm::normalize(directions[i].largest);
            const Vec3 second = glm::normalize(directions[j].largest);
            if (std::abs(glm::dot(first, second)) > 1e-4) continue;
            const Vec3 third = glm::normalize(glm::cross(first, second));
            const Axes axes{first, glm::cross(third, first), third};
            if (const double aligned = alignedArea(directions, axes); aligned > bestArea) {
                best = numberedLikeTheFile(axes);
                bestArea = aligned;
            }
        }
    }
    return best;
}

Box boxIn(const Frame& frame, const Mesh& mesh, std::span<const Triangle> triangles) {
    Box box;
    for (const Triangle& triangle : triangles) {
        for (const Vec3& point : pointsOf(mesh, triangle)) box.add(frame.toScene(point));
    }
    return box;
}

}  // namespace

Placement place(const Mesh& mesh, std::span<const Triangle> triangles) {
    BSPWALK_ASSERT(!triangles.empty());
    const std::vector<Triangle> core = withoutOutliers(mesh, triangles);
    const Box inFile = boxIn(Frame(), mesh, core);
    Frame frame{inFile.centre(), findAxes(mesh, core, inFile.diagonal())};
    const Box box = boxIn(frame, mesh, core);
    frame.origin = frame.toFile(box.centre());
    return {frame, {-box.size() / 2.0, box.size() / 2.0}};
}

}  // namespace bspwalk
