#include "ui/overlays/view_overlay.h"

#include "ui/widgets/charts.h"

namespace bspwalk {

ViewOverlay::ViewOverlay(const Panel& panel, const Camera& seenBy) : view(panel.layout.view), camera(seenBy) {
    list.PushClipRect(ui::point(view.corner), ui::point(view.corner + view.size));
}

void ViewOverlay::line(const Vec3& from, const Vec3& to, ImU32 colour, float ems) const {
    if (const auto places = camera.placesOf(from, to)) {
        list.AddLine(ui::point(view.fromPicture(places->first)), ui::point(view.fromPicture(places->second)), colour,
                     ui::em(ems));
    }
}

std::optional<Vec2> ViewOverlay::placeOf(const Vec3& point) const {
    const std::optional<Vec2> place = camera.placeOf(point);
    return place && view.contains(view.fromPicture(*place)) ? std::optional(view.fromPicture(*place)) : std::nullopt;
}

void ViewOverlay::outline(const Box& box, ImU32 colour) const {
    for (int corner = 0; corner < 8; ++corner) {
        for (const int bit : {1, 2, 4}) {
            if ((corner & bit) == 0) line(box.corner(corner), box.corner(corner | bit), colour);
        }
    }
}

}  // namespace bspwalk
