// Asking the tree about a ray, a line, a box or a solid, and what that cost.
#include <fmt/format.h>

#include "paint/inspect/palette.h"
#include "system/text.h"
#include "ui/panels/panels.h"
#include "ui/widgets/charts.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

void drawCellsVisited(const Panel& panel, const ModelDocument& model, const QueryAnswer& answer) {
    if (model.query.asked.kind == QueryKind::Ray) {
        const Scene& scene = model.scene();
        ui::figure("Meets",
                   answer.hit
                       ? scene.mesh->objects[scene.surfaceOf(model.tree().fragments[answer.hit->fragment].face).object]
                       : "nothing",
                   "The first face along it, hidden or not.");
        if (answer.hit) {
            ui::figure("After", lengthsOf(panel.state).length(answer.hit->distance), "From where it starts.");
        }
    }
    ui::figure("Cells", withCommas(answer.cells.size()), "The empty leaves that it passes through.");
    if (answer.cells.empty()) return;
    panel.row({{Command::PlayQuery, model.query.playing ? "Pause" : "Play"},
               {Command::ViewQueryFromAside, "See it from the side"}});
    int lit = int(model.query.cellsLit);
    if (ui::slider("Cell", lit, 1, int(answer.cells.size()),
                   "Which cell is lit, in the order that they are visited.")) {
        panel.queue(LightCells{size_t(lit)});
    }
    ui::legend({false, {{kOrange, "this cell"}, {kSkyBlue, "those before"}}});
    const CellVisit& visit = answer.cells[std::max(lit, 1) - 1].visit;
    ui::note(fmt::format("{} node {}, {} deep", visit.leaf.side == Side::Front ? "In front of" : "Behind",
                         visit.leaf.parent, visit.depth));
}

void drawGuards(const ModelDocument& model, const QueryAnswer& answer) {
    ui::figure("Object", model.scene().mesh->objects[model.query.asked.object.value_or(0)],
               "It has a tree of its own here.");
    if (answer.openEdges > 0) {
        return ui::note(
            fmt::format("This is no closed solid: {} edges have a face on one side only. The longest is marked.",
                        withCommas(answer.openEdges)));
    }
    ui::figure("Guards", withCommas(answer.guards.size()),
               "One in each convex cell of its inside, so together they see all of it.");
    ui::figure("Volume", fmt::format("{:.4g} m³", answer.volume * std::pow(model.metresToAUnit, 3)),
               "The sum of those cells.");
}

}  // namespace

void drawQueryTab(const Panel& panel, const ModelDocument& model) {
    constexpr std::array kHints{"Click in the view to shoot a ray from the eye.",
                                "Click two points of the model for a line through them.",
                                "Click two points of the model for opposite corners of a box.",
                                "Click an object for points that see all of its inside."};
    const QueryState& query = model.query;
    SetQuery wanted{query.wanted.kind, query.wanted.margin};
    bool changed = ui::chooseEnum("Ask about", wanted.kind, {"A ray", "A line", "A box", "A solid's guards"},
                                  "Changing the algorithm asks the new tree the same.");
    if (wanted.kind == QueryKind::Box) {
        double metres = wanted.margin * model.metresToAUnit;
        changed |= ui::slider("Grow by", metres, 0, 5, "%.2f m", "On every side.");
        wanted.margin = metres / model.metresToAUnit;
    }
    if (changed) panel.queue(wanted);
    ui::note(kHints[size_t(query.wanted.kind)]);
    if (query.job) ui::note(query.job.title() + "...");
    if (!query.answer) return;

    const QueryAnswer& answer = *query.answer;
    ui::heading("Answer");
    if (query.asked.kind == QueryKind::Guards) {
        drawGuards(model, answer);
    } else if (query.asked.kind == QueryKind::Box) {
        ui::figure("Faces", withCommas(answer.faceCount), "The file's faces that meet the box.");
        if (answer.faces.size() < answer.faceCount) {
            ui::note("Only the first " + withCommas(answer.faces.size()) + " are outlined.");
        }
    } else {
        drawCellsVisited(panel, model, answer);
    }
    ui::heading("Cost");
    ui::figure("Nodes visited", withCommas(answer.cost.nodesVisited), "In finding the answer.");
    ui::figure("Fragments checked", withCommas(answer.cost.fragmentsChecked), "Likewise.");
}

}  // namespace bspwalk
