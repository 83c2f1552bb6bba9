#pragma once

#include <optional>

#include "building/sun.h"
#include "workspace/jobs/built_tree.h"
#include "workspace/jobs/source.h"

namespace bspwalk {

// How the command line asks for a document to be first seen. Points and planes are in the file's coordinates.
struct FirstView {
    std::optional<Vec3> eye;
    std::optional<Vec3> target;
    bool orthographic = false;
    std::optional<Plane> section;
    std::optional<double> time;  // of a plan, or of a model's animation
    Recipe planRecipe;
    double doors = 0;
    std::optional<std::string> viewpoint;
    std::optional<std::string> storey;
    std::optional<std::string> room;
    std::optional<double> fieldOfView;
    Sun sun;
    bool isForTouch = false;
    std::optional<double> metresToAUnit;  // of the file's own numbers
};

struct Open {
    Source source;
    std::optional<FirstView> firstView;
    bool keepsVertical = false;  // the source's is the user's choice, to be kept with the model once it is open
    std::string remark;          // to be told then
};

// Something that would lose a plan's unsaved work, and so waits for the user's word.
struct Intent {
    enum class Kind { Quit, Open, LeavePlan, ShowWhatWasOpened };

    Kind kind;
    Open open;
};

}  // namespace bspwalk
