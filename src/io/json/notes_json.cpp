#include "io/json/notes_json.h"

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

Json::json_pointer pointerOf(const Option& option) {
    std::string key = option.name;
    std::ranges::replace(key, '-', '_');
    return Json::json_pointer(option.jsonPointer.value_or("/" + key));
}

// An option is stored as what it is: a switch as true, numbers as numbers and a word as a string.
Words wordsOfStored(Option::Kind kind, const Json& value) {
    switch (kind) {
        case Option::Kind::Switch: return Words(size_t(value.get<bool>()));
        case Option::Kind::Number: return {wordOf(std::array{value.get<double>()})};
        case Option::Kind::Numbers: return {wordOf(value.get<Numbers>())};
        case Option::Kind::Word: return {value.get<std::string>()};
        case Option::Kind::RepeatedWord: break;
    }
    return value.get<Words>();
}

View readView(const Json& entry) {
    View view;
    if (entry.contains("hiding")) view.hiding = readHiding(entry["hiding"]);
    if (entry.contains("sun")) view.sun.emplace();
    for (const Option& option : optionsOf(view)) {
        if (!option.isStored || !entry.contains(pointerOf(option))) continue;
        try {
            for (const std::string& word : wordsOfStored(option.kind, entry[pointerOf(option)])) option.read(word);
        } catch (const Failure&) {
            continue;  // A value that only a later release takes is kept with the keys that are not known.
        }
    }
    return view;
}

Json viewToJson(View view) {
    Json entry = Json::object();
    if (const std::optional<KeptHiding> hiding = std::exchange(view.hiding, std::nullopt)) {
        entry["hiding"] = hidingToJson(*hiding);
    }
    if (view.sun) entry["sun"] = Json::object();
    const OptionList options = optionsOf(view);
    for (const auto& [name, word] : valuesOf(view)) {
        const Option& option = *std::ranges::find(options, name, &Option::name);
        Json& value = entry[pointerOf(option)];
        switch (option.kind) {
            case Option::Kind::Switch: value = true; break;
            case Option::Kind::Number: value = Json::parse(word); break;
            case Option::Kind::Numbers: value = Json::parse("[" + word + "]"); break;
            case Option::Kind::Word: value = word; break;
            case Option::Kind::RepeatedWord: value.push_back(word);
        }
    }
    return entry;
}

Viewpoint readViewpoint(const Json& entry) {
    return {printableName(entry.at("name").get<std::string>()), readView(entry), entry.value("authors", false)};
}

Json viewpointToJson(const Viewpoint& viewpoint) {
    Json entry{{"name", viewpoint.name}};
    entry.update(viewToJson(viewpoint.view));
    if (viewpoint.isAuthors) entry["authors"] = true;
    return entry;
}

Json lastViewToJson(const LastView& last) {
    Json entry = viewpointToJson(last.viewpoint);
    entry["home"] = last.isHome;
    return entry;
}

KeptDoor readKeptDoor(const Json& entry) { return {readThingKey(entry), std::max(0, entry.value("hanging", 0))}; }

Json keptDoorToJson(const KeptDoor& door) {
    Json entry = thingKeyToJson(door.part);
    entry["hanging"] = door.hanging;
    return entry;
}

constexpr std::array<std::string_view, 5> kKindsOfDimension{"length", "chain", "angle", "area", "height"};

Dimension readDimension(const Json& entry) {
    Dimension dimension{readStoredPoint(entry.at("from")), readStoredPoint(entry.at("to")),
                        entry.value("snapped", Dimension().areSnapped)};
    dimension.isAuthors = entry.value("authors", false);
    const auto kind = std::ranges::find(kKindsOfDimension, entry.value("kind", ""));
    if (kind != kKindsOfDimension.end()) {
        dimension.kind = Dimension::Kind(kind - kKindsOfDimension.begin());
        for (const Json& point : entry.value("between", Json::array())) {
            dimension.between.push_back(readStoredPoint(point));
        }
    }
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
    if (dimension.kind != Dimension::Kind::Length) entry["kind"] = kKindsOfDimension[size_t(dimension.kind)];
    for (const Vec3& point : dimension.between) entry["between"].push_back(storedPoint(point));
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
    const auto hasTime = [](const Viewpoint& kept) { return kept.view.sun && kept.view.sun->when; };
    if (notes.place == Vec2(51.48, 0) && std::ranges::none_of(notes.viewpoints, hasTime) &&
        !(notes.lastView && hasTime(notes.lastView->viewpoint))) {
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
    notes.hasHadSamples = stored.value("had_samples", false);
    if (stored.contains("last_view")) {
        const Json& last = stored["last_view"];
        notes.lastView = {readViewpoint(last), last.value("home", false)};
    }
    Json known =
        notesToJson({.up = notes.up, .metresToAUnit = notes.metresToAUnit, .place = notes.place, .north = notes.north});
    for (const char* key : {"about", "format", "version", "model", "viewpoints", "doors", "dimensions", "last_view",
                            "zone", "asked_for_unit", "had_samples"}) {
        known[key] = nullptr;
    }
    notes.otherFields = otherFieldsOf(stored, known);
    if (notes.lastView) {
        notes.lastView->viewpoint.otherFields = otherFieldsOf(stored["last_view"], lastViewToJson(*notes.lastView));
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
    if (notes.hasHadSamples) fields["had_samples"] = true;
    if (notes.north) fields["north"] = *notes.north;
    writeKeptList(fields, "doors", notes.doors, keptDoorToJson);
    writeKeptList(fields, "dimensions", notes.dimensions, dimensionToJson);
    if (notes.lastView) {
        fields["last_view"] = withOtherFields(lastViewToJson(*notes.lastView), notes.lastView->viewpoint.otherFields);
    }
    return withOtherFields(std::move(fields), notes.otherFields);
}

}  // namespace bspwalk
