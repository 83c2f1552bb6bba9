#include "figure/legend_figure.h"

#include <fmt/format.h>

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

Vec2 roomFor(const std::string& words, double em) { return {widthOf(words, em) + 0.4 * em, em}; }

}  // namespace

std::vector<TitledLegend> legendsOf(const Tree& tree, const TreeIndex& index, const Shot& shot) {
    const Inspection& inspection = shot.inspection;
    if (shot.style.overdraw) return {{"Times painted", overdrawLegend()}};
    std::vector<TitledLegend> legends;
    if (inspection.explanation && inspection.selection.node != kNoNode) {
        const glm::vec3 chosen =
            inspection.cutsMade == index.turns[inspection.selection.node] + 1 ? kVermilion : kPurple;
        legends.push_back({fmt::format("Node {}", index.numberOf(inspection.selection.node)),
                           {false,
                            {{chosen, "its cut"},
                             {kRivalColour, "rivals"},
                             {kCutEdgeColour, "split by it"},
                             {kFrontColour, "in front"},
                             {kBackColour, "behind"}}}});
    }
    if (inspection.cutsMade) return legends;
    if (shot.style.cuts.shown) legends.push_back({"Cuts", CutColours(tree, index, shot.style.cuts).legend()});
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
        placed.push_back({label.words, place, em, 0.8F * label.colour});
    }
    return placed;
}

Figure legendFigure(const Tree& tree, const TreeIndex& index, const Shot& shot) {
    Figure figure{{Vec2(0), Vec2(shot.viewport.width, shot.viewport.height)}, false};
    const double em = emOfPicture(figure.area);
    const std::optional<uint32_t>& made = shot.inspection.cutsMade;
    const size_t nodes = index.byLevel.size();
    const std::string title =
        made ? fmt::format("{}: {} of {} cuts", tree.algorithm, std::min<size_t>(*made, nodes), nodes)
             : fmt::format("{}: {} nodes, {} fragments", tree.algorithm, nodes, tree.fragments.size() - index.root);
    drawLegendRows(figure, std::array{LegendRow{title}}, Vec2(0.3 * em), em);
    std::vector<LegendRow> rows;
    for (const TitledLegend& legend : legendsOf(tree, index, shot)) {
        std::ranges::copy(rowsOf(legend), std::back_inserter(rows));
    }
    if (!rows.empty()) {
        drawLegendRows(figure, rows, {0.3 * em, figure.area.size.y - (double(rows.size()) + 1.1) * em}, em);
    }
    for (const Figure::Text& label : placeRivalLabels(tree, shot, figure.area, em)) {
        const Vec2 size = roomFor(label.words, em);
        figure.fill(Area{label.place - size / 2.0, size}, kPaperColour, 0.85F);
        figure.texts.push_back(label);
    }
    return figure;
}

}  // namespace bspwalk
