#include "building/catalogue.h"
#include "base/assertion.h"

#include <algorithm>
#include <cctype>

namespace bspwalk {
namespace {

// IfcCurtainWall gives "Curtain wall".
std::string wordsOfType(std::string_view type) {
    BSPWALK_ASSERT(type.starts_with("Ifc"));
    type.remove_prefix(3);
    for (const std::string_view ending : {"StandardCase", "ElementedCase"}) {
        if (type.ends_with(ending)) type.remove_suffix(ending.size());
    }
    std::string words;
    for (const char letter : type) {
        const bool startsAWord = !words.empty() && std::isupper(uint8_t(letter)) != 0;
        if (startsAWord) words += ' ';
        words += startsAWord ? char(std::tolower(uint8_t(letter))) : letter;
    }
    return words;
}

std::string kindOfName(const std::string& name) {
    if (name.starts_with("Ifc") && name.size() > 3 && std::isupper(uint8_t(name[3])) != 0) {
        return wordsOfType(name.substr(0, name.find_first_of("_:.- ")));
    }
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789_.-#() ") + 1);
    return stem.empty() ? "Unnamed" : stem;
}

}  // namespace

Catalogue::Catalogue(const Scene& scene, double metresToAUnit)
    : levels(levelsOf(scene, metresToAUnit)), objects(scene.mesh->objects.size()) {
    const Mesh& mesh = *scene.mesh;
    BSPWALK_ASSERT(!levels.empty());
    BSPWALK_ASSERT(mesh.facts.elements.empty() || mesh.facts.elements.size() == objects.size());
    for (const Surface& surface : scene.surfaces) {
        if (surface.faceCount == 0) continue;
        objects[surface.object].box.add(surface.box);
        objects[surface.object].area += surface.area;
        area += surface.area;
    }
    // A slab is below the floor that it makes.
    const auto levelOf = [&](int named, double bottom) {
        const size_t level = std::ranges::find(levels, named, &Level::named) - levels.begin();
        return named >= 0 && level < levels.size() ? level : levelAt(bottom + 0.6 / metresToAUnit);
    };
    const Vec3 up = upDirection(scene);
    for (size_t object = 0; object < objects.size(); ++object) {
        Entry& entry = objects[object];
        const Element* element = mesh.facts.elements.empty() ? nullptr : &mesh.facts.elements[object];
        const bool isTyped = element != nullptr && element->type.starts_with("Ifc");
        entry.name = isTyped ? element->name : mesh.objects[object];
        entry.kind = isTyped ? wordsOfType(element->type) : kindOfName(entry.name);
        if (entry.name.empty()) entry.name = entry.kind;
        if (!entry.box.empty()) entry.level = levelOf(isTyped ? element->storey : -1, entry.box.rangeAlong(up).x);
    }
    for (const Room& room : mesh.facts.rooms) {
        const Vec3 corner = room.box.empty() ? Vec3(0) : scene.frame.toScene(room.box.low);
        levelsOfRooms.push_back(levelOf(room.storey, glm::dot(corner, up)));
    }
}

size_t Catalogue::levelAt(double height) const {
    return std::max<size_t>(std::ranges::upper_bound(levels, height, {}, &Level::height) - levels.begin(), 1) - 1;
}

std::vector<double> Catalogue::heights() const {
    std::vector<double> all(levels.size());
    std::ranges::transform(levels, all.begin(), &Level::height);
    return all;
}

std::string Catalogue::nameToAskFor(size_t level) const {
    BSPWALK_ASSERT(level < levels.size());
    const std::string& name = levels[level].name;
    return std::ranges::count(levels, name, &Level::name) == 1 && !name.empty() ? name : std::to_string(level);
}

}  // namespace bspwalk
