#include "drawing/linework.h"

#include <algorithm>
#include <atomic>
#include <tuple>

#include "base/parallel.h"
#include "bsp/ray_query.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

enum class Weight : uint8_t { None, Fine, Profile, Light, Heavy };

// A stretch of a line, as distances along it. Its direction is kept apart, since a short one's ends do not tell it.
struct PenStroke {
    Weight weight;
    Vec2 way;       // of unit length, and rightward or else straight down
    double offset;  // of the line from the origin
    double from;
    double to;

    Vec2 at(double distance) const { return way * distance + Vec2(-way.y, way.x) * offset; }
};

// Adds the part of it that is in the window.
void addStroke(std::vector<PenStroke>& strokes, const Box& window, Weight weight, const Vec2& origin, Vec2 way,
               Stretch stretch) {
    stretch = clipToBox({{origin, 0}, {way, 0}}, stretch, {window.low - unitVector(2), window.high + unitVector(2)});
    if (!(stretch.from < stretch.to)) return;
    if (way.x + 1e-4 * way.y < 0) {
        way = -way;
        stretch = {-stretch.to, -stretch.from};
    }
    const double start = glm::dot(origin, way);
    strokes.push_back({weight, way, glm::dot(origin, Vec2(-way.y, way.x)), start + stretch.from, start + stretch.to});
}

Weight weightOfCut(Role role) {
    return role == Role::Structure || role == Role::Ground ? Weight::Heavy : Weight::Light;
}

class EdgeJudge {
public:
    explicit EdgeJudge(const LineworkInput& input)
        : scene_(input.scene),
          view_(input.view),
          sight_(input.sight),
          patches_(sight_.cover.patches()),
          roles_(input.roles),
          metre_(input.metre) {}

    // A border between two patches is an edge of the earlier one, so each answers only for what comes after it.
    void addEdgesOf(uint32_t patch, std::vector<PenStroke>& strokes) {
        const std::span<const Vec3> corners = sight_.cover.cornersOf(patches_[patch]);
        for (size_t i = 0; i < corners.size(); ++i) {
            addEdge(patch, corners[i], corners[(i + 1) % corners.size()], strokes);
        }
        // In a tangle, faces that pierce each other have not been cut where they do.
        const Box box = boxAround(corners);
        for (uint32_t other = patch + 1; other < patches_.size() && patches_[other].turn == patches_[patch].turn &&
                                         patches_[other].nearest > box.low.z;
             ++other) {
            const Box common = box.clippedTo(boxAround(sight_.cover.cornersOf(patches_[other])));
            if (!common.empty()) addPiercing(patch, other, common, strokes);
        }
    }

private:
    void addPiercing(uint32_t patch, uint32_t other, const Box& common, std::vector<PenStroke>& strokes) {
        const std::span<const Vec3> corners = sight_.cover.cornersOf(patches_[patch]);
        const Plane& plane = patches_[other].plane;
        if (classify(corners, plane, sight_.grain) != Side::Spanning ||
            classify(sight_.cover.cornersOf(patches_[other]), patches_[patch].plane, sight_.grain) != Side::Spanning) {
            return;
        }
        // This runs with the part of `patch` that is in front on its right, as an edge of that part would.
        const Vec3 way = glm::normalize(glm::cross(plane.normal, patches_[patch].plane.normal));
        std::vector<Vec3> ends = clipToFront(corners, plane);
        std::erase_if(ends, [&](const Vec3& end) { return plane.signedDistance(end) > 1e-3 * sight_.grain; });
        if (ends.size() < 2) return;
        const auto [first, last] = std::ranges::minmax(ends, {}, [&](const Vec3& end) { return glm::dot(end, way); });
        const Ray line{first, way};
        const Stretch stretch = clipToBox(line, {0, glm::distance(first, last)}, common.grown(sight_.grain));
        if ((stretch.to - stretch.from) * glm::length(Vec2(way)) > sight_.grain) {
            addEdge(patch, line.at(stretch.from), line.at(stretch.to), strokes);
        }
    }

    void addEdge(uint32_t patch, const Vec2& from, const Vec2& to, std::vector<PenStroke>& strokes) {
        sight_.cover.findWhereMayShow(patch, from, to, open_);
        for (const Cover::Span& span : open_) {
            addStretch(patch, glm::mix(from, to, span.from), glm::normalize(to - from),
                       (span.to - span.from) * glm::distance(from, to), strokes);
        }
    }

    void addStretch(uint32_t patch, const Vec2& from, const Vec2& way, double length, std::vector<PenStroke>& strokes) {
        const Vec2 to = from + way * length;
        const Vec2 inward = Vec2(-way.y, way.x) * sight_.grain;
        const auto comesLater = [&](const Cover::Span& span) {
            return span.patch == Cover::kNothing ||
                   (span.patch != patch && patches_[span.patch].turn >= patches_[patch].turn);
        };
        sight_.cover.trace(from - inward, to - inward, outside_);
        if (std::ranges::none_of(outside_, comesLater)) return;
        sight_.cover.trace(from + inward, to + inward, inside_);

        Weight weight = Weight::None;
        Stretch run{0, 0};
        const auto endRun = [&] {
            // Where an edge only crosses a border, its two sides differ for a grain or so.
            if (weight == Weight::None || run.to - run.from < std::min(4 * sight_.grain, 0.9 * length)) return;
            addStroke(strokes, sight_.window, weight, from, way, run);
        };
        for (size_t in = 0, out = 0; in < inside_.size() && out < outside_.size();) {
            const double end = std::min(inside_[in].to, outside_[out].to) * length;
            const Weight next = comesLater(outside_[out]) ? weightBetween(inside_[in].patch, outside_[out].patch,
                                                                          {from + way * run.to, from + way * end})
                                                          : Weight::None;
            if (next != weight) {
                endRun();
                run.from = run.to;
            }
            weight = next;
            run.to = end;
            ++(inside_[in].to <= outside_[out].to ? in : out);
        }
        endRun();
    }

    const Surface& surfaceOf(uint32_t patch) const { return scene_.surfaces[patches_[patch].owner]; }

    // The ends run with `one` on their right, as y is downward.
    Weight weightBetween(uint32_t one, uint32_t other, const std::array<Vec2, 2>& ends) const {
        const auto [first, second] = std::minmax(one, other);
        if (first == second) return Weight::None;
        if (first < sight_.cutPatches) {
            const Role role = roles_.of(surfaceOf(first));
            if (second >= sight_.cutPatches) return weightOfCut(role);
            const Role neighbour = roles_.of(surfaceOf(second));
            if (role != neighbour) return std::max(weightOfCut(role), weightOfCut(neighbour));
            return role == Role::Fitting && surfaceOf(first).object != surfaceOf(second).object ? Weight::Fine
                                                                                                : Weight::None;
        }
        if (second != Cover::kNothing && !differ(first, second, ends)) return Weight::None;
        return view_.level ? Weight::Fine : weightFromTheSide(first, second, ends);
    }

    // The ground has a top and no bottom, and the building stands out from what is well behind it.
    Weight weightFromTheSide(uint32_t one, uint32_t other, const std::array<Vec2, 2>& ends) const {
        const Vec2 middle = (ends[0] + ends[1]) / 2.0;
        const double gap =
            other == Cover::kNothing ? kInfinity : patches_[one].depthAt(middle) - patches_[other].depthAt(middle);
        const Role nearer = roles_.ofObject(surfaceOf(gap < 0 ? other : one).object);
        if (nearer == Role::Ground && other == Cover::kNothing && ends[1].x <= ends[0].x) return Weight::None;
        return nearer != Role::Fitting && std::abs(gap) > 2 * metre_ * view_.magnification ? Weight::Profile
                                                                                           : Weight::Fine;
    }

    bool differ(uint32_t one, uint32_t other, const std::array<Vec2, 2>& ends) const {
        const Surface& a = surfaceOf(one);
        const Surface& b = surfaceOf(other);
        if (&a == &b) return false;
        const bool isFitting = roles_.ofObject(a.object) == Role::Fitting || roles_.ofObject(b.object) == Role::Fitting;
        if (a.material != b.material || (isFitting && a.part != b.part)) return true;
        const Cover::Patch& p = patches_[one];
        const Cover::Patch& q = patches_[other];
        if (glm::dot(p.plane.normal, q.plane.normal) < minSmoothCosine(a, b)) return true;
        return std::ranges::any_of(ends, [&](const Vec2& end) {
            return std::abs(p.depthAt(end) - q.depthAt(end)) * std::min(p.plane.normal.z, q.plane.normal.z) >
                   1.5 * sight_.grain;
        });
    }

    // Facets of a curve may meet at up to 35 degrees. Faces that are too broad to be facets, as at the ridge of a low
    // roof, make a fold at 5.
    double minSmoothCosine(const Surface& a, const Surface& b) const {
        const auto isBroad = [&](const Surface& surface) {
            return roles_.of(surface) == Role::Structure && surface.area > 1.5 * metre_ * surface.box.diagonal();
        };
        return isBroad(a) && isBroad(b) ? 0.996 : 0.82;
    }

    const Scene& scene_;
    const DrawingView& view_;
    const Sight& sight_;
    std::span<const Cover::Patch> patches_;
    const Roles& roles_;
    double metre_;
    std::vector<Cover::Span> open_;
    std::vector<Cover::Span> inside_;
    std::vector<Cover::Span> outside_;
};

// Joins collinear lines that overlap or touch into one.
void joinStrokes(std::vector<PenStroke>& strokes, double grain) {
    const auto lineOf = [&](const PenStroke& stroke) {
        return std::tuple(stroke.weight, std::round(stroke.way.x * 1e6), std::round(stroke.way.y * 1e6),
                          std::round(4 * stroke.offset / grain));
    };
    std::ranges::sort(strokes, {}, [&](const PenStroke& stroke) { return std::pair(lineOf(stroke), stroke.from); });
    size_t kept = 0;
    for (const PenStroke& stroke : strokes) {
        if (kept > 0 && lineOf(strokes[kept - 1]) == lineOf(stroke) && stroke.from < strokes[kept - 1].to + 5 * grain) {
            strokes[kept - 1].to = std::max(strokes[kept - 1].to, stroke.to);
        } else {
            strokes[kept++] = stroke;
        }
    }
    strokes.resize(kept);
}

std::vector<PenStroke> strokesOf(const LineworkInput& input, Progress& progress) {
    const Sight& sight = input.sight;
    constexpr size_t kGrain = 1024;
    const size_t count = sight.cover.patches().size();
    std::vector<std::vector<PenStroke>> parts((count + kGrain - 1) / kGrain);
    std::atomic<size_t> done = 0;
    forEachRun(count, kGrain, [&](size_t begin, size_t end) {
        EdgeJudge judge(input);
        for (size_t patch = begin; patch < end; ++patch) {
            progress.throwIfCancelled();
            judge.addEdgesOf(patch, parts[begin / kGrain]);
        }
        progress.report(double(done += end - begin) / double(count));
    });
    std::vector<PenStroke> strokes;
    for (const std::vector<PenStroke>& part : parts) strokes.insert(strokes.end(), part.begin(), part.end());
    for (const auto& [from, to, role] : sight.openCuts) {
        const double length = glm::distance(from, to);
        if (length > 0) addStroke(strokes, sight.window, weightOfCut(role), from, (to - from) / length, {0, length});
    }
    joinStrokes(strokes, sight.grain);
    return strokes;
}

}  // namespace

std::vector<DrawingSheet::Layer> lineworkOf(const LineworkInput& input, Progress& progress) {
    const Sight& sight = input.sight;
    progress.begin("Drawing lines");
    // In the order of Role, and then of Weight.
    std::vector<DrawingSheet::Layer> layers{{kStructureLayer, Vec3(0.16)},     {"cut-glass", {0.84, 0.91, 0.96}},
                                            {"cut-fittings", Vec3(0.93)},      {"cut-ground", Vec3(0.8)},
                                            {"edges", Vec3(0), kFinePen},      {"profiles", Vec3(0), kMediumPen},
                                            {"light-cuts", Vec3(0), kFinePen}, {kHeavyCutsLayer, Vec3(0), kHeavyPen}};
    // Below 1:100 the pens are finer, or they would close up the windows.
    const double thinning = std::clamp(std::sqrt(input.metre * input.view.magnification / 10), 0.6, 1.0);
    for (DrawingSheet::Layer& layer : layers) layer.width = std::round(100 * layer.width * thinning) / 100;
    for (const Cover::Patch& patch : sight.cover.patches().first(sight.cutPatches)) {
        const std::span<const Vec3> corners = sight.cover.cornersOf(patch);
        const std::vector<Vec3> kept =
            clipToBox(corners, {{Vec2(sight.window.low), -kInfinity}, {Vec2(sight.window.high), kInfinity}});
        if (kept.size() < 3) continue;
        layers[size_t(input.roles.of(input.scene.surfaces[patch.owner]))].paths.emplace_back(kept.begin(), kept.end());
    }
    for (const PenStroke& stroke : strokesOf(input, progress)) {
        layers[size_t(Role::Ground) + size_t(stroke.weight)].paths.push_back(
            {stroke.at(stroke.from), stroke.at(stroke.to)});
    }
    // The structure's fill goes over all but its own outline.
    std::rotate(layers.begin(), layers.begin() + 1, layers.end() - 1);
    std::reverse(layers.begin(), layers.begin() + 3);
    return layers;
}

}  // namespace bspwalk
