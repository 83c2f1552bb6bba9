#include "io/ifc/shapes/directrix.h"

#include <algorithm>

#include "io/ifc/shapes/placements.h"

namespace bspwalk::ifc {
namespace {

// An end's tangent. Two chords of one length that turn gently are taken for an arc, whose tangent is not its chord.
Vec3 tangentAtEnd(const Vec3& chord, const Vec3& nextChord) {
    const Vec3 own = glm::normalize(chord);
    const Vec3 next = glm::normalize(nextChord);
    const bool isArc = std::abs(glm::length(chord) / glm::length(nextChord) - 1) < 1e-3 &&
                       glm::dot(own, next) > std::cos(1.01 * kMaxTurn);
    return isArc ? -glm::reflect(glm::normalize(own + next), own) : own;
}

}  // namespace

SweepPath straightPath(const Vec3& along) {
    return {{Transform(1), transformOf({1, 0, 0}, {0, 1, 0}, {0, 0, 1}, along)}};
}

SweepPath revolvedPath(const Vec3& centre, const Vec3& axis, double angle, double radius) {
    SweepPath path{.isLoop = std::abs(angle) > kFullTurn - 1e-4, .isCurved = true};
    if (path.isLoop) angle = kFullTurn;
    const int steps = chordsFor(radius, angle);
    for (int step = 0; step <= steps; ++step) {
        const auto turn = [&](const Vec3& v) { return rotate(v, axis, angle * step / steps); };
        path.stations.push_back(transformOf(turn({1, 0, 0}), turn({0, 1, 0}), turn({0, 0, 1}), centre - turn(centre)));
    }
    return path;
}

// At a corner, each leg's section is carried on to the plane that halves the bend, which makes a mitre.
SweepPath pathAlong(Trace directrix, const std::function<Vec3(const Vec3&, const Vec3&)>& xAt) {
    constexpr double kMaxMitreLength = 5;  // in widths of the section
    Polyline& points = directrix.points;
    dropRepeats(points, false);
    SweepPath path{.isLoop = endsMeet(points), .isCurved = directrix.isCurved};
    if (points.size() < 2) return path;
    const size_t last = points.size() - 1;
    const auto chord = [&](size_t i) { return points[i + 1] - points[i]; };
    for (size_t i = 0; i <= last; ++i) {
        Vec3 in = glm::normalize(chord(i > 0 ? i - 1 : (path.isLoop ? last - 1 : 0)));
        Vec3 out = glm::normalize(chord(i < last ? i : (path.isLoop ? 0 : last - 1)));
        if (!path.isLoop && directrix.isCurved && last > 1 && (i == 0 || i == last)) {
            in = out = i == 0 ? tangentAtEnd(chord(0), chord(1)) : tangentAtEnd(chord(last - 1), chord(last - 2));
        }
        const double cosine = glm::length(in + out) / 2;
        const Vec3 tangent = cosine > 1e-3 ? glm::normalize(in + out) : in;
        const auto stationAlong = [&](const Vec3& leg) {
            Transform station = frameAbout(leg, xAt(points[i], leg), points[i]);
            for (int axis = 0; axis < 2; ++axis) {
                station[axis] -=
                    station[2] * (glm::dot(Vec3(station[axis]), tangent) / std::max(cosine, 1 / kMaxMitreLength));
            }
            return station;
        };
        // The cosine is of half the bend, and a curve bends by at most kMaxTurn, but for rounding.
        const bool isSmooth = directrix.isCurved && cosine > std::cos(0.51 * kMaxTurn);
        const Transform arriving = stationAlong(isSmooth ? tangent : in);
        path.stations.push_back(arriving);
        if (isSmooth || i == last) continue;
        // Where both heading and slope change, the two legs' sections do not match.
        const Transform leaving = stationAlong(out);
        if (glm::distance(leaving[0], arriving[0]) + glm::distance(leaving[1], arriving[1]) > 1e-4) {
            path.stations.push_back(leaving);
        }
    }
    return path;
}

Trace directrixOf(const Entity& solid, size_t first, Tessellator& tessellator) {
    const Entity curve = solid[first].entity();
    const bool isUnbounded = curve.is("IFCLINE") || curve.is("IFCCIRCLE") || curve.is("IFCELLIPSE");
    if (isUnbounded && solid[3].isGiven() && solid[4].isGiven()) {
        return traceBetween(curve, {.parameter = solid[3].number()}, {.parameter = solid[4].number()}, true,
                            tessellator);
    }
    Trace whole = traceCurve(curve, tessellator);
    // A trimmed curve counts as its basis does, and exporters trim it a second time by the same numbers.
    if (isUnbounded || curve.is("IFCTRIMMEDCURVE")) return whole;
    if (solid[3].typeName().ends_with("LENGTHMEASURE") || solid[4].typeName().ends_with("LENGTHMEASURE")) {
        whole.parameters[0] = 0;
        for (size_t i = 1; i < whole.points.size(); ++i) {
            whole.parameters[i] = whole.parameters[i - 1] +
                                  glm::distance(whole.points[i - 1], whole.points[i]) / tessellator.units().length;
        }
    }
    const double from = solid[3].numberOr(whole.parameters.front());
    const double to = solid[4].numberOr(whole.parameters.back());
    // No two exporters count along a composite curve alike, and they sweep all of what they write.
    if (from == 0 && (curve.is("IFCCOMPOSITECURVE") ||
                      (curve.is("IFCINDEXEDPOLYCURVE") && to == double(curve[1].members().size())))) {
        return whole;
    }
    // Exporters write 0 and 1 for all of a curve, whatever its own range.
    if ((from == 0 && to == 1) || from >= to || (from <= whole.parameters.front() && to >= whole.parameters.back())) {
        return whole;
    }
    return stretchOf(whole, {.parameter = from}, {.parameter = to}, true);
}

}  // namespace bspwalk::ifc
