// Comparing over seeds, a parameter's values, or the sizes of a generated scene.
#include <fmt/format.h>

#include <utility>
#include "generate/generators.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "workspace/model/trees.h"

namespace bspwalk {
namespace {

using SweepSetup = PanelMemory::SweepSetup;

const SweptParameter* parameterOf(const SweepSetup& choice) {
    return choice.over == 0 ? nullptr : &sweptParameters()[choice.over - 1];
}

// Returns the ticked algorithms that heed what varies; failing that, the one on screen, or the first that heeds it.
std::vector<const Algorithm*> algorithmsToSweep(const WorkspaceState& state, const SweepSetup& choice) {
    std::vector<const Algorithm*> heeding = algorithmsOnOffer(state);
    std::erase_if(heeding, [&](const Algorithm* algorithm) {
        return parameterOf(choice) != nullptr && !parameterOf(choice)->isHeededBy(*algorithm);
    });
    std::vector<const Algorithm*> ticked;
    std::ranges::copy_if(heeding, std::back_inserter(ticked),
                         [&](const Algorithm* algorithm) { return choice.algorithms.contains(algorithm); });
    if (ticked.empty()) {
        ticked.push_back(std::ranges::count(heeding, state.recipe.algorithm) > 0 ? state.recipe.algorithm
                                                                                 : heeding.front());
    }
    return ticked;
}

void chooseAlgorithms(const WorkspaceState& state, SweepSetup& choice) {
    const std::vector<const Algorithm*> ticked = algorithmsToSweep(state, choice);
    const std::string summary =
        ticked.size() == 1 ? ticked[0]->name : fmt::format("{} and {} more", ticked[0]->name, ticked.size() - 1);
    if (!ui::beginChoice("Build with", summary.c_str(), "Tick the algorithms to compare.")) return;
    for (const Algorithm* algorithm : algorithmsOnOffer(state)) {
        if (parameterOf(choice) != nullptr && !parameterOf(choice)->isHeededBy(*algorithm)) continue;
        bool isTicked = std::ranges::count(ticked, algorithm) > 0;
        if (!ui::toggle(algorithm->name, isTicked, algorithm->bound)) continue;
        choice.algorithms.insert(ticked.begin(), ticked.end());
        choice.algorithms.insert(algorithm);
        if (!isTicked) choice.algorithms.erase(algorithm);
    }
    ImGui::EndCombo();
}

void drawSpreads(const SweepState& sweep) {
    for (const Spread& spread : spreadsOf(sweep.rows)) {
        const std::string range =
            spread.minSize < spread.maxSize
                ? fmt::format(" ({} to {})", withCommas(spread.minSize), withCommas(spread.maxSize))
                : "";
        ui::figure(sweep.sweep.parameter != nullptr ? fmt::format("{} {:g}", spread.algorithm->name, spread.value)
                                                    : spread.algorithm->name,
                   withCommas(size_t(std::round(spread.meanSize))) + range,
                   fmt::format("The mean size over {} seeds, with the least and the greatest.", spread.builds));
    }
    if (!sweep.failures.empty()) {
        ui::note(fmt::format("{} of the builds failed. The first: {}", sweep.failures.size(), sweep.failures[0]));
    }
}

}  // namespace

void drawSweepTab(const Panel& panel, const ModelDocument& model) {
    SweepSetup& choice = panel.memory.sweep;
    const auto nameOfRow = [](int over) {
        if (over == 0) return "seeds";
        return sweptParameters()[over - 1].isCount() ? "a scene's size" : sweptParameters()[over - 1].name;
    };
    if (ui::beginChoice("Over", nameOfRow(choice.over), "What differs from one build to the next.")) {
        for (int over = 0; over <= std::ssize(sweptParameters()); ++over) {
            if (!ui::option(nameOfRow(over), over == choice.over) || std::exchange(choice.over, over) == over) continue;
            choice.values = over > 0 ? parameterOf(choice)->defaultValues : "";
        }
        ImGui::EndCombo();
    }
    const SweptParameter* parameter = parameterOf(choice);
    if (parameter != nullptr && parameter->isCount() &&
        ui::beginChoice("Scene", choice.generator.c_str(), "It is generated anew at each size.")) {
        for (const Generator& generator : generators()) {
            if (ui::option(generator.name, choice.generator == generator.name)) choice.generator = generator.name;
            ui::tip(generator.description);
        }
        ImGui::EndCombo();
    }
    if (parameter != nullptr) ui::textField("Values", choice.values, -1, "The values to try, with commas between.");
    ui::slider("Seeds", choice.seeds, 1, 50, "Each is built with the seeds from 1 to this.");
    chooseAlgorithms(panel.state, choice);

    const SweepState& sweep = model.sweep;
    if (sweep.job) {
        panel.button(Command::StopSweep, "Stop");
    } else if (ui::button("Run", "Build them all, in the background, and plot their sizes")) {
        panel.queue(RunSweep{algorithmsToSweep(panel.state, choice), size_t(choice.seeds), parameter, choice.values,
                             choice.generator});
    }
    ImGui::SameLine();
    panel.button(Command::SaveTable, "CSV...");
    ImGui::SameLine();
    ImGui::BeginDisabled(sweep.rows.empty());
    panel.button(Command::SaveChart, "Plot as SVG...");
    ImGui::EndDisabled();
    if (sweep.job) {
        ui::note(fmt::format("Build {} of {}: {}, {:.0f}%", sweep.started, sweep.cases.size(), sweep.job.title(),
                             100 * sweep.job.progress().fraction()));
    }
    drawSpreads(sweep);
}

}  // namespace bspwalk
