#include "io/ifc/shapes/sweeps.h"

#include <algorithm>

#include <utility>
#include "geometry/polygon.h"
#include "io/ifc/shapes/curves.h"
#include "io/ifc/shapes/directrix.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/surfaces.h"

namespace bspwalk::ifc {
namespace {

void addSide(Polyhedron& solid, const std::array<Vec3, 4>& corners, bool isCurved) {
    Polyline outline(corners.begin(), corners.end());
    dropRepeats(outline, true);
    solid.addFace(outline, {.isCurved = isCurved});
}

// `last` has the loops of `first`, corner for corner, and the one turns into the other on the way.
Polyhedron loft(const Profile& first, const Profile& last, const SweepPath& path, Tessellator& tessellator) {
    Polyhedron solid;
    const size_t steps = path.stations.size() - 1;
    for (size_t index = 0; index < first.regions.size(); ++index) {
        const auto ringsAt = [&](size_t step) {
            if (path.isLoop) step %= steps;
            Profile::Region rings = first.regions[index];
            for (size_t loop = 0; loop < rings.size(); ++loop) {
                tessellator.make(4 * rings[loop].size());
                for (size_t i = 0; i < rings[loop].size(); ++i) {
                    const Vec3 change = last.regions[index][loop][i] - rings[loop][i];
                    rings[loop][i] =
                        moved(path.stations[step], rings[loop][i] + change * (double(step) / double(steps)));
                }
            }
            return rings;
        };
        const bool hasCaps = !first.isOpen && !path.isLoop;
        Polyhedron part;
        Profile::Region before = ringsAt(0);
        if (hasCaps) part.addFaceWithHoles(before, {});
        part.turnInsideOut();
        for (size_t step = 1; step <= steps; ++step) {
            Profile::Region after = ringsAt(step);
            for (size_t loop = 0; loop < after.size(); ++loop) {
                for (size_t i = 0; i + (first.isOpen ? 1 : 0) < after[loop].size(); ++i) {
                    const size_t next = (i + 1) % after[loop].size();
                    addSide(part, {before[loop][i], before[loop][next], after[loop][next], after[loop][i]},
                            first.isCurved || path.isCurved);
                }
            }
            before = std::move(after);
        }
        if (hasCaps) part.addFaceWithHoles(before, {});
        part.faceOutward();
        solid.append(part);
    }
    return solid;
}

// Cuts the sides of the loop with fewer corners until it has as many as the other. Its own corners all stay.
void matchCorners(Polyline& a, Polyline& b) {
    Polyline& fewer = a.size() < b.size() ? a : b;
    const size_t wanted = std::max(a.size(), b.size());
    const Polyline own = std::exchange(fewer, {});
    const auto placeOf = [&](size_t corner) { return uint64_t{corner} * wanted / own.size(); };
    for (size_t i = 0; i < own.size(); ++i) {
        const uint64_t pieces = placeOf(i + 1) - placeOf(i);
        for (uint64_t k = 0; k < pieces; ++k) {
            fewer.push_back(glm::mix(own[i], own[(i + 1) % own.size()], double(k) / double(pieces)));
        }
    }
}

Profile endProfileOf(const Entity& solid, Profile& first, Tessellator& tessellator) {
    if (!solid.type().ends_with("TAPERED")) return first;
    Profile last = readProfile(solid[4].entity(), tessellator);
    if (!std::ranges::equal(first.regions, last.regions, {}, &Profile::Region::size, &Profile::Region::size)) {
        solid.refuse("tapers between profiles that are not alike");
    }
    for (size_t region = 0; region < first.regions.size(); ++region) {
        for (size_t loop = 0; loop < first.regions[region].size(); ++loop) {
            matchCorners(first.regions[region][loop], last.regions[region][loop]);
        }
    }
    return last;
}

Polyhedron placedBy(const Value& position, Polyhedron solid, const Tessellator& tessellator) {
    solid.move(axesOf(position, tessellator));
    return solid;
}

}  // namespace

Polyhedron prismOf(const Profile& profile, const Vec3& along, Tessellator& tessellator) {
    return loft(profile, profile, straightPath(along), tessellator);
}

Polyhedron extrudedSolid(const Entity& solid, Tessellator& tessellator) {
    Profile first = readProfile(solid[0].entity(), tessellator);
    const Profile last = endProfileOf(solid, first, tessellator);
    const Vec3 along = directionOf(solid[2], unitVector(2)) * tessellator.length(solid[3]);
    if (!(glm::length(along) > kPrecision / 10)) solid.refuse("is extruded by nothing");
    return placedBy(solid[1], loft(first, last, straightPath(along), tessellator), tessellator);
}

Polyhedron revolvedSolid(const Entity& solid, Tessellator& tessellator) {
    Profile first = readProfile(solid[0].entity(), tessellator);
    const Profile last = endProfileOf(solid, first, tessellator);
    const Transform axis = axesOf(solid[2], tessellator);
    double radius = 0;
    for (const Profile::Region& region : first.regions) {
        for (const Vec3& point : region[0]) {
            radius = std::max(radius, glm::length(glm::cross(point - Vec3(axis[3]), Vec3(axis[2]))));
        }
    }
    if (tessellator.angle(solid[3]) == 0) solid.refuse("is revolved by nothing");
    return placedBy(solid[1],
                    loft(first, last, revolvedPath(axis[3], axis[2], tessellator.angle(solid[3]), radius), tessellator),
                    tessellator);
}

Polyhedron sweptDisk(const Entity& solid, Tessellator& tessellator) {
    const double radius = tessellator.size(solid[1]);
    const Profile disk = diskOf(radius, tessellator.lengthOr(solid[2], 0));
    Trace directrix = directrixOf(solid, 0, tessellator);
    if (solid[5].isGiven() && !directrix.isCurved) {
        const bool isLoop = endsMeet(directrix.points);
        dropRepeats(directrix.points, isLoop);
        std::vector<RoundedCorner> corners;
        for (const Vec3& point : directrix.points) corners.push_back({point, tessellator.length(solid[5])});
        directrix = {roundCorners(corners, isLoop), {}, true};
        if (isLoop) directrix.points.push_back(directrix.points.front());
    }
    // Each station is the last one turned as little as can be, so that the tube does not twist.
    Vec3 x = unitVector(2);
    std::optional<Vec3> before;
    const SweepPath path = pathAlong(directrix, [&](const Vec3& /*point*/, const Vec3& tangent) {
        if (before) x -= (*before + tangent) * (glm::dot(x, tangent) / std::max(1 + glm::dot(*before, tangent), 1e-3));
        before = tangent;
        x = frameAbout(tangent, x, Vec3(0))[0];
        return x;
    });
    if (path.stations.empty()) solid.refuse("is swept along nothing");
    return loft(disk, disk, path, tessellator);
}

Polyhedron sweptArea(const Entity& solid, Tessellator& tessellator) {
    const Profile profile = readProfile(solid[0].entity(), tessellator);
    std::unique_ptr<CurvedSurface> surface;
    Vec3 fixed = unitVector(0);
    if (solid.is("IFCFIXEDREFERENCESWEPTAREASOLID")) {
        fixed = directionOf(solid[5], fixed);
    } else if (const Entity reference = solid[5].entity(); reference.is("IFCPLANE")) {
        fixed = axesOf(reference[0], tessellator)[2];
    } else {
        surface = readSurface(reference, tessellator);
    }
    const SweepPath path = pathAlong(
        directrixOf(solid, 2, tessellator),
        [&](const Vec3& point, const Vec3& /*tangent*/) { return surface ? surface->normalNear(point) : fixed; });
    if (path.stations.empty()) solid.refuse("is swept along nothing");
    return placedBy(solid[1], loft(profile, profile, path, tessellator), tessellator);
}

Polyhedron primitiveSolid(const Entity& solid, Tessellator& tessellator) {
    Polyhedron result;
    if (solid.is("IFCSPHERE")) {
        const double radius = tessellator.size(solid[1]);
        Polyline meridian = ellipseOf(radius, radius);
        meridian.resize(meridian.size() / 2 + 1);
        const Profile half{{{meridian}}, true, true};
        result = loft(half, half, revolvedPath(Vec3(0), unitVector(0), kFullTurn, radius), tessellator);
    } else if (solid.is("IFCRIGHTCIRCULARCYLINDER") || solid.is("IFCRIGHTCIRCULARCONE")) {
        const Profile base = diskOf(tessellator.size(solid[2]), 0);
        Profile top = base;
        if (solid.is("IFCRIGHTCIRCULARCONE")) std::ranges::fill(top.regions[0][0], Vec3(0));
        result = loft(base, top, straightPath({0, 0, tessellator.size(solid[1])}), tessellator);
    } else {
        // A block and a pyramid have their first corner at the origin.
        const Vec3 middle(tessellator.size(solid[1]) / 2, tessellator.size(solid[2]) / 2, 0);
        Profile base{{{rectangleOf(2 * middle.x, 2 * middle.y)}}};
        for (Vec3& corner : base.regions[0][0]) corner += middle;
        Profile top = base;
        if (solid.is("IFCRECTANGULARPYRAMID")) std::ranges::fill(top.regions[0][0], middle);
        result = loft(base, top, straightPath({0, 0, tessellator.size(solid[3])}), tessellator);
    }
    return placedBy(solid[0], std::move(result), tessellator);
}

}  // namespace bspwalk::ifc
