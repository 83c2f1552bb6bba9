#include "paint/model/paint_model.h"

#include <algorithm>

#include "base/parallel.h"
#include "bsp/tangle_order.h"
#include "paint/light/baked_light.h"
#include "paint/model/fans.h"

namespace bspwalk {
namespace {

void addNodes(const Tree& tree, PaintModel& model) {
    model.nodes.resize(tree.nodes.size());
    for (size_t index = tree.nodes.size(); index-- > 0;) {
        const Node& node = tree.nodes[index];
        WalkNode& walk = model.nodes[index] = walkNodeOf(node);
        walk.firstFragment = node.firstFragment;
        if (!node.isTangle()) {
            for (const Fragment& fragment : tree.fragmentsOf(node)) walk.facingBack += !tree.facesFront(node, fragment);
        }
        countChildren(model, index, node.front);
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
        for (const auto [fromFront, fromBack] :
             stackingsOfTangle(tree, *tangles[index], VertexShading::kStackings - 1)) {
            fan->isTangled = true;
            for (VertexShading& look : std::span(model.looks).subspan(fan->firstVertex, fan->vertexCount)) {
                look.normal[3] = int8_t(fromFront + VertexShading::kStackings * fromBack);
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
    const std::shared_ptr<PaintModel> model = makePaintModelOfPart(std::move(tree), progress);
    model->hasBakedLight = hasBakedLight(model->scene());
    return model;
}

std::shared_ptr<PaintModel> makePaintModelOfPart(std::shared_ptr<const Tree> tree, Progress& progress) {
    auto model = std::make_shared<PaintModel>();
    addFans(*tree, *model, progress);
    addNodes(*tree, *model);
    markTangles(*tree, *model);
    fitBoxes(*model);

    model->tree = std::move(tree);
    return model;
}

WalkNode walkNodeOf(const Node& node) {
    return {.plane = {node.plane.normal, node.plane.offset},
            .back = node.back,
            .ownFragments = node.fragmentCount,
            .facingBack = node.isTangle() ? WalkNode::kTangle : 0};
}

void countChildren(PaintModel& model, uint32_t index, uint32_t front) {
    const auto fragmentsOf = [&](uint32_t child) { return child == kNoNode ? 0 : model.nodes[child].fragments(); };
    model.nodes[index].frontFragments = fragmentsOf(front);
    model.nodes[index].backFragments = fragmentsOf(model.nodes[index].back);
}

void appendVertices(PaintModel& to, const PaintModel& from, size_t first, size_t count) {
    const auto append = [&](auto member) {
        const auto& own = from.*member;
        if (!own.empty()) (to.*member).insert((to.*member).end(), own.data() + first, own.data() + first + count);
    };
    append(&PaintModel::places);
    append(&PaintModel::looks);
    append(&PaintModel::texturePlaces);
    append(&PaintModel::emissions);
}

}  // namespace bspwalk
