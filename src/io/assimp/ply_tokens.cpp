#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <sstream>

#include "io/assimp/exact_places.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// What a PLY's header says of its vertices, if they come first and hold no list.
struct PlyVertices {
    std::string format;
    size_t count = 0;
    size_t start = 0;   // in the file
    size_t stride = 0;  // in bytes
    std::array<size_t, 3> columns{};
    std::array<size_t, 3> offsets{};
};

size_t sizeOfPlyType(const std::string& type) {
    if (isAmong(type, " char uchar int8 uint8 ")) return 1;
    if (isAmong(type, " short ushort int16 uint16 ")) return 2;
    if (isAmong(type, " int uint int32 uint32 float float32 ")) return 4;
    return isAmong(type, " double float64 ") ? 8 : 0;
}

// Finds a PLY's vertices. Binary coordinates that are not doubles give nothing, since Assimp loses none of them.
std::optional<PlyVertices> verticesOfPly(std::string_view bytes) {
    const size_t end = bytes.find('\n', bytes.find("end_header"));
    if (end == bytes.npos) return std::nullopt;
    PlyVertices vertices{.start = end + 1};
    std::istringstream header{std::string(bytes.substr(0, end))};
    size_t elements = 0;
    size_t column = 0;
    unsigned axesFound = 0;
    for (std::string line; std::getline(header, line);) {
        std::array<std::string, 3> words;
        std::istringstream(line) >> words[0] >> words[1] >> words[2];
        if (words[0] == "format") vertices.format = words[1];
        if (words[0] == "element" && ++elements == 1 && words[1] == "vertex") {
            std::istringstream(words[2]) >> vertices.count;
        }
        if (words[0] != "property" || elements != 1) continue;
        const size_t size = sizeOfPlyType(words[1]);
        if (size == 0) return std::nullopt;
        if (isAmong(words[2], " x y z ") &&
            (vertices.format == "ascii" ? isAmong(words[1], " float float32 double float64 ") : size == 8)) {
            const int axis = words[2][0] - 'x';
            vertices.columns[axis] = column;
            vertices.offsets[axis] = vertices.stride;
            axesFound |= 1U << unsigned(axis);
        }
        ++column;
        vertices.stride += size;
    }
    return axesFound == 7 ? std::optional(vertices) : std::nullopt;
}

std::optional<std::string> binaryPlyWithTokens(std::string bytes, const PlyVertices& vertices, ExactPlaces& places) {
    if (vertices.count > (bytes.size() - vertices.start) / vertices.stride) return std::nullopt;
    for (size_t vertex = 0; vertex < vertices.count; ++vertex) {
        const auto fieldOf = [&](int axis) {
            return &bytes[vertices.start + vertex * vertices.stride + vertices.offsets[axis]];
        };
        const auto swapEnds = [&] {
            for (int axis = 0; axis < 3 && vertices.format == "binary_big_endian"; ++axis) {
                std::reverse(fieldOf(axis), fieldOf(axis) + sizeof(double));
            }
        };
        swapEnds();
        Vec3 point;
        for (int axis = 0; axis < 3; ++axis) std::memcpy(&point[axis], fieldOf(axis), sizeof(double));
        point = places.tokenOfPosition(point);
        for (int axis = 0; axis < 3; ++axis) std::memcpy(fieldOf(axis), &point[axis], sizeof(double));
        swapEnds();
    }
    return bytes;
}

}  // namespace

std::optional<std::string> plyWithTokens(std::string_view bytes, ExactPlaces& places) {
    const std::optional<PlyVertices> vertices = verticesOfPly(bytes);
    if (!vertices) return std::nullopt;
    if (vertices->format != "ascii") return binaryPlyWithTokens(std::string(bytes), *vertices, places);
    std::string text(bytes.substr(0, vertices->start));
    std::string_view rest = bytes.substr(vertices->start);
    for (size_t vertex = 0; vertex < vertices->count; ++vertex) {
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n"), rest.size()));
        const size_t length = rest.find('\n');
        std::vector<std::string> words;
        for (std::string_view line = trim(rest.substr(0, length)); !line.empty();
             line = trim(line.substr(words.back().size()))) {
            words.emplace_back(line.substr(0, line.find_first_of(" \t")));
        }
        if (length == rest.npos || words.size() <= std::ranges::max(vertices->columns)) return std::nullopt;
        Vec3 point;
        for (int axis = 0; axis < 3; ++axis) point[axis] = parseNumber(words[vertices->columns[axis]]).value_or(NAN);
        point = places.tokenOfPosition(point);
        for (int axis = 0; axis < 3; ++axis) words[vertices->columns[axis]] = fmt::format("{}", point[axis]);
        text += fmt::format("{}\n", fmt::join(words, " "));
        rest.remove_prefix(length + 1);
    }
    return text += rest;
}

}  // namespace bspwalk
