#pragma once

#include <set>
#include <string_view>

#include "scene/scene.h"

// A scene object by object. They are numbered as in Mesh::objects.
namespace bspwalk {

// In scene coordinates; empty for an object that has no face.
std::vector<Box> boxesOfObjects(const Scene& scene);
std::vector<Box> boxesOfFaces(const Scene& scene);

// A scene part by part, as Surface::part numbers them.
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

// What the file says that the object is made of, or else the names of the looks that it has; each once.
std::vector<std::string> materialsOfObject(const Mesh& mesh, std::optional<uint32_t> object,
                                           const std::set<uint32_t>& looks);

// By their label, or their element's name or id. Names may repeat.
std::vector<uint32_t> objectsNamed(const Mesh& mesh, std::string_view name);

// The bare shape of these polygons, with no materials, in a frame of its own. Objects keep their names but not their
// numbers. Throws Failure if no face has any area.
std::shared_ptr<const Scene> sceneOfPolygons(const Mesh& mesh, std::span<const uint32_t> polygons, Progress& progress);
// The same, of all the polygons of these objects.
std::shared_ptr<const Scene> sceneOfObjects(const Mesh& mesh, std::span<const uint32_t> objects, Progress& progress);

}  // namespace bspwalk
