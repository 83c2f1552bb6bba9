#include "workspace/model/hand_cutting.h"

#include "geometry/polygon.h"
#include "workspace/model/trees.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

std::shared_ptr<const GivenCuts> noCutsYet() {
    return std::make_shared<const GivenCuts>(GivenCuts{.name = "your tree", .algorithm = "by-hand", .isByHand = true});
}

bool showsHandTree(const ModelDocument& model) {
    return model.hand.cuts && Contender::of(model.view.built.recipe).given == model.hand.cuts;
}

void chooseCell(ModelDocument& model, const Leaf& leaf) {
    HandCutting& hand = model.hand;
    if (hand.cellsOf != hand.cuts || hand.cell->leaf != leaf) {
        hand.cell = std::make_shared<const HandCell>(model.scene(), *hand.cuts, leaf);
    }
    hand.cellsOf = hand.cuts;
    hand.proposed.reset();
    hand.axis = -1;
}

void propose(HandCutting& hand, const Plane& plane) {
    if (hand.proposed != plane) hand.counts = hand.cell->countsOf(plane);
    hand.proposed = plane;
}

}  // namespace

bool isCuttingByHand(const WorkspaceState& state) {
    const ModelDocument* model = state.shownModel();
    return model != nullptr && model->tab == Tab::ByHand && showsHandTree(*model) &&
           model->hand.cellsOf == model->hand.cuts && !model->view.cutsMade;
}

void setHandCuts(WorkspaceState& state, ModelDocument& model, std::shared_ptr<const GivenCuts> cuts) {
    model.hand.cuts = cuts ? std::move(cuts) : noCutsYet();
    offerTree(state, model.hand.cuts);
    state.recipe = Contender{&givenAlgorithm(), model.hand.cuts}.recipeWith(state.recipe.options);
}

void clearHandCuts(WorkspaceState& state, ModelDocument& model) { setHandCuts(state, model, nullptr); }

void forgetHandCuts(WorkspaceState& state) {
    std::erase_if(state.trees, [](const auto& given) { return given->isByHand; });
    std::shared_ptr<const GivenCuts>& chosen = state.recipe.options.given;
    if (state.recipe.algorithm == &givenAlgorithm() || !chosen || !chosen->isByHand) return;
    chosen = state.trees.empty() ? nullptr : state.trees.back();
}

void updateHandCutting(WorkspaceState& state, ModelDocument& model) {
    HandCutting& hand = model.hand;
    const bool isOpen = model.tab == Tab::ByHand && (!state.opening || state.opening->isReload);
    const bool wasOpen = std::exchange(hand.isOpen, isOpen);
    if (!isOpen) return;
    // While the tab is open, an algorithm that is chosen finishes the user's cuts.
    const Algorithm* algorithm = state.recipe.algorithm;
    const bool canFinish = std::ranges::any_of(algorithms(), [&](const Algorithm& one) { return &one == algorithm; });
    if (canFinish) state.recipe.options.finish = algorithm;
    if (!wasOpen || canFinish) {
        setHandCuts(state, model, hand.cuts);
        model.view.cutsMade.reset();
        model.view.selection = {};
    }
    if (!showsHandTree(model) || hand.cellsOf == hand.cuts) return;
    // The sides of the latest cut come first.
    const std::vector<Leaf> leaves = uncutLeavesOf(*hand.cuts, model.tree());
    const auto latest = uint32_t(hand.cuts->nodes.size() - 1);
    const auto below = std::ranges::find(leaves, latest, &Leaf::parent);
    chooseCell(model, below != leaves.end() ? *below : (leaves.empty() ? Leaf{latest, Side::Front} : leaves.front()));
}

void proposeAtPointer(WorkspaceState& state, ModelDocument& model) {
    const Ray ray = rayUnderPointer(state, model);
    const std::optional<Hit> hit = model.view.displayed.pick(ray);
    if (!hit) return model.hand.proposed.reset();
    if (model.tree().nodes[hit->node].kind == CutKind::Given) {
        return state.notices.tell("That face lies in one of your cuts already.");
    }
    const Fragment& fragment = model.tree().fragments[hit->fragment];
    chooseCell(model, leafAt(model.scene(), *model.hand.cuts, meanCorner(model.tree().cornersOf(fragment))));
    propose(model.hand, model.scene().planeOf(fragment.face));
}

void apply(WorkspaceState& state, ModelDocument& model, const ProposeCut& action) {
    HandCutting& hand = model.hand;
    if (!isCuttingByHand(state) || hand.cell->size() == 0) return;
    const Box& box = hand.cell->box;
    hand.axis = action.axis;
    hand.dragged =
        std::clamp(action.coordinate.value_or(box.centre()[hand.axis]), box.low[hand.axis], box.high[hand.axis]);
    propose(hand,
            Plane::atCoordinate(
                hand.axis, state.tools.snapsCuts ? hand.cell->nearestCorner(hand.axis, hand.dragged) : hand.dragged));
}

void chooseNextCell(ModelDocument& model) {
    const std::vector<Leaf> leaves = uncutLeavesOf(*model.hand.cuts, model.tree());
    if (leaves.empty()) return;
    chooseCell(model,
               leaves[size_t(std::ranges::find(leaves, model.hand.cell->leaf) - leaves.begin() + 1) % leaves.size()]);
}

void makeProposedCut(WorkspaceState& state, ModelDocument& model) {
    const HandCutting& hand = model.hand;
    setHandCuts(
        state, model,
        std::make_shared<const GivenCuts>(withCut(model.scene(), *hand.cuts, hand.cell->leaf, hand.proposed.value())));
}

std::optional<SectionHandle> cutHandleOf(const WorkspaceState& state) {
    if (!isCuttingByHand(state)) return std::nullopt;
    const HandCutting& hand = state.shownModel()->hand;
    if (hand.axis < 0 || !hand.proposed) return std::nullopt;
    return handleOf(state, *hand.proposed, hand.cell->box);
}

void dragCut(WorkspaceState& state, ModelDocument& model, const Vec2& movement) {
    const std::optional<SectionHandle> handle = cutHandleOf(state);
    if (!handle) return;
    const Vec2& along = handle->movementToAUnit;
    apply(state, model,
          ProposeCut{model.hand.axis, model.hand.dragged + glm::dot(movement, along) / glm::dot(along, along)});
}

}  // namespace bspwalk
