#include <fmt/core.h>

#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "workspace/commands/commands.h"
#include "workspace/model/trees.h"

namespace bspwalk {
namespace {

void drawRecipe(const Panel& panel) {
    Recipe recipe = panel.state.recipe;
    ui::note(recipe.algorithm->idea);
    BuildOptions& options = recipe.options;
    const unsigned buildOptions = optionsHeededBy(*recipe.algorithm, options);
    if ((buildOptions & GivenPlanes) != 0) drawFinishChoice(panel);
    if ((buildOptions & Seed) != 0) ui::counter("Seed", options.seed, "The same seed always gives the same tree.");
    if ((buildOptions & Tau) != 0) {
        ui::slider("Cover τ", options.tau, 0, 1, "%.2f", "How much of a plane must be covered for area to decide.");
    }
    if ((buildOptions & Weight) != 0) ui::slider("Weight w", options.weight, 0, 64, "%.1f", "What a split costs.");
    if ((buildOptions & Fatness) != 0) {
        ui::slider("Fat up to", options.fatness, 1, 1000, "%.0f : 1", "The greatest aspect ratio of a fat rectangle.",
                   true);
    }
    if ((buildOptions & RoundsA) != 0) {
        ui::slider("Parameter a", options.roundsA, 0, 64, options.roundsA < 1 ? "the paper's (%.0f)" : "%.0f",
                   "How many times lighter a round makes each box. At 0, the paper's formula sets it.");
    }
    if ((buildOptions & WholeLines) != 0) {
        ui::toggle("Whole lines", options.wholeLines,
                   "As in the paper, a line cuts every cell that it crosses. The tree is far larger.");
    }
    if ((buildOptions & HandOver) != 0) {
        ui::toggle("Hand over", options.handOver, "Cut at random where slanted faces outnumber the fat rectangles.");
    }
    if ((buildOptions & WholeObjects) != 0) {
        ui::toggle("Whole objects", options.wholeObjects,
                   "Take the file's objects, and not its faces, as the paper's objects.");
    }
    if (recipe != panel.state.recipe) panel.queue(SetBuildOptions{options});
}

const char* whyThereIsNo(CutKind kind) {
    if (kind == CutKind::Alpha) return "No round began in a box with a long rectangle along its longest edge.";
    return kind == CutKind::OpaT ? "Some segment's line always missed the anchored ones."
                                 : "Its rule never applied here.";
}

void drawKinds(const Panel& panel, const BuiltTree& built) {
    ui::heading("Its cuts");
    for (size_t number = 0; number < built.statistics.nodesByKind.size(); ++number) {
        const auto kind = CutKind(number);
        const size_t count = built.statistics.nodesByKind[number];
        if (count == 0 && (built.recipe.algorithm->kinds & bitOf(kind)) == 0) continue;
        ui::figure(describe(kind).name, count == 0 ? "none" : withCommas(count), describe(kind).reason);
        if (count == 0) ui::note(whyThereIsNo(kind));
    }
    if (isEnabled(panel.state, Command::OpenExample)) panel.button(Command::OpenExample);
}

void drawFigures(const Statistics& tree, const std::optional<EarlierTree>& earlier, const Pane::Figures& frame) {
    const Statistics& before = earlier ? earlier->statistics : tree;
    const auto changed = [](size_t was, size_t now) { return withCommas(now) + ui::changeText(was, now); };
    ui::heading(earlier ? "Tree, and its change from " + earlier->name : "Tree");
    ui::figure("Faces", withCommas(tree.faces), "In the model's file.");
    ui::figure("Merged faces", withCommas(tree.mergedFaces),
               "What the tree is built from, once coplanar neighbours are merged.");
    ui::figure("Nodes", changed(before.nodes, tree.nodes), "Cuts in the tree. Empty leaves are not counted.");
    ui::figure("Fragments", changed(before.fragments, tree.fragments),
               fmt::format("Pieces of faces stored in the tree: {:.2f} to a face of the file.",
                           double(tree.fragments) / double(tree.faces)));
    ui::figure("Growth", fmt::format("{:+.0f}%", 100 * double(tree.extraFragments()) / double(tree.mergedFaces)),
               "How many more fragments there are than merged faces: what the cuts cost.");
    ui::figure("Size", changed(before.size(), tree.size()), "Nodes plus fragments, as the papers count it.");
    ui::figure("Height", changed(before.height, tree.height), "Nodes on the longest path from the root.");
    ui::figure("By the fallback", fmt::format("{:.1f}%", 100 * tree.fallbackShare()),
               "The share of the nodes made in cells that the paper's rules do not cover, such as those with no "
               "axis-parallel face.");
    if (tree.tangles() > 0) {
        ui::figure(
            "Tangles", fmt::format("{}, of {} faces", withCommas(tree.tangles()), withCommas(tree.tangledFragments)),
            "Cells whose faces stay whole, since cuts would only multiply them. Only there is a depth test used.");
        if (tree.tangledGlass > 0) ui::text(warningOfTangledGlass(tree), kCaution);
    }
    ui::figure("Build time", ui::duration(tree.seconds), "For the tree alone, without reading the file.");

    ui::heading("Frame");
    ui::figure("Fragments painted", withCommas(frame.fragments), "The rest are hidden or off screen, and never drawn.");
    ui::figure("Frame time", ui::duration(frame.milliseconds / 1000),
               fmt::format("To find the order, which took {}, and to paint it.",
                           ui::duration(frame.orderMilliseconds / 1000)));
}

}  // namespace

void drawWarnings(const std::vector<std::string>& warnings) {
    if (warnings.empty()) return;
    ImGui::Spacing();
    ImGui::PushStyleColor(ImGuiCol_Text, kCaution);
    const bool open = ImGui::TreeNode("warnings", "%zu warning%s", warnings.size(), warnings.size() == 1 ? "" : "s");
    ImGui::PopStyleColor();
    ui::nameItem("Warnings");
    ui::tip("What was missing or skipped in the file.");
    if (!open) return;
    for (const std::string& warning : warnings) ui::note(warning);
    ImGui::TreePop();
}

void drawOverviewTab(const Panel& panel, const ModelDocument& model) {
    drawRecipe(panel);
    if (const std::string misfit = misfitOf(model.view.built); !misfit.empty()) ui::text(misfit, kCaution);
    drawFigures(model.view.built.statistics, model.earlier, panel.pane.figures());
    drawKinds(panel, model.view.built);
    if (model.crossings) ui::note(*model.crossings);
    drawWarnings(model.scene().mesh->warnings);
}

}  // namespace bspwalk
