#include "figure/top_view.h"

#include <fmt/format.h>

#include <algorithm>

#include "geometry/random.h"
#include "paint/inspect/colouring.h"
#include "paint/inspect/palette.h"
#include "plan/event_study.h"

namespace bspwalk {
namespace {

// The raised tree numbers nodes and fragments from 1, after its floor.
constexpr uint32_t kRaised = 1;

glm::vec3 paled(const glm::vec3& colour, float strength) { return glm::mix(kPaperColour, colour, strength); }

class TopViewDrawing {
public:
    TopViewDrawing(Figure& figure, const PlanAt& at, const TopShot& shot)
        : figure_(figure),
          at_(at),
          shot_(shot),
          inspection_(shot.inspection),
          em_(shot.em),
          sheet_(figure, shot.area, shot.camera, shot.bounds, at, shot.em) {}

    void draw() {
        const bool selects = inspection_.selection.node != kNoNode && !inspection_.cutsMade;
        const bool needsFragments = shot_.style.outlines || shot_.eye ||
                                    shot_.style.colouring == FragmentColouring::PaintOrder ||
                                    (shot_.raised != nullptr && !shot_.raised->tints()->empty());
        if (needsFragments) order_ = paintOrderFrom(at_.tree, shot_.eye.value_or(shot_.viewer));
        drawCells();
        if (selects) drawSelectedCell();
        drawCuts();
        sheet_.strokeSegments();
        drawFragments();
        if (selects) drawSelectedCut();
        for (const auto& [ends, colour] : shot_.highlights) sheet_.stroke(ends, {colour, 0.24 * em_});
        drawViewer();
        drawWords();
    }

private:
    using Cell = PlanSheet::Cell;
    using Cut = std::array<Vec2, 2>;

    const TreeIndex& index() const { return shot_.raised->index(); }
    float flashOf(const PlanNode& node) const { return shot_.flashOf ? shot_.flashOf(node) : 0; }
    bool isMade(uint32_t node) const {
        return !inspection_.cutsMade || index().turns[node + kRaised] < *inspection_.cutsMade;
    }

    // A kinetic cell keeps its colour for as long as the node above it lasts.
    glm::vec3 colourOfCell(uint32_t above, int side) const {
        const uint32_t node = above == kNoNode ? 0 : at_.tree.nodes[above].child(side);
        if (node != kNoNode && !isMade(node)) {
            return paled(colourOfWaiting(*shot_.raised->whole()->tree, index(), node + kRaised, inspection_.selection),
                         0.55F);
        }
        if (!shot_.options.showsCells || inspection_.cutsMade || above == kNoNode) return paled(kThreadColour, 0.05F);
        const uint64_t key = at_.isKinetic() ? at_.tree.nodes[above].serial : above;
        Random random(mixBits(key, side));
        const auto hue = float(random.between(0, 6.283));
        const glm::vec3 tint = float(random.between(0.85, 0.93)) +
                               0.07F * glm::vec3(std::cos(hue), std::cos(hue + 2.094F), std::cos(hue + 4.189F));
        // All are pale, so that events stand out, and paler still under the inspector's own colours.
        return paled(tint, shot_.style.cuts.shown || inspection_.selection.node != kNoNode ? 0.55F : 1);
    }

    void drawCells() {
        struct Mark {
            Cell cell;
            glm::vec3 colour;
            float opacity;
        };
        std::vector<Mark> marks;
        const auto visit = [&](uint32_t at, const PlanSheet::Division& division) {
            if (!isMade(at)) return false;
            const PlanNode& node = at_.tree.nodes[at];
            if (division.cut) cuts_.emplace_back(at, *division.cut);
            for (const int side : {0, 1}) {
                const double wait = node.collapses[side].value_or(kNever) - at_.time;
                if (wait >= 0 && wait < shot_.timeOfWarning && !inspection_.cutsMade) {
                    marks.push_back({division.sides[side], kYellow, 0.9F - 0.6F * float(wait / shot_.timeOfWarning)});
                }
                if (node.child(side) == kNoNode && flashOf(node) > 0) {
                    marks.push_back({division.sides[side], kChangedColour, 0.4F * flashOf(node)});
                }
            }
            return true;
        };
        sheet_.walk(visit,
                    [&](const Cell& cell, uint32_t above, int side) { figure_.fill(cell, colourOfCell(above, side)); });
        for (const Mark& mark : marks) figure_.fill(mark.cell, mark.colour, mark.opacity);
    }

    // Returns the cut's own colour, if the inspector shows this cut.
    std::optional<glm::vec3> colourOfCut(uint32_t node, const Cut& cut,
                                         const std::optional<CutColours>& colours) const {
        constexpr double kEmsThatMatter = 3;
        const uint32_t raised = node + kRaised;
        if (const std::optional<uint32_t>& made = inspection_.cutsMade) {
            return index().turns[raised] + 1 == *made ? kVermilion : kBlue;
        }
        const CutDisplay& display = shot_.style.cuts;
        const bool isChosenByView = !display.levels && display.kinds == kAllCutKinds;
        if (!colours || (isChosenByView && glm::distance(cut[0], cut[1]) < kEmsThatMatter * em_)) return std::nullopt;
        const int level = int(index().depths[raised]);
        const Selection& selection = inspection_.selection;
        const bool isLeftOut =
            selection.isolated && selection.node != kNoNode && !index().isWithin(raised, selection.node);
        if (isLeftOut || !display.takesIn(level, at_.tree.nodes[node].kind)) return std::nullopt;
        return colours->of(raised);
    }

    void drawCuts() {
        std::optional<CutColours> colours;
        if (shot_.style.cuts.shown) colours.emplace(*shot_.raised->whole()->tree, index(), shot_.style.cuts);
        double length = 0;
        for (const auto& [at, cut] : cuts_) length += glm::distance(cut[0], cut[1]);
        const std::optional<Pen> faint = shot_.options.showsThreads ? sheet_.penOfThreads(length) : std::nullopt;
        for (const auto& [at, cut] : cuts_) {
            const PlanNode& node = at_.tree.nodes[at];
            if (const std::optional<glm::vec3> colour = colourOfCut(at, cut, colours)) {
                // A cut that its fragment covers from end to end is drawn wider, so that it shows as a rim.
                figure_.line(cut[0], cut[1], {*colour, (node.kind == CutKind::Segment ? 0.42 : 0.15) * em_});
            } else if (node.kind != CutKind::Segment && flashOf(node) > 0) {
                figure_.line(cut[0], cut[1],
                             {kChangedColour, 1 + 0.1 * em_ * flashOf(node), 0.4F + 0.6F * flashOf(node)});
            } else if (node.kind != CutKind::Segment && faint) {
                figure_.line(cut[0], cut[1], *faint);
            }
        }
    }

    void drawFragments() {
        const std::span<const Bytes4> tints =
            shot_.raised != nullptr ? *shot_.raised->tints() : std::span<const Bytes4>();
        const bool byOrder = shot_.style.colouring == FragmentColouring::PaintOrder &&
                             inspection_.selection.node == kNoNode && !inspection_.cutsMade;
        std::vector<Cut> ticks;
        for (size_t turn = 0; turn < order_.size(); ++turn) {
            const auto& [segment, ends] = at_.tree.fragments[order_[turn]];
            const std::optional<Cut> seen = sheet_.clipped(ends);
            if (!seen || glm::distance((*seen)[0], (*seen)[1]) < 1) continue;
            Pen pen = sheet_.penOf(segment);
            pen.width += 0.1 * em_;
            const Bytes4 tint = byOrder ? toBytes(rampColour(double(turn) / double(order_.size())), 1)
                                        : (tints.empty() ? Bytes4{} : tints[order_[turn] + kRaised]);
            pen.colour = glm::mix(pen.colour, glm::vec3(tint[0], tint[1], tint[2]) / 255.0F, float(tint[3]) / 255);
            // A replay gives a cell and what waits in it one colour.
            if (inspection_.cutsMade) pen.colour *= 0.6F;
            if (tint[3] > 0) figure_.line((*seen)[0], (*seen)[1], pen);
            const Ends whole = at_.endsOf(segment);
            const Vec2 along = glm::normalize((*seen)[1] - (*seen)[0]) * (0.3 * em_);
            for (const Vec2& end : ends) {
                const double fromTip = std::min(glm::distance(end, whole[0]), glm::distance(end, whole[1]));
                const Vec2 place = sheet_.placeOf(end);
                if (fromTip * shot_.camera.scale < 0.5 || !shot_.area.contains(place) ||
                    !isSplitYet(order_[turn], end)) {
                    continue;
                }
                ticks.push_back({place + Vec2(along.y, -along.x), place - Vec2(along.y, -along.x)});
            }
        }
        if (!shot_.style.outlines && !(shot_.eye && ticks.size() < 600)) return;
        for (const Cut& tick : ticks) figure_.line(tick[0], tick[1], {kCutEdgeColour, 0.1 * em_});
    }

    // Whether the cut that ends a fragment at this point is made by now.
    bool isSplitYet(uint32_t fragment, const Vec2& end) const {
        if (!inspection_.cutsMade) return true;
        const Tree& raised = *shot_.raised->whole()->tree;
        return std::ranges::any_of(cutsThatSplit(raised, fragment + kRaised), [&](uint32_t cut) {
            const PlanNode& node = at_.tree.nodes[cut - kRaised];
            return isMade(cut - kRaised) &&
                   std::abs(glm::dot(node.normal, end) - node.offset) <= 2 * raised.scene->tolerance;
        });
    }

    PlanSheet::Division divisionAt(uint32_t raisedNode) const {
        std::vector<uint32_t> path;
        for (uint32_t at = raisedNode; at != kNoNode; at = index().parents[at]) path.push_back(at - kRaised);
        std::ranges::reverse(path);
        return sheet_.divide(sheet_.cellOf(path), at_.tree.nodes[path.back()]);
    }

    void drawSelectedCell() {
        const Selection& selection = inspection_.selection;
        if (selection.fragment == kNoNode) {
            const PlanSheet::Division division = divisionAt(selection.node);
            for (const int side : {0, 1}) {
                figure_.fill(division.sides[side], paled(side == 1 ? kFrontColour : kBackColour, 0.4F));
                figure_.outline(division.sides[side], {kInkColour, em_ / 16});
            }
            return;
        }
        for (const uint32_t node : cutsThatSplit(*shot_.raised->whole()->tree, selection.fragment)) {
            if (const std::optional<Cut> cut = divisionAt(node).cut) {
                figure_.line((*cut)[0], (*cut)[1], {kBlue, 0.15 * em_});
            }
        }
    }

    // A selected cut that is too small to be seen is ringed.
    void drawSelectedCut() {
        const Selection& selection = inspection_.selection;
        const bool isPicked = selection.fragment != kNoNode;
        const std::optional<Cut> cut = isPicked ? sheet_.clipped(at_.tree.fragments[selection.fragment - kRaised].ends)
                                                : divisionAt(selection.node).cut;
        if (!cut) return;
        const glm::vec3 colour = isPicked ? kPickedColour : kPurple;
        figure_.line((*cut)[0], (*cut)[1], {kInkColour, 0.42 * em_});
        figure_.line((*cut)[0], (*cut)[1], {colour, 0.3 * em_});
        if (glm::distance((*cut)[0], (*cut)[1]) < em_) {
            figure_.ring(((*cut)[0] + (*cut)[1]) / 2.0, em_, {0.8F * colour, 0.15 * em_});
        }
    }

    void drawViewer() {
        if (const Vec2 place = sheet_.placeOf(shot_.viewer); shot_.viewersHeading && shot_.area.contains(place)) {
            const Vec2 ahead = shot_.camera.turned(*shot_.viewersHeading) * (1.6 * em_);
            const Vec2 aside = 0.6 * Vec2(ahead.y, -ahead.x);
            figure_.fill(std::array{place, place + ahead - aside, place + ahead + aside}, kPurple, 0.7F);
        }
        if (!shot_.eye || !shot_.area.contains(sheet_.placeOf(*shot_.eye))) return;
        const Vec2 place = sheet_.placeOf(*shot_.eye);
        sheet_.reserve(place, Vec2(1.3 * em_));
        figure_.eye(place, em_);
    }

    // Puts each number on its fragment, or else beside it with a leader. Returns how many in view had no room.
    size_t numberFragments() {
        constexpr size_t kMaxNumbered = 150;
        std::vector<std::pair<size_t, Cut>> inView;
        for (size_t turn = 0; turn < order_.size(); ++turn) {
            if (const auto seen = sheet_.clipped(at_.tree.fragments[order_[turn]].ends)) {
                inView.emplace_back(turn + 1, *seen);
            }
        }
        if (inView.size() > kMaxNumbered) return inView.size();
        std::ranges::stable_sort(inView, std::greater(),
                                 [](const auto& one) { return glm::distance(one.second[0], one.second[1]); });
        const double size = 0.75 * em_;
        return std::ranges::count_if(inView, [&](const std::pair<size_t, Cut>& one) {
            const std::string number = std::to_string(one.first);
            const double radius = std::max(0.62 * size, 0.58 * widthOf(number, size));
            const Vec2 run = one.second[1] - one.second[0];
            const Vec2 middle = one.second[0] + run / 2.0;
            const Vec2 aside = Vec2(run.y, -run.x) * (2.3 * radius / (glm::length(run) + 1e-300));
            for (const double side : {0.0, 1.0, -1.0}) {
                const Vec2 place = middle + side * aside;
                if ((side == 0 && glm::length(run) < 2.4 * radius) || glm::length(run) < 1 ||
                    !sheet_.reserve(place, Vec2(1.9 * radius))) {
                    continue;
                }
                figure_.line(middle, place, {kBlue, em_ / 16});
                figure_.disc(place, radius, kBlue);
                figure_.texts.push_back({number, place, size, kPaperColour});
                return false;
            }
            return true;
        });
    }

    void drawWords() {
        if (!shot_.title.empty()) {
            sheet_.label(shot_.title, std::array{Vec2(shot_.area.centre().x, shot_.area.corner.y + 0.8 * em_)},
                         kInkColour, em_);
        }
        for (const uint32_t end : shot_.heldEnds) {
            const Vec2 place = sheet_.placeOf(at_.endsOf(end / 2)[end % 2]);
            if (!shot_.area.contains(place)) continue;
            figure_.ring(place, 0.45 * em_, {kChangedColour, 0.12 * em_});
            sheet_.label(nameOfEnd(end), std::array{place + Vec2(1.3, -0.7) * em_, place - Vec2(1.3, -0.7) * em_},
                         kChangedColour, em_);
        }
        std::string key;
        if (shot_.eye) {
            const size_t missing = numberFragments();
            key = "Blue: the order of painting, far to near" +
                  (missing > 0 ? fmt::format("; {} have no room. ", missing) : ". ");
        }
        if (shot_.options.showsLabels && sheet_.labelSegments()) {
            key += at_.isKinetic() ? "Labels: segment (priority). Priority 1 cuts first." : "Labels: segment.";
        }
        const double size = 0.8 * em_;
        Figure measured;
        const double height = measured.paragraph(key, shot_.area, size);
        const Area foot{shot_.area.corner + Vec2(0, shot_.area.size.y - height - 0.2 * em_),
                        {shot_.area.size.x, height + 0.2 * em_}};
        if (height > 0) figure_.fill(foot, kPaperColour, 0.8F);
        figure_.paragraph(key, foot, size, kFaintInkColour);
    }

    Figure& figure_;
    const PlanAt& at_;
    const TopShot& shot_;
    const Inspection& inspection_;
    double em_;
    PlanSheet sheet_;
    std::vector<std::pair<uint32_t, Cut>> cuts_;  // those in view
    std::vector<uint32_t> order_;                 // of the fragments, if they are drawn
};

}  // namespace

void drawTopView(Figure& figure, const PlanAt& at, const TopShot& shot) { TopViewDrawing(figure, at, shot).draw(); }

std::string titleOf(const std::string& algorithm, const Statistics& statistics) {
    return fmt::format("{}: size {}, height {}", algorithm, statistics.size(), statistics.height);
}

Selection pickInTopView(const PlanAt& at, const TopShot& shot, const Vec2& place) {
    const Vec2 point = shot.camera.toPlan(shot.area, place);
    if (!shot.bounds.grown(0.05 * shot.bounds.diagonal()).contains(Vec3(point, 0))) return {};
    Selection picked;
    double least = 0.4 * shot.em / shot.camera.scale;
    for (uint32_t node = 0; node < at.tree.nodes.size(); ++node) {
        const PlanNode& own = at.tree.nodes[node];
        for (uint32_t fragment = own.firstFragment; fragment < own.firstFragment + own.fragmentCount; ++fragment) {
            const double distance = distanceToSegment(point, at.tree.fragments[fragment].ends);
            if (distance < least) picked = {node + kRaised, fragment + kRaised};
            least = std::min(least, distance);
        }
    }
    if (picked.node != kNoNode) return picked;
    least = kInfinity;
    for (uint32_t node = 0; node != kNoNode;) {
        const double distance = glm::dot(at.tree.nodes[node].normal, point) - at.tree.nodes[node].offset;
        if (std::abs(distance) < least) picked = {node + kRaised};
        least = std::min(least, std::abs(distance));
        node = at.tree.nodes[node].child(distance >= 0);
    }
    return picked;
}

Box boundsOfSelection(const PlanTree& tree, const TreeIndex& raised, const Selection& selection) {
    if (selection.fragment != kNoNode) return boundsOf(tree.fragments[selection.fragment - kRaised].ends);
    Box box;
    const PlanNode& last = tree.nodes[raised.subtreeEnds[selection.node] - 1 - kRaised];
    for (uint32_t i = tree.nodes[selection.node - kRaised].firstFragment; i < last.firstFragment + last.fragmentCount;
         ++i) {
        box.add(boundsOf(tree.fragments[i].ends));
    }
    return box;
}

}  // namespace bspwalk
