#include "paint/light/sunlit_fans.h"

#include <algorithm>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// Where glass has been painted in a map, in 64 by 64 cells.
class GlassCells {
public:
    explicit GlassCells(int side) : cell_((side + 63) / 64) {}

    void add(const PixelRange& texels) {
        for (int row = texels.bottom / cell_; row <= (texels.top - 1) / cell_; ++row) rows_[row] |= columnsOf(texels);
    }
    bool meet(const PixelRange& texels) const {
        uint64_t columns = 0;
        for (int row = texels.bottom / cell_; row <= (texels.top - 1) / cell_; ++row) columns |= rows_[row];
        return (columns & columnsOf(texels)) != 0;
    }

private:
    uint64_t columnsOf(const PixelRange& texels) const {
        return UINT64_MAX << (texels.left / cell_) & UINT64_MAX >> (63 - (texels.right - 1) / cell_);
    }

    int cell_;
    std::array<uint64_t, 64> rows_{};
};

}  // namespace

void SunlitFans::reset(const LightSpace& view, size_t stillVertices) {
    view_ = view;
    numbers_.assign(stillVertices, 0);
    sunlit_.clear();
}

void SunlitFans::add(const PosedModel& model, std::span<const DrawItem> items, const Box& window, int side) {
    constexpr int kMargin = 2;
    const auto placeOf = [&](int x, int y) { return window.low + window.size() * Vec3(x, y, 0) / double(side); };
    GlassCells glass(side);
    for (size_t i = items.size(); i-- > 0;) {
        const Fan& fan = model.fan(items[i].fragment);
        const PixelRange texels = items[i].shown().within({0, 0, side, side});
        if (fan.coverage == Coverage::Glass) glass.add(texels);
        if (fan.coverage == Coverage::Glass || isOfAMover(fan)) continue;
        uint32_t& number = numbers_[fan.firstVertex];
        if (number == 0) {
            sunlit_.emplace_back();
            number = sunlit_.size();
        }
        Sunlit& sunlit = sunlit_[number - 1];
        sunlit.window.add(Box{placeOf(texels.left - kMargin, texels.bottom - kMargin),
                              placeOf(texels.right + kMargin, texels.top + kMargin)});
        sunlit.isThroughGlass = sunlit.isThroughGlass || glass.meet(texels);
    }
}

SunlitFans::Reach SunlitFans::reachOn(const PosedModel& model, const DrawItem& item, const Projection& eye) const {
    constexpr uint32_t kPixelsWorthAPlane = 200;
    constexpr uint32_t kPixelsWorthAClip = 20'000;
    const Fan& fan = model.fan(item.fragment);
    if (fan.coverage == Coverage::Glass || (!isOfAMover(fan) && numbers_[fan.firstVertex] == 0)) {
        return {kNoPixels, false};
    }
    if (item.pixels >= kPixelsWorthAPlane) {
        const Plane plane = model.planeOf(item.fragment);
        if (eye.seesFrontOf({plane.normal, plane.offset}) != (glm::dot(plane.normal, view_.toward) > 0)) {
            return {kNoPixels, false};
        }
    }
    if (isOfAMover(fan)) return {kAllPixels, true};
    const Sunlit& sunlit = sunlit_[numbers_[fan.firstVertex] - 1];
    return {item.pixels < kPixelsWorthAClip ? kAllPixels : pixelsWithin(sunlit.window, model.ringOf(fan), eye),
            sunlit.isThroughGlass};
}

PixelRange SunlitFans::pixelsWithin(const Box& window, std::span<const VertexPlace> ring, const Projection& eye) const {
    std::vector<Vec3> polygon;
    std::vector<Vec3> spare;
    for (const VertexPlace& place : ring) polygon.emplace_back(place.position);
    const Vec3 from = Vec3(eye.eye) + Vec3(eye.eyeRemainder);
    const Vec3 ahead(eye.divisor);
    for (const Plane& side : {Plane{view_.right, window.low.x}, Plane{-view_.right, -window.high.x},
                              Plane{view_.upward, window.low.y}, Plane{-view_.upward, -window.high.y},
                              Plane{ahead, glm::dot(ahead, from) + 0.9 * eye.minDivisor - eye.divisor.w}}) {
        clipToFront(polygon, side, spare);
        polygon.swap(spare);
        if (polygon.size() < 3) return kNoPixels;
    }
    const Vec2 size(eye.width, eye.height);
    PixelRange pixels = kNoPixels;
    for (const Vec3& corner : polygon) {
        const Vec3 offset = corner - from;
        const Vec2 place = Vec2(glm::dot(offset, Vec3(eye.across)), glm::dot(offset, Vec3(eye.upward))) /
                           (glm::dot(offset, ahead) + eye.divisor.w);
        const glm::ivec2 pixel = glm::clamp(place + size / 2.0, Vec2(-4), size + 4.0);
        pixels = pixels.joined({pixel.x - 2, pixel.y - 2, pixel.x + 3, pixel.y + 3});
    }
    return pixels.within({0, 0, eye.width, eye.height});
}

}  // namespace bspwalk
