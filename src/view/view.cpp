#include "view/view.h"

#include "building/listing.h"

namespace bspwalk {

View ViewRequest::alone() const {
    View view;
    applyOptions(optionsOf(view), given);
    return view;
}

const Viewpoint* ViewRequest::find(std::span<const Viewpoint> viewpoints) const {
    if (!viewpoint) return nullptr;
    const auto found = std::ranges::find(viewpoints, *viewpoint, &Viewpoint::name);
    if (found != viewpoints.end()) return &*found;
    std::vector<std::string> names;
    names.reserve(viewpoints.size());
    for (const Viewpoint& other : viewpoints) names.push_back(inQuotes(other.name));
    throw Failure("it has no viewpoint " + inQuotes(*viewpoint) +
                  (names.empty() ? "; the window's Views panel saves them" : ", but only " + listed(names)));
}

View ViewRequest::among(std::span<const Viewpoint> viewpoints) const {
    const Viewpoint* named = find(viewpoints);
    View view = named != nullptr ? named->view : View();
    // A room is a place to stand, and so replaces the viewpoint's.
    if (alone().room) {
        view = {.hiding = view.hiding, .sun = view.sun, .time = view.time, .doors = view.doors, .style = view.style};
    }
    applyOptions(optionsOf(view), given);
    return view;
}

}  // namespace bspwalk
