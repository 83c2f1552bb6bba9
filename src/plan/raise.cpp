#include "plan/raise.h"

#include "base/assertion.h"
#include "geometry/polygon.h"
#include "scene/unit_evidence.h"

namespace bspwalk {
namespace {

using Quad = std::array<Vec3, 4>;

// Adds the quad as a polygon of the mesh, a surface and a face, all with the same index.
void addQuad(Scene& scene, Mesh& mesh, const Quad& quad, uint32_t material) {
    const auto index = uint32_t(scene.faces.size());
    BSPWALK_ASSERT(scene.surfaces.size() == index && scene.corners.size() == 4 * size_t{index});
    mesh.addPolygon(quad, material);
    scene.faces.push_back({index, 4 * index, 4, 0, 4});
    for (const Vec3& corner : quad) scene.corners.push_back(scene.frame.toScene(corner));
    scene.triangles.insert(scene.triangles.end(), {{{4 * index, 4 * index + 1, 4 * index + 2}, index},
                                                   {{4 * index, 4 * index + 2, 4 * index + 3}, index}});
    const std::span<const Vec3> corners = scene.cornersOf(index);
    scene.surfaces.push_back({Plane::through(corners[0], glm::normalize(areaVector(corners))), boxAround(corners),
                              area(corners), material, index, index, 2 * index, 2, index, 1});
    scene.surfaces.back().part = scene.partCount++;
}

std::shared_ptr<const Scene> raiseScene(const Plan& plan, double time, const Box& bounds) {
    const double usualHeight = plan.wallHeight();
    const double margin = 0.04 * bounds.diagonal();
    const Box whole{bounds.low - Vec3(margin, margin, 0), bounds.high + Vec3(margin, margin, usualHeight)};
    auto scene = std::make_shared<Scene>();
    Mesh mesh;
    mesh.up = scene->up = UpAxis::Z;
    scene->isRaisedPlan = true;
    scene->frame.origin = whole.centre();
    scene->core = scene->building = {-whole.size() / 2.0, whole.size() / 2.0};
    scene->tolerance = kRelativeTolerance * whole.diagonal();
    scene->unit = unitOfPlan(whole.size(), plan.height.has_value());
    scene->inputFaces = plan.segments.size() + 1;
    scene->creases = {{0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {3, 0, 1}};

    mesh.objects[0] = "floor";
    addQuad(*scene, mesh, {whole.corner(0), whole.corner(1), whole.corner(3), whole.corner(2)},
            mesh.addMaterial("floor", {0.70, 0.68, 0.64}));
    const std::array usual{mesh.addMaterial("wall", {0.95, 0.94, 0.91}), mesh.addMaterial("mover", kMoverColour)};
    for (size_t i = 0; i < plan.segments.size(); ++i) {
        const Segment& segment = plan.segments[i];
        uint32_t material = usual[segment.moves()];
        if (segment.colour || segment.opacity < 1) {
            material = mesh.addMaterial("", segment.colour.value_or(mesh.materials[material].colour), segment.opacity);
        }
        mesh.objects.push_back(segment.name.empty() ? "segment " + std::to_string(i) : segment.name);
        addQuad(*scene, mesh, wallOn(endsAt(segment.keys, time), segment.height.value_or(usualHeight)), material);
    }
    scene->bounds = boxAround(scene->corners);
    scene->mesh = std::make_shared<const Mesh>(std::move(mesh));
    return scene;
}

}  // namespace

std::shared_ptr<const Tree> raise(const Plan& plan, double time, const PlanTree& planTree, const Box& bounds) {
    const std::shared_ptr<const Scene> scene = raiseScene(plan, time, bounds);
    auto tree = std::make_shared<Tree>(
        Tree{.scene = scene, .algorithm = planTree.algorithm, .seed = planTree.seed, .seconds = planTree.seconds});
    const auto below = [](uint32_t child) { return child == kNoNode ? kNoNode : child + 1; };
    tree->nodes.push_back({scene->planeOf(0), planTree.nodes.empty() ? kNoNode : 1, kNoNode, 0, 1, 0, CutKind::Free});
    tree->fragments.push_back({0, 0, 4, false});
    tree->corners.assign(scene->corners.begin(), scene->corners.begin() + 4);

    for (const PlanNode& node : planTree.nodes) {
        tree->nodes.push_back({scene->frame.toScene(Plane{Vec3(node.normal, 0), node.offset}), below(node.front),
                               below(node.back), node.firstFragment + 1, node.fragmentCount, node.segmentsSplit,
                               node.kind});
    }
    for (const PlanFragment& fragment : planTree.fragments) {
        BSPWALK_ASSERT(fragment.segment < plan.segments.size());
        tree->fragments.push_back({fragment.segment + 1, uint32_t(tree->corners.size()), 4, false});
        for (const Vec3& corner : wallOn(fragment.ends, scene->surfaces[fragment.segment + 1].box.size().z)) {
            tree->corners.push_back(scene->frame.toScene(corner));
        }
    }
    return tree;
}

}  // namespace bspwalk
