#include "paint/inspect/cut_chooser.h"

#include "geometry/outliers.h"
#include "paint/inspect/overlay_maker.h"

namespace bspwalk {
namespace {

constexpr int kRaysToARound = 1200;
constexpr int kRaysToAFrame = 40;
constexpr double kSurveyMargin = 1.1;  // so that a cut is there before the camera turns to it
constexpr float kFadeToAFrame = 0.1F;

// Lengths on screen are in heights of the picture. This is the side of the square that one ray stands for.
double raySpacingOf(const Shot& shot) { return kSurveyMargin * std::sqrt(shot.viewport.aspect() / kRaysToARound); }

// Roberts's R2 sequence, of which any run covers the picture evenly.
Vec2 placeOfRay(int ray) { return 2.0 * glm::fract(0.5 + Vec2(0.7548776662, 0.5698402910) * double(ray)) - 1.0; }

}  // namespace

bool CutChooser::follow(const PaintModel& model, const TreeIndex& index, const Shot& shot, const Sight& sight,
                        bool isAfresh) {
    const Camera& camera = shot.camera;
    const Camera last = std::exchange(last_, camera);
    isAfresh |= glm::distance(camera.eye, last.eye) > 0.5 * usualDistance_ ||
                glm::dot(camera.ahead(), last.ahead()) < 0.8 || camera.orthographic != last.orthographic;
    const auto isOutOfDate = [&] { return camera != surveyed_ || shot.viewport.aspect() != aspect_; };
    if (isAfresh) {
        cuts_.clear();
        tallies_.clear();
        raysCast_ = 0;
    }
    if (raysCast_ > 0 || isAfresh || isOutOfDate()) {
        if (raysCast_ == 0) std::tie(surveyed_, aspect_) = std::pair(camera, shot.viewport.aspect());
        cast(*model.tree, shot, sight, isAfresh ? kRaysToARound : kRaysToAFrame);
    }
    if (raysCast_ >= kRaysToARound) choose(model, index, shot);
    const bool hasFaded = fade(isAfresh ? 1 : kFadeToAFrame);
    isSettled_ = raysCast_ == 0 && !isOutOfDate() && (isAfresh || !hasFaded);
    return isAfresh || hasFaded;
}

void CutChooser::cast(const Tree& tree, const Shot& shot, const Sight& sight, int rays) {
    const Scene& scene = *tree.scene;
    const Camera& camera = shot.camera;
    const std::vector<Plane> cutters = shot.cutaway.planes(scene);
    for (const int end = raysCast_ + rays; raysCast_ < end; ++raysCast_) {
        const Ray ray = camera.rayAt(placeOfRay(raysCast_) * Vec2(shot.viewport.aspect(), 1) * kSurveyMargin);
        Stretch stretch = clipToBox(ray, {0, kInfinity}, overlayBox(scene));
        for (const Plane& cutter : cutters) stretch = clipBehind(ray, stretch, cutter);
        if (!(stretch.from < stretch.to)) continue;
        std::optional<Vec3> normal;
        if (const auto seen = shot.style.cuts.xRay ? std::nullopt : sight(ray); seen && seen->first <= stretch.to) {
            stretch.to = std::max(seen->first, stretch.from);
            normal = scene.planeOf(seen->second).normal;
        }
        const double depth = camera.orthographic ? glm::distance(camera.eye, camera.target) : stretch.to;
        tally(tree, ray, stretch, normal, raySpacingOf(shot) * camera.halfHeight() * depth);
    }
}

// `normal` is that of the face at the ray's end, if there is one. A plane within `slack` of that end counts as there.
void CutChooser::tally(const Tree& tree, const Ray& ray, Stretch stretch, const std::optional<Vec3>& normal,
                       double slack) {
    const double tolerance = 2 * tree.scene->tolerance;
    for (std::vector<std::pair<uint32_t, Stretch>> stack{{0, stretch}}; !stack.empty();) {
        const auto [at, part] = stack.back();
        stack.pop_back();
        if (at == kNoNode) continue;
        const Node& node = tree.nodes[at];
        const auto count = [&, number = at](float Tally::*member, double weight, double distance) {
            Tally& own = tallies_[number];
            own.*member += float(weight);
            own.distances += float(weight * distance);
        };
        if (node.isTangle()) {
            count(&Tally::upon, 1, part.from);
            continue;
        }
        const double near = node.plane.signedDistance(ray.at(part.from));
        const double far = node.plane.signedDistance(ray.at(part.to));
        const bool crosses = (near > 0) != (far > 0) && std::abs(far) > tolerance;
        const double crossing = crosses ? std::lerp(part.from, part.to, near / (near - far)) : part.to;
        if (normal && part.to == stretch.to && std::abs(far) < slack) {
            const double sine = glm::length(glm::cross(*normal, node.plane.normal));
            if (std::abs(far) < slack * sine) count(&Tally::beside, 1, part.to);
            if (sine < 0.1 && std::abs(far) <= tolerance) count(&Tally::upon, 1, part.to);
        } else if (crosses) {
            count(&Tally::through, 1, crossing);
        }
        stack.emplace_back(near > 0 ? node.front : node.back, Stretch{part.from, crossing});
        if (crosses) stack.emplace_back(near > 0 ? node.back : node.front, Stretch{crossing, part.to});
    }
}

void CutChooser::choose(const PaintModel& model, const TreeIndex& index, const Shot& shot) {
    constexpr double kInkBudget = 30;  // of lines, in heights of the picture
    constexpr size_t kMaxCuts = 40;
    constexpr size_t kMaxGrids = 3;
    constexpr double kLeadOfTheShown = 2.5;
    const Tree& tree = *model.tree;
    const CutDisplay& display = shot.style.cuts;
    const Selection& selection = shot.inspection.selection;
    const uint32_t top = selection.isolated && selection.node != kNoNode ? selection.node : index.root;
    const double weightOfSplits = display.colouring == CutColouring::FacesSplit ? 4 : 0.15;
    struct Ranked {
        double worth;
        uint32_t node;
        double ink;
        double distance;
        bool isInTheAir;
    };
    std::vector<Ranked> ranked;
    double best = 0;
    const double spacing = raySpacingOf(shot);
    for (const auto& [node, own] : tallies_) {
        if (!index.isWithin(node, top) || !display.takesIn(0, tree.nodes[node].kind)) continue;
        const double line = spacing * own.beside;
        const double sheet = spacing * std::sqrt(own.through);
        const double wall = spacing * std::sqrt(own.upon);
        const bool isShown =
            std::ranges::any_of(cuts_, [id = node](const ChosenCut& cut) { return cut.node == id && cut.isWanted; });
        const double worth =
            (line + sheet + wall) * (1 + weightOfSplits * std::log2(1.0 + tree.nodes[node].facesSplit));
        best = std::max(best, worth);
        ranked.push_back({worth * (isShown ? kLeadOfTheShown : 1), node,
                          (line + 2 * sheet + 2 * wall) * (isShown ? 0.8 : 1),
                          own.distances / (own.through + own.upon + own.beside), sheet > 0.3 && sheet > 2 * wall});
    }
    tallies_.clear();
    raysCast_ = 0;
    std::ranges::sort(ranked, std::greater(), [](const Ranked& one) { return std::pair(one.worth, one.node); });

    double ink = 0;
    size_t taken = 0;
    while (taken < std::min(ranked.size(), kMaxCuts) && ink < kInkBudget) ink += ranked[taken++].ink;
    ranked.resize(taken);
    const auto isOf = [](const ChosenCut& cut, const Ranked& one) {
        return cut.node == one.node && (!cut.hasGrid || std::abs(std::log2(one.distance / cut.distance)) < 1.5);
    };
    size_t grids = 0;
    for (ChosenCut& cut : cuts_) {
        cut.isWanted = std::ranges::any_of(ranked, [&](const Ranked& one) { return isOf(cut, one); });
        grids += size_t{cut.isWanted && cut.hasGrid};
    }
    std::vector<double> distances{1e-3 * tree.scene->building.diagonal()};
    for (const Ranked& one : ranked) {
        distances.push_back(one.distance);
        if (std::ranges::any_of(cuts_, [&](const ChosenCut& cut) { return isOf(cut, one); })) continue;
        const bool hasGrid = one.isInTheAir && grids < kMaxGrids;
        grids += size_t{hasGrid};
        cuts_.push_back({one.node, std::make_shared<const CutShape>(model, one.node, overlayBox(*tree.scene)),
                         one.distance, hasGrid, float(one.worth / best), 0});
    }
    usualDistance_ = ranked.empty() ? tree.scene->building.diagonal() : median(std::move(distances));
}

bool CutChooser::fade(float step) {
    bool hasChanged = false;
    for (ChosenCut& cut : cuts_) {
        const float strength = std::clamp(cut.strength + (cut.isWanted ? step : -step), 0.0F, 1.0F);
        hasChanged |= std::exchange(cut.strength, strength) != strength;
    }
    std::erase_if(cuts_, [](const ChosenCut& cut) { return cut.strength == 0; });
    return hasChanged;
}

}  // namespace bspwalk
