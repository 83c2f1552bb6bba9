#include "io/ifc/shapes/splines.h"
#include "base/assertion.h"

namespace bspwalk::ifc {

std::vector<WeightedPoint> weightedPoints(const Value& points, const Value& weights, Tessellator& tessellator) {
    std::vector<WeightedPoint> result;
    for (const Value& point : points) result.emplace_back(tessellator.point(point), 1);
    tessellator.make(result.size());
    const std::vector<Value> factors = weights.members();
    if (weights.isGiven() && factors.size() != result.size()) weights.refuse("a weight for each control point");
    for (size_t i = 0; i < factors.size(); ++i) {
        if (!(factors[i].number() > 1e-12)) factors[i].refuse("a positive weight");
        result[i] *= factors[i].number();
    }
    return result;
}

SplineBasis::SplineBasis(const Value& degree, const Value& multiplicities, const Value& knots, size_t controlPoints)
    : degree_(degree.index(kMaxDegree) + 1) {
    const std::vector<Value> counts = multiplicities.members();
    const std::vector<Value> values = knots.members();
    for (size_t i = 0; i < std::min(counts.size(), values.size()); ++i) {
        knots_.insert(knots_.end(), counts[i].index(degree_ + 1) + 1, values[i].number());
    }
    if (controlPoints <= degree_ || knots_.size() != controlPoints + degree_ + 1 || !std::ranges::is_sorted(knots_) ||
        !(last() - first() > 1e-12)) {
        knots.refuse("a list of rising knots that suits its control points");
    }
}

std::vector<double> SplineBasis::joints() const {
    std::vector<double> joints(knots_.begin() + ptrdiff_t(degree_), knots_.end() - ptrdiff_t(degree_));
    joints.erase(std::unique(joints.begin(), joints.end()), joints.end());
    return joints;
}

size_t SplineBasis::spanOf(double t) const {
    BSPWALK_ASSERT(knots_.size() >= 2 * (degree_ + 1));
    const auto begin = knots_.begin() + ptrdiff_t(degree_) + 1;
    const auto end = knots_.end() - ptrdiff_t(degree_) - 1;
    return (t < last() ? std::upper_bound(begin, end, t) : std::lower_bound(begin, end, t)) - knots_.begin() - 1;
}

}  // namespace bspwalk::ifc
