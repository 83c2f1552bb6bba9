#include "drawing/cover.h"

#include <algorithm>
#include <utility>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Narrows the span to where a quantity that is `start` at share 0, and gains `gain` by share 1, is positive.
void keepPositive(Cover::Span& span, double start, double gain) {
    if (gain > 0) span.from = std::max(span.from, -start / gain);
    if (gain < 0) span.to = std::min(span.to, -start / gain);
    if (gain == 0 && start <= 0) span.to = -kInfinity;
}

// Gives part of spans[index] to another patch, and returns the index of the last piece of it.
size_t overwriteSpan(std::vector<Cover::Span>& spans, size_t index, const Cover::Span& part) {
    const Cover::Span whole = std::exchange(spans[index], part);
    if (whole.from < part.from) spans.insert(spans.begin() + ptrdiff_t(index++), {whole.from, part.from, whole.patch});
    if (part.to < whole.to) spans.insert(spans.begin() + ptrdiff_t(++index), {part.to, whole.to, whole.patch});
    return index;
}

}  // namespace

Cover::Cover(const Box& window, double slack, size_t expected)
    : window_(window),
      slack_(slack),
      cellSide_(std::sqrt(window.size().x * window.size().y / std::clamp(double(expected) / 4, 256.0, 160'000.0))),
      counts_(glm::ceil(Vec2(window.size()) / cellSide_)),
      cells_(size_t(counts_.x) * counts_.y),
      isFull_(cells_.size()) {
    window_.low.z = -kInfinity;
    window_.high.z = kInfinity;
    for (int y = 0; y < counts_.y; ++y) {
        for (int x = 0; x < counts_.x; ++x) {
            const Vec3 low(Vec2(window.low) + Vec2(x, y) * cellSide_, 0);
            const Box cell{low, low + Vec3(cellSide_, cellSide_, 0)};
            cells_[y * counts_.x + x].bare = {{cell.corner(0), cell.corner(1), cell.corner(3), cell.corner(2)}};
        }
    }
}

glm::ivec2 Cover::cellAt(const Vec2& place) const {
    return glm::clamp((place - Vec2(window_.low)) / cellSide_, Vec2(0), Vec2(counts_ - 1));
}

void Cover::add(std::vector<Vec3>& corners, Patch patch) {
    Box box = boxAround(corners);
    if (!box.meets(window_)) return;
    patch.nearest = box.high.z;
    subtractAllNearerThan(patch.nearest + slack_);
    if (!window_.contains(box)) {
        corners = clipToBox(corners, {{Vec2(window_.low), box.low.z - 1}, {Vec2(window_.high), box.high.z + 1}});
        box = boxAround(corners);
    }
    const double size = areaVector(corners).z;
    if (corners.size() < 3 || std::abs(size) <= 0.01 * slack_ * glm::length(Vec2(box.size()))) return;
    if (size < 0) std::ranges::reverse(corners);

    patch.firstCorner = corners_.size();
    for (size_t i = 0; i < corners.size(); ++i) {
        const Vec2 edge = corners[(i + 1) % corners.size()] - corners[i];
        const double length = glm::length(edge);
        if (length < 0.01 * slack_) continue;  // its direction is only rounding
        const Vec3 inward(-edge.y / length, edge.x / length, 0);
        corners_.push_back(corners[i]);
        sides_.push_back({inward, glm::dot(inward, corners[i]) - slack_});
    }
    patch.cornerCount = corners_.size() - patch.firstCorner;

    const size_t waitedBefore = waiting_.size();
    const glm::ivec2 first = cellAt(box.low - slack_);
    const glm::ivec2 last = cellAt(box.high + slack_);
    for (int y = first.y; y <= last.y && patch.cornerCount >= 3; ++y) {
        for (int cell = y * counts_.x + first.x; cell <= y * counts_.x + last.x; ++cell) {
            const auto shows = [&](const std::vector<Vec3>& piece) { return overlaps(piece, sidesOf(patch)); };
            if (isFull_[cell] != 0 || std::ranges::none_of(cells_[cell].bare, shows)) continue;
            cells_[cell].patches.push_back(patches_.size());
            waiting_.emplace(box.low.z, cell, patches_.size());
        }
    }
    if (waiting_.size() > waitedBefore) return patches_.push_back(patch);
    corners_.resize(patch.firstCorner);
    sides_.resize(patch.firstCorner);
}

void Cover::endTurn() { subtractAllNearerThan(-kInfinity); }

void Cover::subtractAllNearerThan(double depth) {
    for (; !waiting_.empty() && std::get<0>(waiting_.top()) > depth; waiting_.pop()) {
        subtract(std::get<1>(waiting_.top()), sidesOf(patches_[std::get<2>(waiting_.top())]));
    }
}

bool Cover::overlaps(std::span<const Vec3> piece, std::span<const Plane> sides) {
    const double noise = 1e-3 * slack_;
    for (const Plane& side : sides) {
        if (std::ranges::all_of(piece, [&](const Vec3& p) { return side.signedDistance(p) <= noise; })) return false;
    }
    rest_.assign(piece.begin(), piece.end());
    for (const Plane& side : sides) {
        clipToFront(rest_, {side.normal, side.offset + noise}, clipped_);
        rest_.swap(clipped_);
    }
    return rest_.size() >= 3;
}

void Cover::subtract(uint32_t cell, std::span<const Plane> sides) {
    // Among leaves, the bare pieces would multiply without end. Leaving one whole only keeps a hidden patch or two.
    constexpr size_t kMaxPieces = 64;
    std::vector<std::vector<Vec3>>& bare = cells_[cell].bare;
    for (size_t i = bare.size(); i-- > 0;) {
        if (!overlaps(bare[i], sides)) continue;
        const size_t before = bare.size();
        rest_ = bare[i];
        for (const Plane& side : sides) {
            if (std::ranges::all_of(rest_, [&](const Vec3& p) { return side.signedDistance(p) >= -1e-3 * slack_; })) {
                continue;
            }
            bare.push_back(clipToFront(rest_, side.flipped()));
            clipToFront(rest_, side, clipped_);
            rest_.swap(clipped_);
        }
        if (bare.size() > std::max(kMaxPieces, before + 1)) {
            bare.resize(before);
        } else {
            bare[i].swap(bare.back());
            bare.pop_back();
        }
    }
    isFull_[cell] = uint8_t(bare.empty());
}

void Cover::traceInCell(const Cell& cell, const Vec2& origin, const Vec2& way, std::vector<Span>& spans) const {
    const size_t first = spans.size() - 1;
    const Span whole = spans.back();
    for (const uint32_t index : cell.patches) {
        const Patch& patch = patches_[index];
        Span inside{whole.from, whole.to, index};
        for (const Plane& side : sidesOf(patch)) {
            keepPositive(inside, side.signedDistance({origin, 0}), glm::dot(Vec2(side.normal), way));
            if (inside.from >= inside.to) break;
        }
        if (inside.from >= inside.to) continue;
        bool isSettled = true;
        for (size_t i = first; i < spans.size(); ++i) {
            Span won{std::max(inside.from, spans[i].from), std::min(inside.to, spans[i].to), index};
            if (spans[i].patch != kNothing) {
                const Patch& holder = patches_[spans[i].patch];
                if (holder.turn != patch.turn || std::min(holder.depthAt(origin + way * spans[i].from),
                                                          holder.depthAt(origin + way * spans[i].to)) > patch.nearest) {
                    continue;
                }
                const double lead = patch.depthAt(origin) - holder.depthAt(origin);
                keepPositive(won, lead - slack_, patch.depthAt(origin + way) - holder.depthAt(origin + way) - lead);
            }
            isSettled = false;
            if (won.from < won.to) i = overwriteSpan(spans, i, won);
        }
        if (isSettled) return;
    }
}

template <typename Visit>
void Cover::forEachCellAlong(const Vec2& from, const Vec2& to, Visit visit) const {
    const Vec2 way = to - from;
    glm::ivec2 cell = cellAt(from);
    const glm::ivec2 last = cellAt(to);
    for (double reached = 0; reached < 1;) {
        Vec2 exits(1);
        for (int axis = 0; axis < 2; ++axis) {
            if (cell[axis] == last[axis]) continue;
            const double wall = window_.low[axis] + cellSide_ * (cell[axis] + int(way[axis] > 0));
            exits[axis] = std::clamp((wall - from[axis]) / way[axis], reached, 1.0);
        }
        const int axis = int(exits.y < exits.x);
        if (exits[axis] > reached) visit(cells_[cell.y * counts_.x + cell.x], reached, exits[axis]);
        reached = exits[axis];
        cell[axis] += way[axis] > 0 ? 1 : -1;
    }
}

void Cover::findWhereMayShow(uint32_t patch, const Vec2& from, const Vec2& to, std::vector<Span>& spans) const {
    spans.clear();
    forEachCellAlong(from, to, [&](const Cell& cell, double enters, double leaves) {
        if (!std::ranges::binary_search(cell.patches, patch)) return;
        if (spans.empty() || spans.back().to < enters) spans.push_back({enters, leaves, patch});
        spans.back().to = leaves;
    });
}

void Cover::trace(const Vec2& from, const Vec2& to, std::vector<Span>& spans) const {
    spans.clear();
    forEachCellAlong(from, to, [&](const Cell& cell, double enters, double leaves) {
        spans.push_back({enters, leaves, kNothing});
        traceInCell(cell, from, to - from, spans);
    });
    size_t kept = 0;
    for (const Span& span : spans) {
        if (kept > 0 && spans[kept - 1].patch == span.patch) {
            spans[kept - 1].to = span.to;
        } else {
            spans[kept++] = span;
        }
    }
    spans.resize(kept);
}

}  // namespace bspwalk
