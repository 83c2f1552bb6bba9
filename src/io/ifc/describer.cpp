#include "io/ifc/describer.h"

#include <algorithm>
#include <numbers>

#include "base/parallel.h"
#include "geometry/polygon.h"
#include "io/ifc/product_types.h"
#include "io/ifc/properties.h"
#include "io/ifc/shapes/placements.h"
#include "io/system/file_limits.h"

namespace bspwalk::ifc {
namespace {

using Link = Relations::Link;

// Usages hold sets, which hold layers, profiles or constituents, which hold materials.
void gatherMaterials(const Entity& holder, int level, std::vector<Entity>& materials) {
    static const std::unordered_map<std::string_view, std::pair<int, size_t>> kLevelsAndMembers{
        {"IFCMATERIALLAYERSETUSAGE", {1, 0}},
        {"IFCMATERIALPROFILESETUSAGE", {1, 0}},
        {"IFCMATERIALPROFILESETUSAGETAPERING", {1, 0}},
        {"IFCMATERIALLAYERSET", {2, 0}},
        {"IFCMATERIALPROFILESET", {2, 2}},
        {"IFCMATERIALCONSTITUENTSET", {2, 2}},
        {"IFCMATERIALLIST", {3, 0}},
        {"IFCMATERIALLAYER", {3, 0}},
        {"IFCMATERIALLAYERWITHOFFSETS", {3, 0}},
        {"IFCMATERIALPROFILE", {3, 2}},
        {"IFCMATERIALPROFILEWITHOFFSETS", {3, 2}},
        {"IFCMATERIALCONSTITUENT", {3, 2}}};
    if (holder.is("IFCMATERIAL") && std::ranges::count(materials, holder.number(), &Entity::number) == 0) {
        materials.push_back(holder);
    }
    const auto kind = kLevelsAndMembers.find(holder.type());
    if (kind == kLevelsAndMembers.end()) return;
    const auto [ownLevel, members] = kind->second;
    if (ownLevel <= level) holder.refuse("is held by what it should hold, as in a circle of references");
    for (const Value& member : holder[members]) {
        if (member.isGiven()) gatherMaterials(member.entity(), ownLevel, materials);
        if (ownLevel != 2 && !holder.is("IFCMATERIALLIST")) break;
    }
}

// Degrees, minutes, seconds and millionths of a second. All should have one sign, but often only the first has.
std::optional<double> degreesOf(const Value& angle, double most) {
    constexpr std::array kParts{1.0, 60.0, 3600.0, 3.6e9};
    const std::vector<Value> parts = angle.members();
    if (parts.empty() || parts.size() > kParts.size()) return std::nullopt;
    double degrees = 0;
    bool isNegative = false;
    for (size_t i = 0; i < parts.size(); ++i) {
        degrees += std::abs(parts[i].number()) / kParts[i];
        isNegative |= parts[i].number() < 0;
    }
    return degrees <= most ? std::optional(isNegative ? -degrees : degrees) : std::nullopt;
}

std::string operationOf(const Entity& door, const std::optional<Entity>& type) {
    const std::string_view own = door[11].word();
    const std::string_view typical = type ? (*type)[type->is("IFCDOORSTYLE") ? 8 : 10].word() : "";
    return printableName(typical.empty() || (!own.empty() && own != "NOTDEFINED") ? own : typical);
}

}  // namespace

std::string labelOf(const Entity& product) {
    const std::string name = product[2].text();
    return printableName(std::string(product.type()) + (name.empty() ? "" : ": " + name));
}

std::vector<Entity> materialsOf(const Entity& product, const Relations& relations) {
    std::optional<Entity> holder = relations.first(product, Link::Material);
    if (const std::optional<Entity> type = relations.first(product, Link::Type); type && !holder) {
        holder = relations.first(*type, Link::Material);
    }
    std::vector<Entity> materials;
    if (holder) gatherMaterials(*holder, 0, materials);
    return materials;
}

Describer::Describer(const StepFile& file, const Relations& relations, Workshop& shop, Faults& faults, Facts& facts)
    : file_(file), relations_(relations), shop_(shop), faults_(faults), facts_(facts) {
    facts_.elements.resize(1);  // for the mesh's first object, which holds nothing
    readStoreys();
    faults_.attempt([&] { readNorth(); });
    faults_.attempt([&] { readPlace(); });
}

void Describer::readStoreys() {
    std::vector<std::pair<Storey, uint64_t>> found;
    for (const Entity& storey : file_.all("IFCBUILDINGSTOREY")) {
        double elevation = 0;
        faults_.attempt([&] {
            elevation = storey[5].isGiven() ? placementInWorld(storey[5], shop_)[3].z : shop_.lengthOr(storey[9], 0);
        });
        const std::string name = storey[2].text();
        found.emplace_back(
            Storey{printableName(name.empty() ? storey[7].text() : name), std::isfinite(elevation) ? elevation : 0},
            storey.number());
    }
    std::ranges::stable_sort(found, {}, [](const auto& one) { return one.first.elevation; });
    for (auto& [storey, number] : found) {
        storeys_.emplace(number, facts_.storeys.size());
        facts_.storeys.push_back(std::move(storey));
    }
}

// The standard gives a map's north precedence. Exporters fill whichever they do not use with +Y.
void Describer::readNorth() {
    const auto take = [&](const Vec2& north) {
        if (facts_.north.value_or(0) == 0 && glm::length(north) > 1e-6) {
            facts_.north = std::fmod(std::atan2(north.x, north.y) * 180 / std::numbers::pi + 360, 360);
        }
    };
    for (const char* type : {"IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED"}) {
        for (const Entity& map : file_.all(type)) take({map[6].numberOr(0), map[5].numberOr(0)});
    }
    std::vector<Entity> contexts = file_.all("IFCGEOMETRICREPRESENTATIONCONTEXT");
    std::ranges::stable_sort(contexts, {},
                             [](const Entity& context) { return lowerCase(context[1].text()) != "model"; });
    for (const Entity& context : contexts) take(directionOf(context[5], Vec3(0)));
}

// Exporters that were told no place write zeros.
void Describer::readPlace() {
    for (const Entity& site : file_.all("IFCSITE")) {
        const std::optional<double> latitude = degreesOf(site[9], 90);
        const std::optional<double> longitude = degreesOf(site[10], 180);
        if (!facts_.place && latitude && longitude && (*latitude != 0 || *longitude != 0)) {
            facts_.place = Vec2(*latitude, *longitude);
        }
    }
}

int Describer::storeyOf(Entity object) const {
    for (size_t step = 0; step < kMostIfcDepth; ++step) {
        if (const auto storey = storeys_.find(object.number()); storey != storeys_.end()) return storey->second;
        std::optional<Entity> holder;
        for (const Link link : {Link::Container, Link::Whole, Link::Host}) {
            if (!holder) holder = relations_.first(object, link);
        }
        if (!holder) return -1;
        object = *holder;
    }
    object.refuse("is part of itself, in a circle of references");
}

void Describer::notePropertySet(const Value& reference, Element& element) {
    faults_.attempt([&] {
        const Entity set = reference.entity();
        const auto [known, isNew] = placesOfSets_.try_emplace(set.number(), sets_.size());
        if (isNew) sets_.push_back(set);
        element.propertySets.push_back(known->second);
    });
}

void Describer::addElement(const Entity& product) {
    Element& element = facts_.elements.emplace_back();
    element = {printableName(product[0].text()), printableName(product[2].text()), spellingOf(product.type()),
               predefinedTypeOf(product)};
    faults_.attempt([&] { element.storey = storeyOf(product); });
    std::optional<Entity> type;
    faults_.attempt([&] {
        type = relations_.first(product, Link::Type);
        for (const Entity& material : materialsOf(product, relations_)) {
            element.materials.push_back(printableName(material[0].text()));
        }
    });
    if (product.type().starts_with("IFCDOOR")) {
        element.operation = operationOf(product, type);
        if (product[5].isGiven()) faults_.attempt([&] { element.facing = placementInWorld(product[5], shop_)[1]; });
    }
    if (type) {
        const std::string typical = predefinedTypeOf(*type);
        if (!typical.empty() && (element.predefinedType.empty() || element.predefinedType == "NOTDEFINED")) {
            element.predefinedType = typical;
        }
        for (const Value& set : (*type)[5]) notePropertySet(set, element);
    }
    for (const Value& set : relations_.of(product, Link::PropertySet)) notePropertySet(set, element);
}

// A closed room has its plan twice, as floor and as ceiling.
void Describer::addRoom(const Entity& space, const Polyhedron& shape) {
    const std::string longName = space[7].text();
    Room room{printableName(space[0].text()), printableName(longName.empty() ? space[2].text() : longName)};
    faults_.attempt([&] { room.storey = storeyOf(space); });
    room.box = boxAround(shape.corners);
    const bool isClosed = room.box.size().z > kPrecision;
    for (const Polyhedron::Facet& facet : shape.facets) {
        const std::span<const Vec3> corners = shape.cornersOf(facet);
        const double seenFromAbove = areaVector(corners).z;
        room.area += std::abs(seenFromAbove) / (isClosed ? 2 : 1);
        if (std::abs(seenFromAbove) < kPrecision * kPrecision || (isClosed && seenFromAbove > 0)) continue;
        for (size_t i = 2; i < corners.size(); ++i) room.floor.push_back({corners[0], corners[i - 1], corners[i]});
    }
    facts_.rooms.push_back(std::move(room));
}

void Describer::finish() {
    facts_.propertySets.resize(sets_.size());
    std::vector<std::string> causes(sets_.size());
    forEachRun(sets_.size(), 256, [&](size_t begin, size_t end) {
        for (size_t i = begin; i < end; ++i) {
            try {
                facts_.propertySets[i] = readPropertySet(sets_[i], shop_.units());
            } catch (const BadEntity& fault) {
                causes[i] = fault.what();
            }
        }
    });
    for (const std::string& cause : causes) {
        if (!cause.empty()) faults_.add(Faults::Kind::BrokenFact, "", cause);
    }
}

}  // namespace bspwalk::ifc
