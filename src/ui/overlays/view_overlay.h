#pragma once

#include "ui/overlays/overlays.h"

namespace bspwalk {

// Draws over the view and under the panels, and keeps to the view while it lives.
class ViewOverlay {
public:
    ViewOverlay(const Panel& panel, const Camera& seenBy);
    ~ViewOverlay() { list.PopClipRect(); }
    ViewOverlay(const ViewOverlay&) = delete;
    ViewOverlay& operator=(const ViewOverlay&) = delete;

    // These take points and boxes in scene coordinates.
    void line(const Vec3& from, const Vec3& to, ImU32 colour, float ems = 0.1F) const;
    void outline(const Box& box, ImU32 colour) const;
    // Returns where in the window a point is seen, if that is in the view.
    std::optional<Vec2> placeOf(const Vec3& point) const;

    const Area& view;
    const Camera& camera;
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
};

}  // namespace bspwalk
