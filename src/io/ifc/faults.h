#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/ifc/step_file.h"

namespace bspwalk::ifc {

// Gathers what is wrong with a file into a few warnings, each with a count and its first cases.
class Faults {
public:
    enum class Kind { UnknownShape, BrokenShape, NoFaces, Unconverted, BrokenFact };

    // `element` is the element's name as the user will see it, and is empty for a BrokenFact.
    void add(Kind kind, const std::string& element, const std::string& cause);

    // Runs work that the model can do without, such as reading a style, and records a BadEntity as a fault.
    template <typename Work>
    void attempt(Work work) {
        try {
            work();
        } catch (const BadEntity& fault) {
            add(Kind::BrokenFact, "", fault.what());
        }
    }

    std::vector<std::string> list() const;

private:
    struct Tally {
        size_t count = 0;
        std::string cases;
    };
    std::map<Kind, Tally> tallies_;
};

}  // namespace bspwalk::ifc
