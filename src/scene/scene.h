#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/progress.h"
#include "geometry/box.h"
#include "geometry/plane.h"
#include "geometry/trapezoids.h"
#include "scene/frame.h"
#include "scene/mesh.h"
#include "scene/unit.h"

namespace bspwalk {

// These are the vertex attributes, which may vary across a face.
struct Attributes {
    glm::vec3 normal{0};  // on the side that the face's own normal is
    glm::vec2 uv{0};
    glm::vec3 colour{1};  // in lit shading; multiplies the texture, if there is one
    glm::vec2 emissionUv{0};
};

// Connected, coplanar triangles of one material and part: a wall, say, whatever its outline.
struct Surface {
    Plane plane;  // exactly axis-parallel if the surface is so within tolerance
    Box box;
    double area = 0;
    uint32_t material = 0;
    uint32_t object = 0;
    uint32_t firstPolygon = 0;   // the earliest in the file
    uint32_t firstTriangle = 0;  // in Scene::triangles
    uint32_t triangleCount = 0;
    uint32_t firstFace = 0;
    uint32_t faceCount = 0;
    uint32_t part = 0;  // see findParts()
};

// A convex part of a surface, wound about its normal.
struct Face {
    uint32_t surface;
    uint32_t firstCorner;
    uint32_t cornerCount;
    uint32_t firstCrease = 0;
    uint32_t creaseCount = 0;
};

// A model made ready for building: convex faces in scene coordinates. It never changes once made.
struct Scene {
    std::shared_ptr<const Mesh> mesh;
    Frame frame;
    Box core;      // around all but far outliers; centred on the origin
    Box bounds;    // around everything
    Box building;  // the core without its outlying grounds
    double tolerance = 0;
    UpAxis up = UpAxis::Y;
    Unit unit;  // the file's or the evidence's; the user's comes on top of this
    bool onlyOrthogonal = false;
    bool isRaisedPlan = false;
    size_t inputFaces = 0;  // the file's faces, or as many rectangles as `onlyOrthogonal` kept

    std::vector<Surface> surfaces;
    std::vector<Triangle> triangles;  // the file's that have an area, grouped by surface
    std::vector<Face> faces;
    std::vector<Vec3> corners;
    std::vector<EdgeSpan> creases;       // where edges are folds or borders; corners count from the face's first
    std::vector<Attributes> attributes;  // for each corner; empty if the model has none
    uint32_t partCount = 0;
    bool hasOneSidedFaces = false;
    bool hasEmission = false;

    double seamTolerance() const { return kSeamShare * tolerance; }
    std::span<const Vec3> cornersOf(uint32_t face) const {
        return {&corners[faces[face].firstCorner], faces[face].cornerCount};
    }
    std::span<const EdgeSpan> creasesOf(uint32_t face) const {
        return std::span(creases).subspan(faces[face].firstCrease, faces[face].creaseCount);
    }
    std::span<const Triangle> trianglesOf(const Surface& surface) const {
        return std::span(triangles).subspan(surface.firstTriangle, surface.triangleCount);
    }
    const Surface& surfaceOf(uint32_t face) const { return surfaces[faces[face].surface]; }
    const Plane& planeOf(uint32_t face) const { return surfaceOf(face).plane; }
    const Material& materialOf(uint32_t face) const { return mesh->materials[surfaceOf(face).material]; }

    // Returns the surface's first face that covers a point of its plane, to within `margin`.
    std::optional<uint32_t> faceAt(const Surface& surface, const Vec3& point, double margin) const;
    // Interpolates the attributes at a point, which may lie on any face of the same surface as `face`.
    Attributes attributesAt(uint32_t face, const Vec3& point) const;
    // Returns whether the face is a rectangle with its edges along the building's axes.
    bool isRectangle(uint32_t face) const;
};

inline Vec3 upDirection(const Scene& scene) { return scene.frame.directionToScene(unitVector(int(scene.up))); }

struct SceneOptions {
    std::optional<UpAxis> up;  // overrides the format's, and the guess
    bool onlyOrthogonal = false;
    bool usesIfcConverter = false;  // for loadScene(): every shape of an IFC file is IfcConvert's
    // A model in a ZIP may also read from these folders. Only loadScene() uses them.
    std::vector<std::string> foldersAllowed;

    bool operator==(const SceneOptions&) const = default;
};

// Triangulates and welds the mesh, and merges it into convex faces. Throws Failure if no face is left.
std::shared_ptr<const Scene> makeScene(Mesh mesh, const SceneOptions& options, Progress& progress);

}  // namespace bspwalk
