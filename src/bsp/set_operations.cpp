#include "bsp/set_operations.h"

#include <algorithm>
#include <optional>

#include "bsp/ray_query.h"
#include "geometry/box_index.h"
#include "geometry/polygon.h"
#include "geometry/split.h"

namespace bspwalk {
namespace {

class Operand {
public:
    struct Facet {
        std::span<const Vec3> corners;
        Plane plane;
        Box box;
        Polyhedron::Mark mark;
    };

    Operand(const Polyhedron& solid, const SetOptions& options) : options_(options) {
        options.spend(4 * solid.facets.size());
        facets_.reserve(solid.facets.size());
        for (const Polyhedron::Facet& facet : solid.facets) {
            const std::span<const Vec3> corners = solid.cornersOf(facet);
            const Vec3 vector = areaVector(corners);
            const Box box = boxAround(corners);
            if (!(glm::length(vector) > 1e-3 * options.tolerance * box.diagonal())) continue;
            facets_.push_back({corners, Plane::through(corners[0], glm::normalize(vector)),
                               box.grown(options.tolerance), facet.mark});
            box_.add(facets_.back().box);
        }
        constexpr size_t kFewFacets = 64;
        if (facets_.size() > kFewFacets) index_.emplace(facets_, &Facet::box);
    }

    std::span<const Facet> facets() const { return facets_; }
    const Box& box() const { return box_; }

    // In their order, those whose boxes pass a test, as BoxIndex takes it.
    template <typename Test>
    std::vector<const Facet*> facetsPassing(const Test& passes) const {
        std::vector<const Facet*> found;
        size_t tests = 0;
        const auto counted = [&](const Box& box) { return ++tests, passes(box); };
        if (index_) {
            index_->forEachPassing(counted,
                                   [&](uint32_t place, const Box& /*box*/) { found.push_back(&facets_[place]); });
            std::ranges::sort(found);
        } else {
            for (const Facet& facet : facets_) {
                if (counted(facet.box)) found.push_back(&facet);
            }
        }
        options_.spend(tests);
        return found;
    }

    // A line through a closed solid crosses it as oddly before the point as after. One that does not has found a gap.
    bool contains(const Vec3& point) const {
        if (!box_.contains(point)) return false;
        for (const Vec3& line : {Vec3(0.5377, 0.3129, 0.7829), Vec3(-0.8123, 0.5291, 0.2454),
                                 Vec3(0.2719, -0.9013, 0.3372), Vec3(0.6841, 0.6173, -0.3885)}) {
            const auto isOnTheLine = [&](const Box& box) {
                const Stretch within = clipToBox({point, line}, {-kInfinity, kInfinity}, box);
                return within.from <= within.to;
            };
            std::array<bool, 2> isOdd{};
            for (const Facet* met : facetsPassing(isOnTheLine)) {
                const Facet& facet = *met;
                const double along = -facet.plane.signedDistance(point) / glm::dot(facet.plane.normal, line);
                const Vec3 crossing = point + line * along;
                if (facet.box.contains(crossing) &&
                    covers(facet.corners, facet.plane.normal, crossing, 1e-6 * options_.tolerance)) {
                    isOdd[along > 0] = !isOdd[along > 0];
                }
            }
            if (isOdd[0] == isOdd[1]) return isOdd[0];
        }
        return false;
    }

    bool hasFacetAt(const Vec3& point, const Vec3& normal) const {
        const auto isNear = [&](const Box& box) { return box.grown(options_.flushGap).contains(point); };
        return std::ranges::any_of(facetsPassing(isNear), [&](const Facet* facet) {
            return std::abs(facet->plane.signedDistance(point)) < options_.flushGap &&
                   std::abs(glm::dot(facet->plane.normal, normal)) > 0.999 &&
                   covers(facet->corners, facet->plane.normal, point, options_.tolerance);
        });
    }

private:
    const SetOptions& options_;
    std::vector<Facet> facets_;
    Box box_;
    std::optional<BoxIndex> index_;
};

// Takes the facets of `own` through the planes of `other`.
class FacetClassifier {
public:
    struct Rule {
        bool keepsInside;
        // This rules a piece that lies in the other's boundary. Only one operand may keep any, or they are doubled.
        enum class Flush { Dropped, AsItsInside, AsItsOutside } flush;
    };

    FacetClassifier(const Operand& own, const Operand& other, Rule rule, const SetOptions& options, Polyhedron& result)
        : own_(own), other_(other), rule_(rule), options_(options), result_(result) {}

    void sift() {
        const Box reach = other_.box().grown(options_.flushGap);
        for (const Operand::Facet& facet : own_.facets()) {
            if (!facet.box.meets(reach)) {
                if (!rule_.keepsInside) result_.addConvex(facet.corners, facet.mark);
                continue;
            }
            facet_ = &facet;
            if (keepsWhole(facet.corners, touching(facet))) result_.addConvex(facet.corners, facet.mark);
        }
    }

private:
    using Splitters = std::vector<const Operand::Facet*>;

    // Facets in the same plane are left out. Their edges are those of their neighbours, which touch it.
    Splitters touching(const Operand::Facet& facet) const {
        const Box reach = facet.box.grown(options_.flushGap);
        Splitters found;
        for (const Operand::Facet* one : other_.facetsPassing([&](const Box& box) { return box.meets(reach); })) {
            Vec2 range(kInfinity, -kInfinity);
            for (const Vec3& corner : one->corners) {
                const double distance = facet.plane.signedDistance(corner);
                range = {std::min(range.x, distance), std::max(range.y, distance)};
            }
            const double gap = options_.flushGap;
            if (range.x <= gap && range.y >= -gap && (range.x < -gap || range.y > gap)) found.push_back(one);
        }
        return found;
    }

    // Returns true if all of the piece stays, and the caller is to add it. Otherwise what stays has been added.
    bool keepsWhole(std::span<const Vec3> piece, Splitters splitters) {
        options_.spend(16 + 4 * splitters.size());
        const Box reach = boxAround(piece).grown(options_.flushGap);
        std::erase_if(splitters, [&](const Operand::Facet* one) {
            return !one->box.meets(reach) || classify(piece, one->plane, options_.tolerance) != Side::Spanning;
        });
        if (splitters.empty()) return keepsLeaf(meanCorner(piece));

        // The middle one halves what is left of a curve, whose facets come in order.
        const Plane& plane = splitters[splitters.size() / 2]->plane;
        std::array<std::vector<Vec3>, 2> halves = splitInTwo(piece, plane, options_.tolerance);
        splitters.erase(splitters.begin() + std::ssize(splitters) / 2);
        std::array<bool, 2> stays{};
        for (int side = 0; side < 2; ++side) {
            Splitters beside = splitters;
            std::erase_if(beside, [&](const Operand::Facet* one) {
                return classify(one->corners, plane, options_.tolerance) == (side == 0 ? Side::Back : Side::Front);
            });
            stays[side] = keepsWhole(halves[side], std::move(beside));
        }
        if (stays[0] && stays[1]) return true;
        if (stays[0] || stays[1]) result_.addConvex(halves[stays[1]], facet_->mark);
        return false;
    }

    bool keepsLeaf(const Vec3& point) const {
        const Vec3 step = facet_->plane.normal * options_.flushGap;
        const bool inFront = other_.contains(point + step);
        const bool behind = other_.contains(point - step);
        if (inFront && behind && rule_.keepsInside && rule_.flush == Rule::Flush::Dropped) {
            // A solid of layers has faces inside it. The other's are there already, and our own bound nothing.
            return !other_.hasFacetAt(point, facet_->plane.normal) &&
                   !(own_.contains(point + step) && own_.contains(point - step));
        }
        if (inFront == behind) return inFront == rule_.keepsInside;
        if (rule_.flush == Rule::Flush::Dropped) return false;
        const bool facesInward = own_.contains(point + step) && !own_.contains(point - step);
        return (facesInward == (rule_.flush == Rule::Flush::AsItsInside) ? inFront : behind) == rule_.keepsInside;
    }

    const Operand& own_;
    const Operand& other_;
    Rule rule_;
    const SetOptions& options_;
    Polyhedron& result_;
    const Operand::Facet* facet_ = nullptr;
};

}  // namespace

Polyhedron combine(const Polyhedron& first, const Polyhedron& second, SetOperation operation,
                   const SetOptions& options) {
    using Flush = FacetClassifier::Rule::Flush;
    const Operand a(first, options);
    const Operand b(second, options);
    const bool unites = operation == SetOperation::Union;
    Polyhedron result;
    FacetClassifier(a, b, {operation == SetOperation::Intersection, unites ? Flush::AsItsOutside : Flush::AsItsInside},
                    options, result)
        .sift();
    Polyhedron fromSecond;
    FacetClassifier(b, a, {!unites, Flush::Dropped}, options, fromSecond).sift();
    if (operation == SetOperation::Difference) fromSecond.turnInsideOut();
    result.append(fromSecond);
    return result;
}

}  // namespace bspwalk
