#include "io/json/plan_file.h"

#include <fmt/core.h>

#include "generate/demo.h"
#include "generate/plan_generators.h"
#include "io/json/json_file.h"
#include "io/system/file_limits.h"
#include "io/system/text.h"
#include "plan/settle.h"

namespace bspwalk {
namespace {

constexpr const char* kFormat = "bspwalk-plan";
constexpr int kVersion = 1;

bool isNumberWithin(const Json& value, double least, double most) {
    return value.is_number() && value.get<double>() >= least && value.get<double>() <= most;
}

// Removes the field, so that what is left of an object is what we do not know.
Json take(Json& object, const char* key) {
    Json value = std::move(object[key]);
    object.erase(key);
    return value;
}

std::optional<double> takeHeight(Json& object) {
    const Json height = take(object, "height");
    if (height.is_null()) return std::nullopt;
    if (!isNumberWithin(height, 1e-9, kLargestCoordinate)) throw Failure(R"("height" must be a number above 0)");
    return height.get<double>();
}

Flight readKeys(const Json& keys) {
    if (!keys.is_array() || keys.empty()) {
        throw Failure(R"(it needs "keys", a list of at least one [t, x1, y1, x2, y2])");
    }
    Flight flight;
    for (const Json& key : keys) {
        const auto isUsable = [](const Json& number) {
            return isNumberWithin(number, -kLargestCoordinate, kLargestCoordinate);
        };
        if (!key.is_array() || key.size() != 5 || !std::ranges::all_of(key, isUsable)) {
            throw Failure(fmt::format("key {} must be five numbers [t, x1, y1, x2, y2], each within {:g}",
                                      flight.size(), kLargestCoordinate));
        }
        const Key read{
            key[0],
            {Vec2(key[1].get<double>(), key[2].get<double>()), Vec2(key[3].get<double>(), key[4].get<double>())}};
        if (!flight.empty() && read == flight.back()) continue;
        if (!flight.empty() && !(read.time > flight.back().time + 1e-12)) {
            throw Failure(fmt::format("key {} is at time {}, which is not after the key before it by more than 1e-12",
                                      flight.size(), read.time));
        }
        flight.push_back(read);
    }
    return flight;
}

// Three fractions, three bytes, or "#rrggbb". Any other form is somebody else's, and is kept for them.
std::optional<glm::vec3> readColour(const Json& colour) {
    const auto isByte = [](const Json& part) { return isNumberWithin(part, 0, 255); };
    if (colour.is_array() && colour.size() == 3 && std::ranges::all_of(colour, isByte)) {
        const glm::vec3 parts(colour[0].get<float>(), colour[1].get<float>(), colour[2].get<float>());
        return std::max({parts.r, parts.g, parts.b}) > 1 ? parts / 255.0F : parts;
    }
    const std::string text = colour.is_string() ? lowerCase(colour.get<std::string>()) : "";
    if (text.size() != 7 || text[0] != '#' || text.find_first_not_of("0123456789abcdef", 1) != text.npos) {
        return std::nullopt;
    }
    const auto part = [&](size_t at) { return float(std::stoi(text.substr(at, 2), nullptr, 16)) / 255; };
    return glm::vec3(part(1), part(3), part(5));
}

Segment readSegment(Json& object) {
    if (!object.is_object()) throw Failure(R"(it must be an object with "keys")");
    Segment segment{readKeys(take(object, "keys"))};
    segment.height = takeHeight(object);
    if (object.contains("name") && object["name"].is_string()) {
        // The name that is shown is made safe, and the file's own is written back.
        segment.name = printable(object["name"].get<std::string>());
        if (segment.name == object["name"].get<std::string>()) object.erase("name");
    }
    if (object.contains("colour") && (segment.colour = readColour(object["colour"]))) object.erase("colour");
    if (const Json opacity = take(object, "opacity"); !opacity.is_null()) {
        if (!isNumberWithin(opacity, 0, 1)) throw Failure(R"("opacity" must be a number from 0 to 1)");
        segment.opacity = opacity;
    }
    if (!object.empty()) segment.otherFields = toText(object);
    return segment;
}

Plan readPlan(Json& root, std::vector<std::string>& warnings) {
    Json segments = take(root, "segments");
    if (!segments.is_array() || segments.empty()) throw Failure(R"(it needs "segments", a list of at least one)");
    if (segments.size() > kMostSegments) throw Failure(moreThan(kMostSegments, "segments"));
    Plan plan{.height = takeHeight(root)};
    for (Json& segment : segments) {
        try {
            plan.segments.push_back(readSegment(segment));
        } catch (const Failure& failure) {
            throw Failure(fmt::format("segment {}: {}", plan.segments.size(), failure.what()));
        }
    }
    const auto hasUnreadColour = [](const Json& segment) { return segment.contains("colour"); };
    if (const auto first = std::ranges::find_if(segments, hasUnreadColour); first != segments.end()) {
        warnings.push_back(fmt::format(R"(segment {}: a "colour" is shown only if it is "#rrggbb" or three numbers)",
                                       first - segments.begin()));
    }
    root.erase("format");
    root.erase("version");
    if (!root.empty()) plan.otherFields = toText(root);
    return plan;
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
    for (const auto& [time, ends] : segment.keys) {
        object["keys"].push_back({time, ends[0].x, ends[0].y, ends[1].x, ends[1].y});
    }
    return toText(object);
}

}  // namespace

LoadedPlan parsePlan(std::string bytes, const Path& path, Progress& progress) {
    constexpr size_t kMostWarnings = 100;
    Json root = parseStored(std::move(bytes), path, kFormat, kVersion);
    LoadedPlan loaded;
    aboutFile(path, [&] {
        loaded.plan = readPlan(root, loaded.warnings);
        for (std::string& message : settle(loaded.plan, progress)) loaded.warnings.push_back(std::move(message));
    });
    if (const size_t count = loaded.warnings.size(); count > kMostWarnings) {
        loaded.warnings.resize(kMostWarnings);
        loaded.warnings.push_back(fmt::format("and {} more collisions", count - kMostWarnings));
    }
    for (std::string& warning : loaded.warnings) warning = fmt::format("{}: {}", nameOf(path), warning);
    return loaded;
}

LoadedPlan loadPlan(const Path& path, Progress& progress) {
    if (path == kDemoName) return {makeDemoPlan(), {}};
    progress.begin("Reading the file");
    return parsePlan(readFile(path, kMostPlanBytes), path, progress);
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
