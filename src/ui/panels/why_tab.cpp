// The build step by step, and why the selected cut was chosen.
#include <fmt/format.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/view/replay.h"

namespace bspwalk {
namespace {

void drawReplay(const Panel& panel, const Document& document, ToolSettings& tools) {
    const TreeIndex& index = document.index();
    const int total = int(index.byLevel.size());
    panel.row({{Command::PreviousCut, "Back"},
               {Command::NextCut},
               {Command::PlayReplay, document.view.replayPlaying ? "Pause" : "Play"},
               {Command::StopReplay, "Stop"}});
    int cuts = int(document.view.cutsMade.value_or(total));
    int levels = levelsDone(index, cuts);
    if (tools.replaysByLevel
            ? ui::slider("Levels", levels, 0, int(index.height()), "How many levels are built.")
            : ui::slider("Cuts made", cuts, 0, total, "How many cuts are made, shallowest first.", total > 200)) {
        panel.queue(ReplayTo{tools.replaysByLevel ? index.levelStarts[levels] : uint32_t(cuts)});
    }
    ui::slider("Speed", tools.replaySpeed, 0.1, 100, "%.1f ×", "At 1, it starts at a cut a second, and gathers speed.",
               true);
    ui::toggle("Level by level", tools.replaysByLevel, "Make all the cuts of a level at once, and not one by one.");
    ui::sameLineIfRoom(ImGui::GetFrameHeightWithSpacing() + ui::widthOf("Diagram"));
    panel.toggle(Command::ToggleDiagram, "Diagram");
}

std::string numberText(double value) {
    return value == std::floor(value) && value >= 0 && value < 1e15 ? withCommas(size_t(value))
                                                                    : fmt::format("{:.4g}", value);
}

void drawCandidate(const Explanation& explanation, size_t rank) {
    const Explanation::Candidate& candidate = explanation.candidates[rank];
    std::string about = rank == 0 ? "Chosen: " + equationOf(candidate.plane)
                                  : fmt::format("Rival {}: {}", rank, equationOf(candidate.plane));
    for (size_t i = 0; i < candidate.parts.size(); ++i) {
        about += fmt::format("\n{}: {}", explanation.reasons.partNames[i], numberText(candidate.parts[i]));
    }
    const std::string plane = candidate.plane.axis() >= 0 ? equationOf(candidate.plane) : "slanted";
    ImGui::PushStyleColor(ImGuiCol_Text, rank == 0 ? ui::colourOf(kYellow) : ImGui::GetColorU32(ImGuiCol_Text));
    for (const std::string& cell :
         {rank == 0 ? plane : fmt::format("{}. {}", rank, plane),
          candidate.score ? numberText(*candidate.score) : "none", withCommas(candidate.front),
          withCommas(candidate.back), withCommas(candidate.split)}) {
        ImGui::TableNextColumn();
        ui::line(cell);
        ui::tip(about);
    }
    ImGui::PopStyleColor();
}

void drawCandidates(const Explanation& explanation) {
    constexpr size_t kMaxListed = 30;
    const Reasons& reasons = explanation.reasons;
    ui::heading(explanation.candidates.size() > 1
                    ? fmt::format("It and {} rivals", withCommas(explanation.candidates.size() - 1))
                    : "It had no rival");
    if (!reasons.scoreMeaning.empty()) {
        ui::note(
            fmt::format("Score: {}; {} is better.", reasons.scoreMeaning, reasons.higherIsBetter ? "higher" : "lower"));
    }
    if (!ImGui::BeginTable("candidates", 5, ImGuiTableFlags_SizingStretchProp)) return;
    for (const char* name : {"Plane", "Score", "Front", "Back", "Split"}) ImGui::TableSetupColumn(name);
    ImGui::TableHeadersRow();
    for (size_t rank = 0; rank < std::min(explanation.candidates.size(), kMaxListed); ++rank) {
        drawCandidate(explanation, rank);
    }
    ImGui::EndTable();
}

void drawReasons(const Explanation& explanation) {
    const Reasons& reasons = explanation.reasons;
    ui::note(fmt::format("{}{} piece{} in the cell.", reasons.stage.empty() ? "" : "In " + reasons.stage + ". ",
                         withCommas(explanation.pieces), explanation.pieces == 1 ? "" : "s"));
    ui::text(reasons.why);
    if (explanation.cutsLeftOut > 0) {
        ui::note(fmt::format("Cuts before it that parted nothing, and so have no node: {}.", explanation.cutsLeftOut));
    }
    drawCandidates(explanation);
    if (!reasons.terms.empty()) ui::heading("Its numbers");
    for (const Reasons::Term& term : reasons.terms) {
        ui::figure(term.name, numberText(term.value), term.meaning);
        ui::note(term.meaning);
    }
}

}  // namespace

void drawWhyTab(const Panel& panel, const Document& document) {
    ToolSettings tools = panel.state.tools;
    drawReplay(panel, document, tools);
    panel.set(tools);
}

void drawExplanation(const Panel& panel, const Document& document) {
    const TreeView& view = document.view;
    const uint32_t node = view.selection.node;
    if (view.explanation && view.explainedNode == node) {
        drawReasons(*view.explanation);
    } else if (document.tree().nodes[node].isTangle()) {
        ui::note(describe(CutKind::Tangle).reason);
    } else if (view.explaining) {
        ui::note(fmt::format("Making the cuts above it again: {:.0f}%", 100 * view.explaining.progress().fraction()));
    } else if (panel.state.plan && panel.state.plan->playing) {
        ui::note("Pause the plan to see why.");
    }
}

}  // namespace bspwalk
