#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "io/ifc/shapes/tessellator.h"

namespace bspwalk::ifc {

// A control point times its weight, and the weight.
using WeightedPoint = glm::dvec4;

// Reads control points in homogeneous coordinates. If `weights` is not given, every weight is 1.
std::vector<WeightedPoint> weightedPoints(const Value& points, const Value& weights, Tessellator& tessellator);

// One direction of a B-spline curve or surface.
class SplineBasis {
public:
    static constexpr size_t kMaxDegree = 25;

    // Throws BadEntity unless the knots suit so many control points.
    SplineBasis(const Value& degree, const Value& multiplicities, const Value& knots, size_t controlPoints);

    size_t degree() const { return degree_; }
    double first() const { return knots_[degree_]; }
    double last() const { return knots_[knots_.size() - degree_ - 1]; }
    // Returns the distinct knots from first() to last().
    std::vector<double> joints() const;

    // Evaluates the spline at `t` by de Boor's algorithm. control(i) must return a WeightedPoint.
    template <typename Control>
    WeightedPoint at(double t, Control control) const {
        t = std::clamp(t, first(), last());
        const size_t span = spanOf(t);
        std::array<WeightedPoint, kMaxDegree + 1> points;
        for (size_t i = 0; i <= degree_; ++i) points[i] = control(span - degree_ + i);
        for (size_t round = 1; round <= degree_; ++round) {
            for (size_t i = degree_; i >= round; --i) {
                const double from = knots_[span - degree_ + i];
                const double to = knots_[span + 1 + i - round];
                points[i] = glm::mix(points[i - 1], points[i], to > from ? (t - from) / (to - from) : 0);
            }
        }
        return points[degree_];
    }

private:
    size_t spanOf(double t) const;

    size_t degree_;
    std::vector<double> knots_;
};

}  // namespace bspwalk::ifc
