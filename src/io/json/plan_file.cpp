#include "io/json/plan_file.h"

#include <fmt/core.h>

#include "generate/demo.h"
#include "generate/plan_generators.h"
#include "io/json/typed_json.h"
#include "plan/settle.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

constexpr const char* kFormat = "bspwalk-plan";
constexpr int kVersion = 1;

// A number may be in quotation marks. Then "1,5" is one and a half, but "1,500" is ambiguous, and is refused.
std::optional<double> numberWithin(const Json& value, double least, double most) {
    std::optional<double> number;
    if (value.is_number()) number = value.get<double>();
    if (value.is_string()) {
        const std::string_view text = trim(value.get_ref<const std::string&>());
        if (text.size() < 4 || text[text.size() - 4] != ',') number = parseNumber(text);
    }
    return number && *number >= least && *number <= most ? number : std::nullopt;
}

std::string asTyped(const Json& value) { return printable(toText(value), 40); }

// The name of the object's field that is one of `names` in any case; the very first name is preferred.
std::optional<std::string> fieldOf(const Json& object, std::initializer_list<std::string_view> names) {
    if (std::string first(*names.begin()); object.contains(first)) return first;
    for (auto field = object.begin(); field != object.end(); ++field) {
        if (std::ranges::count(names, lowerCase(trim(field.key()))) > 0) return field.key();
    }
    return std::nullopt;
}

// Removes the field, so that what is left of an object is what we do not know.
Json take(Json& object, const char* name) {
    const std::optional<std::string> field = fieldOf(object, {name});
    if (!field) return {};
    Json value = std::move(object[*field]);
    object.erase(*field);
    return value;
}

std::string needs(const Json& object, const char* what) {
    if (object.empty()) return fmt::format("it needs {}", what);
    return fmt::format("it needs {}, and has {} instead", what, asTyped(object.begin().key()));
}

// A field in another case whose value is not of our kind is somebody else's, and is kept for them.
std::optional<double> takeNumber(Json& object, const char* name, double least, double most, const char* range) {
    const std::optional<std::string> field = fieldOf(object, {name});
    if (!field) return std::nullopt;
    const std::optional<double> number = numberWithin(object[*field], least, most);
    if (!number && *field != name) return std::nullopt;
    if (!number && !object[*field].is_null()) {
        throw Failure(fmt::format(R"("{}" must be a number {}, and not {})", name, range, asTyped(object[*field])));
    }
    object.erase(*field);
    return number;
}

std::optional<double> takeHeight(Json& object) { return takeNumber(object, "height", 1e-9, kMaxCoordinate, "above 0"); }

Key readKey(const Json& key, size_t index) {
    constexpr std::array kNames{"t", "x1", "y1", "x2", "y2"};
    const auto refuse = [&](const std::string& slip) {
        return Failure(fmt::format("key {} must be five numbers [t, x1, y1, x2, y2], but {}", index, slip));
    };
    if (key.is_number()) throw refuse(R"(is one number; "keys" is a list of such lists, as in [[0, 0, 0, 6, 0]])");
    if (!key.is_array()) throw refuse("is " + asTyped(key));
    if (key.size() == 4) throw refuse("has four; the time comes first, and may be 0 for a wall");
    if (key.size() != 5) {
        throw refuse(
            fmt::format("has {}{}", key.size(), key.size() > 5 ? "; a decimal point must not be a comma" : ""));
    }
    std::array<double, 5> numbers{};
    for (size_t i = 0; i < numbers.size(); ++i) {
        const double largest = i == 0 ? kMaxTime : kMaxCoordinate;
        const std::optional<double> number = numberWithin(key[i], -largest, largest);
        if (!number) {
            throw refuse(fmt::format("its {} is {}{}", kNames[i], asTyped(key[i]),
                                     key[i].is_number() ? fmt::format(", past the limit of {:g}", largest) : ""));
        }
        numbers[i] = *number;
    }
    return {numbers[0], {Vec2(numbers[1], numbers[2]), Vec2(numbers[3], numbers[4])}};
}

constexpr const char* kIntendedField = "intended_keys";

FlightPlan takeKeys(Json& object) {
    const Json keys = take(object, "keys");
    if (!keys.is_array() || keys.empty()) {
        throw Failure(needs(keys.is_null() ? object : Json(), R"("keys", a list of at least one [t, x1, y1, x2, y2])"));
    }
    FlightPlan flight;
    for (size_t index = 0; index < keys.size(); ++index) {
        const Key read = readKey(keys[index], index);
        if (!flight.empty() && read == flight.back()) continue;
        if (!flight.empty() && !(read.time > flight.back().time + 1e-12)) {
            throw Failure(
                fmt::format("key {} is at time {}, which is not after the key before it, at {}, by more than 1e-12",
                            index, read.time, flight.back().time));
        }
        flight.push_back(read);
    }
    return flight;
}

// Three fractions, three bytes, or "#rrggbb". Any other form is somebody else's, and is kept for them.
std::optional<glm::vec3> readColour(const Json& colour) {
    const auto byteOf = [](const Json& part) { return float(numberWithin(part, 0, 255).value_or(-1)); };
    if (colour.is_array() && colour.size() == 3) {
        const glm::vec3 parts(byteOf(colour[0]), byteOf(colour[1]), byteOf(colour[2]));
        if (std::min({parts.r, parts.g, parts.b}) < 0) return std::nullopt;
        return std::max({parts.r, parts.g, parts.b}) > 1 ? parts / 255.0F : parts;
    }
    const std::string text = colour.is_string() ? lowerCase(colour.get<std::string>()) : "";
    if (text.size() != 7 || text[0] != '#' || text.find_first_not_of("0123456789abcdef", 1) != text.npos) {
        return std::nullopt;
    }
    const auto part = [&](size_t at) { return float(std::stoi(text.substr(at, 2), nullptr, 16)) / 255; };
    return glm::vec3(part(1), part(3), part(5));
}

// The intended flight plan counts only while `keys` are its beginning. After a hand edit it is just another field.
FlightPlan takeIntended(Json& object, const FlightPlan& keys) {
    if (!object.contains(kIntendedField)) return {};
    try {
        Json other{{"keys", object[kIntendedField]}};
        FlightPlan intended = takeKeys(other);
        const Key& last = keys.back();
        const double slack = 1e-9 * (1 + glm::length(last.ends[0]) + glm::length(last.ends[1]));
        if (intended.size() < keys.size() || !std::equal(keys.begin(), keys.end() - 1, intended.begin()) ||
            intended[0] != keys[0] || travelBetween(endsAt(intended, last.time), last.ends) > slack) {
            return {};
        }
        object.erase(kIntendedField);
        return intended;
    } catch (const Failure&) {
        return {};
    }
}

Segment readSegment(Json& object) {
    if (!object.is_object()) throw Failure(R"(it must be an object with "keys")");
    Segment segment{takeKeys(object)};
    segment.intended = takeIntended(object, segment.keys);
    segment.height = takeHeight(object);
    if (const std::optional<std::string> field = fieldOf(object, {"name"}); field && object[*field].is_string()) {
        // The name that is shown is made safe, and the file's own is written back.
        segment.name = printableName(object[*field].get<std::string>());
        if (segment.name == object[*field].get<std::string>()) object.erase(*field);
    }
    if (const std::optional<std::string> field = fieldOf(object, {"colour", "color"})) {
        segment.colour = readColour(object[*field]);
        if (segment.colour) object.erase(*field);
    }
    segment.opacity = takeNumber(object, "opacity", 0, 1, "from 0 to 1").value_or(1);
    if (!object.empty()) segment.otherFields = toText(object);
    return segment;
}

Plan readPlan(Json& root, std::vector<std::string>& warnings) {
    root.erase("format");
    root.erase("version");
    Json segments = take(root, "segments");
    if (!segments.is_array() || segments.empty()) {
        throw Failure(needs(segments.is_null() ? root : Json(), R"("segments", a list of at least one)"));
    }
    if (segments.size() > kMaxSegments) throw Failure(moreThan(kMaxSegments, "segments"));
    Plan plan{.height = takeHeight(root)};
    for (Json& segment : segments) {
        try {
            plan.segments.push_back(readSegment(segment));
        } catch (const Failure& failure) {
            throw Failure(fmt::format("segment {}: {}", plan.segments.size(), failure.what()));
        }
    }
    const auto hasUnreadColour = [](const Json& segment) { return fieldOf(segment, {"colour", "color"}).has_value(); };
    if (const auto first = std::ranges::find_if(segments, hasUnreadColour); first != segments.end()) {
        warnings.push_back(fmt::format(R"(segment {}: a "colour" is shown only if it is "#rrggbb" or three numbers)",
                                       first - segments.begin()));
    }
    if (!root.empty()) plan.otherFields = toText(root);
    return plan;
}

// Leaves "format" and "version" as checkStored() takes them.
void tidyHeading(Json& root) {
    constexpr const char* kHeading = R"({"format": "bspwalk-plan", "version": 1, "segments": [...]})";
    if (!root.is_object() || !fieldOf(root, {"format"})) {
        throw Failure(fmt::format(R"(it has no "format"; a plan is {})", kHeading));
    }
    const Json format = take(root, "format");
    root["format"] =
        format.is_string() && lowerCase(trim(format.get<std::string>())) == kFormat ? Json(kFormat) : format;
    if (!fieldOf(root, {"version"}) && root["format"] == kFormat) {
        throw Failure(fmt::format(R"(it has no "version"; a plan is {})", kHeading));
    }
    const Json version = take(root, "version");
    root["version"] = version.is_string() ? Json(int64_t(numberWithin(version, 1, 1e9).value_or(0))) : version;
}

std::string textOf(const Segment& segment) {
    Json object = Json::object();
    if (!segment.name.empty()) object["name"] = segment.name;
    if (segment.height) object["height"] = *segment.height;
    if (segment.colour) {
        for (int i = 0; i < 3; ++i) object["colour"].push_back(std::stod(fmt::format("{}", (*segment.colour)[i])));
    }
    if (segment.opacity < 1) object["opacity"] = segment.opacity;
    if (!segment.otherFields.empty()) object.update(Json::parse(segment.otherFields));
    for (const auto& [field, flight] :
         {std::pair("keys", &segment.keys), std::pair(kIntendedField, &segment.intended)}) {
        if (!flight->empty()) object[field] = Json::array();
        for (const auto& [time, ends] : *flight) {
            object[field].push_back({time, ends[0].x, ends[0].y, ends[1].x, ends[1].y});
        }
    }
    return toText(object);
}

}  // namespace

LoadedPlan parsePlan(std::string bytes, const Path& path, Progress& progress) {
    constexpr size_t kMaxWarnings = 100;
    LoadedPlan loaded;
    Json root = aboutJsonFile(path, [&] {
        Json typed = parseTypedJson(std::move(bytes), loaded.comments);
        tidyHeading(typed);
        return typed;
    });
    checkStored(root, path, kFormat, kVersion);
    aboutFile(path, [&] {
        loaded.plan = readPlan(root, loaded.warnings);
        for (std::string& message : settle(loaded.plan, progress)) loaded.warnings.push_back(std::move(message));
    });
    if (const size_t count = loaded.warnings.size(); count > kMaxWarnings) {
        loaded.warnings.resize(kMaxWarnings);
        loaded.warnings.push_back(fmt::format("and {} more collisions", count - kMaxWarnings));
    }
    for (std::string& warning : loaded.warnings) warning = fmt::format("{}: {}", nameOf(path), warning);
    return loaded;
}

LoadedPlan loadPlan(const Path& path, Progress& progress) {
    if (path == kDemoName) return {makeDemoPlan(), {}};
    progress.begin("Reading the file");
    return parsePlan(readFile(path, kMaxPlanBytes), path, progress);
}

void keepComments(LoadedPlan& loaded) {
    if (loaded.comments.empty()) return;
    Json fields = loaded.plan.otherFields.empty() ? Json::object() : Json::parse(loaded.plan.otherFields);
    Json& kept = fields["comments"];
    if (!kept.is_array() && !kept.is_null()) kept = Json::array({kept});
    for (const std::string& comment : std::exchange(loaded.comments, {})) kept.push_back(comment);
    loaded.plan.otherFields = toText(fields);
}

void writePlan(const Path& path, const Plan& plan) {
    Json head{{"format", kFormat}, {"version", kVersion}};
    if (plan.height) head["height"] = *plan.height;
    if (!plan.otherFields.empty()) head.update(Json::parse(plan.otherFields));
    std::string opening = toText(head);
    opening.back() = ',';
    OutputFile file(path);
    file.write(opening + R"("segments":[)");
    for (const Segment& segment : plan.segments) {
        file.write((&segment == plan.segments.data() ? "\n  " : ",\n  ") + textOf(segment));
    }
    file.write("\n]}\n");
    file.commit();
}

}  // namespace bspwalk
