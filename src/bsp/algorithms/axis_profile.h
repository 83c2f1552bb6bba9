#pragma once

#include <vector>

namespace bspwalk {

// Shapes seen along one axis, sorted so that any plane across it is scored in logarithmic time.
class AxisProfile {
public:
    struct Score {
        int below = 0;  // shapes wholly on the lesser side
        int above = 0;
        int crossed = 0;
        int held = 0;  // flat shapes in the plane
        double heldArea = 0;
    };

    explicit AxisProfile(double tolerance) : tolerance_(tolerance) {}

    void addInterval(double low, double high) {
        lows_.push_back(low);
        highs_.push_back(high);
    }
    void addFlat(double coordinate, double area = 0) { flats_.emplace_back(coordinate, area); }
    // Call once, between adding and scoring.
    void sort();

    int size() const { return int(lows_.size() + flats_.size()); }
    Score at(double coordinate) const;
    // Returns the flat shapes' coordinates and, `withEnds`, the intervals' ends, sorted and without near repeats.
    std::vector<double> stops(bool withEnds) const;

private:
    double tolerance_;
    std::vector<double> lows_;
    std::vector<double> highs_;
    std::vector<std::pair<double, double>> flats_;  // once sorted, with the area of all up to and including each
};

}  // namespace bspwalk
