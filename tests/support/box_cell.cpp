#include "support/box_cell.h"

#include <algorithm>

#include "geometry/random.h"
#include "support/scenes.h"

namespace bspwalk {

BoxCell::BoxCell(const Cell& cell) : box(cell.box) {
    for (const Piece& piece : cell.pieces) {
        sheets.push_back({boxAround(cell.scene.cornersOf(piece.face)).clippedTo(box),
                          cell.scene.planeOf(piece.face).axis(), piece.face});
    }
}

std::vector<double> BoxCell::innerEnds(const Sheet& sheet, int axis) const {
    std::vector<double> ends;
    for (const double end : {sheet.box.low[axis], sheet.box.high[axis]}) {
        if (axis != sheet.normal && isInner(axis, end)) ends.push_back(end);
    }
    return ends;
}

std::vector<Vec3> BoxCell::innerCorners(const Sheet& sheet) const {
    const int u = (sheet.normal + 1) % 3;
    const int v = (sheet.normal + 2) % 3;
    std::vector<Vec3> corners;
    for (const double first : innerEnds(sheet, u)) {
        for (const double second : innerEnds(sheet, v)) {
            corners.push_back(unitVector(sheet.normal) * sheet.at() + unitVector(u) * first + unitVector(v) * second);
        }
    }
    return corners;
}

bool BoxCell::isFree(const Sheet& sheet) const {
    return innerEnds(sheet, 0).empty() && innerEnds(sheet, 1).empty() && innerEnds(sheet, 2).empty();
}

int BoxCell::classOf(const Sheet& sheet) const {
    const int u = (sheet.normal + 1) % 3;
    return innerEnds(sheet, u).empty() ? u : 3 - sheet.normal - u;
}

PlaneCounts BoxCell::count(GridPlane plane) const {
    const auto [axis, at] = plane;
    const auto areaOf = [u = (axis + 1) % 3, v = (axis + 2) % 3](const Box& one) {
        return one.size()[u] * one.size()[v];
    };
    PlaneCounts counts;
    for (const Sheet& sheet : sheets) {
        if (sheet.normal == axis && sheet.at() == at) {
            counts.cover += areaOf(sheet.box) / areaOf(box);
        } else {
            ++(sheet.isCrossedBy(axis, at) ? counts.crossed
                                           : (sheet.box.high[axis] <= at ? counts.below : counts.above));
        }
    }
    return counts;
}

std::vector<GridPlane> BoxCell::innerPlanes() const {
    std::vector<GridPlane> planes;
    for (const Sheet& sheet : sheets) {
        for (int axis = 0; axis < 3; ++axis) {
            for (const double at : {sheet.box.low[axis], sheet.box.high[axis]}) {
                if (isInner(axis, at) && std::ranges::count(planes, GridPlane{axis, at}) == 0) {
                    planes.push_back({axis, at});
                }
            }
        }
    }
    return planes;
}

Mesh touchingSheets(uint64_t seed, int count, int side, Reach kind) {
    const bool upright = kind == Reach::FloorToCeiling;
    Random random(seed);
    std::vector<Box> boxes;
    const auto collide = [](const Box& a, const Box& b) {
        for (int axis = 0; axis < 3; ++axis) {
            const bool sharePlane = a.size()[axis] == 0 && b.size()[axis] == 0 && a.low[axis] == b.low[axis];
            if (!sharePlane && (a.high[axis] <= b.low[axis] || b.high[axis] <= a.low[axis])) return false;
        }
        return true;
    };
    const Vec3 stretch = kind == Reach::WallToWall ? 1.0 + unitVector(int(seed % 3)) : Vec3(1);
    Mesh mesh = sheets({});
    for (int tries = 0; tries < 12 * count && std::ssize(boxes) < count; ++tries) {
        const int normal = upright ? 2 * int(random.below(2)) : int(random.below(3));
        const Vec3 centre = random.inside({Vec3(0), Vec3(side)});
        Vec3 reach = random.inside({Vec3(0.02 * side), Vec3(0.3 * side)});
        if (upright) reach.y = side;
        if (kind == Reach::WallToWall) (reach /= 2.0)[(normal + 1 + int(random.below(2))) % 3] = side;
        Box box = Box{glm::floor(centre - reach), glm::ceil(centre + reach)}.clippedTo({Vec3(0), Vec3(side)});
        box.low[normal] = box.high[normal] = std::round(centre[normal]);
        if (std::ranges::any_of(boxes, [&](const Box& other) { return collide(box, other); })) continue;
        boxes.push_back(box);
        mesh.objects.emplace_back();  // so that no two are merged
        addSheet(mesh, box.low * stretch, box.high * stretch);
    }
    return mesh;
}

}  // namespace bspwalk
