// The build step by step, and why the selected cut was chosen.
#include <fmt/format.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/view/replay.h"
#include "workspace/view/shots.h"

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

// Pointing at a row lights its plane in the view.
void drawCandidate(const Panel& panel, const Explanation& explanation, size_t rank,
                   const std::optional<glm::vec3>& colour) {
    const Explanation::Candidate& candidate = explanation.candidates[rank];
    std::string about =
        fmt::format("{}: {}", rank == 0 ? "Chosen" : fmt::format("Rival {}", rank), equationOf(candidate.plane));
    for (size_t i = 0; i < candidate.parts.size(); ++i) {
        about += fmt::format("\n{}: {}", explanation.reasons.partNames[i], numberText(candidate.parts[i]));
    }
    ImGui::TableNextColumn();
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImGui::PushID(int(rank));
    ImGui::Selectable("##row", false, ImGuiSelectableFlags_SpanAllColumns);
    ImGui::PopID();
    ui::nameItem(rank == 0 ? "The chosen plane" : fmt::format("Rival {}", rank));
    if (ImGui::IsItemHovered()) panel.memory.pointedAt.rival = rank;
    ui::tip(about);
    if (colour) {
        ImGui::GetWindowDrawList()->AddRectFilled(
            {at.x, at.y + ui::em(0.1F)}, {at.x + ui::em(0.45F), at.y + ui::em(0.9F)}, ui::colourOf(*colour), 2);
    }
    ImGui::SetCursorScreenPos({at.x + ui::em(0.65F), at.y});
    ImGui::TextUnformatted(ui::cutShort(nameOf(candidate), ImGui::GetContentRegionAvail().x).c_str());
    for (const std::string& cell :
         {candidate.score ? numberText(*candidate.score) : "-", withCommas(candidate.front), withCommas(candidate.back),
          withCommas(candidate.split), withCommas(explanation.piecesIn(candidate))}) {
        ImGui::TableNextColumn();
        ImGui::TextUnformatted(cell.c_str());
    }
}

void drawCandidates(const Panel& panel, const Document& document, const Explanation& explanation) {
    constexpr size_t kMaxListed = 30;
    const Reasons& reasons = explanation.reasons;
    ui::heading(explanation.candidates.size() > 1
                    ? fmt::format("{} planes: it and its rivals", withCommas(explanation.candidates.size()))
                    : "It had no rival");
    if (!reasons.scoreMeaning.empty()) {
        ui::note(
            fmt::format("Score: {}; {} is better.", reasons.scoreMeaning, reasons.higherIsBetter ? "higher" : "lower"));
    }
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui::em(0.15F), ui::em(0.1F)});
    if (ImGui::BeginTable("candidates", 6, ImGuiTableFlags_SizingFixedFit)) {
        ImGui::TableSetupColumn("Plane", ImGuiTableColumnFlags_WidthStretch);
        for (const char* name : {"Score", "Front", "Back", "Split", "In"}) ImGui::TableSetupColumn(name);
        ImGui::TableHeadersRow();
        const Inspection inspection = shotOf(panel.state, document).inspection;
        for (size_t rank = 0; rank < std::min(explanation.candidates.size(), kMaxListed); ++rank) {
            drawCandidate(panel, explanation, rank,
                          rank <= kRivalColours.size()
                              ? std::optional(colourOfCandidate(document.index(), inspection, rank))
                              : std::nullopt);
        }
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    ui::note(fmt::format(
        "{}Each row puts the cell's {} pieces in front of its plane, behind it, across it or in it.",
        explanation.candidates.size() > kMaxListed ? fmt::format("These are the best {}. ", kMaxListed) : "",
        withCommas(explanation.pieces)));
}

void drawReasons(const Panel& panel, const Document& document, const Explanation& explanation) {
    const Reasons& reasons = explanation.reasons;
    ui::note(fmt::format("{}{} piece{} in the cell.", reasons.stage.empty() ? "" : "In " + reasons.stage + ". ",
                         withCommas(explanation.pieces), explanation.pieces == 1 ? "" : "s"));
    ui::text(reasons.why);
    if (explanation.cutsLeftOut > 0) {
        ui::note(fmt::format("Cuts before it that parted nothing, and so have no node: {}.", explanation.cutsLeftOut));
    }
    drawCandidates(panel, document, explanation);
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
        drawReasons(panel, document, *view.explanation);
    } else if (document.tree().nodes[node].isTangle()) {
        ui::note(describe(CutKind::Tangle).reason);
    } else if (view.explaining) {
        ui::note(fmt::format("Making the cuts above it again: {:.0f}%", 100 * view.explaining.progress().fraction()));
    } else if (panel.state.plan && panel.state.plan->playing) {
        ui::note("Pause the plan to see why.");
    }
}

}  // namespace bspwalk
