#pragma once

#include <functional>

#include "figure/figure.h"

namespace bspwalk {

struct Plot {
    // A mean, with the least and the greatest of the values that it is of.
    struct Point {
        double x;
        double mean;
        double least;
        double greatest;
    };
    struct Series {
        std::string name;
        std::vector<Point> points;  // by rising x
        // The bound, up to a constant factor, is drawn dashed through the first point. It may be empty.
        std::function<double(double)> bound;
        std::string boundName;
    };

    std::string xName;
    std::string yName;
    bool isLogLog = false;  // and then each series is given its slope
    std::vector<Series> series;
};

void drawPlot(Figure& figure, const Plot& plot, const Area& area, double em);

}  // namespace bspwalk
