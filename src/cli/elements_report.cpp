#include "cli/elements_report.h"

#include <fmt/core.h>

#include <set>

#include "building/storeys.h"
#include "geometry/polygon.h"
#include "scene/objects.h"
#include "scene/thing_keys.h"

namespace bspwalk {
namespace {

struct ObjectShape {
    double area = 0;
    Box box;  // in the file's coordinates
    std::set<uint32_t> materials;
};

std::vector<ObjectShape> shapesOfObjects(const Scene& scene) {
    std::vector<ObjectShape> shapes(scene.mesh->objects.size());
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        ObjectShape& shape = shapes[scene.surfaceOf(face).object];
        shape.area += area(scene.cornersOf(face));
        shape.materials.insert(scene.surfaceOf(face).material);
        for (const Vec3& corner : scene.cornersOf(face)) shape.box.add(scene.frame.toFile(corner));
    }
    return shapes;
}

Report wordOrNull(const std::string& word) { return word.empty() ? Report() : Report(word); }
Report nameOfStorey(const Facts& facts, int storey) {
    return storey < 0 ? Report() : Report(facts.storeys[storey].name);
}

void addProperties(Report& entry, const Facts& facts, std::span<const uint32_t> propertySets) {
    Report values = Report::object();
    Report units = Report::object();
    for (const uint32_t index : propertySets) {
        const PropertySet& set = facts.propertySets[index];
        for (const Property& property : set.properties) {
            Report& value = values[set.name][property.name] = nullptr;
            if (const auto* flag = std::get_if<bool>(&property.value)) value = *flag;
            if (const auto* number = std::get_if<double>(&property.value)) value = *number;
            if (const auto* text = std::get_if<std::string>(&property.value)) value = *text;
            if (!property.unit.empty()) {
                units[set.name][property.name] = property.unit;
            } else if (units.contains(set.name)) {
                units[set.name].erase(property.name);
            }
        }
    }
    entry["properties"] = std::move(values);
    entry["property_units"] = std::move(units);
}

Report listElements(const Scene& scene) {
    const Mesh& mesh = *scene.mesh;
    const std::vector<std::string> keys = keysOfObjects(mesh);
    const std::vector<ObjectShape> shapes = shapesOfObjects(scene);
    Report elements = Report::array();
    for (size_t object = 0; object < shapes.size(); ++object) {
        const auto& [size, box, materials] = shapes[object];
        if (box.empty()) continue;
        const Element element =
            mesh.facts.elements.empty() ? Element{.name = mesh.objects[object]} : mesh.facts.elements[object];

        elements.push_back({{"id", keys[object]},
                            {"name", element.name},
                            {"type", wordOrNull(element.type)},
                            {"predefined_type", wordOrNull(element.predefinedType)},
                            {"storey", nameOfStorey(mesh.facts, element.storey)},
                            {"area", size},
                            {"low", {box.low.x, box.low.y, box.low.z}},
                            {"high", {box.high.x, box.high.y, box.high.z}},
                            {"materials", materialsOfObject(mesh, object, materials)}});
        addProperties(elements.back(), mesh.facts, element.propertySets);
        if (element.type.starts_with("IfcDoor")) elements.back()["operation"] = wordOrNull(element.operation);
    }
    return elements;
}

Report listStoreys(const Scene& scene, double metresToAUnit) {
    Report storeys = Report::array();
    for (const Level& level : levelsOf(scene, metresToAUnit)) {
        const double elevation = level.named < 0 ? level.height + scene.frame.origin[int(scene.up)]
                                                 : scene.mesh->facts.storeys[level.named].elevation;
        storeys.push_back({{"name", level.name}, {"elevation", elevation}});
    }
    return storeys;
}

}  // namespace

Report reportOfElements(const Scene& scene, double metresToAUnit) {
    const Facts& facts = scene.mesh->facts;
    Report rooms = Report::array();
    for (const Room& room : facts.rooms) {
        rooms.push_back({{"id", room.id},
                         {"name", room.name},
                         {"number", wordOrNull(room.number)},
                         {"storey", nameOfStorey(facts, room.storey)},
                         {"area", room.area}});
        addProperties(rooms.back(), facts, room.propertySets);
    }
    Report report = Report::object();
    report["elements"] = listElements(scene);
    report["storeys"] = listStoreys(scene, metresToAUnit);
    report["rooms"] = std::move(rooms);
    report["north"] = facts.north ? Report(*facts.north) : Report();
    report["place"] = facts.place ? Report{facts.place->x, facts.place->y} : Report();
    return report;
}

void printElements(Report report) {
    print({{"north", report["north"]}, {"place", report["place"]}}, false);
    for (const char* list : {"rooms", "elements"}) {
        for (Report& entry : report[list]) {
            for (const char* key : {"low", "high", "properties", "property_units"}) entry.erase(key);
        }
    }
    for (const char* key : {"storeys", "rooms", "elements"}) {
        if (report[key].empty()) continue;
        fmt::print("\n{}\n", key);
        print(report[key], false);
    }
}

}  // namespace bspwalk
