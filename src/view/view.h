#pragma once

#include "building/sun.h"
#include "view/hiding.h"
#include "view/option.h"
#include "view/style.h"

namespace bspwalk {

// The one description of a view: what flags ask for, what a viewpoint stores, and what the window copies as a command.
// It holds for any tree of a model. Points and planes are in the file's coordinates, and what is unset is left as it
// is.
//
// To add an option, add its member here or in Style, and its row in optionsOf().
struct View {
    std::optional<Vec3> eye;
    std::optional<Vec3> target;
    std::optional<double> fieldOfView;
    bool orthographic = false;
    std::optional<Plane> section;
    std::optional<KeptHiding> hiding;
    std::optional<std::string> storey;  // its name or its number
    std::optional<std::string> room;
    std::optional<Sun> sun;
    std::optional<double> time;  // of a plan, or of a model's animation
    double doors = 0;            // how far all are open
    Style style;
    bool walking = false;  // the eye is that of someone on foot

    bool operator==(const View&) const = default;
};

OptionList optionsOf(View& view);
OptionList optionsOf(Style& style);
Option timeOption(std::optional<double>& time);

// A view that is kept with a model, under a name.
struct Viewpoint {
    std::string name;
    View view;
    bool isAuthors = false;   // of an exported page, whose visitors cannot delete it
    std::string otherFields;  // what a later release stored, as a JSON object

    bool operator==(const Viewpoint&) const = default;
};

// A view as a command asks for it, before the model and its viewpoints are known.
struct ViewRequest {
    OptionValues given;
    std::optional<std::string> viewpoint;

    // Gives the view that the options ask for by themselves.
    View alone() const;
    // Gives the named viewpoint, changed by the options. Throws Failure, listing the names, if there is none of that
    // name.
    View among(std::span<const Viewpoint> viewpoints) const;
    const Viewpoint* find(std::span<const Viewpoint> viewpoints) const;
};

}  // namespace bspwalk
