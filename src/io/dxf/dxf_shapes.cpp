#include "io/dxf/dxf_shapes.h"

#include <fmt/format.h>

#include <array>
#include <glm/trigonometric.hpp>
#include <numbers>

#include "geometry/polygon.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"

namespace bspwalk::dxf {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

// A drawing has no true size until its unit is known, so arcs are divided by angle alone.
int chordsOfArc(double radians) {
    constexpr double kChordsToATurn = 64;
    return 1 + int(std::min(std::abs(radians), kTurn) * kChordsToATurn / kTurn - 1e-9);
}

Vec3 extrusionOf(const Record& entity) {
    const Vec3 given = entity.point(210, unitVector(2));
    return glm::length(given) > 1e-100 ? glm::normalize(given) : unitVector(2);
}

Vec2 leftOf(const Vec2& way) { return {-way.y, way.x}; }

// A polyline's vertex, with what holds for the span that starts there.
struct PathVertex {
    Vec2 point;
    Vec2 widths{0};    // at the span's start and its end
    double bulge = 0;  // the tangent of a quarter of its arc's angle, which is positive anticlockwise
};

// A straight piece of a polyline.
struct Span {
    std::array<Vec2, 2> ends;
    Vec2 widths;
    std::array<Vec2, 2> lefts;  // the unit normals at its ends, which on an arc are the arc's
    bool isCurved;
};

void addSpans(const PathVertex& from, const Vec2& to, std::vector<Span>& spans) {
    if (from.point == to) return;
    const Vec2 left = leftOf(glm::normalize(to - from.point));
    if (!(std::abs(from.bulge) > 1e-6)) return spans.push_back({{from.point, to}, from.widths, {left, left}, false});
    const double angle = 4 * std::atan(from.bulge);
    const Vec2 centre = (from.point + to) / 2.0 + leftOf(to - from.point) * ((1 / from.bulge - from.bulge) / 4);
    const int chords = chordsOfArc(angle);
    const auto turned = [](const Vec2& v, double radians) { return Vec2(rotate(Vec3(v, 0), unitVector(2), radians)); };
    for (int i = 0; i < chords; ++i) {
        Span& span = spans.emplace_back(Span{.isCurved = true});
        for (const int end : {0, 1}) {
            const double share = double(i + end) / chords;
            span.ends[end] =
                share == 0 ? from.point : (share == 1 ? to : centre + turned(from.point - centre, angle * share));
            span.widths[end] = std::lerp(from.widths.x, from.widths.y, share);
            span.lefts[end] = turned(left, angle * (share - 0.5));
        }
    }
}

// Makes the faces of what is drawn flat in an entity's own axes, and then given its thickness.
class FlatShape {
public:
    FlatShape(const Record& entity, double elevation, const FaceTaker& take)
        : entity_(entity),
          axes_(objectAxesOf(entity)),
          bottom_(elevation),
          top_(elevation + entity.number(39)),
          take_(take) {}

    bool isThick() const { return top_ != bottom_; }

    // Adds a side wall, with the solid on the left of the line from `from` to `to`.
    void addSide(const Vec2& from, const Vec2& to, bool isCurved) const {
        if (isThick() && from != to) {
            add({Vec3(from, bottom_), Vec3(to, bottom_), Vec3(to, top_), Vec3(from, top_)}, isCurved);
        }
    }

    // The outline runs anticlockwise.
    void addLids(std::span<const Vec2> outline) const {
        std::vector<Vec3> corners;
        for (const Vec2& corner : outline) corners.emplace_back(corner, top_);
        add(corners, false);
        std::ranges::reverse(corners);
        for (Vec3& corner : corners) corner.z = bottom_;
        if (isThick()) add(corners, false);
    }

    void addPrism(std::vector<Vec2> outline, bool isCurved) const {
        double twiceArea = 0;
        for (size_t i = 2; i < outline.size(); ++i) twiceArea += turn(outline[0], outline[i - 1], outline[i]);
        if (twiceArea < 0) std::ranges::reverse(outline);
        addLids(outline);
        for (size_t i = 0; i < outline.size(); ++i) addSide(outline[i], outline[(i + 1) % outline.size()], isCurved);
    }

    void addPath(std::span<const PathVertex> path, bool isClosed) const {
        const auto isWide = [](const PathVertex& vertex) { return vertex.widths != Vec2(0); };
        if (!isThick() && std::ranges::none_of(path, isWide)) return;
        std::vector<Span> spans;
        for (size_t i = 0; i + (isClosed ? 0 : 1) < path.size(); ++i) {
            addSpans(path[i], path[(i + 1) % path.size()].point, spans);
            if (spans.size() > kMaxTriangles) throw Failure("it has " + moreThan(kMaxTriangles, "triangles"));
        }
        const size_t count = spans.size();
        for (size_t i = 0; i < count; ++i) {
            addSpan(spans[i], isClosed || i > 0 ? mitreBetween(spans[(i + count - 1) % count], spans[i]) : std::nullopt,
                    isClosed || i + 1 < count ? mitreBetween(spans[i], spans[(i + 1) % count]) : std::nullopt);
        }
    }

private:
    // Returns the offset from two spans' joint to its left corner, for a half width of 1. Spans of unlike widths, at a
    // sharp angle, or shorter than the mitre end square instead.
    static std::optional<Vec2> mitreBetween(const Span& before, const Span& after) {
        constexpr double kSharpestCosine = -0.88;
        const double cosine = glm::dot(before.lefts[1], after.lefts[0]);
        if (std::abs(before.widths.y - after.widths.x) > 1e-9 * std::abs(after.widths.x) || cosine < kSharpestCosine) {
            return std::nullopt;
        }
        const double reach = std::sqrt(std::max(0.0, 1 - cosine) / (1 + cosine)) * std::abs(after.widths.x) / 2;
        for (const Span* span : {&before, &after}) {
            if (reach > glm::distance(span->ends[0], span->ends[1])) return std::nullopt;
        }
        return (before.lefts[1] + after.lefts[0]) / (1 + cosine);
    }

    void addSpan(const Span& span, const std::optional<Vec2>& startMitre, const std::optional<Vec2>& endMitre) const {
        const auto& [from, to] = span.ends;
        if (span.widths == Vec2(0)) return addSide(from, to, span.isCurved);
        const Vec2 start = startMitre.value_or(span.lefts[0]) * (std::abs(span.widths.x) / 2);
        const Vec2 end = endMitre.value_or(span.lefts[1]) * (std::abs(span.widths.y) / 2);
        addLids(std::array{from - start, to - end, to + end, from + start});
        addSide(from - start, to - end, span.isCurved);
        addSide(to + end, from + start, span.isCurved);
        if (!startMitre) addSide(from + start, from - start, false);
        if (!endMitre) addSide(to - end, to + end, false);
    }

    void add(std::vector<Vec3> corners, bool isCurved) const {
        if (top_ < bottom_) std::ranges::reverse(corners);
        for (Vec3& corner : corners) corner = moved(axes_, corner);
        take_(corners, entity_, isCurved);
    }

    const Record& entity_;
    Transform axes_;
    double bottom_;
    double top_;
    const FaceTaker& take_;
};

// Before Release 11 points had no z, and an entity had an elevation.
Vec3 cornerOf(const Record& entity, int code) {
    return {entity.number(code), entity.number(code + 10), entity.number(code + 20, entity.number(38))};
}

std::array<Vec3, 4> fourCornersOf(const Record& entity) {
    return {cornerOf(entity, 10), cornerOf(entity, 11), cornerOf(entity, 12),
            cornerOf(entity, entity.find(13) != nullptr ? 13 : 12)};
}

// A SOLID lists its corners in zigzag order.
void makeSolid(const Record& entity, const FaceTaker& take) {
    const auto [a, b, d, c] = fourCornersOf(entity);
    const FlatShape shape(entity, a.z, take);
    if (shape.isThick()) return shape.addPrism({a, b, c, d}, false);
    const Transform axes = objectAxesOf(entity);
    take(std::array{moved(axes, a), moved(axes, b), moved(axes, c), moved(axes, d)}, entity, false);
}

// Unlike the other flat shapes, a line has its ends in its block's coordinates.
void makeLine(const Record& entity, const FaceTaker& take) {
    const Vec3 rise = extrusionOf(entity) * entity.number(39);
    const Vec3 from = cornerOf(entity, 10);
    const Vec3 to = cornerOf(entity, 11);
    if (rise != Vec3(0)) take(std::array{from, to, to + rise, from + rise}, entity, false);
}

// AutoCAD gives a thick circle lids, and a thick arc none.
void makeArc(const Record& entity, const FaceTaker& take) {
    const Vec3 centre = cornerOf(entity, 10);
    const FlatShape shape(entity, centre.z, take);
    if (!shape.isThick()) return;
    const bool isWhole = entity.type == "CIRCLE";
    const double start = isWhole ? 0 : glm::radians(entity.number(50));
    double sweep = isWhole ? kTurn : glm::radians(std::fmod(entity.number(51, 360) - entity.number(50), 360));
    if (std::isnan(sweep)) throw Malformed("its angles are no numbers");
    if (sweep <= 0) sweep += kTurn;
    const int chords = chordsOfArc(sweep);
    std::vector<Vec2> points;
    for (int i = 0; i < chords + (isWhole ? 0 : 1); ++i) {
        const double angle = start + sweep * i / chords;
        points.push_back(Vec2(centre) + entity.number(40) * Vec2(std::cos(angle), std::sin(angle)));
    }
    if (isWhole) return shape.addPrism(std::move(points), true);
    for (size_t i = 1; i < points.size(); ++i) shape.addSide(points[i - 1], points[i], true);
}

void makeLightPolyline(const Record& entity, const FaceTaker& take) {
    std::vector<PathVertex> path;
    for (const Group& group : entity.groups) {
        if (group.code == 10) path.push_back({{group.number, 0}});
        if (path.empty()) continue;
        if (group.code == 20) path.back().point.y = group.number;
        if (group.code == 40 || group.code == 41) path.back().widths[group.code - 40] = group.number;
        if (group.code == 42) path.back().bulge = group.number;
    }
    // The constant width is not used where any vertex has its own.
    if (std::ranges::all_of(path, [](const PathVertex& vertex) { return vertex.widths == Vec2(0); })) {
        const Vec2 constant(entity.number(43));
        for (PathVertex& vertex : path) vertex.widths = constant;
    }
    FlatShape(entity, entity.number(38), take).addPath(path, entity.hasFlag(1));
}

// A spline's frame is stored with the vertices that were fitted to it.
bool isOfAFrame(const Record& vertex) { return vertex.hasFlag(16); }

void makeFlatPolyline(const Record& entity, std::span<const Record> vertices, const FaceTaker& take) {
    std::vector<PathVertex> path;
    for (const Record& vertex : vertices) {
        if (isOfAFrame(vertex)) continue;
        path.push_back({vertex.point(10),
                        {vertex.number(40, entity.number(40)), vertex.number(41, entity.number(41))},
                        vertex.number(42)});
    }
    // The elevation is the polyline's own, but some exporters give it only to the vertices.
    double elevation = cornerOf(entity, 10).z;
    if (elevation == 0 && !vertices.empty()) elevation = cornerOf(vertices[0], 10).z;
    FlatShape(entity, elevation, take).addPath(path, entity.hasFlag(1));
}

// A negative index only hides the edge that starts there.
void makePolyface(std::span<const Record> vertices, const FaceTaker& take) {
    const auto isFace = [](const Record& vertex) { return !vertex.hasFlag(64) && vertex.whole(71) != 0; };
    std::vector<Vec3> points;
    for (const Record& vertex : vertices) {
        if (!isFace(vertex)) points.push_back(vertex.point(10));
    }
    std::vector<Vec3> outline;
    for (const Record& face : vertices) {
        if (!isFace(face)) continue;
        outline.clear();
        for (int code = 71; code <= 74 && face.whole(code) != 0; ++code) {
            const auto index = size_t(std::abs(face.whole(code)));
            if (index > points.size()) {
                throw Malformed(fmt::format("a face uses vertex {}, but there are only {}", index, points.size()));
            }
            outline.push_back(points[index - 1]);
        }
        take(outline, face, false);
    }
}

void makeGrid(const Record& entity, std::span<const Record> vertices, const FaceTaker& take) {
    const auto isFitted = [](const Record& vertex) { return vertex.hasFlag(8); };
    const bool isSmoothed = entity.hasFlag(4) && std::ranges::any_of(vertices, isFitted);
    std::vector<Vec3> points;
    for (const Record& vertex : vertices) {
        if (!isSmoothed || isFitted(vertex)) points.push_back(vertex.point(10));
    }
    const int64_t rows = entity.whole(isSmoothed ? 73 : 71);
    const int64_t columns = entity.whole(isSmoothed ? 74 : 72);
    if (rows < 1 || columns < 1 || double(rows) * double(columns) > double(points.size())) {
        throw Malformed(fmt::format("a mesh of {} by {} has {} vertices", rows, columns, points.size()));
    }
    const auto at = [&](int64_t row, int64_t column) { return points[row % rows * columns + column % columns]; };
    for (int64_t row = 0; row < rows - (entity.hasFlag(1) && rows > 2 ? 0 : 1); ++row) {
        for (int64_t column = 0; column < columns - (entity.hasFlag(32) && columns > 2 ? 0 : 1); ++column) {
            take(std::array{at(row, column), at(row + 1, column), at(row + 1, column + 1), at(row, column + 1)}, entity,
                 isSmoothed);
        }
    }
}

// The same codes are used again after the faces, for edges, creases and overrides; so the groups are read in order.
void makeMesh(const Record& entity, const FaceTaker& take) {
    const auto end = entity.groups.end();
    auto group = std::ranges::find(entity.groups, 10, &Group::code);
    std::vector<Vec3> points;
    for (; group != end && group->code != 93; ++group) {
        if (group->code == 10) points.emplace_back(0);
        if (group->code == 10 || group->code == 20 || group->code == 30) {
            points.back()[group->code / 10 - 1] = group->number;
        }
    }
    if (group == end) return;
    int64_t left = wholeOf(group->number);
    ++group;
    const auto next = [&] {
        if (group == end || group->code != 90) throw Malformed("its list of faces is cut short");
        --left;
        return wholeOf(group++->number);
    };
    std::vector<Vec3> outline;
    while (left > 0 && group != end && group->code == 90) {
        outline.clear();
        for (int64_t corners = next(); corners > 0; --corners) {
            const int64_t index = next();
            if (index < 0 || index >= std::ssize(points)) {
                throw Malformed(fmt::format("a face uses vertex {}, but there are only {}", index, points.size()));
            }
            outline.push_back(points[index]);
        }
        take(outline, entity, false);
    }
}

}  // namespace

Transform objectAxesOf(const Record& entity) {
    const Vec3 z = extrusionOf(entity);
    const bool isNearZ = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vec3 x = glm::normalize(glm::cross(unitVector(isNearZ ? 1 : 2), z));
    return transformOf(x, glm::cross(z, x), z, Vec3(0));
}

void makeFaces(const Record& entity, std::span<const Record> vertices, const FaceTaker& take) {
    const std::string& type = entity.type;
    if (type == "3DFACE") take(fourCornersOf(entity), entity, false);
    if (type == "SOLID" || type == "TRACE") makeSolid(entity, take);
    if (type == "LINE") makeLine(entity, take);
    if (type == "CIRCLE" || type == "ARC") makeArc(entity, take);
    if (type == "LWPOLYLINE") makeLightPolyline(entity, take);
    if (type == "MESH") makeMesh(entity, take);
    if (type != "POLYLINE") return;
    if (entity.hasFlag(64)) return makePolyface(vertices, take);
    if (entity.hasFlag(16)) return makeGrid(entity, vertices, take);
    if (!entity.hasFlag(8)) makeFlatPolyline(entity, vertices, take);
}

}  // namespace bspwalk::dxf
