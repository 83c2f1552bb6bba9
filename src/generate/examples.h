#pragma once

#include "bsp/algorithms/algorithms.h"
#include "scene/mesh.h"

namespace bspwalk {

// A few rectangles that do not cross, on which one algorithm, with its default options, makes every kind of its cuts.
struct Example {
    const char* name;        // the algorithm's, and then "-example"
    const char* rectangles;  // each as two opposite corners, of three hexadecimal digits
};

// These two return null if there is none.
const Example* exampleNamed(std::string_view name);
const Example* exampleOf(const Algorithm& algorithm);

// The model is in metres, with Y up.
Mesh makeExample(const Example& example);

}  // namespace bspwalk
