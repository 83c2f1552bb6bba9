#include "drawing/sight.h"

#include <algorithm>

#include "bsp/back_to_front.h"
#include "bsp/ray_query.h"
#include "bsp/section.h"
#include "geometry/polygon.h"

namespace bspwalk {
namespace {

class VisibilitySolver {
public:
    VisibilitySolver(const Tree& tree, DrawingView view, const Roles& roles, Sight& sight, Progress& progress)
        : tree_(tree), scene_(*tree.scene), view_(std::move(view)), roles_(roles), sight_(sight), progress_(progress) {
        given_ = view_.limits;
        for (Plane& limit : view_.limits) limit = nudged(scene_, limit);
    }

    // What is kept is convex, so the cuts that face the reader hide all else, and not each other.
    void addCuts() {
        progress_.begin("Cutting");
        for (const Role role : {Role::Structure, Role::Fitting, Role::Ground}) {
            // A section fills each place once, so a hidden part must not get the chance to take it from a whole object.
            for (const bool hasHiddenParts : {false, true}) addCutsOf(role, hasHiddenParts);
        }
        sight_.cutPatches = sight_.cover.patches().size();
    }

    void addFragments() {
        progress_.begin("Removing hidden lines");
        std::vector<uint32_t> order;
        forEachBackToFrontAlong(tree_, -view_.toward,
                                [&](const Fragment& one) { order.push_back(&one - tree_.fragments.data()); });
        std::ranges::reverse(order);
        std::vector<uint32_t> companies(order.size(), 1);  // how many fragments share each one's turn
        for (const Node& node : tree_.nodes) {
            if (node.isTangle()) {
                std::fill_n(companies.begin() + node.firstFragment, node.fragmentCount, node.fragmentCount);
            }
        }
        for (size_t done = 0; done < order.size();) {
            progress_.report(double(done) / double(order.size()));
            const std::span<uint32_t> company = std::span(order).subspan(done, companies[order[done]]);
            if (company.size() > 1) sortNearestFirst(company);
            for (const uint32_t fragment : company) {
                const Surface& surface = scene_.surfaceOf(tree_.fragments[fragment].face);
                add(tree_.cornersOf(tree_.fragments[fragment]), surface.plane, surface, nullptr);
            }
            endTurn();
            done += company.size();
        }
    }

private:
    void addCutsOf(Role role, bool hasHiddenParts) {
        std::vector<bool> others;
        for (uint32_t object = 0; object < scene_.mesh->objects.size(); ++object) {
            others.push_back(roles_.ofObject(object) != role || roles_.hasHiddenParts(object) != hasHiddenParts);
        }
        if (std::ranges::find(others, false) == others.end()) return;
        for (size_t i = 0; i < given_.size(); ++i) {
            progress_.report(int(role) / 4.0);
            if (glm::dot(given_[i].normal, view_.toward) < 1e-6) continue;
            addSection(findSection(tree_, given_[i], others), view_.limits[i]);
        }
    }

    void addSection(const Section& section, const Plane& limit) {
        for (const Cap& cap : section.caps) {
            add(cap.corners, limit, surfaceAround(cap), &limit);
            endTurn();
        }
        for (const Slice& line : section.lines) {
            const Role role = roles_.of(scene_.surfaceOf(line.face));
            corners_ = {line.from, line.to};
            view_.clip(corners_, &limit);
            if (role == Role::Hidden || corners_.size() < 2) continue;
            const auto along = [&](const Vec3& point) { return glm::dot(point, line.to - line.from); };
            const auto [from, to] = std::ranges::minmax(corners_, {}, along);
            sight_.openCuts.push_back({view_.onPaper(from), view_.onPaper(to), role});
        }
    }

    // Parts of one object that touch share an outline, and so a cap's own face may be another part's.
    const Surface& surfaceAround(const Cap& cap) const {
        const Surface& given = scene_.surfaceOf(cap.face);
        if (!roles_.hasHiddenParts(given.object)) return given;
        const auto surfaceOf = [&](const Hit& hit) -> const Surface& {
            return scene_.surfaceOf(tree_.fragments[hit.fragment].face);
        };
        const Ray ray{meanCorner(cap.corners), -glm::normalize(areaVector(cap.corners))};
        QueryCost cost;
        const std::optional<Hit> exit = shootRay(tree_, ray, cost, [&](const Hit& hit) {
            return surfaceOf(hit).object == given.object && glm::dot(surfaceOf(hit).plane.normal, ray.direction) > 0;
        });
        return exit ? surfaceOf(*exit) : given;
    }

    void sortNearestFirst(std::span<uint32_t> fragments) {
        std::vector<std::pair<double, uint32_t>> farnesses;
        for (const uint32_t fragment : fragments) {
            load(tree_.cornersOf(tree_.fragments[fragment]), nullptr);
            farnesses.emplace_back(-boxAround(corners_).high.z, fragment);
        }
        std::ranges::sort(farnesses);
        for (size_t i = 0; i < fragments.size(); ++i) fragments[i] = farnesses[i].second;
    }

    void load(std::span<const Vec3> corners, const Plane* ownLimit) {
        corners_.assign(corners.begin(), corners.end());
        view_.clip(corners_, ownLimit);
        for (Vec3& corner : corners_) corner = view_.onPaper(corner);
    }

    void add(std::span<const Vec3> corners, const Plane& plane, const Surface& surface, const Plane* ownLimit) {
        if (std::abs(glm::dot(plane.normal, view_.toward)) < 1e-6 || roles_.of(surface) == Role::Hidden) return;
        load(corners, ownLimit);
        sight_.cover.add(corners_, {view_.onPaper(plane), turn_, uint32_t(&surface - scene_.surfaces.data())});
    }

    void endTurn() {
        sight_.cover.endTurn();
        ++turn_;
    }

    const Tree& tree_;
    const Scene& scene_;
    DrawingView view_;          // with its limits where a section really cuts
    std::vector<Plane> given_;  // the limits as they were asked for
    const Roles& roles_;
    Sight& sight_;
    Progress& progress_;
    uint32_t turn_ = 0;
    std::vector<Vec3> corners_;
};

}  // namespace

bool Sight::shows(const Vec3& point, double allowance) const {
    if (!window.contains(Vec3(Vec2(point), 0))) return false;
    std::vector<Cover::Span> spans;
    cover.trace(point, point, spans);
    return spans[0].patch == Cover::kNothing || cover.patches()[spans[0].patch].depthAt(point) <= point.z + allowance;
}

Sight lookAt(const Tree& tree, const DrawingView& view, const Roles& roles, const Box& window, Progress& progress) {
    constexpr double kFinestGrain = 0.015;  // a tenth of a fine line
    const double grain = std::max(kFinestGrain, 2 * tree.scene->tolerance * view.magnification);
    // The window's own edge is then no patch's.
    const Box wider = window.grown(1 + 4 * grain);
    Sight sight{window, grain, Cover(wider, grain / 4, tree.fragments.size())};
    VisibilitySolver looker(tree, view, roles, sight, progress);
    looker.addCuts();
    looker.addFragments();
    return sight;
}

}  // namespace bspwalk
