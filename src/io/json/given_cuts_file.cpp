#include <fmt/format.h>

#include "io/json/tree_file.h"
#include "io/json/typed_json.h"
#include "scene/mesh_limits.h"
#include "system/encodings.h"
#include "system/file_limits.h"

namespace bspwalk {
namespace {

// They are nearly all of a tree file, and as a JSON document would take many times its size. Line breaks are kept.
std::string withFragmentsEmptied(std::string_view text) {
    constexpr std::string_view kName = R"("fragments")";
    std::string kept;
    for (size_t at = 0; (at = text.find(kName)) != text.npos;) {
        const size_t opening = text.find_first_not_of(" \t\r\n:", at + kName.size());
        if (opening == text.npos) break;
        size_t end = opening;
        for (int depth = 0; end < text.size() && (depth += int{text[end] == '['} - int{text[end] == ']'}) > 0;) ++end;
        const bool isList = text[opening] == '[' && end < text.size();
        kept += text.substr(0, opening + size_t{isList});
        if (isList) kept.append(std::count(text.begin() + opening, text.begin() + end, '\n'), '\n');
        text.remove_prefix(isList ? end : opening);
    }
    return kept += text;
}

Plane readGivenPlane(const Json& numbers, int dimensions) {
    const auto isUsable = [](const Json& number) {
        return number.is_number() && std::abs(number.get<double>()) < 1e100;
    };
    if (!numbers.is_array() || std::ssize(numbers) != dimensions + 1 || !std::ranges::all_of(numbers, isUsable)) {
        throw Failure(dimensions == 3 ? R"(for a model, "plane" must be four numbers [a, b, c, d])"
                                      : R"(for a plan, "plane" must be three numbers [a, b, d])");
    }
    Vec3 normal(0);
    for (int axis = 0; axis < dimensions; ++axis) normal[axis] = numbers[axis];
    const double length = glm::length(normal);
    if (!(length > 1e-100)) throw Failure("its plane's normal is zero");
    // A normal that is already of unit length is left exactly as it was.
    const double scale = std::abs(length - 1) < 1e-14 ? 1 : length;
    const double offset = numbers[dimensions].get<double>() / scale;
    if (std::abs(offset) > 1e3 * kMaxCoordinate) throw Failure("its plane is beyond the limit on coordinates");
    return {normal / scale, offset};
}

uint32_t readChild(Json& node, const char* side, size_t nodes) {
    const Json& child = node[side];
    if (child.is_null() || child == -1) return kNoNode;
    if (!child.is_number() || child < 0 || child >= nodes || std::floor(child.get<double>()) != child) {
        throw Failure(fmt::format(R"(its "{}" is {}, but must be null or a node from 0 to {})", side,
                                  printable(toText(child), 40), nodes - 1));
    }
    return child;
}

void checkIsATree(const GivenCuts& given) {
    std::vector<uint32_t> parents(given.nodes.size(), kNoNode);
    for (uint32_t node = 0; node < given.nodes.size(); ++node) {
        for (const uint32_t child : {given.nodes[node].front, given.nodes[node].back}) {
            if (child == kNoNode) continue;
            if (child == 0) {
                throw Failure(fmt::format("node {}: it has the root for a child, which makes a cycle", node));
            }
            if (parents[child] != kNoNode) {
                throw Failure(
                    fmt::format("node {}: its child {} is already node {}'s, so there is a cycle or a shared subtree",
                                node, child, parents[child]));
            }
            parents[child] = node;
        }
    }
    // With one parent each, those that the root does not reach can still be in a ring of their own.
    std::vector<uint32_t> climbedFrom(given.nodes.size(), kNoNode);
    for (uint32_t node = 0; node < given.nodes.size(); ++node) {
        uint32_t at = node;
        for (; at != kNoNode && climbedFrom[at] == kNoNode; at = parents[at]) climbedFrom[at] = node;
        if (at != kNoNode && climbedFrom[at] == node) {
            throw Failure(fmt::format("node {}: it is among its own descendants, which makes a cycle", at));
        }
    }
}

}  // namespace

std::shared_ptr<const GivenCuts> loadGivenCuts(const Path& path, int dimensions) {
    std::string bytes = readFile(path, kMaxFileBytes);
    Json root = aboutJsonFile(path, [&] {
        const std::optional<std::string> text = decodeText(std::move(bytes));
        if (!text) throw Failure("not JSON: it is binary, not text");
        std::vector<std::string> comments;
        return parseTypedJson(withFragmentsEmptied(*text), comments);
    });
    checkStored(root, path, "bspwalk-tree", 1);
    return aboutFile(path, [&] {
        Json& nodes = root["nodes"];
        if (!nodes.is_array() || nodes.empty()) throw Failure(R"(it needs "nodes", a list of at least one)");
        auto given = std::make_shared<GivenCuts>(GivenCuts{nameOf(path.filename())});
        std::error_code ignored;
        given->path = std::filesystem::absolute(path, ignored);
        const Json& own = root["algorithm"];
        given->algorithm = own.is_string() ? printable(own.get<std::string>(), 60) : "";
        if (given->algorithm.empty()) given->algorithm = nameOf(path.stem());
        for (Json& node : nodes) {
            try {
                if (!node.is_object()) throw Failure(R"(it must be an object with a "plane")");
                given->nodes.push_back({readGivenPlane(node["plane"], dimensions),
                                        readChild(node, "front", nodes.size()), readChild(node, "back", nodes.size())});
            } catch (const Failure& failure) {
                throw Failure(fmt::format("node {}: {}", given->nodes.size(), failure.what()));
            }
        }
        checkIsATree(*given);
        return given;
    });
}

}  // namespace bspwalk
