#pragma once

#include "view/camera.h"
#include "view/view.h"

namespace bspwalk {

// What a view needs to know of where it is shown.
struct ViewContext {
    const Scene& scene;
    // It is asked for only if the view hides something or names a room, since a large model's takes a while to make.
    std::function<const Catalogue&()> catalogue;
    double metresToAUnit;
    double eyeHeight;  // in metres
    double aspect;
    double fieldOfView = Camera().fieldOfView;  // unless the view has its own
};

// A view in a scene's coordinates, with its names looked up.
struct PlacedView {
    std::optional<Camera> camera;  // nothing if the view does not aim one
    Hiding hiding;
    Cutaway cutaway;
};

// `hidden` stays so unless the view says what it hides. Throws Failure, listing what there is, if a name is not known.
PlacedView placeView(const View& view, const ViewContext& context, Hiding hidden = {});

// Says what a view hides or shows alone that the model does not have; empty if it has it all. `viewpoint` names where
// the view came from, if it was stored.
std::string noticeOfMissing(const View& view, const std::optional<std::string>& viewpoint, const ViewContext& context);

}  // namespace bspwalk
