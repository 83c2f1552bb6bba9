#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/polyhedron.h"

namespace bspwalk {

// Assimp keeps coordinates as floats, which are half a metre apart at a surveyor's northings. So a file's positions and
// placements are taken out before Assimp sees it, and each is replaced by a token: a point that holds only its number,
// in whole numbers that a float keeps exactly.
class ExactPlaces {
public:
    Vec3 tokenOfPosition(const Vec3& position);
    // The token is a node's translation. The node's placement is this one, followed inward by what else the node does.
    Vec3 tokenOfPlacement(const Transform& placement);

    // These return the exact value that a token stands for. A value that is not a token passes through.
    Vec3 position(const Vec3& read) const;
    Transform placement(const Transform& read) const;

private:
    std::vector<Vec3> positions_;
    std::vector<Transform> placements_;
};

// Each of these returns the file with tokens in place of its coordinates, or nothing if it does not know the file's
// form. Assimp then gets the original file, and reports what is wrong with it.

std::optional<std::string> stlWithTokens(std::string_view bytes, ExactPlaces& places);
std::optional<std::string> plyWithTokens(std::string_view bytes, ExactPlaces& places);
// The COLLADA rewriter also triangulates polygons with holes, which Assimp refuses.
std::optional<std::string> colladaWithTokens(std::string_view bytes, ExactPlaces& places);
// The FBX rewriter also marks the names of invisible nodes, and gives materials the diffuse colour that is FBX's
// default.
std::optional<std::string> fbxWithTokens(std::string_view bytes, ExactPlaces& places);
constexpr std::string_view kInvisibleMark = "$bspwalk-invisible$";

// Calls whichever of the rewriters above suits the file's extension.
std::optional<std::string> withTokens(std::string_view bytes, std::string_view extension, ExactPlaces& places);

}  // namespace bspwalk
