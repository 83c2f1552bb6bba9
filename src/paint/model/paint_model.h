#pragma once

#include <memory>
#include <vector>

#include "bsp/tree.h"
#include "paint/model/vertex.h"

namespace bspwalk {

enum class Coverage : uint8_t { Opaque, CutOut, Glass };

// A fragment's triangles, which all start at its first vertex.
struct Fan {
    uint32_t firstVertex;
    uint16_t vertexCount;
    Coverage coverage;
    bool hasHub : 1;  // the first vertex is inside the fragment, and the last repeats the second
    bool isOneSided : 1;
    bool isTangled : 1;
    bool isTextured : 1;
    bool glows : 1;
};

// A node in one cache line. Its front child, if any, comes next, unless the model lists those.
struct alignas(64) WalkNode {
    glm::vec4 plane;  // normal and offset
    glm::vec3 low;    // the box around its subtree's fragments
    uint32_t back;
    glm::vec3 high;
    uint32_t firstFragment;
    uint32_t ownFragments;
    uint32_t facingBack;  // how many of those, the first ones, face its back side
    uint32_t frontFragments;
    uint32_t backFragments;

    static constexpr uint32_t kTangle = UINT32_MAX;  // in place of `facingBack`

    uint32_t fragments() const { return ownFragments + frontFragments + backFragments; }
};

// A tree laid out for painting, as plain data. Nodes and fans are numbered as the tree's nodes and fragments are.
struct PaintModel {
    std::shared_ptr<const Tree> tree;
    std::vector<WalkNode> nodes;
    std::vector<Fan> fans;
    std::vector<VertexPlace> places;
    std::vector<VertexShading> looks;
    std::vector<glm::vec3> texturePlaces;  // empty if the model has no texture
    std::vector<VertexEmission> glows;
    bool hasTangles = false;
    bool hasBakedLight = false;

    // Only a LivePlan's model has these. It changes in place, so its nodes are in no order, and are not its tree's.
    std::vector<uint32_t> fronts;  // for each node
    uint64_t revision = 0;
    std::vector<std::pair<uint32_t, uint32_t>> changedVertices;  // since the revision before, as firsts and counts
    std::vector<Box> disturbed;  // likewise: round each wall that has moved, where it was and where it is

    uint32_t frontOf(uint32_t node) const { return fronts.empty() ? node + 1 : fronts[node]; }
    const Scene& scene() const { return *tree->scene; }
    // The corners round a fan, without any hub; and the kind of the edge from one of those to the next.
    std::span<const VertexPlace> ringOf(const Fan& fan) const {
        return {&places[fan.firstVertex + fan.hasHub], size_t(fan.vertexCount - 2 * fan.hasHub)};
    }
    EdgeKind edgeOf(const Fan& fan, size_t corner) const;
    // Which vertex's look holds that, and in which byte of its outline.
    std::pair<uint32_t, uint32_t> placeOfEdge(const Fan& fan, size_t corner) const;
};

std::shared_ptr<const PaintModel> makePaintModel(std::shared_ptr<const Tree> tree, Progress& progress);
// Of a mover's own tree. It leaves out what is known of the whole scene, which takes a pass over that.
std::shared_ptr<PaintModel> makePaintModelOfPart(std::shared_ptr<const Tree> tree, Progress& progress);

// With its plane, its back and the count of its own fragments; the rest is the caller's to fill in.
WalkNode walkNodeOf(const Node& node);
// Its children must have been counted.
void countChildren(PaintModel& model, uint32_t index, uint32_t front);
// With all that each vertex has.
void appendVertices(PaintModel& to, const PaintModel& from, size_t first, size_t count);

// Sets the nodes' boxes from the vertices; or one node's, from its own and from its children's boxes.
void fitBoxes(PaintModel& model);
void fitBox(PaintModel& model, uint32_t index);

}  // namespace bspwalk
