#include "workspace/view/render_command.h"

#include <fmt/format.h>
#include <algorithm>

#include "bsp/algorithms/given.h"
#include "bsp/algorithms/optimum.h"
#include "building/north.h"
#include "view/render_request.h"
#include "workspace/view/present_view.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

// The command may be run where the model's place, north and storeys' numbers are not kept, so it states them.
View viewToCopy(const WorkspaceState& state, const Document& document) {
    View view = viewOf(state, document);
    const Sun& sun = document.sun;
    if (!sun.direction && sun.when && sun.placeIn(document.scene())) {
        view.sun = {
            .when = sun.when, .place = sun.place, .north = isNorthKnown(document.scene(), sun.north) ? sun.north : 0.0};
    } else {
        view.sun = {sun.direction};
    }
    const ModelDocument* model = state.shownModel();
    if (model != nullptr && model->hiding.storey && model->hiding.isolated.empty()) {
        view.storey = model->catalogue->nameToAskFor(*model->hiding.storey);
    }
    return view;
}

Loading loadingOf(const WorkspaceState& state, const Document& document) {
    const ModelDocument* model = state.shownModel();
    if (model == nullptr) return {};
    Loading loading{model->source.options};
    loading.scene.up = document.scene().up;
    if (const std::optional<double>& unit = model->notes.value.metresToAUnit) {
        loading.metresToAUnit = *unit * document.scene().mesh->readerScale;
    }
    return loading;
}

RecipeOptions flagsOfRecipe(const WorkspaceState& state, const Recipe& recipe) {
    RecipeOptions options{.build = recipe.options};
    options.build.allowsTangles |= state.plan.has_value();
    if (recipe.algorithm != &givenAlgorithm()) options.build.finish = nullptr;
    if (recipe.algorithm == &givenAlgorithm()) {
        options.treeFiles = {recipe.options.given->path};
    } else if (recipe.algorithm == &optimumAlgorithm()) {
        options.optimum = true;
    } else {
        options.algorithm = recipe.algorithm->name;
    }
    return options;
}

PictureOptions pictureOf(const WorkspaceState& state, const Document& document) {
    constexpr int kSmoothSamples = 8;
    const Shot shot = shotOf(state, document);
    const Inspection& inspection = shot.inspection;
    PictureOptions picture{.size = glm::ivec2(shot.viewport.width, shot.viewport.height),
                           .samples = shot.style.shading == Shading::Lit ? kSmoothSamples : 1,
                           .creases = shot.creases,
                           .legend = inspection.explanation != nullptr,
                           .cutsMade = inspection.cutsMade,
                           .itemsPainted = inspection.itemsPainted,
                           .explains = inspection.explanation != nullptr};
    if (const std::optional<FrozenEye>& frozen = inspection.frozenEye) {
        const Frame& frame = document.scene().frame;
        picture.frozenEye = {frame.toFile(frozen->camera.eye), frame.toFile(frozen->camera.target)};
    }
    if (inspection.selection.node != kNoNode && (inspection.selection.fragment == kNoNode || picture.explains)) {
        picture.selectedNode = document.index().numberOf(inspection.selection.node);
    }
    const ModelDocument* model = state.shownModel();
    const Algorithm* second = model != nullptr && model->split ? model->split->choice.algorithm : nullptr;
    if (state.plan && state.plan->split) second = state.plan->split->algorithm;
    if (second != nullptr && second != &givenAlgorithm() && second != &optimumAlgorithm()) {
        picture.beside = second->name;
        picture.size->x *= 2;
    }
    return picture;
}

}  // namespace

void copyRenderCommand(WorkspaceState& state, const Document& document) {
    if (document.path.empty()) {
        return state.notices.tell("This is in no file for a command to name. Save it, or see 'bspwalk generate'.");
    }
    if (const Recipe& recipe = document.view.built.recipe;
        recipe.algorithm == &givenAlgorithm() && recipe.options.given->isByHand) {
        return state.notices.tell("Your own tree is in no file for a command to name. Save it, and open that file.");
    }
    RenderRequest request{state.host == Host::Browser ? document.name : document.path.string(),
                          loadingOf(state, document), flagsOfRecipe(state, document.view.built.recipe),
                          viewToCopy(state, document), pictureOf(state, document)};
    request.view.style.showsDifference &= request.picture.beside && !state.plan;
    state.forClipboard = commandFor(request);
    const ModelDocument* model = state.shownModel();
    const char* difference = "";
    if (model != nullptr && model->split && !request.picture.beside) difference = ", without the right half";
    const auto isAsAll = [&](double share) { return share == model->movingParts.allDoors; };
    if (model != nullptr && !std::ranges::all_of(model->movingParts.shares, isAsAll)) {
        difference = ", without the doors that were worked one by one";
    }
    if (document.view.selection.isolated) {
        difference = ", though it will draw what is hidden here too";
    }
    state.notices.tell(fmt::format("Copied{}: {}", difference, printable(*state.forClipboard, 600)));
}

}  // namespace bspwalk
