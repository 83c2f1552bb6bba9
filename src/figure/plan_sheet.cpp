#include "figure/plan_sheet.h"

#include <fmt/format.h>

#include <algorithm>

#include "bsp/ray_query.h"
#include "paint/inspect/palette.h"
#include "plan/kinetic_tree.h"
#include "plan/raise.h"

namespace bspwalk {
namespace {

// Estimates a cell's least width, as its area over the diagonal of its box.
double thicknessOf(const PlanSheet::Cell& cell) {
    Vec2 low = cell[0];
    Vec2 high = cell[0];
    double doubleArea = 0;
    for (size_t i = 1; i < cell.size(); ++i) {
        low = glm::min(low, cell[i]);
        high = glm::max(high, cell[i]);
        doubleArea += turn(cell[0], cell[i - 1], cell[i]);
    }
    return std::abs(doubleArea) / (2 * glm::distance(low, high) + 1e-300);
}

}  // namespace

PlanSheet::PlanSheet(Figure& figure, const Area& area, const TopCamera& camera, const Box& bounds, const PlanAt& at,
                     double em)
    : figure_(figure), area_(area), camera_(camera), at_(at), em_(em) {
    const Area whole = camera.pictureOf(area, bounds.grown(0.04 * bounds.diagonal()));
    const Vec2 low = glm::max(whole.corner, area.corner);
    const Vec2 high = glm::min(whole.corner + whole.size, area.corner + area.size);
    if (low.x < high.x && low.y < high.y) {
        const std::array corners = cornersOf({low, high - low});
        root_.assign(corners.begin(), corners.end());
    }
}

PlanSheet::Division PlanSheet::divide(const Cell& cell, const PlanNode& node) const {
    const Vec2 normal = camera_.turned(node.normal) / Vec2(camera_.stretch, 1);
    const double offset =
        glm::dot(normal, area_.centre()) + (node.offset - glm::dot(node.normal, camera_.centre)) * camera_.scale;
    Division division;
    for (Cell& side : division.sides) side.reserve(cell.size() + 1);
    for (size_t i = 0; i < cell.size(); ++i) {
        const Vec2& next = cell[i + 1 < cell.size() ? i + 1 : 0];
        const double here = glm::dot(normal, cell[i]) - offset;
        const double there = glm::dot(normal, next) - offset;
        division.sides[here > 0].push_back(cell[i]);
        if ((here > 0) == (there > 0)) continue;
        const Vec2 crossing = glm::mix(cell[i], next, here / (here - there));
        for (Cell& side : division.sides) side.push_back(crossing);
        division.cut = {division.cut ? (*division.cut)[0] : crossing, crossing};
    }
    return division;
}

PlanSheet::Cell PlanSheet::cellOf(std::span<const uint32_t> path) const {
    Cell cell = root_;
    for (size_t i = 1; i < path.size(); ++i) {
        const PlanNode& above = at_.tree.nodes[path[i - 1]];
        cell = divide(cell, above).sides[above.front == path[i]];
    }
    return cell;
}

// So a frame costs as much as there is room to show, whatever the size of the plan.
void PlanSheet::walk(const std::function<bool(uint32_t, const Division&)>& visit,
                     const std::function<void(const Cell&, uint32_t, int)>& rest) const {
    // In a large plan, cuts a pixel apart would merge into one grey.
    const double thinnest = std::clamp(double(at_.tree.nodes.size()) / 2000, 1.0, em_ / 3);
    struct Visit {
        Cell cell;
        uint32_t above;
        int side;
    };
    if (root_.empty()) return;
    for (std::vector<Visit> stack{{root_, kNoNode, 0}}; !stack.empty();) {
        const Visit now = std::move(stack.back());
        stack.pop_back();
        const uint32_t node = now.above == kNoNode ? 0 : at_.tree.nodes[now.above].child(now.side);
        Division division;
        if (node != kNoNode && thicknessOf(now.cell) >= thinnest) division = divide(now.cell, at_.tree.nodes[node]);
        if ((division.sides[0].empty() && division.sides[1].empty()) || !visit(node, division)) {
            rest(now.cell, now.above, now.side);
            continue;
        }
        for (const int side : {0, 1}) {
            if (!division.sides[side].empty()) stack.push_back({std::move(division.sides[side]), node, side});
        }
    }
}

std::optional<std::array<Vec2, 2>> PlanSheet::clipped(const Ends& ends) const {
    const Vec2 from = placeOf(ends[0]);
    const Vec2 run = placeOf(ends[1]) - from;
    const Stretch shares = clipToBox(Ray{Vec3(from, 0), Vec3(run, 0)}, {0, 1},
                                     {Vec3(area_.corner, -1), Vec3(area_.corner + area_.size, 1)});
    if (shares.from > shares.to) return std::nullopt;
    return std::array{from + run * shares.from, from + run * shares.to};
}

void PlanSheet::stroke(const Ends& ends, const Pen& pen) {
    if (const auto seen = clipped(ends)) figure_.line((*seen)[0], (*seen)[1], pen);
}

// Walls thin down when they are only a few points long.
Pen PlanSheet::penOf(size_t segment) const {
    const Segment& own = at_.plan.segments[segment];
    const double length = glm::distance(own.keys[0].ends[0], own.keys[0].ends[1]) * camera_.scale;
    if (own.moves()) return {kMoverColour, 0.22 * em_};
    const double width = at_.plan.segments.size() > 400 ? std::clamp(length / 12, 0.06 * em_, 0.16 * em_) : 0.16 * em_;
    return {own.opacity < 1 ? kSkyBlue : kInkColour, width};
}

// Walls that are under a pixel long are drawn only where nothing yet is, so that a curve of many still shows.
void PlanSheet::strokeSegments() {
    const glm::ivec2 pixels = glm::ivec2(area_.size) + 2;
    std::vector<bool> inked;
    for (const bool moving : {false, true}) {
        for (size_t segment = 0; segment < at_.plan.segments.size(); ++segment) {
            if (at_.plan.segments[segment].moves() != moving) continue;
            const auto seen = clipped(at_.endsOf(segment));
            if (!seen) continue;
            if (!moving && glm::distance((*seen)[0], (*seen)[1]) < 1) {
                const glm::ivec2 pixel = glm::clamp(glm::ivec2((*seen)[0] - area_.corner), glm::ivec2(0), pixels - 1);
                inked.resize(size_t(pixels.x) * pixels.y);
                if (inked[size_t(pixel.y) * pixels.x + pixel.x]) continue;
                inked[size_t(pixel.y) * pixels.x + pixel.x] = true;
            }
            figure_.line((*seen)[0], (*seen)[1], penOf(segment));
        }
    }
}

// The closer together they are, the fainter each is, so that the walls stay legible.
std::optional<Pen> PlanSheet::penOfThreads(double length) const {
    const double emsApart = area_.size.x * area_.size.y / ((length + 1) * em_);
    if (emsApart < 0.5) return std::nullopt;
    return Pen{kThreadColour, em_ / 16, float(std::min(0.4 * emsApart, 0.8)), emsApart > 1.5 ? em_ / 4 : 0};
}

bool PlanSheet::reserve(const Vec2& place, const Vec2& size) {
    const Area box{place - size / 2.0, size};
    const auto overlaps = [&](const Area& other) {
        const Vec2 apart = glm::abs(other.centre() - place) - (other.size + size) / 2.0;
        return apart.x < 0 && apart.y < 0;
    };
    if (!area_.contains(box.corner) || !area_.contains(box.corner + size) || std::ranges::any_of(taken_, overlaps)) {
        return false;
    }
    taken_.push_back(box);
    return true;
}

bool PlanSheet::label(const std::string& words, std::span<const Vec2> places, const glm::vec3& colour, double size) {
    const auto free = std::ranges::find_if(places, [&](const Vec2& place) {
        return reserve(place, {widthOf(words, size) + 0.2 * size, 0.9 * size});
    });
    if (free == places.end()) return false;
    figure_.fill(taken_.back(), kPaperColour, 0.7F);
    figure_.texts.push_back({words, *free, size, colour});
    return true;
}

bool PlanSheet::labelSegment(uint32_t segment) {
    const auto seen = clipped(at_.endsOf(segment));
    if (!seen || glm::distance((*seen)[0], (*seen)[1]) < 0.7 * em_) return false;
    if (order_.empty() && at_.isKinetic()) {
        order_ = KineticTree::orderOfSegments(at_.plan.segments.size(), at_.tree.seed);
    }
    const std::string words =
        order_.empty() ? std::to_string(segment)
                       : fmt::format("{} ({})", segment, std::ranges::find(order_, segment) - order_.begin() + 1);
    const double size = 0.9 * em_;
    const Vec2 along = glm::normalize((*seen)[1] - (*seen)[0]);
    const Vec2 normal = Vec2(along.y, -along.x) * (along.x < 0 ? -1.0 : 1.0);
    const Segment& own = at_.plan.segments[segment];
    for (const double emsAway : {0.25, 1.2}) {
        const Vec2 aside = normal * (glm::dot(glm::abs(normal), Vec2(widthOf(words, size), size)) / 2 + emsAway * em_);
        std::vector<Vec2> places;
        for (const double share : {0.5, 0.3, 0.7, 0.12, 0.88}) {
            for (const double side : {1.0, -1.0}) {
                places.push_back(glm::mix((*seen)[0], (*seen)[1], share) + side * aside);
            }
        }
        if (label(words, places, own.moves() ? 0.7F * kMoverColour : kInkColour, size)) return true;
        // Farther off, a label could be taken for a neighbour's. Only a mover's colour tells it apart.
        if (!own.moves()) break;
    }
    return false;
}

bool PlanSheet::labelSegments(std::span<const uint32_t> first) {
    constexpr double kSquareEmsToALabel = 22;
    const auto most = size_t(area_.size.x * area_.size.y / (kSquareEmsToALabel * em_ * em_));
    std::vector<uint32_t> inView;
    for (uint32_t segment = 0; segment < at_.plan.segments.size() && inView.size() <= most; ++segment) {
        if (std::ranges::count(first, segment) == 0 && clipped(at_.endsOf(segment))) inView.push_back(segment);
    }
    if (inView.size() > most) inView.clear();
    std::stable_partition(inView.begin(), inView.end(),
                          [&](uint32_t segment) { return at_.plan.segments[segment].moves(); });
    inView.insert(inView.begin(), first.begin(), first.end());
    return std::ranges::count_if(inView, [&](uint32_t segment) { return labelSegment(segment); }) > 0;
}

std::vector<uint32_t> paintOrderFrom(const PlanTree& tree, const Vec2& eye) {
    std::vector<uint32_t> order;
    std::vector<uint32_t> waiting;
    const auto eyeSideOf = [&](const PlanNode& node) { return int{glm::dot(node.normal, eye) >= node.offset}; };
    for (uint32_t at = 0; at != kNoNode || !waiting.empty();) {
        for (; at != kNoNode; at = tree.nodes[at].child(1 - eyeSideOf(tree.nodes[at]))) waiting.push_back(at);
        const PlanNode& node = tree.nodes[waiting.back()];
        waiting.pop_back();
        for (uint32_t i = 0; i < node.fragmentCount; ++i) order.push_back(node.firstFragment + i);
        at = node.child(eyeSideOf(node));
    }
    return order;
}

}  // namespace bspwalk
