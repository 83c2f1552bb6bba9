#include "io/json/notes_json.h"

#include "system/iso_time.h"
#include "system/text.h"

namespace bspwalk {
namespace {

Vec3 readStoredPoint(const Json& value) {
    const auto [x, y, z] = value.get<std::array<double, 3>>();
    return glm::clamp(Vec3(x, y, z), -1e15, 1e15);
}

Json storedPoint(const Vec3& point) { return {point.x, point.y, point.z}; }

ThingKey readThingKey(const Json& entry) { return {entry.at("object").get<std::string>(), entry.value("part", -1)}; }

Json thingKeyToJson(const ThingKey& key) {
    Json entry{{"object", key.object}};
    if (key.part >= 0) entry["part"] = key.part;
    return entry;
}

KeptHiding readHiding(const Json& entry) {
    KeptHiding hiding;
    for (const Json& key : entry.value("hidden", Json::array())) hiding.hidden.push_back(readThingKey(key));
    for (const Json& key : entry.value("isolated", Json::array())) hiding.isolated.push_back(readThingKey(key));
    if (entry.contains("storey")) {
        hiding.storey = {entry["storey"].get<std::string>(), entry.value("storey_number", 0U)};
    }
    if (entry.contains("box")) hiding.box = {readStoredPoint(entry["box"].at(0)), readStoredPoint(entry["box"].at(1))};
    return hiding;
}

Json hidingToJson(const KeptHiding& hiding) {
    Json entry = Json::object();
    for (const ThingKey& key : hiding.hidden) entry["hidden"].push_back(thingKeyToJson(key));
    for (const ThingKey& key : hiding.isolated) entry["isolated"].push_back(thingKeyToJson(key));
    if (hiding.storey) entry.update({{"storey", hiding.storey->first}, {"storey_number", hiding.storey->second}});
    if (hiding.box) entry["box"] = Json::array({storedPoint(hiding.box->first), storedPoint(hiding.box->second)});
    return entry;
}

Sun readSun(const Json& entry) {
    Sun sun;
    if (entry.contains("direction")) sun.direction = readStoredPoint(entry["direction"]);
    if (sun.direction && !(glm::length(*sun.direction) > 1e-100)) throw Failure("a sun has no direction");
    if (!entry.contains("when")) return sun;
    sun.when = parseIsoTime(entry["when"].get<std::string>());
    if (!sun.when) throw Failure("a sun's time is not ISO 8601 with an offset");
    return sun;
}

Json sunToJson(const Sun& sun) {
    Json entry = Json::object();
    if (sun.direction) entry["direction"] = storedPoint(*sun.direction);
    if (sun.when) entry["when"] = isoTextOf(*sun.when);
    return entry;
}

Viewpoint readViewpoint(const Json& entry) {
    Viewpoint viewpoint{printableName(entry.at("name").get<std::string>()), readStoredPoint(entry.at("eye")),
                        readStoredPoint(entry.at("target")), std::clamp(entry.value("fov", 60.0), 1.0, 170.0),
                        entry.value("orthographic", false)};
    if (entry.contains("section")) {
        const auto [a, b, c, d] = entry["section"].get<std::array<double, 4>>();
        if (!(std::abs(std::hypot(a, b, c) - 1) < 1e-6)) throw Failure("a section's normal is not of unit length");
        viewpoint.section = {{a, b, c}, std::clamp(d, -1e15, 1e15)};
    }
    if (entry.contains("hiding")) viewpoint.hiding = readHiding(entry["hiding"]);
    if (entry.contains("sun")) viewpoint.sun = readSun(entry["sun"]);
    viewpoint.isAuthors = entry.value("authors", false);
    return viewpoint;
}

Json viewpointToJson(const Viewpoint& viewpoint) {
    Json entry{{"name", viewpoint.name},
               {"eye", storedPoint(viewpoint.eye)},
               {"target", storedPoint(viewpoint.target)},
               {"fov", viewpoint.fieldOfView},
               {"orthographic", viewpoint.orthographic}};
    if (const std::optional<Plane>& cut = viewpoint.section) {
        entry["section"] = {cut->normal.x, cut->normal.y, cut->normal.z, cut->offset};
    }
    if (viewpoint.hiding) entry["hiding"] = hidingToJson(*viewpoint.hiding);
    if (viewpoint.sun) entry["sun"] = sunToJson(*viewpoint.sun);
    if (viewpoint.isAuthors) entry["authors"] = true;
    return entry;
}

Json lastViewToJson(const LastView& last) {
    Json entry = viewpointToJson(last.view);
    entry.update({{"home", last.isHome}, {"walking", last.isWalking}});
    return entry;
}

KeptDoor readKeptDoor(const Json& entry) { return {readThingKey(entry), std::max(0, entry.value("hanging", 0))}; }

Json keptDoorToJson(const KeptDoor& door) {
    Json entry = thingKeyToJson(door.part);
    entry["hanging"] = door.hanging;
    return entry;
}

Dimension readDimension(const Json& entry) {
    Dimension dimension{readStoredPoint(entry.at("from")), readStoredPoint(entry.at("to")),
                        entry.value("snapped", Dimension().areSnapped)};
    dimension.isAuthors = entry.value("authors", false);
    if (!entry.contains("anchors")) return dimension;
    std::vector<Dimension::Anchor>& anchors = dimension.anchors.emplace();
    for (const Json& anchor : entry["anchors"]) {
        anchors.push_back({readStoredPoint(anchor.at("point")), readStoredPoint(anchor.at("normal"))});
    }
    return dimension;
}

Json dimensionToJson(const Dimension& dimension) {
    Json entry{
        {"from", storedPoint(dimension.from)}, {"to", storedPoint(dimension.to)}, {"snapped", dimension.areSnapped}};
    if (dimension.isAuthors) entry["authors"] = true;
    if (!dimension.anchors) return entry;
    Json& anchors = entry["anchors"] = Json::array();
    for (const auto& [point, normal] : *dimension.anchors) {
        anchors.push_back({{"point", storedPoint(point)}, {"normal", storedPoint(normal)}});
    }
    return entry;
}

// Each item keeps its own other fields, since a list is reordered and merged.
template <typename Item>
std::vector<Item> readKeptList(const Json& stored, const char* key, Item (*read)(const Json&),
                               Json (*write)(const Item&)) {
    std::vector<Item> items;
    if (!stored.contains(key)) return items;
    for (const Json& entry : stored[key]) {
        Item& item = items.emplace_back(read(entry));
        item.otherFields = otherFieldsOf(entry, write(item));
    }
    return items;
}

template <typename Item>
void writeKeptList(Json& fields, const char* key, const std::vector<Item>& items, Json (*write)(const Item&)) {
    for (const Item& item : items) fields[key].push_back(withOtherFields(write(item), item.otherFields));
}

// Opening the Sun tab of release 0.2.0 could store Greenwich, which the user never chose. It stays only where a stored
// view has its sun by it.
void forgetInventedPlace(ModelNotes& notes) {
    const auto hasTime = [](const Viewpoint& view) { return view.sun && view.sun->when; };
    if (notes.place == Vec2(51.48, 0) && std::ranges::none_of(notes.viewpoints, hasTime) &&
        !(notes.lastView && hasTime(notes.lastView->view))) {
        notes.place.reset();
    }
}

}  // namespace

ModelNotes readNotes(const Json& stored) {
    ModelNotes notes;
    if (!stored.contains("viewpoints")) throw Failure("it has no list of viewpoints");
    notes.viewpoints = readKeptList(stored, "viewpoints", readViewpoint, viewpointToJson);
    if (stored.contains("up")) notes.up = stored["up"] == "z" ? UpAxis::Z : UpAxis::Y;
    if (stored.contains("metres_to_a_unit")) {
        notes.metresToAUnit = std::clamp(stored["metres_to_a_unit"].get<double>(), 1e-6, 1e3);
    }
    notes.doors = readKeptList(stored, "doors", readKeptDoor, keptDoorToJson);
    notes.dimensions = readKeptList(stored, "dimensions", readDimension, dimensionToJson);
    if (stored.contains("place")) {
        const auto [latitude, longitude] = stored["place"].get<std::array<double, 2>>();
        notes.place = glm::clamp(Vec2(latitude, longitude), Vec2(-90, -360), Vec2(90, 360));
    }
    if (stored.contains("north")) notes.north = std::clamp(stored["north"].get<double>(), -360.0, 360.0);
    notes.zone = printable(stored.value("zone", ""));
    notes.wasAskedForUnit = stored.value("asked_for_unit", false);
    if (stored.contains("last_view")) {
        const Json& last = stored["last_view"];
        notes.lastView = {readViewpoint(last), last.value("home", false), last.value("walking", false)};
    }
    Json known =
        notesToJson({.up = notes.up, .metresToAUnit = notes.metresToAUnit, .place = notes.place, .north = notes.north});
    for (const char* key : {"about", "format", "version", "model", "viewpoints", "doors", "dimensions", "last_view",
                            "zone", "asked_for_unit"}) {
        known[key] = nullptr;
    }
    notes.otherFields = otherFieldsOf(stored, known);
    if (notes.lastView) {
        notes.lastView->view.otherFields = otherFieldsOf(stored["last_view"], lastViewToJson(*notes.lastView));
    }
    if (!stored.contains("about")) forgetInventedPlace(notes);
    return notes;
}

Json notesToJson(const ModelNotes& notes) {
    Json fields{{"viewpoints", Json::array()}};
    writeKeptList(fields, "viewpoints", notes.viewpoints, viewpointToJson);
    if (notes.up) fields["up"] = notes.up == UpAxis::Z ? "z" : "y";
    if (notes.metresToAUnit) fields["metres_to_a_unit"] = *notes.metresToAUnit;
    if (notes.place) fields["place"] = {notes.place->x, notes.place->y};
    if (!notes.zone.empty()) fields["zone"] = notes.zone;
    if (notes.wasAskedForUnit) fields["asked_for_unit"] = true;
    if (notes.north) fields["north"] = *notes.north;
    writeKeptList(fields, "doors", notes.doors, keptDoorToJson);
    writeKeptList(fields, "dimensions", notes.dimensions, dimensionToJson);
    if (notes.lastView) {
        fields["last_view"] = withOtherFields(lastViewToJson(*notes.lastView), notes.lastView->view.otherFields);
    }
    return withOtherFields(std::move(fields), notes.otherFields);
}

}  // namespace bspwalk
