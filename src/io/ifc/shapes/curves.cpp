#include "io/ifc/shapes/curves.h"

#include <algorithm>

#include "geometry/polygon.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/splines.h"

namespace bspwalk::ifc {
namespace {

// Appends points to a trace, whose parameter goes on from its last value by `span` in all.
void extend(Trace& trace, std::span<const Vec3> points, double span) {
    // Segments that miss each other by a little would make a step, which may even lead backward.
    constexpr double kWidestJoint = 1e-3;
    const double slack =
        points.size() < 2 ? kPrecision : std::clamp(glm::distance(points[0], points[1]) / 4, kPrecision, kWidestJoint);
    const double start = trace.parameters.empty() ? 0 : trace.parameters.back();
    for (size_t i = 0; i < points.size(); ++i) {
        if (i == 0 && !trace.points.empty() && glm::distance(trace.points.back(), points[0]) < slack) continue;
        trace.points.push_back(points[i]);
        trace.parameters.push_back(start + span * double(i) / double(std::max<size_t>(points.size(), 2) - 1));
    }
}

Trace traceOf(const Polyline& points, double span, bool isCurved) {
    Trace trace{.isCurved = isCurved};
    extend(trace, points, span);
    return trace;
}

Trace traceLine(const Entity& line, const Trim& from, const Trim& to, Tessellator& tessellator) {
    const Entity vector = line[1].entity();
    const Vec3 origin = tessellator.point(line[0]);
    const Vec3 step = directionOf(vector[0], unitVector(0)) * tessellator.length(vector[1]);
    const Polyline ends{from.point.value_or(origin + step * from.parameter),
                        to.point.value_or(origin + step * to.parameter)};
    return traceOf(ends, glm::distance(ends[0], ends[1]) / std::max(glm::length(step), 1e-12), false);
}

Trace traceConic(const Entity& conic, const Trim& from, const Trim& to, bool isForward, Tessellator& tessellator) {
    const Transform axes = axesOf(conic[0], tessellator);
    const Vec2 radii(tessellator.size(conic[1]), tessellator.size(conic[conic.is("IFCELLIPSE") ? 2 : 1]));
    const auto angleOf = [&](const Trim& trim) {
        if (!trim.point) return trim.parameter * tessellator.units().angle;
        const Vec3 spoke = *trim.point - Vec3(axes[3]);
        return std::atan2(glm::dot(spoke, Vec3(axes[1])) / radii.y, glm::dot(spoke, Vec3(axes[0])) / radii.x);
    };
    const double start = angleOf(from);
    const double sign = isForward ? 1 : -1;
    const double radius = std::max(radii.x, radii.y);
    double sweep = std::fmod(sign * (angleOf(to) - start), kFullTurn);
    if (sweep < 0) sweep += kFullTurn;
    if (sweep * radius < kPrecision) sweep = kFullTurn;
    const int chords = chordsFor(radius, sweep);
    Polyline arc;
    for (int i = 0; i <= chords; ++i) {
        const double angle = start + sign * sweep * i / chords;
        arc.push_back(moved(axes, {radii.x * std::cos(angle), radii.y * std::sin(angle), 0}));
    }
    arc.front() = from.point.value_or(arc.front());
    arc.back() = to.point.value_or(arc.back());
    return traceOf(arc, sweep / tessellator.units().angle, true);
}

Trace tracePolyline(const Entity& polyline, Tessellator& tessellator) {
    Polyline points;
    for (const Value& point : polyline[0]) points.push_back(tessellator.point(point));
    return traceOf(points, double(points.size()) - 1, false);
}

Trace traceIndexed(const Entity& curve, Tessellator& tessellator) {
    const Polyline points = tessellator.points(curve[0]);
    if (!curve[1].isGiven()) return traceOf(points, double(points.size()) - 1, false);
    Trace trace;
    for (const Value& segment : curve[1]) {
        Polyline own;
        for (const Value& index : segment.inside()) own.push_back(points[index.index(points.size())]);
        const bool isArc = segment.typeName() == "IFCARCINDEX" && own.size() == 3;
        trace.isCurved |= isArc;
        extend(trace, isArc ? arcThrough(own[0], own[1], own[2]) : own, isArc ? 1 : double(own.size()) - 1);
    }
    return trace;
}

Trace traceComposite(const Entity& curve, Tessellator& tessellator) {
    Trace trace;
    for (const Value& member : curve[0]) {
        const Entity segment = member.entity();
        if (!segment.type().ends_with("COMPOSITECURVESEGMENT")) segment.refuseAsUnknown();
        Trace own = traceCurve(segment[2].entity(), tessellator);
        bool isReversed = segment[1].isFalse();
        // Some exporters give every segment the same sense. Where just one of its ends joins on, that one is its start.
        const auto joinsOn = [&](const Vec3& end) {
            return !trace.points.empty() && glm::distance(trace.points.back(), end) < 10 * kPrecision;
        };
        if (joinsOn(own.points.front()) != joinsOn(own.points.back())) isReversed = joinsOn(own.points.back());
        if (isReversed) std::ranges::reverse(own.points);
        trace.isCurved |= own.isCurved;
        extend(trace, own.points, segment[3].numberOr(own.parameters.back() - own.parameters.front()));
    }
    return trace;
}

Trace traceTrimmed(const Entity& curve, Tessellator& tessellator) {
    const auto trimOf = [&](const Value& choices) {
        Trim trim;
        bool hasParameter = false;
        for (const Value& choice : choices) {
            if (choice.isReference()) trim.point = tessellator.point(choice);
            if (!choice.isReference()) trim.parameter = choice.number();
            hasParameter |= !choice.isReference();
        }
        if (!trim.point && !hasParameter) curve.refuse("does not say where it is trimmed");
        if (hasParameter && curve[4].word() == "PARAMETER") trim.point.reset();
        return trim;
    };
    return traceBetween(curve[0].entity(), trimOf(curve[1]), trimOf(curve[2]), !curve[3].isFalse(), tessellator);
}

Trace traceSpline(const Entity& curve, Tessellator& tessellator) {
    constexpr int kMaxHalvings = 6;
    const std::vector<WeightedPoint> control = weightedPoints(curve[1], curve[8], tessellator);
    const SplineBasis basis(curve[0], curve[5], curve[6], control.size());
    const auto at = [&](double t) {
        const WeightedPoint point = basis.at(t, [&](size_t i) { return control[i]; });
        return Vec3(point) / point.w;
    };
    Trace trace{{at(basis.first())}, {basis.first()}, basis.degree() > 1};
    const auto reach = [&](const auto& self, double to, int halvingsLeft) -> void {
        const double from = trace.parameters.back();
        const Vec3 end = at(to);
        const double allowed =
            std::clamp(glm::distance(trace.points.back(), end) * kMaxTurn / 8, 20 * kPrecision, kMaxSag);
        const auto outliers = [&](double share) {
            return distanceToSegment(at(glm::mix(from, to, share)), trace.points.back(), end) > allowed;
        };
        if (halvingsLeft > 0 && (outliers(0.5) || outliers(0.25) || outliers(0.75))) {
            self(self, (from + to) / 2, halvingsLeft - 1);
            return self(self, to, halvingsLeft - 1);
        }
        trace.points.push_back(end);
        trace.parameters.push_back(to);
    };
    const std::vector<double> joints = basis.joints();
    for (size_t i = 1; i < joints.size(); ++i) reach(reach, joints[i], kMaxHalvings);
    return trace;
}

Trace traceOffset(const Entity& curve, Tessellator& tessellator) {
    const Trace basis = traceCurve(curve[0].entity(), tessellator);
    return traceOf(offsetInPlan(basis.points, tessellator.length(curve[1])), basis.parameters.back(), basis.isCurved);
}

Trace traceUnitLine(const Entity& line, Tessellator& tessellator) {
    return traceLine(line, {}, {.parameter = 1}, tessellator);
}
Trace traceWholeConic(const Entity& conic, Tessellator& tessellator) {
    return traceConic(conic, {}, {}, true, tessellator);
}
Trace traceSurfaceCurve(const Entity& curve, Tessellator& tessellator) {
    return traceCurve(curve[0].entity(), tessellator);
}

using Tracer = Trace (*)(const Entity&, Tessellator&);

Tracer tracerOf(const Entity& curve) {
    static const std::unordered_map<std::string_view, Tracer> kTracers{
        {"IFCPOLYLINE", tracePolyline},
        {"IFCINDEXEDPOLYCURVE", traceIndexed},
        {"IFCCOMPOSITECURVE", traceComposite},
        {"IFC2DCOMPOSITECURVE", traceComposite},
        {"IFCCOMPOSITECURVEONSURFACE", traceComposite},
        {"IFCBOUNDARYCURVE", traceComposite},
        {"IFCOUTERBOUNDARYCURVE", traceComposite},
        {"IFCTRIMMEDCURVE", traceTrimmed},
        {"IFCLINE", traceUnitLine},
        {"IFCCIRCLE", traceWholeConic},
        {"IFCELLIPSE", traceWholeConic},
        {"IFCBSPLINECURVEWITHKNOTS", traceSpline},
        {"IFCRATIONALBSPLINECURVEWITHKNOTS", traceSpline},
        {"IFCOFFSETCURVE2D", traceOffset},
        {"IFCSURFACECURVE", traceSurfaceCurve},
        {"IFCINTERSECTIONCURVE", traceSurfaceCurve},
        {"IFCSEAMCURVE", traceSurfaceCurve}};
    const auto found = kTracers.find(curve.type());
    return found == kTracers.end() ? nullptr : found->second;
}

double placeOf(const Trace& whole, const Trim& trim) {
    if (trim.point) return nearestPlace(whole.points, *trim.point);
    const std::vector<double>& steps = whole.parameters;
    const size_t after = std::upper_bound(steps.begin() + 1, steps.end() - 1, trim.parameter) - steps.begin();
    return double(after - 1) +
           std::clamp((trim.parameter - steps[after - 1]) / std::max(steps[after] - steps[after - 1], 1e-300), 0.0,
                      1.0);
}

}  // namespace

Trace stretchOf(const Trace& whole, const Trim& from, const Trim& to, bool isForward) {
    const auto count = int64_t(whole.points.size()) - 1;
    const auto onCurve = [&](const Trim& trim) { return std::clamp(placeOf(whole, trim), 0.0, double(count)); };
    const double start = onCurve(from);
    double end = onCurve(to);
    Polyline points{from.point.value_or(pointAlong(whole.points, start))};
    const Vec3 last = to.point.value_or(pointAlong(whole.points, end));
    if (endsMeet(whole.points)) {
        const double sign = isForward ? 1 : -1;
        if (glm::distance(points[0], last) < kPrecision) end = start;
        if (sign * (end - start) <= 0) end += sign * double(count);
    }
    const int64_t step = end > start ? 1 : -1;
    for (auto i = int64_t(step > 0 ? std::floor(start) : std::ceil(start)) + step; (end - double(i)) * double(step) > 0;
         i += step) {
        // A point that all but coincides with an end would give the stretch a false direction there.
        if (std::min(std::abs(double(i) - start), std::abs(double(i) - end)) > (whole.isCurved ? 1e-3 : 0)) {
            points.push_back(whole.points[(i + count) % count]);
        }
    }
    points.push_back(last);
    return traceOf(points, std::abs(end - start) / double(count) * (whole.parameters.back() - whole.parameters.front()),
                   whole.isCurved);
}

bool isCurve(const Entity& entity) { return tracerOf(entity) != nullptr; }

Trace traceCurve(const Entity& curve, Tessellator& tessellator) {
    const Tessellator::Visit visit(tessellator, curve);
    const Tracer tracer = tracerOf(curve);
    if (tracer == nullptr) curve.refuseAsUnknown();
    Trace trace = tracer(curve, tessellator);
    if (trace.points.size() < 2) curve.refuse("has fewer than two points");
    tessellator.make(trace.points.size());
    return trace;
}

Trace traceBetween(const Entity& curve, const Trim& from, const Trim& to, bool isForward, Tessellator& tessellator) {
    if (curve.is("IFCLINE")) return traceLine(curve, from, to, tessellator);
    if (curve.is("IFCCIRCLE") || curve.is("IFCELLIPSE")) return traceConic(curve, from, to, isForward, tessellator);
    if (tracerOf(curve) != traceSurfaceCurve) return stretchOf(traceCurve(curve, tessellator), from, to, isForward);
    const Tessellator::Visit visit(tessellator, curve);
    return traceBetween(curve[0].entity(), from, to, isForward, tessellator);
}

}  // namespace bspwalk::ifc
