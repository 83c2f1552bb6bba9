#include "figure/legend_figure.h"

#include <fmt/format.h>

#include "bsp/cells.h"
#include "bsp/explanation.h"
#include "paint/inspect/overlay_maker.h"
#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

struct LegendRow {
    std::string words;
    std::optional<glm::vec3> swatch;
};

std::vector<LegendRow> rowsOf(const TitledLegend& titled) {
    constexpr int kStepsOfARamp = 3;
    std::vector<LegendRow> rows{{titled.title}};
    const std::vector<Legend::Entry>& entries = titled.legend.entries;
    for (const Legend::Entry& entry : entries) {
        for (int step = 1; titled.legend.isRamp && &entry == &entries.back() && step < kStepsOfARamp; ++step) {
            rows.push_back({"", rampColour(double(step) / kStepsOfARamp)});
        }
        rows.push_back({entry.label, entry.colour});
    }
    return rows;
}

void drawLegendRows(Figure& figure, std::span<const LegendRow> rows, const Vec2& corner, double em) {
    double width = 0;
    for (const LegendRow& row : rows) width = std::max(width, widthOf(row.words, em) + (row.swatch ? 1.2 * em : 0));
    figure.fill(Area{corner, Vec2(width, double(rows.size()) * em) + 0.8 * em}, kPaperColour, 0.85F);
    Vec2 at = corner + 0.4 * em;
    for (const LegendRow& row : rows) {
        if (row.swatch) figure.fill(Area{at + Vec2(0, 0.1 * em), Vec2(0.8 * em)}, *row.swatch);
        if (!row.words.empty()) {
            figure.texts.push_back(
                {row.words, at + Vec2(row.swatch ? 1.2 : 0, 0.5) * em, em, kInkColour, Figure::Text::Anchor::Start});
        }
        at.y += em;
    }
}

TitledLegend legendOfNode(const Tree& tree, const TreeIndex& index, const Inspection& inspection) {
    const uint32_t node = inspection.selection.node;
    std::vector<Legend::Entry> entries{{colourOfCandidate(index, inspection, 0), "its cut"},
                                       {kCellColour, "its cell"},
                                       {kFrontColour, "in front"},
                                       {kBackColour, "behind"}};
    if (inspection.explanation) {
        if (tree.nodes[node].facesSplit > 0) entries.push_back({kCutEdgeColour, "split by it"});
        for (size_t rank = 1; rank < std::min(inspection.explanation->candidates.size(), kRivalColours.size() + 1);
             ++rank) {
            entries.push_back({colourOfCandidate(index, inspection, rank), fmt::format("rival {}", rank)});
        }
    }
    return {fmt::format("Node {}", index.numberOf(node)), {false, entries}};
}

// Of the cuts that a view has chosen, only the kinds that are among them are listed.
TitledLegend legendOfCuts(const DisplayedTree& displayed, const TreeIndex& index, const Shot& shot) {
    if (const std::string lack = lackOfCuts(displayed, shot); !lack.empty()) return {lack};
    const Tree& tree = *displayed.whole()->tree;
    CutDisplay display = displayOfCuts(shot.style);
    if (!display.levels) display.kinds = 0;
    for (const ChosenCut& cut : displayed.chosenCuts()) display.kinds |= bitOf(tree.nodes[cut.node].kind);
    return {"Cuts", CutColours(tree, index, display).legend()};
}

TitledLegend legendOfCell(const Tree& tree, const TreeIndex& index, const Shot& shot) {
    const LeafCell own(tree, overlayBox(*tree.scene), leafHolding(tree, shot.watchedCamera().eye));
    TitledLegend titled{"The cuts round your cell"};
    std::vector<Legend::Entry>& entries = titled.legend.entries;
    for (const uint32_t node : own.nodes) {
        if (node == kNoNode) continue;
        entries.push_back({categoryColour(entries.size()),
                           node < index.root ? "floor" : fmt::format("level {}", index.depths[node])});
    }
    return titled;
}

Vec2 roomFor(const std::string& words, double em) { return {widthOf(words, em) + 0.4 * em, em}; }

}  // namespace

std::string lackOfCuts(const DisplayedTree& displayed, const Shot& shot) {
    const CutDisplay& cuts = shot.style.cuts;
    const auto isDrawn = [](const Overlay& overlay) { return overlay.isOfItsCut; };
    if (!cuts.shown || shot.inspection.cutsMade || std::ranges::any_of(displayed.overlays()->all, isDrawn)) return "";
    const bool hasAny =
        std::ranges::any_of(displayed.index().kinds, [&](CutKind kind) { return (cuts.kinds & bitOf(kind)) != 0; });
    if (!hasAny) return "This tree has no cut of that kind";
    const char* such = cuts.kinds == kAllCutKinds ? "" : " of that kind";
    return fmt::format("No cut{} is {}", such, displayOfCuts(shot.style).levels ? "at these levels" : "in sight");
}

std::vector<TitledLegend> legendsOf(const DisplayedTree& displayed, const TreeIndex& index, const Shot& shot) {
    const Tree& tree = *displayed.whole()->tree;
    const Inspection& inspection = shot.inspection;
    if (shot.style.overdraw) return {{"Times painted", overdrawLegend()}};
    std::vector<TitledLegend> legends;
    if (const Selection& selection = inspection.selection; selection.node != kNoNode && selection.fragment == kNoNode) {
        legends.push_back(legendOfNode(tree, index, inspection));
    }
    if (inspection.cutsMade) return legends;
    if (inspection.handCell) {
        legends.push_back(
            {"By hand", {false, {{kBlue, "your cuts"}, {kVermilion, "the next"}, {kCutEdgeColour, "it would split"}}}});
    }
    if (shot.style.cuts.shown) legends.push_back(legendOfCuts(displayed, index, shot));
    if (shot.style.cuts.shown && displayed.dynamicNodes()) {
        legends.push_back({"What has moved", {false, {{kGraftColour, "cuts grafted for it"}}}});
    }
    if (shot.style.showsCell) legends.push_back(legendOfCell(tree, index, shot));
    if (shot.showsDifference()) {
        legends.push_back({"Splits", {false, {{kCutEdgeColour, "in this tree alone"}, {glm::vec3(0.42F), "in both"}}}});
    }
    if (inspection.highlights.changes) {
        legends.push_back({"Splits", {false, {{kNewSplitColour, "new"}, {kGoneSplitColour, "gone"}}}});
    }
    if (shot.style.showsCulled) legends.push_back({"Not painted", {false, {{kGhostColour, "culled"}}}});
    if (shot.style.colouring > FragmentColouring::Fragment) {
        legends.push_back({shot.style.colouring == FragmentColouring::Splits ? "Faces split" : "Fragments",
                           fragmentLegend(index, shot.style.colouring)});
    }
    return legends;
}

std::vector<Figure::Text> placeRivalLabels(const Tree& tree, const Shot& shot, const Area& area, double em) {
    std::vector<Figure::Text> placed;
    for (const SpaceLabel& label : labelsOfRivals(tree, shot.inspection)) {
        const std::optional<Vec2> seen = shot.camera.placeOf(label.point);
        if (!seen) continue;
        const Vec2 half = roomFor(label.words, em) / 2.0;
        Vec2 place = glm::max(glm::min(area.fromPicture(*seen), area.corner + area.size - half), area.corner + half);
        const auto isInTheWay = [&](const Figure::Text& other) {
            const Vec2 apart = glm::abs(other.place - place);
            return apart.x < half.x + roomFor(other.words, em).x / 2 && apart.y < 1.3 * em;
        };
        const double step = place.y < area.centre().y ? 0.25 * em : -0.25 * em;
        while (std::ranges::any_of(placed, isInTheWay)) place.y += step;
        placed.push_back({label.words, place, em, label.colour});
    }
    return placed;
}

Figure legendFigure(const std::shared_ptr<const PaintModel>& model, const Shot& shot) {
    const Tree& tree = *model->tree;
    DisplayedTree displayed(model, std::make_shared<const TreeIndex>(tree));
    displayed.update(shot);
    const TreeIndex& index = displayed.index();
    Figure figure{{Vec2(0), Vec2(shot.viewport.width, shot.viewport.height)}, false};
    const double em = emOfPicture(figure.area);
    const std::optional<uint32_t>& made = shot.inspection.cutsMade;
    const size_t nodes = index.byLevel.size();
    const std::string title =
        made ? fmt::format("{}: {} of {} cuts", tree.algorithm, std::min<size_t>(*made, nodes), nodes)
             : fmt::format("{}: {} nodes, {} fragments", tree.algorithm, nodes, tree.fragments.size() - index.root);
    drawLegendRows(figure, std::array{LegendRow{title}}, Vec2(0.3 * em), em);
    std::vector<LegendRow> rows;
    for (const TitledLegend& legend : legendsOf(displayed, index, shot)) {
        std::ranges::copy(rowsOf(legend), std::back_inserter(rows));
    }
    if (!rows.empty()) {
        drawLegendRows(figure, rows, {0.3 * em, figure.area.size.y - (double(rows.size()) + 1.1) * em}, em);
    }
    for (const Figure::Text& label : placeRivalLabels(tree, shot, figure.area, em)) {
        const Vec2 size = roomFor(label.words, em);
        figure.fill(Area{label.place - size / 2.0, size}, kPaperColour, 0.85F);
        figure.outline(cornersOf({label.place - size / 2.0, size}), {label.colour, 0.1 * em});
        figure.texts.push_back({label.words, label.place, label.size});
    }
    return figure;
}

}  // namespace bspwalk
