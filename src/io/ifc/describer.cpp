#include "io/ifc/describer.h"

#include <algorithm>

#include "base/parallel.h"
#include "io/ifc/constituents.h"
#include "io/ifc/georeference.h"
#include "io/ifc/product_types.h"
#include "io/ifc/properties.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/spaces.h"
#include "system/file_limits.h"

namespace bspwalk::ifc {
namespace {

using Link = Relations::Link;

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

Describer::Describer(const StepFile& file, const Relations& relations, Tessellator& tessellator, Faults& faults,
                     Mesh& mesh)
    : relations_(relations), tessellator_(tessellator), faults_(faults), mesh_(mesh), facts_(mesh.facts) {
    facts_.elements.resize(1);  // for the mesh's first object, which holds nothing
    readStoreys(file);
    faults_.attempt([&] { facts_.north = readNorth(file); });
    faults_.attempt([&] { facts_.place = readPlace(file); });
}

void Describer::readStoreys(const StepFile& file) {
    const auto usable = [](double height) { return std::isfinite(height) ? height : 0; };
    for (const Entity& storey : file.all("IFCBUILDINGSTOREY")) {
        StoreyDatum& datum = datums_.emplace_back();
        faults_.attempt([&] {
            if (const std::optional<Entity> building = wholeOfType(storey, "IFCBUILDING")) {
                datum.building = building->number();
                datum.zero = usable(placementInWorld((*building)[5], tessellator_)[3].z);
            }
        });
        faults_.attempt([&] {
            if (storey[5].isGiven()) datum.placed = usable(placementInWorld(storey[5], tessellator_)[3].z);
            if (storey[9].asNumber()) datum.stated = usable(datum.zero + tessellator_.length(storey[9]));
        });
        const std::string name = storey[2].text();
        storeys_.emplace(storey.number(), facts_.storeys.size());
        facts_.storeys.push_back({printableName(name.empty() ? storey[7].text() : name)});
    }
}

// The object itself, or what it is a part of.
std::optional<Entity> Describer::wholeOfType(Entity object, std::string_view type) const {
    for (size_t step = 0; step < kMaxIfcDepth; ++step) {
        if (object.is(type) || object.is(std::string(type) + "STANDARDCASE")) return object;
        const std::optional<Entity> whole = relations_.first(object, Link::Whole);
        if (!whole) break;
        object = *whole;
    }
    return std::nullopt;
}

int Describer::storeyOf(Entity object) const {
    for (size_t step = 0; step < kMaxIfcDepth; ++step) {
        if (const auto storey = storeys_.find(object.number()); storey != storeys_.end()) return storey->second;
        std::optional<Entity> holder;
        for (const Link link : {Link::Container, Link::Whole, Link::Host}) {
            if (!holder) holder = relations_.first(object, link);
        }
        if (!holder) return -1;
        object = *holder;
    }
    object.refuseAsCircular();
}

std::vector<uint32_t> Describer::notePropertySets(const Entity& object, const std::optional<Entity>& type) {
    std::vector<uint32_t> places;
    const auto note = [&](const Value& reference) {
        faults_.attempt([&] {
            const Entity set = reference.entity();
            const auto [known, isNew] = placesOfSets_.try_emplace(set.number(), sets_.size());
            if (isNew) sets_.push_back(set);
            places.push_back(known->second);
        });
    };
    if (type) {
        for (const Value& set : (*type)[5]) note(set);
    }
    std::ranges::for_each(relations_.of(object, Link::PropertySet), note);
    return places;
}

void Describer::addElement(const Entity& product) {
    Element& element = facts_.elements.emplace_back();
    element = {printableName(product[0].text()), printableName(product[2].text()), spellingOf(product.type()),
               predefinedTypeOf(product)};
    faults_.attempt([&] { element.storey = storeyOf(product); });
    std::optional<Entity> type;
    faults_.attempt([&] {
        type = relations_.first(product, Link::Type);
        for (const Constituent& constituent : constituentsOf(product, relations_)) {
            const std::string name = printableName(constituent.material[0].text());
            if (std::ranges::count(element.materials, name) == 0) element.materials.push_back(name);
        }
    });
    faults_.attempt([&] {
        const std::optional<Entity> door = wholeOfType(product, "IFCDOOR");
        if (!door) return;
        element.door = door->number();
        element.operation = operationOf(*door, relations_.first(*door, Link::Type));
        if ((*door)[5].isGiven()) element.facing = placementInWorld((*door)[5], tessellator_)[1];
    });
    if (type) {
        const std::string typical = predefinedTypeOf(*type);
        if (!typical.empty() && (element.predefinedType.empty() || element.predefinedType == "NOTDEFINED")) {
            element.predefinedType = typical;
        }
    }
    element.propertySets = notePropertySets(product, type);
}

void Describer::addRoom(const Entity& space, const Polyhedron& shape) {
    const std::string name = printableName(space[2].text());
    const std::string longName = printableName(space[7].text());
    Room& room = facts_.rooms.emplace_back();
    room = {printableName(space[0].text()), longName.empty() ? name : longName};
    if (name != room.name) room.number = name;
    std::optional<Entity> type;
    faults_.attempt([&] { room.storey = storeyOf(space); });
    faults_.attempt([&] { type = relations_.first(space, Link::Type); });
    room.propertySets = notePropertySets(space, type);
    faults_.attempt([&] {
        Tessellator tessellator = tessellator_;
        const Tessellator::Visit visit(tessellator, space);
        measureRoom(room, shape.facets.empty() ? shapeOfFootprint(space, tessellator) : shape, tessellator);
    });
}

void Describer::finish() {
    settleStoreys(mesh_, datums_);
    facts_.propertySets.resize(sets_.size());
    std::vector<std::string> causes(sets_.size());
    forEachRun(sets_.size(), 256, [&](size_t begin, size_t end) {
        for (size_t i = begin; i < end; ++i) {
            try {
                facts_.propertySets[i] = readPropertySet(sets_[i], tessellator_.units());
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
