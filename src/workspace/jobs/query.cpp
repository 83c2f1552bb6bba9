#include "workspace/jobs/query.h"

#include "base/assertion.h"
#include "bsp/builder.h"
#include "bsp/cells.h"
#include "bsp/posed_queries.h"
#include "bsp/solid.h"
#include "paint/inspect/overlay_maker.h"
#include "scene/objects.h"

namespace bspwalk {
namespace {

void followLine(const Tree& tree, const Pose* pose, const Query& query, QueryAnswer& answer, Progress& progress) {
    const bool isRay = query.kind == QueryKind::Ray;
    answer.ray = {query.points[0], glm::normalize(query.points[1] - query.points[0])};
    QueryCost uncounted;
    if (isRay) answer.hit = shootPosedRay(tree, pose, answer.ray, answer.cost);
    for (const CellVisit& visit :
         isRay ? cellsOnRay(tree, answer.ray, answer.hit, uncounted) : cellsOnLine(tree, answer.ray, answer.cost)) {
        progress.throwIfCancelled();
        const Plane& plane = tree.nodes[visit.leaf.parent].plane;
        const Polytope parent = cellOf(tree, overlayBox(*tree.scene), visit.leaf.parent);
        answer.cells.push_back({visit, parent.partInFront(visit.leaf.side == Side::Front ? plane : plane.flipped())});
    }
}

void outlineFaces(const Scene& scene, const Pose* pose, std::span<const uint32_t> polygons, QueryAnswer& answer) {
    const Mesh& mesh = *scene.mesh;
    answer.faceCount = polygons.size();
    const std::map<uint32_t, const Moved*> away = movedPolygons(scene, pose);
    for (const uint32_t polygon : polygons.first(std::min(polygons.size(), QueryAnswer::kMaxFacesDrawn))) {
        const Transform toPose = away.contains(polygon) ? away.at(polygon)->toPose : Transform(1);
        std::vector<Vec3>& face = answer.faces.emplace_back();
        for (const Mesh::Corner& corner : mesh.cornersOf(mesh.polygons[polygon])) {
            face.push_back(moved(toPose, scene.frame.toScene(mesh.positions[corner.position])));
        }
    }
}

void searchBox(const Tree& tree, const Pose* pose, const Query& query, QueryAnswer& answer) {
    const Frame& frame = tree.scene->frame;
    const Box box = boxBetween(frame.toFile(query.points[0]), frame.toFile(query.points[1])).grown(query.margin);
    const Polytope drawn(box.grown(tree.scene->tolerance));
    for (const Polytope::Wall& wall : drawn.walls()) {
        for (Vec3& corner : answer.sides.emplace_back(wall.corners)) corner = frame.toScene(corner);
    }
    outlineFaces(*tree.scene, pose, posedPolygonsMeeting(tree, pose, box, answer.cost), answer);
}

void placeGuards(const BuiltTree& built, const Pose* pose, uint32_t object, QueryAnswer& answer, Progress& progress) {
    const Scene& whole = *built.tree().scene;
    std::vector<uint32_t> polygons;
    for (uint32_t i = 0; i < whole.mesh->polygons.size(); ++i) {
        if (whole.mesh->polygons[i].object == object) polygons.push_back(i);
    }
    outlineFaces(whole, pose, polygons, answer);
    const std::shared_ptr<const Mesh> mesh = pose != nullptr ? posedScene(whole, *pose, progress)->mesh : whole.mesh;
    const std::shared_ptr<const Scene> alone = sceneOfPolygons(*mesh, polygons, progress);
    const std::shared_ptr<const Tree> tree =
        buildTree(alone, *built.recipe.algorithm, withoutTangles(built.recipe.options), progress);
    const auto inWhole = [&](const Vec3& point) { return whole.frame.toScene(alone->frame.toFile(point)); };
    const Solid solid(*tree);
    answer.cost.nodesVisited = tree->nodes.size();
    answer.openEdges = solid.openEdges();
    if (const auto& edge = solid.longestOpenEdge()) {
        answer.longestOpenEdge = {inWhole(edge->from), inWhole(edge->to)};
        return;
    }
    const Solid::Description description = solid.describe(progress);
    answer.volume = description.volume;
    for (const Vec3& guard : description.guards) answer.guards.push_back(inWhole(guard));
}

}  // namespace

QueryAnswer answerQuery(const BuiltTree& built, const Pose* pose, const Query& query, Progress& progress) {
    BSPWALK_ASSERT(query.isWhole());
    QueryAnswer answer;
    if (query.kind == QueryKind::Guards) {
        placeGuards(built, pose, query.object.value_or(0), answer, progress);
    } else if (query.kind == QueryKind::Box) {
        searchBox(built.tree(), pose, query, answer);
    } else {
        followLine(built.tree(), pose, query, answer, progress);
    }
    return answer;
}

}  // namespace bspwalk
