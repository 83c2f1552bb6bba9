#include "io/ifc/shapes/profiles.h"

#include <algorithm>

#include "geometry/polygon.h"
#include "io/ifc/shapes/curves.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/sections.h"

namespace bspwalk::ifc {
namespace {

void moveProfile(Profile& profile, const Transform& transform) {
    for (Profile::Region& region : profile.regions) {
        for (Polyline& loop : region) {
            for (Vec3& point : loop) point = moved(transform, point);
        }
    }
}

Profile readParameterised(const Entity& given, Tessellator& tessellator) {
    if (given.is("IFCRECTANGLEPROFILEDEF")) {
        return {{{rectangleOf(tessellator.size(given[3]), tessellator.size(given[4]))}}};
    }
    if (given.is("IFCROUNDEDRECTANGLEPROFILEDEF")) {
        return {{{rectangleOf(tessellator.size(given[3]), tessellator.size(given[4]), tessellator.length(given[5]))}},
                false,
                true};
    }
    if (given.is("IFCRECTANGLEHOLLOWPROFILEDEF")) {
        const Vec2 outer(tessellator.size(given[3]), tessellator.size(given[4]));
        const Vec2 inner = outer - 2 * tessellator.size(given[5]);
        Profile::Region region{rectangleOf(outer.x, outer.y, tessellator.lengthOr(given[7], 0))};
        if (inner.x > 0 && inner.y > 0) {
            region.push_back(rectangleOf(inner.x, inner.y, tessellator.lengthOr(given[6], 0)));
        }
        return {{region}};
    }
    if (given.is("IFCELLIPSEPROFILEDEF")) {
        return {{{ellipseOf(tessellator.size(given[3]), tessellator.size(given[4]))}}, false, true};
    }
    if (given.is("IFCCIRCLEPROFILEDEF") || given.is("IFCCIRCLEHOLLOWPROFILEDEF")) {
        return diskOf(tessellator.size(given[3]), tessellator.size(given[3]) - tessellator.lengthOr(given[4], 0));
    }
    return {{{outlineOfSection(given, tessellator)}}};
}

Profile readArbitrary(const Entity& given, Tessellator& tessellator) {
    Profile profile{{{}}, given.is("IFCARBITRARYOPENPROFILEDEF")};
    const auto addLoop = [&](const Value& curve) {
        Trace trace = traceCurve(curve.entity(), tessellator);
        profile.isCurved |= trace.isCurved;
        profile.regions[0].push_back(std::move(trace.points));
    };
    addLoop(given[2]);
    if (given.is("IFCARBITRARYPROFILEDEFWITHVOIDS")) {
        for (const Value& hole : given[3]) addLoop(hole);
    } else if (given.is("IFCCENTERLINEPROFILEDEF")) {
        Profile::Region& loops = profile.regions[0];
        const Polyline middle = loops[0];
        loops = {offsetInPlan(middle, tessellator.size(given[3]) / 2),
                 offsetInPlan(middle, -tessellator.size(given[3]) / 2)};
        if (!endsMeet(middle)) {
            loops[0].insert(loops[0].end(), loops[1].rbegin(), loops[1].rend());
            loops.pop_back();
        } else if (area(loops[0]) < area(loops[1])) {
            std::swap(loops[0], loops[1]);
        }
    }
    return profile;
}

Profile readAsGiven(const Entity& given, Tessellator& tessellator) {
    if (given.type().starts_with("IFCARBITRARY") || given.is("IFCCENTERLINEPROFILEDEF")) {
        return readArbitrary(given, tessellator);
    }
    Profile profile;
    if (given.is("IFCCOMPOSITEPROFILEDEF")) {
        for (const Value& member : given[2]) {
            const Profile part = readProfile(member.entity(), tessellator);
            profile.regions.insert(profile.regions.end(), part.regions.begin(), part.regions.end());
            profile.isCurved |= part.isCurved;
            profile.isOpen |= part.isOpen;
        }
    } else if (given.is("IFCDERIVEDPROFILEDEF")) {
        moveProfile(profile = readProfile(given[2].entity(), tessellator), operatorOf(given[3], tessellator.units()));
    } else if (given.is("IFCMIRROREDPROFILEDEF")) {
        moveProfile(profile = readProfile(given[2].entity(), tessellator),
                    transformOf({-1, 0, 0}, {0, 1, 0}, {0, 0, 1}, Vec3(0)));
    } else {
        profile = readParameterised(given, tessellator);
        moveProfile(profile, axesOf(given[2], tessellator));
    }
    return profile;
}

}  // namespace

Profile readProfile(const Entity& profile, Tessellator& tessellator) {
    const Tessellator::Visit visit(tessellator, profile);
    Profile result = readAsGiven(profile, tessellator);
    for (Profile::Region& region : result.regions) {
        size_t corners = 0;
        for (Polyline& loop : region) {
            dropRepeats(loop, !result.isOpen);
            const bool isOutline = &loop == region.data();
            if (!result.isOpen && (areaVector(loop).z < 0) == isOutline) std::reverse(loop.begin() + 1, loop.end());
            corners += loop.size();
        }
        tessellator.make(corners);
        tessellator.makeFace(corners);
        if (region[0].size() < (result.isOpen ? 2U : 3U)) profile.refuse("has no area");
    }
    return result;
}

Profile diskOf(double radius, double holeRadius) {
    Profile::Region region{ellipseOf(radius, radius)};
    if (holeRadius > 0 && holeRadius < radius) {
        // With the same corners as the outside, or a thin wall would cross it.
        region.emplace_back(region[0].rbegin(), region[0].rend());
        for (Vec3& point : region[1]) point *= holeRadius / radius;
    }
    return {{region}, false, true};
}

Polyline ellipseOf(double radiusX, double radiusY) {
    const int chords = chordsFor(std::max(radiusX, radiusY), kFullTurn);
    Polyline loop;
    for (int i = 0; i < chords; ++i) {
        loop.emplace_back(radiusX * std::cos(kFullTurn * i / chords), radiusY * std::sin(kFullTurn * i / chords), 0);
    }
    return loop;
}

Polyline rectangleOf(double width, double height, double cornerRadius) {
    const double x = width / 2;
    const double y = height / 2;
    const std::array<RoundedCorner, 4> corners{{{{-x, -y, 0}, cornerRadius},
                                                {{x, -y, 0}, cornerRadius},
                                                {{x, y, 0}, cornerRadius},
                                                {{-x, y, 0}, cornerRadius}}};
    return roundCorners(corners, true);
}

}  // namespace bspwalk::ifc
