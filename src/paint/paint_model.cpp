#include "paint/paint_model.h"

#include <algorithm>

#include "base/parallel.h"
#include "bsp/tangle_order.h"
#include "paint/fans.h"
#include "paint/light/baked_light.h"

namespace bspwalk {
namespace {

void addNodes(const Tree& tree, PaintModel& model) {
    model.nodes.resize(tree.nodes.size());
    for (size_t index = tree.nodes.size(); index-- > 0;) {
        const Node& node = tree.nodes[index];
        WalkNode& walk = model.nodes[index];
        walk = {.plane = {node.plane.normal, node.plane.offset},
                .back = node.back,
                .firstFragment = node.firstFragment,
                .ownFragments = node.fragmentCount};
        for (const Fragment& fragment : tree.fragmentsOf(node)) walk.facingBack += !tree.facesFront(node, fragment);
        if (node.isTangle()) walk.facingBack = WalkNode::kTangle;
        const auto fragmentsOf = [&](uint32_t child) { return child == kNoNode ? 0 : model.nodes[child].fragments(); };
        walk.frontFragments = fragmentsOf(node.front);
        walk.backFragments = fragmentsOf(node.back);
    }
}

void markTangles(const Tree& tree, PaintModel& model) {
    std::vector<const Node*> tangles;
    for (const Node& node : tree.nodes) {
        if (node.isTangle()) tangles.push_back(&node);
    }
    model.hasTangles = !tangles.empty();
    forEachRun(tangles.size(), 1, [&](size_t index, size_t /*end*/) {
        Fan* fan = &model.fans[tangles[index]->firstFragment];
        for (const auto [fromFront, fromBack] : stackingsOfTangle(tree, *tangles[index], VertexLook::kStackings - 1)) {
            fan->isTangled = true;
            for (VertexLook& look : std::span(model.looks).subspan(fan->firstVertex, fan->vertexCount)) {
                look.normal[3] = int8_t(fromFront + VertexLook::kStackings * fromBack);
            }
            ++fan;
        }
    });
}

}  // namespace

void fitBox(PaintModel& model, uint32_t index) {
    WalkNode& node = model.nodes[index];
    node.low = glm::vec3(kInfinity);
    node.high = -node.low;
    const auto include = [&](const glm::vec3& low, const glm::vec3& high) {
        node.low = glm::min(node.low, low);
        node.high = glm::max(node.high, high);
    };
    for (const Fan& fan : std::span(model.fans).subspan(node.firstFragment, node.ownFragments)) {
        for (const VertexPlace& place : std::span(model.places).subspan(fan.firstVertex, fan.vertexCount)) {
            include(place.position, place.position);
        }
    }
    if (node.frontFragments > 0) include(model.nodes[model.frontOf(index)].low, model.nodes[model.frontOf(index)].high);
    if (node.backFragments > 0) include(model.nodes[node.back].low, model.nodes[node.back].high);
}

void fitBoxes(PaintModel& model) {
    for (size_t index = model.nodes.size(); index-- > 0;) fitBox(model, index);
}

std::shared_ptr<const PaintModel> makePaintModel(std::shared_ptr<const Tree> tree, Progress& progress) {
    progress.begin("Preparing to paint");
    auto model = std::make_shared<PaintModel>();
    addFans(*tree, *model, progress);
    addNodes(*tree, *model);
    markTangles(*tree, *model);
    fitBoxes(*model);
    model->hasBakedLight = hasBakedLight(*tree->scene);
    model->tree = std::move(tree);
    return model;
}

}  // namespace bspwalk
