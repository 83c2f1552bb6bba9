#pragma once

#include <set>
#include <string_view>

#include "scene/scene.h"

// These functions look at a scene object by object. Objects are numbered as in Mesh::objects.
namespace bspwalk {

// Returns each object's bounding box in scene coordinates. The box of an object with no face is empty.
std::vector<Box> boxesOfObjects(const Scene& scene);
std::vector<Box> boxesOfFaces(const Scene& scene);

// A PartIndex lists the surfaces and bounding box of each part, as Surface::part numbers them.
class PartIndex {
public:
    explicit PartIndex(const Scene& scene);

    std::span<const uint32_t> surfacesOf(uint32_t part) const {
        return std::span(surfaces_).subspan(starts_[part], starts_[part + 1] - starts_[part]);
    }

    std::vector<Box> boxes;  // empty for a part that has no face

private:
    std::vector<uint32_t> surfaces_;
    std::vector<uint32_t> starts_;
};

// Returns the materials that the file gives the object, or else the names of `looks` (in Mesh::materials), each once.
std::vector<std::string> materialsOfObject(const Mesh& mesh, std::optional<uint32_t> object,
                                           const std::set<uint32_t>& looks);

// Returns the objects that have this label, or whose element has this name or id. Several may match.
std::vector<uint32_t> objectsNamed(const Mesh& mesh, std::string_view name);

// Makes a scene of these polygons, with no materials and with a frame of its own. Objects keep their names but not
// their numbers. Throws Failure if no face has any area.
std::shared_ptr<const Scene> sceneOfPolygons(const Mesh& mesh, std::span<const uint32_t> polygons, Progress& progress);
// Makes a scene as sceneOfPolygons() does, from all the polygons of these objects.
std::shared_ptr<const Scene> sceneOfObjects(const Mesh& mesh, std::span<const uint32_t> objects, Progress& progress);

}  // namespace bspwalk
