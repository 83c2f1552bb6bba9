#include "drawing/clutter.h"

#include <algorithm>

namespace bspwalk {
namespace {

constexpr double kClutterCell = 0.4;  // in millimetres
constexpr int kCellsToASquare = 16;

}  // namespace

Clutter::Clutter(const DrawingSheet& sheet)
    : counts_(sheet.size / kClutterCell + 2.0),
      sums_(size_t(counts_.x) * counts_.y),
      taken_(size_t(counts_.x / kCellsToASquare + 1) * (counts_.y / kCellsToASquare + 1)) {
    for (const DrawingSheet::Layer& layer : sheet.layers) {
        if (layer.width == 0) continue;
        const uint32_t weight = layer.name == kHeavyCutsLayer ? 6 : 1;
        for (const Polyline& path : layer.paths) {
            for (size_t i = 1; i < path.size(); ++i) {
                const int steps = 1 + int(std::min(glm::distance(path[i - 1], path[i]), 2000.0) / kClutterCell);
                for (int step = 0; step <= steps; ++step) {
                    const glm::ivec2 cell = cellAt(glm::mix(path[i - 1], path[i], double(step) / steps)) + 1;
                    uint32_t& ink = sums_[cell.y * counts_.x + cell.x];
                    ink = std::max(ink, weight);
                }
            }
        }
    }
    for (size_t i = counts_.x + 1; i < sums_.size(); ++i) {
        if (i % counts_.x != 0) sums_[i] += sums_[i - 1] + sums_[i - counts_.x] - sums_[i - counts_.x - 1];
    }
    for (const DrawingSheet::Text& text : sheet.texts) take(boxOfText(text));
}

glm::ivec2 Clutter::cellAt(const Vec2& place) const {
    return glm::clamp(place / kClutterCell, Vec2(0), Vec2(counts_ - 2));
}

double Clutter::inkIn(const Box& box) const {
    const glm::ivec2 low = cellAt(box.low);
    const glm::ivec2 high = cellAt(box.high) + 1;
    const auto sum = [&](int x, int y) { return sums_[y * counts_.x + x]; };
    return kClutterCell * (sum(high.x, high.y) - sum(low.x, high.y) - sum(high.x, low.y) + sum(low.x, low.y));
}

template <typename Visit>
bool Clutter::anySquareOf(const Box& box, const Visit& visit) const {
    const glm::ivec2 low = cellAt(box.low) / kCellsToASquare;
    const glm::ivec2 high = cellAt(box.high) / kCellsToASquare;
    for (int y = low.y; y <= high.y; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            if (visit(y * (counts_.x / kCellsToASquare + 1) + x)) return true;
        }
    }
    return false;
}

void Clutter::take(const Box& box) {
    anySquareOf(box, [&](int square) {
        taken_[square].push_back(box);
        return false;
    });
}

bool Clutter::isTaken(const Box& box) const {
    return anySquareOf(box, [&](int square) {
        return std::ranges::any_of(taken_[square], [&](const Box& other) { return other.meets(box); });
    });
}

}  // namespace bspwalk
