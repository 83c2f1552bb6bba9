#pragma once

#include "bsp/ray_query.h"
#include "geometry/polytope.h"
#include "scene/pose.h"
#include "workspace/jobs/built_tree.h"

namespace bspwalk {

enum class QueryKind { Ray, Line, Box, Guards };

// A question for a tree, in scene coordinates.
struct Query {
    QueryKind kind = QueryKind::Ray;
    // The points are a ray's origin and a point on it; two points of a line; or a box's opposite corners.
    std::vector<Vec3> points;
    double margin = 0;               // by which the box is grown
    std::optional<uint32_t> object;  // the object of a Guards query

    bool isWhole() const { return kind == QueryKind::Guards ? object.has_value() : points.size() == 2; }
    bool operator==(const Query&) const = default;
};

// A QueryAnswer is a query's result, with all that is drawn of it.
struct QueryAnswer {
    static constexpr size_t kMaxFacesDrawn = 3000;

    struct Cell {
        CellVisit visit;
        Polytope shape;  // within the building's box, and so perhaps empty
    };

    QueryCost cost;
    // These answer a ray or a line query.
    Ray ray{};
    std::vector<Cell> cells;
    std::optional<Hit> hit;
    // A box query has these sides, which are square to the file's axes.
    std::vector<std::vector<Vec3>> sides;
    // This counts the faces that meet the box, or that the object has.
    size_t faceCount = 0;
    std::vector<std::vector<Vec3>> faces;  // the first kMaxFacesDrawn of them
    // A Guards query gives the object's guards if it is a closed solid, and otherwise where it is open.
    std::vector<Vec3> guards;
    double volume = 0;
    size_t openEdges = 0;
    std::array<Vec3, 2> longestOpenEdge{};
};

// The query must be whole. An object gets a tree of its own, by the same recipe.
QueryAnswer answerQuery(const BuiltTree& built, const Pose* pose, const Query& query, Progress& progress);

}  // namespace bspwalk
