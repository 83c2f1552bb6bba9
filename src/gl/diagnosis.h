#pragma once

#include <memory>
#include <string>

#include "gl/render_resources.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

// A Diagnosis says how this machine paints one model, for a bug report. It names no file and no user.
struct Diagnosis {
    // Times are from the start of a moving, lit frame until the driver has finished it, in milliseconds.
    struct Times {
        double median = 0;
        double slowest = 0;  // the 99th percentile
        double order = 0;    // the median of the processor's part
    };

    Driver driver;
    std::string version;  // of OpenGL
    Culling culling;
    int samples = 1;
    int threads = 0;
    size_t triangles = 0;
    Viewport viewport;

    size_t pixelsTried = 0;
    size_t pixelsWrong = 0;      // of those, against rays through the tree
    size_t pixelsDiffering = 0;  // in whole pictures, between the two ways of culling
    Times outside;
    Times inside;

    bool isExact() const { return 10'000 * (pixelsWrong + pixelsDiffering / 16) <= pixelsTried; }
};

// Takes a second or two, and leaves no particular target bound.
Diagnosis diagnose(const std::shared_ptr<const PaintModel>& model, const Driver& driver);

std::string textOf(const Diagnosis& diagnosis);

}  // namespace bspwalk
