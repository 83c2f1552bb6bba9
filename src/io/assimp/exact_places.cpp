#include "io/assimp/exact_places.h"

#include <fmt/format.h>

#include "system/text.h"

namespace bspwalk {
namespace {

// A token has the number's low digits as x, its high digits as y, and one of these as z.
constexpr size_t kTokenBase = 4096;
constexpr double kPositionMark = -7'654'321;
constexpr double kPlacementMark = -7'654'322;

Vec3 tokenOf(size_t number, double mark) {
    const size_t high = number / kTokenBase;
    return {double(number % kTokenBase), double(high), mark};
}

template <typename Item>
const Item* itemOfToken(const Vec3& token, double mark, const std::vector<Item>& items) {
    const double number = token.x + kTokenBase * token.y;
    return token.z == mark && number >= 0 && number < double(items.size()) ? &items[size_t(number)] : nullptr;
}

}  // namespace

Vec3 ExactPlaces::tokenOfPosition(const Vec3& position) {
    positions_.push_back(position);
    return tokenOf(positions_.size() - 1, kPositionMark);
}

Vec3 ExactPlaces::tokenOfPlacement(const Transform& placement) {
    placements_.push_back(placement);
    return tokenOf(placements_.size() - 1, kPlacementMark);
}

Vec3 ExactPlaces::position(const Vec3& read) const {
    const Vec3* exact = itemOfToken(read, kPositionMark, positions_);
    return exact != nullptr ? *exact : read;
}

// A quarter turn in floats is off by a part in ten million, which moves what is far away.
Transform ExactPlaces::placement(const Transform& read) const {
    Transform own = read;
    for (int i = 0; i < 9; ++i) {
        double& entry = own[i / 3][i % 3];
        const double size = glm::length(Vec3(read[i / 3]));
        if (std::abs(entry - std::round(entry)) < 3e-7 * size) entry = std::round(entry);
    }
    const Transform* exact = itemOfToken(Vec3(own[3]), kPlacementMark, placements_);
    if (exact == nullptr) return own;
    own[3] = {0, 0, 0, 1};
    return *exact * own;
}

// A binary STL has only floats to begin with. Some of those start with "solid" too, but they hold a zero byte.
std::optional<std::string> stlWithTokens(std::string_view bytes, ExactPlaces& places) {
    if (!trim(bytes).starts_with("solid") || bytes.find('\0') != bytes.npos) return std::nullopt;
    const auto takeWord = [](std::string_view& rest) {
        rest = trim(rest);
        const std::string_view word = rest.substr(0, rest.find_first_of(" \t\r\n"));
        rest.remove_prefix(word.size());
        return word;
    };
    std::string text;
    size_t copied = 0;
    for (std::string_view rest = bytes; !rest.empty();) {
        if (takeWord(rest) != "vertex") continue;
        std::string_view after = rest;
        Vec3 position;
        for (int axis = 0; axis < 3; ++axis) position[axis] = parseNumber(takeWord(after)).value_or(NAN);
        if (std::isnan(position.x + position.y + position.z)) continue;
        const Vec3 token = places.tokenOfPosition(position);
        text += fmt::format("{} {} {} {}", bytes.substr(copied, rest.data() - bytes.data() - copied), token.x, token.y,
                            token.z);
        copied = after.data() - bytes.data();
        rest = after;
    }
    return text += bytes.substr(copied);
}

std::optional<std::string> withTokens(std::string_view bytes, std::string_view extension, ExactPlaces& places) {
    if (extension == ".stl") return stlWithTokens(bytes, places);
    if (extension == ".ply") return plyWithTokens(bytes, places);
    if (extension == ".dae") return colladaWithTokens(bytes, places);
    return extension == ".fbx" ? fbxWithTokens(bytes, places) : std::nullopt;
}

}  // namespace bspwalk
