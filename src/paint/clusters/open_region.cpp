#include "paint/clusters/open_region.h"

namespace bspwalk {

void OpenRegion::reset(std::span<const PixelRange> parts, int width, int height) {
    constexpr float kShareWorthAPiece = 3e-5F;
    if (pieces_.empty()) {
        pieces_.resize(kMaxPieces);
        groups_.resize(kMaxPieces / kLanes);
        count_ = kMaxPieces;
    }
    while (count_ > 0) setBounds(--count_, kNoBounds);
    limits_ = Floats4{float(width), float(height), float(width), float(height)};
    areaWorthAPiece_ = kShareWorthAPiece * float(width) * float(height);

    const auto open = [&](const PixelRange& part) {
        const PixelRange range = part.within({0, 0, width, height});
        if (range.empty()) return;
        Piece piece{};
        for (int i = 0; i < 4; ++i) {
            piece.add(float(i == 0 || i == 3 ? range.left : range.right) - 0.5F,
                      float(i < 2 ? range.bottom : range.top) - 0.5F, true);
        }
        piece.close();
        put(count_++, piece);
    };
    if (parts.size() > kMaxPieces / 2) return open(kAllPixels);
    for (const PixelRange& part : parts) open(part);
}

PixelRange OpenRegion::extent() const {
    Floats4 bounds = kNoBounds;
    for (const Piece& piece : std::span(pieces_).first(count_)) bounds = lesser(bounds, piece.bounds());
    return pixelsOf(bounds);
}

}  // namespace bspwalk
