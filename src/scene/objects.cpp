#include "scene/objects.h"

#include <numeric>

namespace bspwalk {

std::vector<Box> boxesOfObjects(const Scene& scene) {
    std::vector<Box> boxes(scene.mesh->objects.size());
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        boxes[scene.surfaceOf(face).object].add(boxAround(scene.cornersOf(face)));
    }
    return boxes;
}

std::vector<Box> boxesOfFaces(const Scene& scene) {
    std::vector<Box> boxes(scene.faces.size());
    for (uint32_t face = 0; face < boxes.size(); ++face) boxes[face] = boxAround(scene.cornersOf(face));
    return boxes;
}

PartIndex::PartIndex(const Scene& scene) : boxes(scene.partCount), starts_(scene.partCount + 2) {
    for (const Surface& surface : scene.surfaces) starts_[surface.part + 2] += surface.faceCount > 0;
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    surfaces_.resize(starts_.back());
    for (uint32_t index = 0; index < scene.surfaces.size(); ++index) {
        const Surface& surface = scene.surfaces[index];
        if (surface.faceCount == 0) continue;
        surfaces_[starts_[surface.part + 1]++] = index;
        boxes[surface.part].add(surface.box);
    }
}

std::vector<std::string> materialsOfObject(const Mesh& mesh, std::optional<uint32_t> object,
                                           const std::set<uint32_t>& looks) {
    const Element* element = object && !mesh.facts.elements.empty() ? &mesh.facts.elements[*object] : nullptr;
    std::vector<std::string> names = element != nullptr ? element->materials : std::vector<std::string>();
    if (names.empty()) {
        for (const uint32_t look : looks) names.push_back(mesh.materials[look].name);
        // An IFC's element with no style is given a look that is named after its type.
        if (element != nullptr) std::erase_if(names, [](const std::string& name) { return name.starts_with("Ifc"); });
    }
    std::set<std::string> seen{""};
    std::erase_if(names, [&](const std::string& name) { return !seen.insert(name).second; });
    return names;
}

std::vector<uint32_t> objectsNamed(const Mesh& mesh, std::string_view name) {
    std::vector<uint32_t> objects;
    for (uint32_t object = 0; object < mesh.objects.size(); ++object) {
        const Element* element = mesh.facts.elements.empty() ? nullptr : &mesh.facts.elements[object];
        if (mesh.objects[object] == name || (element != nullptr && (element->name == name || element->id == name))) {
            objects.push_back(object);
        }
    }
    return objects;
}

std::shared_ptr<const Scene> sceneOfPolygons(const Mesh& mesh, std::span<const uint32_t> polygons, Progress& progress) {
    Mesh part;
    part.up = mesh.up;
    std::vector<Vec3> outline;
    uint32_t object = Mesh::kNone;
    for (const uint32_t index : polygons) {
        const Mesh::Polygon& polygon = mesh.polygons.at(index);
        if (polygon.object != object) part.objects.push_back(mesh.objects[object = polygon.object]);
        outline.clear();
        for (const Mesh::Corner& corner : mesh.cornersOf(polygon)) outline.push_back(mesh.positions[corner.position]);
        part.addPolygon(outline);
    }
    return makeScene(std::move(part), {}, progress);
}

std::shared_ptr<const Scene> sceneOfObjects(const Mesh& mesh, std::span<const uint32_t> objects, Progress& progress) {
    std::vector<bool> wanted(mesh.objects.size());
    for (const uint32_t object : objects) wanted.at(object) = true;
    std::vector<uint32_t> polygons;
    for (uint32_t index = 0; index < mesh.polygons.size(); ++index) {
        if (wanted[mesh.polygons[index].object]) polygons.push_back(index);
    }
    return sceneOfPolygons(mesh, polygons, progress);
}

}  // namespace bspwalk
