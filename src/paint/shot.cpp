#include "paint/shot.h"

#include "paint/inspect/palette.h"

namespace bspwalk {

Shot makeShot(const Scene& scene, const Camera& camera, const Viewport& viewport, const Style& style, const Sun& sun) {
    Shot shot{.camera = camera, .viewport = viewport, .style = style, .sunHeight = heightOfSun(scene, sun)};
    if (style.background != Background::Sky) shot.background = kPaperColour;
    // A raised plan is a diagram, so it has shadows only if a sun is asked for.
    const bool wantsSun = !scene.isRaisedPlan || sun != Sun() || style.shading == Shading::Sunlight;
    if (style.shadows && wantsSun) shot.sun = towardSun(scene, sun);
    return shot;
}

}  // namespace bspwalk
