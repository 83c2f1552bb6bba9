#include "io/json/segment_file.h"

#include <fmt/core.h>

#include "io/json/typed_json.h"
#include "scene/mesh_limits.h"
#include "system/encodings.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

constexpr const char* kSegmentsFormat = "bspwalk-segments";
constexpr size_t kMaxAxisSegments = 500'000;
constexpr size_t kMaxSegmentDimensions = 16;

std::vector<double> readEnd(const Json& segment, const char* key) {
    const auto end = segment.find(key);
    if (end == segment.end() || !end->is_array() || end->size() < 2 || end->size() > kMaxSegmentDimensions) {
        throw Failure(fmt::format(R"(it needs "{}", a list of 2 to {} numbers)", key, kMaxSegmentDimensions));
    }
    std::vector<double> point;
    for (const Json& number : *end) {
        if (!number.is_number() || std::abs(number.get<double>()) > kMaxCoordinate) {
            throw Failure(fmt::format(R"("{}" must hold only numbers within {:g})", key, kMaxCoordinate));
        }
        point.push_back(number.get<double>());
    }
    return point;
}

// `dimensions` is 0 for the first segment, which sets it.
AxisSegment readAxisSegment(const Json& segment, size_t dimensions) {
    std::vector<double> from = readEnd(segment, "from");
    std::vector<double> to = readEnd(segment, "to");
    if (from.size() != to.size() || (dimensions != 0 && from.size() != dimensions)) {
        throw Failure(fmt::format("both its ends must have {} numbers", dimensions != 0 ? dimensions : from.size()));
    }
    size_t differences = 0;
    int axis = 0;
    for (int i = 0; i < std::ssize(from); ++i) {
        if (from[i] == to[i]) continue;
        ++differences;
        axis = i;
    }
    if (differences != 1) {
        throw Failure(fmt::format("its ends differ in {} coordinates, and must differ in exactly one", differences));
    }
    if (from[axis] > to[axis]) std::swap(from, to);
    return {std::move(from), axis, to[axis]};
}

}  // namespace

std::optional<std::vector<AxisSegment>> loadSegments(const Path& path) {
    std::string bytes = readFile(path, kMaxPlanBytes);
    // Looking for the name first saves parsing every plan twice.
    if (decodeText(bytes).value_or("").find(kSegmentsFormat) == std::string::npos) return std::nullopt;
    std::vector<std::string> comments;
    Json root = aboutJsonFile(path, [&] { return parseTypedJson(std::move(bytes), comments); });
    if (!root.is_object() || root["format"] != std::string(kSegmentsFormat)) return std::nullopt;
    checkStored(root, path, kSegmentsFormat, 1);
    return aboutFile(path, [&] {
        const Json& list = root["segments"];
        if (!list.is_array() || list.empty()) throw Failure(R"(it needs "segments", a list of at least one)");
        if (list.size() > kMaxAxisSegments) throw Failure(moreThan(kMaxAxisSegments, "segments"));
        std::vector<AxisSegment> segments;
        for (const Json& segment : list) {
            try {
                segments.push_back(readAxisSegment(segment, segments.empty() ? 0 : segments[0].start.size()));
            } catch (const Failure& failure) {
                throw Failure(fmt::format("segment {}: {}", segments.size(), failure.what()));
            }
        }
        return segments;
    });
}

}  // namespace bspwalk
