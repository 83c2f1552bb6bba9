#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <glm/trigonometric.hpp>
#include <pugixml.hpp>
#include <sstream>
#include <utility>

#include "base/failure.h"
#include "geometry/polygon.h"
#include "geometry/region.h"
#include "io/assimp/exact_places.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

std::vector<double> numbersIn(const pugi::xml_node& element) {
    std::vector<double> numbers;
    for (std::string_view rest = trim(element.text().get()); !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find_first_of(" \t\r\n"));
        numbers.push_back(parseNumber(word).value_or(NAN));
        rest = trim(rest.substr(word.size()));
    }
    return numbers;
}

void setNumbers(pugi::xml_node element, std::span<const double> numbers) {
    element.text() = fmt::format("{}", fmt::join(numbers, " ")).c_str();
}

// Returns the positions of a <mesh>, and leaves tokens in their place.
std::vector<Vec3> takePositions(const pugi::xml_node& mesh, ExactPlaces& places) {
    const std::string_view address =
        mesh.child("vertices").find_child_by_attribute("input", "semantic", "POSITION").attribute("source").value();
    const pugi::xml_node source =
        mesh.find_child_by_attribute("source", "id", address.starts_with('#') ? address.data() + 1 : "");
    const pugi::xml_node accessor = source.child("technique_common").child("accessor");
    const size_t stride = accessor.attribute("stride").as_uint(3);
    std::vector<double> numbers = numbersIn(source.child("float_array"));
    // Assimp goes by the names of the columns.
    std::string names;
    for (const pugi::xml_node& column : accessor.children("param")) names += column.attribute("name").as_string("?");
    std::vector<Vec3> positions;
    if (stride < 3 || !names.starts_with("XYZ")) return positions;
    for (size_t at = accessor.attribute("offset").as_uint(); at + 3 <= numbers.size(); at += stride) {
        const Vec3 token =
            places.tokenOfPosition(positions.emplace_back(numbers[at], numbers[at + 1], numbers[at + 2]));
        for (int axis = 0; axis < 3; ++axis) numbers[at + axis] = token[axis];
    }
    setNumbers(source.child("float_array"), numbers);
    return positions;
}

// A <ph> has an outline, <p>, and holes, <h>. Each corner is an index for each of the offsets that the inputs use.
void fillRoundHoles(pugi::xml_node polygons, std::span<const Vec3> positions) {
    size_t width = 1;
    for (const pugi::xml_node& input : polygons.children("input")) {
        width = std::max(width, size_t{input.attribute("offset").as_uint()} + 1);
    }
    const size_t column = polygons.find_child_by_attribute("input", "semantic", "VERTEX").attribute("offset").as_uint();
    for (pugi::xml_node holed = polygons.child("ph"); !holed.empty();) {
        std::vector<double> indices;
        std::vector<std::vector<Vec3>> loops;
        for (const pugi::xml_node& loop : holed.children()) {
            const std::vector<double> own = numbersIn(loop);
            if (own.size() < 3 * width || own.size() % width != 0) continue;
            indices.insert(indices.end(), own.begin(), own.end());
            loops.emplace_back();
            for (size_t at = column; at < own.size(); at += width) {
                if (!(own[at] >= 0 && own[at] < double(positions.size())) ||
                    !isWithinLimit(positions[size_t(own[at])])) {
                    throw Failure(fmt::format("a polygon with holes uses vertex {}, which its mesh lacks", own[at]));
                }
                loops.back().push_back(positions[size_t(own[at])]);
            }
        }
        if (indices.size() / width > kMaxCornersToAFace) {
            throw Failure("a face has " + moreThan(kMaxCornersToAFace, "corners"));
        }
        if (!loops.empty() && area(loops[0]) > 0) {
            const PlaneAxes axes(glm::normalize(areaVector(loops[0])));
            std::vector<std::vector<Vec2>> flat(loops.size());
            for (size_t i = 0; i < loops.size(); ++i) {
                for (const Vec3& point : loops[i]) flat[i].push_back(axes.flatten(point - loops[0][0]));
            }
            for (const CornerTriple& triangle : triangulateRegion(flat).triangles) {
                std::vector<double> own;
                for (const uint32_t corner : triangle) {
                    own.insert(own.end(), &indices[corner * width], &indices[corner * width] + width);
                }
                setNumbers(polygons.insert_child_before("p", holed), own);
            }
        }
        polygons.remove_child(std::exchange(holed, holed.next_sibling("ph")));
    }
    const auto all = polygons.children("p");
    polygons.attribute("count") = unsigned(std::distance(all.begin(), all.end()));
}

// A node that looks at something or is skewed is left to Assimp.
void takePlacement(pugi::xml_node node, ExactPlaces& places) {
    if (!node.child("lookat").empty() || !node.child("skew").empty()) return;
    Transform whole(1);
    std::vector<pugi::xml_node> steps;
    for (const pugi::xml_node& step : node.children()) {
        const std::string_view kind = step.name();
        if (!isAmong(kind, " matrix translate rotate scale ")) continue;
        const std::vector<double> n = numbersIn(step);
        if (n.size() != (kind == "matrix" ? 16 : (kind == "rotate" ? 4 : 3))) return;
        const Vec3 first(n[0], n[1], n[2]);
        Transform own(1);
        for (int i = 0; i < 3; ++i) {
            if (kind == "scale") own[i][i] = n[i];
            if (kind == "translate") own[3][i] = n[i];
            if (kind == "rotate" && first != Vec3(0)) {
                own[i] = {rotate(unitVector(i), glm::normalize(first), glm::radians(n[3])), 0};
            }
            for (int j = 0; j < 4 && kind == "matrix"; ++j) own[j][i] = n[4 * i + j];
        }
        whole *= own;
        steps.push_back(step);
    }
    if (steps.empty()) return;
    const Vec3 token = places.tokenOfPlacement(whole);
    setNumbers(node.insert_child_before("translate", steps[0]), std::array{token.x, token.y, token.z});
    for (const pugi::xml_node& step : steps) node.remove_child(step);
}

}  // namespace

std::optional<std::string> colladaWithTokens(std::string_view bytes, ExactPlaces& places) {
    pugi::xml_document document;
    if (!document.load_buffer(bytes.data(), bytes.size())) return std::nullopt;
    // They would refer to the steps of placements that are no longer there.
    for (const pugi::xpath_node& found : document.select_nodes("/*/library_animations | /*/library_animation_clips")) {
        found.parent().remove_child(found.node());
    }
    for (const pugi::xpath_node& found : document.select_nodes("/*/library_geometries/geometry/mesh")) {
        const std::vector<Vec3> positions = takePositions(found.node(), places);
        for (const pugi::xml_node& polygons : found.node().children("polygons")) {
            if (!polygons.child("ph").empty()) fillRoundHoles(polygons, positions);
        }
    }
    for (const pugi::xpath_node& found : document.select_nodes("//node")) takePlacement(found.node(), places);
    std::ostringstream text;
    document.save(text, "", pugi::format_raw);
    return std::move(text).str();
}

}  // namespace bspwalk
