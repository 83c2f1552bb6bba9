#include "figure/event_figure.h"

#include <fmt/format.h>

#include <algorithm>

#include "figure/diagram.h"
#include "paint/inspect/palette.h"

namespace bspwalk {
namespace {

using Event = KineticTree::Event;

constexpr size_t kMaxInADiagram = 36;
constexpr glm::vec3 kYoungerColour{0.72F, 0.15F, 0.55F};
constexpr glm::vec3 kOlderColour = kBlue;
constexpr std::array kChangeColours{kYellow, glm::vec3(0.50F, 0.86F, 0.70F)};  // what goes, and what comes

// The nodes from the root to the first for which `isWanted` holds; empty if there is none.
std::vector<uint32_t> pathToFirst(const PlanTree& tree, const std::function<bool(uint32_t)>& isWanted) {
    std::vector<uint32_t> path;
    for (std::vector<std::pair<uint32_t, size_t>> stack{{0, 0}}; !stack.empty();) {
        const auto [node, depth] = stack.back();
        stack.pop_back();
        path.resize(depth);
        path.push_back(node);
        if (isWanted(node)) return path;
        for (const uint32_t child : {tree.nodes[node].back, tree.nodes[node].front}) {
            if (child != kNoNode) stack.emplace_back(child, depth + 1);
        }
    }
    return {};
}

std::vector<uint32_t> pathToThread(const PlanTree& tree, uint32_t end) {
    return pathToFirst(tree, [&](uint32_t node) { return tree.nodes[node].end == end; });
}

// The side of the younger thread that faces the older, which is among the nodes above it.
int sideBetween(const PlanTree& tree, std::span<const uint32_t> pathToYounger, uint32_t older) {
    for (size_t i = 0; i + 1 < pathToYounger.size(); ++i) {
        if (tree.nodes[pathToYounger[i]].end == older) return tree.nodes[pathToYounger[i]].back == pathToYounger[i + 1];
    }
    return -1;
}

class EventDrawing {
public:
    EventDrawing(Figure& figure, const Plan& plan, const EventStudy& study, const Box& bounds,
                 const TopOptions& options, double em)
        : figure_(figure),
          plan_(plan),
          study_(study),
          event_(study.moment.event),
          bounds_(bounds),
          options_(options),
          em_(em) {
        findWhatToOpen();
        findTrapezoids();
    }

    void draw() {
        Area rest{figure_.area.corner + 0.5 * em_, figure_.area.size - em_};
        const size_t others = std::max<size_t>(study_.events.size(), 1) - 1;
        std::string caption = describe(plan_, event_);
        if (others > 0) {
            caption +=
                fmt::format(" {} more {} at the same moment.", others, others == 1 ? "event falls" : "events fall");
        }
        const double captionHeight = figure_.paragraph(caption, rest, em_) + 0.4 * em_;
        rest.corner.y += captionHeight;
        rest.size.y -= captionHeight;
        const std::string key =
            "Labels: segment (priority). The blue thread is older than the purple. Yellow closes and green opens; pale "
            "is the rest of the trapezoid that the purple one divides. "
            "In the tree a circle is a thread, a box a segment's cut, a dot an empty cell and a triangle a subtree "
            "that stays.";
        if (const double height = Figure().paragraph(key, rest, 0.8 * em_); rest.size.y - height > 14 * em_) {
            rest.size.y -= height;
            figure_.paragraph(key, {rest.corner + Vec2(0, rest.size.y), rest.size}, 0.8 * em_, kFaintInkColour);
        }
        const Vec2 half = glm::max(Vec2(rest.size.x / 2 - 0.3 * em_, rest.size.y - 0.3 * em_), 4 * em_);
        for (const int side : {0, 1}) drawSide(side, {rest.corner + Vec2(side * (rest.size.x - half.x), 0), half});
    }

private:
    Vec2 pointOf(uint32_t end, double time) const { return endsAt(plan_.segments[end / 2].keys, time)[end % 2]; }

    // Both diagrams show the way to every change in either tree, so that they can be compared. They start where those
    // ways part.
    void findWhatToOpen() {
        std::vector<uint64_t> shared;
        for (const EventStudy::Side& side : study_.sides) {
            const std::vector<PlanNode>& nodes = side.adjoining.nodes;
            size_t ways = 0;
            for (uint32_t node = 0; node < nodes.size(); ++node) {
                if (nodes[node].end != event_.other &&
                    (!side.changed.contains(nodes[node].serial) || ++ways > kMaxInADiagram / 2)) {
                    continue;
                }
                std::vector<uint64_t> way;
                for (const uint32_t above : pathToFirst(side.adjoining, [&](uint32_t one) { return one == node; })) {
                    way.push_back(nodes[above].serial);
                }
                opened_.insert(way.begin(), way.end());
                if (shared.empty()) shared = way;
                shared.erase(std::ranges::mismatch(shared, way).in1, shared.end());
            }
        }
        top_ = shared.back();
    }

    // Turned so that threads are upright, a point of the plan is at (along the sweep, along the threads).
    static Vec3 upright(const Vec2& point) { return {TopCamera{.isUpright = true}.turned(point), 0}; }

    // Finds the box round the two ends and the trapezoids between their threads, before and after.
    void findTrapezoids() {
        const Area whole{Vec2(0), Vec2(1)};
        const TopCamera camera = fittedCamera(bounds_.grown(0.05 * bounds_.diagonal()), whole, true);
        Figure unused;
        for (const EventStudy::Side& side : study_.sides) {
            for (const uint32_t end : {event_.end, event_.other}) frame_.add(upright(pointOf(end, side.time)));
            const double gap = upright(pointOf(event_.end, side.time) - pointOf(event_.other, side.time)).x;
            width_ = std::max(width_, std::abs(gap));
            const PlanSheet sheet(unused, whole, camera, bounds_, {plan_, side.time, side.tree}, em_);
            const std::vector<uint32_t> path = pathToThread(side.tree, event_.end);
            const int between = sideBetween(side.tree, path, event_.other);
            if (between < 0) continue;
            const PlanSheet::Division division = sheet.divide(sheet.cellOf(path), side.tree.nodes[path.back()]);
            for (const Vec2& corner : division.sides[between]) frame_.add(upright(camera.toPlan(whole, corner)));
        }
    }

    // A small plan is seen whole, if its trapezoids show so. Otherwise they fill the view, which is turned upright and
    // widened if they are too thin even then.
    TopCamera cameraFor(const Area& view) const {
        constexpr size_t kMaxSeenWhole = 20;
        constexpr double kEmsThatShow = 0.8;
        constexpr double kEmsWhenWidened = 2.5;
        const auto shows = [&](const TopCamera& camera) { return width_ * camera.scale >= kEmsThatShow * em_; };
        const TopCamera whole = fittedCamera(bounds_, view, options_.isUpright);
        if (plan_.segments.size() <= kMaxSeenWhole && shows(whole)) return whole;
        const Box room = frame_.grown(std::max(0.1 * frame_.diagonal(), 1e-3 * bounds_.diagonal()));
        const TopCamera turning{.isUpright = true};
        TopCamera camera = fittedCamera(
            room.mapped([&](const Vec3& corner) { return Vec3(turning.turned(corner), 0); }), view, options_.isUpright);
        if (shows(camera) || width_ == 0) return camera;
        camera.isUpright = true;
        const double widest = 0.8 * view.size.x / (frame_.size().x * camera.scale);
        camera.stretch =
            std::clamp(std::floor(std::min(kEmsWhenWidened * em_ / (width_ * camera.scale), widest)), 1.0, 1e4);
        return camera;
    }

    void drawSide(int which, const Area& area) {
        const EventStudy::Side& side = study_.sides[which];
        const PlanAt at{plan_, side.time, side.tree};
        std::string title = fmt::format("{}, at {}", which == 0 ? "Before" : "After", timeText(side.time));
        if (side.otherEvents > 0) {
            title += fmt::format(" ({} event{} {})", side.otherEvents, side.otherEvents == 1 ? "" : "s",
                                 which == 0 ? "earlier" : "on");
        }
        title += fmt::format(": {} node{} {}", side.changed.size(), side.changed.size() == 1 ? "" : "s",
                             which == 0 ? "will go" : "made");
        const double top = figure_.paragraph(title, area, em_);
        const Vec2 shape =
            TopCamera{.isUpright = options_.isUpright}.pictureOf({}, bounds_).size + 0.1 * bounds_.diagonal();
        const Area view{
            area.corner + Vec2(0, top),
            {area.size.x, std::clamp(area.size.x * shape.y / shape.x, 0.4 * area.size.y, 0.56 * area.size.y)}};
        drawPlan(at, which, view);
        const double used = top + view.size.y + 0.3 * em_;
        drawDiagram(figure_, diagramOf(which),
                    {area.corner + Vec2(0, used), {area.size.x, std::max(area.size.y - used, em_)}}, em_);
    }

    void drawPlan(const PlanAt& at, int which, const Area& view) {
        const TopCamera camera = cameraFor(view);
        PlanSheet sheet(figure_, view, camera, bounds_, at, em_);
        const std::vector<uint32_t> root{0};
        figure_.fill(sheet.cellOf(root), glm::vec3(0.965F));
        const auto divisionAt = [&](std::span<const uint32_t> path) {
            return sheet.divide(sheet.cellOf(path), at.tree.nodes[path.back()]);
        };
        // The trapezoid that the thread divides is pale, and the part of it between the two threads strong.
        for (const bool isBetween : {false, true}) {
            for (const Event& event : study_.events) {
                const std::vector<uint32_t> path = pathToThread(at.tree, event.end);
                const int between = sideBetween(at.tree, path, event.other);
                if (between < 0) continue;
                const PlanSheet::Cell cell = divisionAt(path).sides[isBetween ? between : 1 - between];
                figure_.fill(cell, glm::mix(kPaperColour, kChangeColours[which], isBetween ? 1.0F : 0.25F));
            }
        }
        if (options_.showsThreads) drawThreads(sheet, at.tree);
        const std::array ends{std::pair(event_.other, kOlderColour), std::pair(event_.end, kYoungerColour)};
        for (const auto& [end, colour] : ends) {
            if (const auto cut = divisionAt(pathToThread(at.tree, end)).cut) {
                figure_.line((*cut)[0], (*cut)[1], {colour, 0.12 * em_});
            }
        }
        sheet.strokeSegments();
        if (camera.stretch > 1) {
            const std::string note = fmt::format("widened {:.0f} times", camera.stretch);
            sheet.label(note, std::array{view.corner + Vec2(widthOf(note, em_) / 2 + 0.2 * em_, 0.6 * em_)}, kInkColour,
                        em_);
        }
        for (const auto& [end, colour] : ends) sheet.reserve(sheet.placeOf(pointOf(end, at.time)), Vec2(0.6 * em_));
        for (const auto& [end, colour] : ends) markEnd(sheet, end, at.time, colour, view);
        std::vector<uint32_t> named{event_.end / 2};
        if (event_.other / 2 != named[0]) named.push_back(event_.other / 2);
        if (options_.showsLabels) sheet.labelSegments(named);
    }

    void drawThreads(const PlanSheet& sheet, const PlanTree& tree) {
        std::vector<std::array<Vec2, 2>> threads;
        double length = 0;
        const auto collect = [&](uint32_t node, const PlanSheet::Division& division) {
            if (!division.cut || tree.nodes[node].kind != CutKind::Thread) return true;
            const auto& [from, to] = threads.emplace_back(*division.cut);
            length += glm::distance(from, to);
            return true;
        };
        sheet.walk(collect, [](const PlanSheet::Cell& /*cell*/, uint32_t /*above*/, int /*side*/) {});
        const std::optional<Pen> pen = sheet.penOfThreads(length);
        for (size_t i = 0; pen && i < threads.size(); ++i) figure_.line(threads[i][0], threads[i][1], *pen);
    }

    // Marks an end of a segment, with an arrow in the direction that it is moving.
    void markEnd(PlanSheet& sheet, uint32_t end, double time, const glm::vec3& colour, const Area& view) {
        const Vec2 place = sheet.placeOf(pointOf(end, time));
        if (!view.contains(place)) return;
        const Vec2 travel =
            sheet.placeOf(pointOf(end, study_.moment.until)) - sheet.placeOf(pointOf(end, study_.moment.from));
        if (travel != Vec2(0)) {
            const Vec2 way = glm::normalize(travel) * em_;
            figure_.arrow(place + 0.5 * way, place + 1.6 * way, {colour, 0.1 * em_});
            sheet.reserve(place + 1.2 * way, Vec2(0.8 * em_));
        }
        figure_.disc(place, 0.28 * em_, colour);
        const Vec2 reach(widthOf(nameOfEnd(end), em_) / 2 + 0.45 * em_, 0.8 * em_);
        const std::array places{place + reach * Vec2(1, -1), place + reach * Vec2(-1, -1), place + reach * Vec2(1, 1),
                                place + reach * Vec2(-1, 1)};
        sheet.label(nameOfEnd(end), places, colour, em_);
    }

    // What the event leaves alone is folded away, and so is what there is no room for.
    std::vector<DiagramNode> diagramOf(int which) const {
        const EventStudy::Side& side = study_.sides[which];
        const PlanTree& tree = side.adjoining;
        const std::vector<uint32_t> toYounger = pathToThread(tree, event_.end);
        const int between = sideBetween(tree, toYounger, event_.other);
        std::vector<uint32_t> shown{
            uint32_t(std::ranges::find(tree.nodes, top_, &PlanNode::serial) - tree.nodes.begin())};
        std::vector<DiagramNode> nodes(1);
        for (size_t i = 0; i < shown.size(); ++i) {
            if (shown[i] == kNoNode) continue;
            const PlanNode& node = tree.nodes[shown[i]];
            const bool isChanged = side.changed.contains(node.serial);
            const bool isOnTheWay = opened_.contains(node.serial);
            const bool isThread = node.kind == CutKind::Thread;
            const bool hasChildren = node.front != kNoNode || node.back != kNoNode;
            nodes[i].label =
                isThread ? nameOfEnd(node.end) : std::to_string(tree.fragments[node.firstFragment].segment);
            nodes[i].shape = isThread ? DiagramNode::Shape::Circle : DiagramNode::Shape::Box;
            if (isChanged) nodes[i].fill = kChangeColours[which];
            if (node.end == event_.end || node.end == event_.other) {
                nodes[i].rim = node.end == event_.end ? kYoungerColour : kOlderColour;
            }
            if (!isOnTheWay && !(isChanged && shown.size() < kMaxInADiagram)) {
                if (hasChildren) nodes[i].shape = DiagramNode::Shape::Subtree;
                continue;
            }
            for (const int branch : {0, 1}) {
                const bool isBetween = node.end == event_.end ? branch == between : isChanged && !isThread;
                nodes[i].children[branch] = int(nodes.size());
                nodes.push_back({DiagramNode::Shape::Leaf, "", isBetween ? kChangeColours[which] : kPaperColour});
                shown.push_back(node.child(branch));
            }
        }
        return nodes;
    }

    Figure& figure_;
    const Plan& plan_;
    const EventStudy& study_;
    const Event& event_;
    Box bounds_;
    TopOptions options_;
    double em_;
    Box frame_;         // as upright() has it
    double width_ = 0;  // of the wider of the two trapezoids
    // Nodes are named here by their serial numbers.
    std::set<uint64_t> opened_;
    uint64_t top_ = 0;
};

}  // namespace

void drawEventFigure(Figure& figure, const Plan& plan, const EventStudy& study, const Box& bounds,
                     const TopOptions& options, double em) {
    // On a phone the words shrink, to leave room for what they describe.
    const double fitting = std::clamp(std::min(figure.area.size.x / 34, figure.area.size.y / 19), 0.55 * em, em);
    EventDrawing(figure, plan, study, bounds, options, fitting).draw();
}

}  // namespace bspwalk
