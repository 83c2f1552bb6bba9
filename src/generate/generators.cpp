#include "generate/generators.h"

#include <algorithm>
#include <cmath>

#include "generate/shapes.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

// Finds room for boxes in a cube by trial, with a grid of unit cells to tell what is near.
class BoxPacker {
public:
    BoxPacker(double side, uint64_t seed)
        : random(seed), cells_(int(std::ceil(side))), side_(side), grid_(size_t(cells_) * cells_ * cells_) {}

    // A box that finds no room is tried again a little smaller.
    Box place(Vec3 size) {
        constexpr double kGap = 0.01;
        for (size = glm::min(size, 0.95 * side_);; size *= 0.97) {
            const Vec3 low = random.inside({Vec3(0), side_ - size});
            const Box box{low, low + size};
            bool clear = true;
            forEachCell(box.grown(kGap), [&](std::vector<uint32_t>& near) {
                for (const uint32_t other : near) clear &= !placed_[other].meets(box.grown(kGap));
            });
            if (!clear) continue;
            forEachCell(box, [&](std::vector<uint32_t>& near) { near.push_back(placed_.size()); });
            return placed_.emplace_back(box);
        }
    }

    Random random;

private:
    template <typename Visit>
    void forEachCell(const Box& box, Visit visit) {
        const glm::ivec3 low = glm::clamp(glm::ivec3(box.low), 0, cells_ - 1);
        const glm::ivec3 high = glm::clamp(glm::ivec3(box.high), 0, cells_ - 1);
        for (int z = low.z; z <= high.z; ++z) {
            for (int y = low.y; y <= high.y; ++y) {
                for (int x = low.x; x <= high.x; ++x) visit(grid_[(size_t(z) * cells_ + y) * cells_ + x]);
            }
        }
    }

    int cells_;
    double side_;
    std::vector<std::vector<uint32_t>> grid_;
    std::vector<Box> placed_;
};

// Materials 1, 2 and 3 are for the three axes.
Mesh meshWithAxisColours() {
    Mesh mesh;
    mesh.up = UpAxis::Y;
    mesh.addMaterial("X", {0.90, 0.62, 0.25});
    mesh.addMaterial("Y", {0.85, 0.85, 0.82});
    mesh.addMaterial("Z", {0.35, 0.62, 0.85});
    return mesh;
}

// The i-th largest of many objects: a few are large and most are small, at any count.
double sizeOfRank(size_t rank, size_t count) { return 0.45 * std::cbrt(double(count) / double(rank + 1)); }

}  // namespace

Mesh makeRectangles(size_t fat, size_t thin, uint64_t seed) {
    Mesh mesh = meshWithAxisColours();
    const double side = std::cbrt(double(fat + thin)) + 1;
    BoxPacker packer(side, seed);
    for (size_t i = 0; i < thin + fat; ++i) {
        const int normal = int(packer.random.below(3));
        const int along = (normal + 1 + int(packer.random.below(2))) % 3;
        Vec3 size(0);
        size[along] =
            i < thin ? side * packer.random.between(0.5, 0.9) : std::min(2 * sizeOfRank(i - thin, fat), 0.9 * side);
        size[3 - normal - along] = i < thin ? 0.4 / (side + 40) : size[along] * packer.random.between(0.25, 1);
        addRectangle(mesh, packer.place(size), normal, true, 1 + normal);
    }
    return mesh;
}

// Thurston's grid: m by m rods along each axis, each set passing between the other two. Every partition cuts a rod
// near each of the m^3 places where three nearly meet.
Mesh makeRodGrid(size_t count, uint64_t /*seed*/) {
    Mesh mesh = meshWithAxisColours();
    const int side = std::max(1, int(std::round(std::sqrt(double(count) / 18))));
    for (int axis = 0; axis < 3; ++axis) {
        for (int i = 0; i < side * side; ++i) {
            const int row = i / side;
            Vec3 low(-0.5);
            low[(axis + 1) % 3] = i % side;
            low[(axis + 2) % 3] = row + 0.15;
            Vec3 high = low + 0.1;
            high[axis] = side - 0.25;
            addBox(mesh, {low, high}, 1 + axis);
        }
    }
    return mesh;
}

// Disjoint fat blocks of many sizes, turned every way.
Mesh makeUncluttered(size_t count, uint64_t seed) {
    Mesh mesh = meshWithAxisColours();
    const size_t blocks = std::max<size_t>(1, count / 6);
    BoxPacker packer(std::cbrt(double(blocks)) + 0.5, seed);
    for (size_t i = 0; i < blocks; ++i) {
        const Box room = packer.place(Vec3(sizeOfRank(i, blocks)));
        const Vec3 along = packer.random.direction();
        const double side = room.size().x / std::sqrt(3.0);
        const Vec3 across = rotate(perpendicular(along), along, packer.random.between(0, 3));
        addBeam(mesh, room.centre() - along * side / 2.0, room.centre() + along * side / 2.0, across, side, side,
                1 + i % 3);
    }
    return mesh;
}

// Paterson and Yao's lower bound for triangles. Two families of lines rule the saddle y = xz; one is raised a hair
// above the other. They look like a grid but never meet, and no plane can part two of each.
Mesh makeQuadratic(size_t count, uint64_t /*seed*/) {
    Mesh mesh = meshWithAxisColours();
    const size_t lines = (count + 1) / 2;
    const double gap = 0.2 / double(lines * lines);
    for (size_t i = 0; i < count; ++i) {
        const size_t line = i / 2;
        const double at = (2.0 * double(line) + 1) / double(lines) - 1;
        const double sign = i % 2 == 0 ? 1 : -1;
        const auto point = [&](double along, double rise) {
            return 10.0 * (sign > 0 ? Vec3(at, at * along + rise, along) : Vec3(along, at * along - rise, at));
        };
        mesh.addPolygon(std::array{point(-1.1, gap), point(1.1, gap), point(1.1, gap + 0.5 / double(lines))},
                        sign > 0 ? 1 : 3);
    }
    return mesh;
}

std::span<const Generator> generators() {
    static constexpr Generator kTable[] = {
        {"office", "An office block with corridors, rooms and desks.", 5000, 3'500'000, makeOffice},
        {"fat", "Disjoint fat rectangles of many sizes.", 2000, 1'000'000,
         [](size_t count, uint64_t seed) { return makeRectangles(count, 0, seed); }},
        {"thin", "Disjoint long, thin rectangles.", 1000, 100'000,
         [](size_t count, uint64_t seed) { return makeRectangles(0, count, seed); }},
        {"rods", "Thurston's grid of rods, which forces n^1.5 fragments.", 1152, 1'000'000, makeRodGrid},
        {"uncluttered", "Disjoint fat blocks, turned every way.", 1200, 1'000'000, makeUncluttered},
        {"quadratic", "Triangles on a saddle, which force n^2 fragments.", 100, 100'000, makeQuadratic},
        {"crown", "A tree's crown of leaf cards that cross each other.", 1000, 1'000'000, makeCrown},
        {"pipes", "Pipes along the three axes, some through others.", 2400, 1'000'000, makePipes},
        {"space-frame", "A roof of steel tubes, eight to a joint.", 1536, 1'000'000, makeSpaceFrame},
    };
    return kTable;
}

}  // namespace bspwalk
