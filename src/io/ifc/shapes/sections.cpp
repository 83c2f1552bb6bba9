#include "io/ifc/shapes/sections.h"

#include <algorithm>

namespace bspwalk::ifc {
namespace {

using Corners = std::vector<RoundedCorner>;

// A profile's attributes. What the standard makes optional is 0 where it is left out.
struct Dimensions {
    const Entity& profile;
    const Tessellator& tessellator;

    double size(size_t index) const { return tessellator.size(profile[index]); }
    double half(size_t index) const { return size(index) / 2; }
    double radius(size_t index) const { return tessellator.lengthOr(profile[index], 0); }
    double slope(size_t index) const { return std::tan(std::clamp(tessellator.angle(profile[index]), 0.0, 1.0)); }
};

RoundedCorner cornerAt(double x, double y, double radius = 0) { return {{x, y, 0}, radius}; }

// Goes on with the same corners, each coordinate times that of `signs`.
Corners completed(Corners half, const Vec2& signs) {
    const size_t count = half.size();
    for (size_t i = 0; i < count; ++i) {
        half.push_back(half[signs.x == signs.y ? i : count - 1 - i]);
        half.back().point *= Vec3(signs, 1);
    }
    return half;
}

// The right side of one flange, from its outer face to the web. One that slopes has its stated thickness halfway out.
struct Flange {
    double tip;
    double web;
    double outerFace;  // positive for the top flange
    double thickness;
    double filletRadius;
    double edgeRadius;
    double slope;

    Corners corners() const {
        const double inward = outerFace > 0 ? -1 : 1;
        const double rise = std::min(slope * (tip - web) / 2, 0.95 * thickness);
        return {cornerAt(tip, outerFace), cornerAt(tip, outerFace + inward * (thickness - rise), edgeRadius),
                cornerAt(web, outerFace + inward * (thickness + rise), filletRadius)};
    }
};

Corners betweenFlanges(const Flange& bottom, const Flange& top) {
    Corners corners = bottom.corners();
    const Corners upper = top.corners();
    corners.insert(corners.end(), upper.rbegin(), upper.rend());
    return completed(corners, {-1, 1});
}

Corners iSection(const Dimensions& d) {
    const Flange bottom{d.half(3), d.half(5), -d.half(4), d.size(6), d.radius(7), d.radius(8), d.slope(9)};
    Flange top = bottom;
    top.outerFace = d.half(4);
    return betweenFlanges(bottom, top);
}

// In IFC2X3, attribute 11 is the last, and is a centre of gravity.
Corners asymmetricISection(const Dimensions& d) {
    const bool hasEdges = d.profile.attributeCount() > 12;
    return betweenFlanges(
        {d.half(3), d.half(5), -d.half(4), d.size(6), d.radius(7), hasEdges ? d.radius(11) : 0, d.slope(12)},
        {d.half(8), d.half(5), d.half(4), d.size(d.profile[9].isGiven() ? 9 : 6), d.radius(10), d.radius(13),
         d.slope(14)});
}

Corners tSection(const Dimensions& d) {
    const double taper = std::min(d.slope(10) * d.half(3), 0.95 * d.half(5));
    Corners corners =
        Flange{d.half(4), d.half(5) + taper, d.half(3), d.size(6), d.radius(7), d.radius(8), d.slope(11)}.corners();
    corners.push_back(cornerAt(d.half(5) - taper, -d.half(3), d.radius(9)));
    return completed(corners, {-1, 1});
}

Corners uSection(const Dimensions& d) {
    Corners corners =
        Flange{d.half(4), d.size(5) - d.half(4), -d.half(3), d.size(6), d.radius(7), d.radius(8), d.slope(9)}.corners();
    corners.insert(corners.begin(), cornerAt(-d.half(4), -d.half(3)));
    return completed(corners, {1, -1});
}

// The flange's width takes in the web.
Corners zSection(const Dimensions& d) {
    Corners corners =
        Flange{d.size(4) - d.half(5), d.half(5), -d.half(3), d.size(6), d.radius(7), d.radius(8), 0}.corners();
    corners.insert(corners.begin(), cornerAt(-d.half(5), -d.half(3)));
    return completed(corners, {-1, -1});
}

// Legs that slope have their stated thickness at the middle of the box.
Corners lSection(const Dimensions& d) {
    const double y = d.half(3);
    const double x = d.profile[4].isGiven() ? d.half(4) : y;
    const double thickness = d.size(5);
    const double slope = std::min({d.slope(8), 0.95 * thickness / std::max(x, y), 0.5});
    const Vec2 inner =
        Vec2(thickness - x - slope * (thickness - y), thickness - y - slope * (thickness - x)) / (1 - slope * slope);
    return {cornerAt(-x, -y),
            cornerAt(x, -y),
            cornerAt(x, thickness - y - slope * x, d.radius(7)),
            cornerAt(inner.x, inner.y, d.radius(6)),
            cornerAt(thickness - x - slope * y, y, d.radius(7)),
            cornerAt(-x, y)};
}

Corners cSection(const Dimensions& d) {
    const double x = d.half(4);
    const double y = d.half(3);
    const double wall = d.size(5);
    const double inner = d.radius(7);
    const double outer = inner > 0 ? inner + wall : 0;
    return completed(
        {cornerAt(-x, -y, outer), cornerAt(x, -y, outer), cornerAt(x, d.size(6) - y), cornerAt(x - wall, d.size(6) - y),
         cornerAt(x - wall, wall - y, inner), cornerAt(wall - x, wall - y, inner)},
        {1, -1});
}

Corners trapezium(const Dimensions& d) {
    const double offset = d.tessellator.length(d.profile[6]);
    const double middle = (std::min(0.0, offset) + std::max(d.size(3), offset + d.size(4))) / 2;
    return {cornerAt(-middle, -d.half(5)), cornerAt(d.size(3) - middle, -d.half(5)),
            cornerAt(offset + d.size(4) - middle, d.half(5)), cornerAt(offset - middle, d.half(5))};
}

}  // namespace

Polyline outlineOfSection(const Entity& profile, const Tessellator& tessellator) {
    static const std::unordered_map<std::string_view, Corners (*)(const Dimensions&)> kSections{
        {"IFCISHAPEPROFILEDEF", iSection}, {"IFCASYMMETRICISHAPEPROFILEDEF", asymmetricISection},
        {"IFCLSHAPEPROFILEDEF", lSection}, {"IFCTSHAPEPROFILEDEF", tSection},
        {"IFCUSHAPEPROFILEDEF", uSection}, {"IFCCSHAPEPROFILEDEF", cSection},
        {"IFCZSHAPEPROFILEDEF", zSection}, {"IFCTRAPEZIUMPROFILEDEF", trapezium}};
    const auto found = kSections.find(profile.type());
    if (found == kSections.end()) profile.refuseAsUnknown();
    return roundCorners(found->second({profile, tessellator}), true);
}

}  // namespace bspwalk::ifc
