#include "io/json/notes_json.h"

#include "io/system/iso_time.h"
#include "io/system/text.h"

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
    Viewpoint viewpoint{printable(entry.at("name").get<std::string>()), readStoredPoint(entry.at("eye")),
                        readStoredPoint(entry.at("target")), std::clamp(entry.value("fov", 60.0), 1.0, 170.0),
                        entry.value("orthographic", false)};
    if (entry.contains("section")) {
        const auto [a, b, c, d] = entry["section"].get<std::array<double, 4>>();
        if (!(std::abs(std::hypot(a, b, c) - 1) < 1e-6)) throw Failure("a section's normal is not of unit length");
        viewpoint.section = {{a, b, c}, std::clamp(d, -1e15, 1e15)};
    }
    if (entry.contains("hiding")) viewpoint.hiding = readHiding(entry["hiding"]);
    if (entry.contains("sun")) viewpoint.sun = readSun(entry["sun"]);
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
    return entry;
}

}  // namespace

ModelNotes readNotes(const Json& stored) {
    ModelNotes notes;
    for (const Json& entry : stored.at("viewpoints")) notes.viewpoints.push_back(readViewpoint(entry));
    if (stored.contains("up")) notes.up = stored["up"] == "z" ? UpAxis::Z : UpAxis::Y;
    if (stored.contains("metres_to_a_unit")) {
        notes.metresToAUnit = std::clamp(stored["metres_to_a_unit"].get<double>(), 1e-6, 1e3);
    }
    for (const Json& entry : stored.value("doors", Json::array())) {
        notes.doors.push_back({readThingKey(entry), std::max(0, entry.value("hanging", 0))});
    }
    for (const Json& entry : stored.value("dimensions", Json::array())) {
        notes.dimensions.push_back({readStoredPoint(entry.at("from")), readStoredPoint(entry.at("to")),
                                    entry.value("snapped", Dimension().areSnapped)});
    }
    if (stored.contains("place")) {
        const auto [latitude, longitude] = stored["place"].get<std::array<double, 2>>();
        notes.place = glm::clamp(Vec2(latitude, longitude), Vec2(-90, -360), Vec2(90, 360));
    }
    if (stored.contains("north")) notes.north = std::clamp(stored["north"].get<double>(), -360.0, 360.0);
    notes.wasAskedForUnit = stored.value("asked_for_unit", false);
    if (stored.contains("last_view")) {
        const Json& last = stored["last_view"];
        notes.lastView = {readViewpoint(last), last.value("home", false), last.value("walking", false)};
    }
    return notes;
}

Json notesToJson(const ModelNotes& notes) {
    Json fields{{"viewpoints", Json::array()}};
    for (const Viewpoint& viewpoint : notes.viewpoints) fields["viewpoints"].push_back(viewpointToJson(viewpoint));
    if (notes.up) fields["up"] = notes.up == UpAxis::Z ? "z" : "y";
    if (notes.metresToAUnit) fields["metres_to_a_unit"] = *notes.metresToAUnit;
    if (notes.place) fields["place"] = {notes.place->x, notes.place->y};
    if (notes.wasAskedForUnit) fields["asked_for_unit"] = true;
    if (notes.north) fields["north"] = *notes.north;
    for (const KeptDoor& door : notes.doors) {
        fields["doors"].push_back(thingKeyToJson(door.part));
        fields["doors"].back()["hanging"] = door.hanging;
    }
    for (const auto& [from, to, areSnapped] : notes.dimensions) {
        fields["dimensions"].push_back({{"from", storedPoint(from)}, {"to", storedPoint(to)}, {"snapped", areSnapped}});
    }
    if (const std::optional<LastView>& last = notes.lastView) {
        fields["last_view"] = viewpointToJson(last->view);
        fields["last_view"].update({{"home", last->isHome}, {"walking", last->isWalking}});
    }
    return fields;
}

}  // namespace bspwalk
