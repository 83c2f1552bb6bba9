#include "scene/scene.h"

#include <algorithm>
#include <cmath>

#include "base/assertion.h"
#include "base/failure.h"
#include "base/parallel.h"
#include "geometry/polygon.h"
#include "scene/attributes.h"
#include "scene/building_box.h"
#include "scene/merge.h"
#include "scene/surfaces.h"
#include "scene/topology.h"
#include "scene/unit_evidence.h"
#include "scene/up_axis.h"

namespace bspwalk {
namespace {

void append(Scene& scene, const FaceList& list) {
    BSPWALK_ASSERT(list.attributes.empty() || list.attributes.size() == list.corners.size());
    for (Face face : list.faces) {
        face.firstCorner += scene.corners.size();
        face.firstCrease += scene.creases.size();
        scene.faces.push_back(face);
    }
    scene.corners.insert(scene.corners.end(), list.corners.begin(), list.corners.end());
    scene.creases.insert(scene.creases.end(), list.creases.begin(), list.creases.end());
    scene.attributes.insert(scene.attributes.end(), list.attributes.begin(), list.attributes.end());
}

std::vector<FaceList> mergeSurfaces(const MergeInput& input, Progress& progress) {
    constexpr size_t kGrain = 2048;
    const size_t count = input.surfaces.size();
    std::vector<FaceList> lists((count + kGrain - 1) / kGrain);
    std::atomic<size_t> done = 0;
    forEachRun(count, kGrain, [&](size_t begin, size_t end) {
        lists[begin / kGrain] = mergeTriangles(input, begin, end);
        progress.report(0.5 + 0.5 * double(done += end - begin) / double(count));
    });
    return lists;
}

void keepOnlyRectangles(Scene& scene) {
    std::vector<Face> kept;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        if (scene.isRectangle(face)) kept.push_back(scene.faces[face]);
    }
    if (kept.empty()) throw Failure("no face is an axis-parallel rectangle, so keeping only those leaves nothing");
    scene.faces = std::move(kept);
    scene.inputFaces = scene.faces.size();
    scene.onlyOrthogonal = true;
}

}  // namespace

std::optional<uint32_t> Scene::faceAt(const Surface& surface, const Vec3& point, double margin) const {
    for (uint32_t face = surface.firstFace; face < surface.firstFace + surface.faceCount; ++face) {
        if (covers(cornersOf(face), surface.plane.normal, point, margin)) return face;
    }
    return std::nullopt;
}

Attributes Scene::attributesAt(uint32_t face, const Vec3& point) const {
    if (attributes.empty()) return {planeOf(face).normal, {}, materialOf(face).colour};
    BSPWALK_ASSERT(attributes.size() == corners.size());
    const Surface& surface = surfaceOf(face);
    if (surface.faceCount > 1 && !covers(cornersOf(face), surface.plane.normal, point, 2 * tolerance)) {
        face = faceAt(surface, point, 2 * tolerance).value_or(face);
    }
    const Face& whole = faces[face];
    return interpolate(cornersOf(face), {&attributes[whole.firstCorner], whole.cornerCount}, point);
}

bool Scene::isRectangle(uint32_t face) const {
    const int axis = planeOf(face).axis();
    if (axis < 0 || faces[face].cornerCount != 4) return false;
    const Vec3 size = boxAround(cornersOf(face)).size();
    const double width = size[(axis + 1) % 3];
    const double height = size[(axis + 2) % 3];
    return std::min(width, height) > 4 * tolerance &&
           width * height - area(cornersOf(face)) <= 2 * tolerance * (width + height);
}

std::shared_ptr<const Scene> makeScene(Mesh mesh, const SceneOptions& options, Progress& progress) {
    progress.begin("Merging faces");
    const char* const nothingToDraw = "no face has any area";
    auto scene = std::make_shared<Scene>();
    std::vector<Triangle> triangles = triangulate(mesh);
    if (triangles.empty()) throw Failure(nothingToDraw);
    const Placement placement = place(mesh, triangles);
    scene->frame = placement.frame;
    scene->core = placement.core;
    scene->tolerance = kRelativeTolerance * scene->core.diagonal();
    scene->inputFaces = mesh.polygons.size();
    progress.report(0.1);

    Topology topology = connect(mesh, std::move(triangles), scene->frame, scene->tolerance);
    if (topology.triangles.empty()) throw Failure(nothingToDraw);
    progress.report(0.3);
    addSmoothNormals(mesh, topology);
    const AttributeSource source(mesh, scene->frame);
    const SurfaceMap map = findSurfaces(mesh, topology, source, scene->tolerance, scene->surfaces);
    BSPWALK_ASSERT(map.members.size() == topology.triangles.size());
    for (const Surface& surface : scene->surfaces) {
        scene->partCount = std::max(scene->partCount, surface.part + 1);
        scene->hasOneSidedFaces |= mesh.materials[surface.material].isOneSided;
        scene->hasEmission |= mesh.materials[surface.material].isEmissive();
    }
    progress.report(0.5);

    for (FaceList& list : mergeSurfaces({mesh, topology, source, scene->surfaces, map, scene->tolerance}, progress)) {
        append(*scene, list);
        list = {};
    }
    scene->triangles.reserve(map.members.size());
    for (const uint32_t member : map.members) scene->triangles.push_back(topology.triangles[member]);
    scene->bounds = boxAround(scene->corners);
    scene->up = options.up ? *options.up : believedVertical(*scene, mesh);
    scene->building = findBuilding(*scene);
    scene->unit = findUnit(*scene, mesh);
    scene->mesh = std::make_shared<const Mesh>(std::move(mesh));
    if (options.onlyOrthogonal) keepOnlyRectangles(*scene);
    for (uint32_t face = 0; face < scene->faces.size(); ++face) {
        Surface& surface = scene->surfaces[scene->faces[face].surface];
        if (surface.faceCount++ == 0) surface.firstFace = face;
        BSPWALK_ASSERT(face + 1 == surface.firstFace + surface.faceCount);
    }
    return scene;
}

}  // namespace bspwalk
