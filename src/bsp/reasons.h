#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "geometry/plane.h"

namespace bspwalk {

// Reasons records a splitter's account of one choice. A splitter is given one only when a node is to be explained.
struct Reasons {
    // One of the algorithm's own numbers, under its paper's name for it.
    struct Term {
        std::string name;
        std::string meaning;
        double value;
    };
    struct Scored {
        Plane plane;
        std::optional<double> score;
        std::vector<double> parts;  // of the score, as `partNames` has them
        std::string label;          // what the algorithm calls it, if that says more than its equation
    };

    std::string stage;  // of the algorithm, from the outermost
    std::string why;    // in sentences, with the numbers
    std::vector<Term> terms;

    std::vector<Scored> scored;
    std::string scoreMeaning;
    bool higherIsBetter = false;
    std::vector<std::string> partNames;
    bool hasToldOfLoad = false;  // a stage has already described this cell's long rectangles

    double tolerance = 1e-9;  // planes that are nearer together than this are one

    // Returns the same for two planes that are one, whichever way each faces.
    std::array<double, 4> keyOf(const Plane& plane) const;
    // Sorts `scored`, best first, and keeps each plane once. Returns how many are left.
    size_t rankPlanes();
    // A stage that hands the cell on has its name put before the next one's.
    void enter(const std::string& name) { stage += (stage.empty() ? "" : "; ") + name; }
    void say(const std::string& sentence) { why += (why.empty() ? "" : " ") + sentence; }
    // Records a term, replacing any earlier one of the same name.
    void note(std::string name, std::string meaning, double value) {
        std::erase_if(terms, [&](const Term& term) { return term.name == name; });
        terms.push_back({std::move(name), std::move(meaning), value});
    }
    void beginScoring(std::string meaning, bool higher, std::vector<std::string> names = {}) {
        scored.clear();
        scoreMeaning = std::move(meaning);
        higherIsBetter = higher;
        partNames = std::move(names);
    }
};

}  // namespace bspwalk
