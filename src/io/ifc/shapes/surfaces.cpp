#include "io/ifc/shapes/surfaces.h"

#include <algorithm>

#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/profiles.h"
#include "io/ifc/shapes/splines.h"

namespace bspwalk::ifc {
namespace {

// A straight direction's unit, in metres.
constexpr double kStraightUnit = 200;

double wrapped(double place, double period) { return place - period * std::floor(place / period); }

// A curve that is swept, with places along it in a surface's units.
class Generatrix {
public:
    explicit Generatrix(Polyline points) : points_(std::move(points)) {
        dropRepeats(points_, false);
        if (points_.size() == 2) points_[1] = points_[0] + glm::normalize(points_[1] - points_[0]) * kStraightUnit;
    }

    double extent() const { return points_.size() > 2 ? double(points_.size() - 1) : 0; }
    bool wraps() const { return endsMeet(points_); }
    Vec3 at(double place) const { return pointAlong(points_, wraps() ? wrapped(place, extent()) : place); }
    double placeOf(const Vec3& point) const { return nearestPlace(points_, point); }

private:
    Polyline points_;
};

class RevolvedSurface : public CurvedSurface {
public:
    // The meridian is in the plane y = 0 of `axes`, and turns about their z.
    RevolvedSurface(const Transform& axes, const Polyline& meridian, double radius) : axes_(axes), meridian_(meridian) {
        extent = {chordsFor(radius, kFullTurn), meridian_.extent()};
        wraps = {true, meridian_.wraps()};
        costOfPlacing = meridian.size();
        const double widening = meridian_.at(1).x - meridian_.at(0).x;
        if (extent.y == 0 && std::abs(widening) > kPrecision) apex = -meridian_.at(0).x / widening;
    }

    Vec3 at(const Vec2& place) const override {
        return moved(axes_, rotate(meridian_.at(place.y), unitVector(2), kFullTurn * place.x / extent.x));
    }
    Vec2 placeOf(const Vec3& point) const override {
        const Vec3 local = (point - Vec3(axes_[3])) * glm::dmat3(axes_);
        return {std::atan2(local.y, local.x) / kFullTurn * extent.x,
                meridian_.placeOf({std::hypot(local.x, local.y), 0, local.z})};
    }

private:
    Transform axes_;
    Generatrix meridian_;
};

class ExtrudedSurface : public CurvedSurface {
public:
    ExtrudedSurface(const Polyline& curve, const Vec3& direction) : direction_(direction), curve_(flattened(curve)) {
        extent = {curve_.extent(), 0};
        wraps = {curve_.wraps(), false};
        costOfPlacing = curve.size();
    }

    Vec3 at(const Vec2& place) const override { return curve_.at(place.x) + direction_ * (place.y * kStraightUnit); }
    Vec2 placeOf(const Vec3& point) const override {
        const double height = glm::dot(point, direction_);
        return {curve_.placeOf(point - direction_ * height), height / kStraightUnit};
    }

private:
    Polyline flattened(Polyline curve) const {
        for (Vec3& point : curve) point -= direction_ * glm::dot(point, direction_);
        return curve;
    }

    Vec3 direction_;
    Generatrix curve_;
};

class SplineSurface : public CurvedSurface {
public:
    SplineSurface(const Entity& surface, Tessellator& tessellator)
        : rows_(rowsOf(surface, tessellator)),
          bases_{SplineBasis(surface[0], surface[7], surface[9], rows_.size()),
                 SplineBasis(surface[1], surface[8], surface[10], rows_[0].size())} {
        extent = {stepsAlong(0), stepsAlong(1)};
        const glm::ivec2 count = glm::max(glm::ivec2(2.0 * extent), 4);
        const size_t costOfAPoint = (bases_[0].degree() + 1) * (bases_[1].degree() + 1) * (bases_[1].degree() + 1);
        tessellator.spend(costOfAPoint * count.x * count.y);
        for (int u = 0; u < count.x; ++u) {
            for (int v = 0; v < count.y; ++v) {
                const Vec2 place = (Vec2(u, v) + 0.5) / Vec2(count) * extent;
                samples_.emplace_back(place, evaluate(place));
            }
        }
        for (int axis = 0; axis < 2; ++axis) {
            wraps[axis] = std::ranges::all_of(std::array{0.1, 0.5, 0.8}, [&](double share) {
                Vec2 start = extent * share;
                Vec2 end = start;
                start[axis] = 0;
                end[axis] = extent[axis];
                return glm::distance(evaluate(start), evaluate(end)) < kPrecision;
            });
        }
        costOfPlacing = samples_.size() + 20 * costOfAPoint;
    }

    Vec3 at(const Vec2& place) const override { return evaluate(place); }

    // Gauss and Newton's method, from the nearest sample.
    Vec2 placeOf(const Vec3& point) const override {
        constexpr int kMaxSteps = 12;
        constexpr double kNudge = 1e-5;
        Vec2 place = std::ranges::min(samples_, {}, [&](const auto& sample) {
                         return glm::dot(sample.second - point, sample.second - point);
                     }).first;
        for (int step = 0; step < kMaxSteps; ++step) {
            const auto slope = [&](const Vec2& nudge) {
                return (evaluate(place + nudge) - evaluate(place - nudge)) / (2 * kNudge);
            };
            const Vec3 miss = point - evaluate(place);
            const Vec3 u = slope({kNudge, 0});
            const Vec3 v = slope({0, kNudge});
            const Vec3 normal = glm::cross(u, v);
            Vec2 change = Vec2(glm::dot(glm::cross(miss, v), normal), glm::dot(glm::cross(u, miss), normal)) /
                          glm::dot(normal, normal);
            if (!std::isfinite(change.x + change.y) || glm::length(miss) < kPrecision / 100) break;
            change = glm::clamp(change, -0.5, 0.5);
            for (int axis = 0; axis < 2; ++axis) {
                const double wanted = place[axis] + change[axis];
                place[axis] = wraps[axis] ? wanted : std::clamp(wanted, 0.0, extent[axis]);
            }
        }
        return place;
    }

private:
    using Rows = std::vector<std::vector<WeightedPoint>>;

    static Rows rowsOf(const Entity& surface, Tessellator& tessellator) {
        Rows rows;
        const std::vector<Value> weights = surface[12].members();
        for (const Value& row : surface[2]) {
            rows.push_back(
                weightedPoints(row, rows.size() < weights.size() ? weights[rows.size()] : Value(), tessellator));
            if (rows.back().size() != rows[0].size()) surface.refuse("has rows of control points of different lengths");
        }
        if (rows.empty()) surface.refuse("has no control points");
        return rows;
    }

    // A spline turns no more than its control points do. A patch of straight lines may still twist.
    double stepsAlong(int axis) const {
        constexpr double kMaxSteps = 32;
        const glm::ivec2 size(rows_.size(), rows_[0].size());
        double most = 0;
        for (int across = 0; across < size[1 - axis]; ++across) {
            const auto control = [&](int along) {
                const WeightedPoint& point = axis == 0 ? rows_[along][across] : rows_[across][along];
                return Vec3(point) / point.w;
            };
            double turning = 0;
            double length = glm::distance(control(0), control(1));
            for (int i = 2; i < size[axis]; ++i) {
                const Vec3 in = control(i - 1) - control(i - 2);
                const Vec3 out = control(i) - control(i - 1);
                turning += std::atan2(glm::length(glm::cross(in, out)), glm::dot(in, out));
                length += glm::length(out);
            }
            if (turning > 1e-3) {
                most = std::max(most, std::ceil(turning / kFullTurn * chordsFor(length / turning, kFullTurn)));
            }
        }
        const Vec3 twist =
            Vec3(rows_.front().front() - rows_.front().back()) - Vec3(rows_.back().front() - rows_.back().back());
        const bool isRuledBothWays = size == glm::ivec2(2);
        if (isRuledBothWays) most = std::ceil(std::sqrt(glm::length(twist) / (16 * kMaxSag)));
        return std::clamp(most, 0.5, kMaxSteps);
    }

    Vec3 evaluate(Vec2 place) const {
        for (int axis = 0; axis < 2; ++axis) {
            const double share = (wraps[axis] ? wrapped(place[axis], extent[axis]) : place[axis]) / extent[axis];
            place[axis] = glm::mix(bases_[axis].first(), bases_[axis].last(), share);
        }
        const WeightedPoint point = bases_[0].at(place.x, [&](size_t row) {
            return bases_[1].at(place.y, [&](size_t column) { return rows_[row][column]; });
        });
        return Vec3(point) / point.w;
    }

    Rows rows_;
    std::array<SplineBasis, 2> bases_;
    std::vector<std::pair<Vec2, Vec3>> samples_;
};

// The curve of an IfcSweptSurface, where `position` puts it.
Polyline sweptCurveOf(const Entity& surface, const Transform& position, Tessellator& tessellator) {
    const Profile profile = readProfile(surface[0].entity(), tessellator);
    if (profile.regions.empty()) surface.refuse("sweeps nothing");
    Polyline curve = profile.regions[0][0];
    if (!profile.isOpen) curve.push_back(curve.front());
    for (Vec3& point : curve) point = moved(position, point);
    return curve;
}

std::unique_ptr<CurvedSurface> readRevolved(const Entity& surface, const Transform& position,
                                            Tessellator& tessellator) {
    Polyline meridian = sweptCurveOf(surface, position, tessellator);
    const Transform axis = position * axesOf(surface[2], tessellator);
    const auto radiusOf = [&](const Vec3& point) {
        return glm::length(glm::cross(point - Vec3(axis[3]), Vec3(axis[2])));
    };
    const double radius = radiusOf(std::ranges::max(meridian, {}, radiusOf));
    for (Vec3& point : meridian) point = {radiusOf(point), 0, glm::dot(point - Vec3(axis[3]), Vec3(axis[2]))};
    return std::make_unique<RevolvedSurface>(axis, meridian, radius);
}

// The arc runs anticlockwise from the bottom of the circle.
Polyline circularMeridian(double centre, double radius, double sweep) {
    const int chords = chordsFor(radius, sweep);
    Polyline meridian;
    for (int i = 0; i <= chords; ++i) {
        meridian.emplace_back(centre + radius * std::sin(sweep * i / chords), 0,
                              -radius * std::cos(sweep * i / chords));
    }
    return meridian;
}

}  // namespace

Vec3 CurvedSurface::normalNear(const Vec3& point) const {
    const Vec2 place = placeOf(point);
    const auto slope = [&](const Vec2& nudge) { return at(place + nudge) - at(place - nudge); };
    const Vec3 normal = glm::cross(slope({1e-3, 0}), slope({0, 1e-3}));
    return normal / std::max(glm::length(normal), 1e-300);
}

bool CurvedSurface::isPole(const Vec2& place, int axis) const {
    const Vec2 step = 0.5 * Vec2(unitVector(axis));
    return glm::distance(at(place - step), at(place + step)) < kPrecision;
}

std::unique_ptr<CurvedSurface> readSurface(const Entity& surface, Tessellator& tessellator, bool isInPlace) {
    const Tessellator::Visit visit(tessellator, surface);
    if (surface.is("IFCRECTANGULARTRIMMEDSURFACE")) return readSurface(surface[0].entity(), tessellator, isInPlace);
    const auto position = [&] { return isInPlace ? Transform(1) : axesOf(surface[1], tessellator); };
    if (surface.is("IFCSURFACEOFREVOLUTION")) return readRevolved(surface, position(), tessellator);
    if (surface.type().ends_with("BSPLINESURFACEWITHKNOTS")) {
        return std::make_unique<SplineSurface>(surface, tessellator);
    }
    if (surface.is("IFCSURFACEOFLINEAREXTRUSION")) {
        return std::make_unique<ExtrudedSurface>(
            sweptCurveOf(surface, position(), tessellator),
            turned(axesOf(surface[1], tessellator), directionOf(surface[2], unitVector(2))));
    }
    const bool isCylinder = surface.is("IFCCYLINDRICALSURFACE");
    const bool isSphere = surface.is("IFCSPHERICALSURFACE");
    if (!isCylinder && !isSphere && !surface.is("IFCTOROIDALSURFACE")) surface.refuseAsUnknown();
    const double radius = tessellator.size(surface[1]);
    const Polyline meridian = isCylinder ? Polyline{{radius, 0, 0}, {radius, 0, 1}}
                              : isSphere ? circularMeridian(0, radius, kFullTurn / 2)
                                         : circularMeridian(radius, tessellator.size(surface[2]), kFullTurn);
    return std::make_unique<RevolvedSurface>(axesOf(surface[0], tessellator), meridian, radius);
}

}  // namespace bspwalk::ifc
