#pragma once

#include <memory>
#include <vector>

#include "bsp/tree.h"
#include "paint/model/vertex.h"

namespace bspwalk {

enum class Coverage : uint8_t { Opaque, CutOut, Glass };

// A Fan is the triangle fan of one fragment.
struct Fan {
    uint32_t firstVertex;
    uint16_t vertexCount;
    Coverage coverage;
    bool hasHub : 1;  // the first vertex is inside the fragment, and the last repeats the second
    bool isOneSided : 1;
    bool isTangled : 1;
    bool isTextured : 1;
    bool isEmissive : 1;
};

// A WalkNode fits one cache line. Its front child, if any, is the next node, unless PaintModel::fronts is in use.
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
    std::vector<VertexEmission> emissions;
    bool hasTangles = false;
    bool hasBakedLight = false;

    // Only a LivePlan's model has these. It changes in place, so its nodes are in no order, and are not its tree's.
    std::vector<uint32_t> fronts;  // for each node
    uint64_t revision = 0;
    std::vector<std::pair<uint32_t, uint32_t>> changedVertices;  // since the revision before, as firsts and counts
    std::vector<Box> disturbed;  // since that revision too: boxes round each moved wall, before and after

    uint32_t frontOf(uint32_t node) const { return fronts.empty() ? node + 1 : fronts[node]; }
    const Scene& scene() const { return *tree->scene; }
    // These give a fan's corners without its hub, and the kind of the edge from one of those corners to the next.
    std::span<const VertexPlace> ringOf(const Fan& fan) const {
        return {&places[fan.firstVertex + fan.hasHub], size_t(fan.vertexCount - 2 * fan.hasHub)};
    }
    EdgeKind edgeOf(const Fan& fan, size_t corner) const;
    // Returns the vertex whose VertexShading stores that edge's kind, and the byte of its `outline` that does.
    std::pair<uint32_t, uint32_t> placeOfEdge(const Fan& fan, size_t corner) const;
};

std::shared_ptr<const PaintModel> makePaintModel(std::shared_ptr<const Tree> tree, Progress& progress);
// Makes the paint model of a mover's own tree. It skips the facts that take a pass over the whole scene.
std::shared_ptr<PaintModel> makePaintModelOfPart(std::shared_ptr<const Tree> tree, Progress& progress);

// Returns a WalkNode with the node's plane, back child and own fragment count. The caller fills in the rest.
WalkNode walkNodeOf(const Node& node);
// Sets a node's counts of front and back fragments from its children, which must have been counted already.
void countChildren(PaintModel& model, uint32_t index, uint32_t front);
// Appends a range of vertices to `to`, with every attribute that they have.
void appendVertices(PaintModel& to, const PaintModel& from, size_t first, size_t count);

// Sets the nodes' boxes from the vertices; or one node's, from its own and from its children's boxes.
void fitBoxes(PaintModel& model);
void fitBox(PaintModel& model, uint32_t index);

}  // namespace bspwalk
