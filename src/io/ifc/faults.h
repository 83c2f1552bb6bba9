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

    // `element` is its name, as the user will see it; empty for a BrokenFact.
    void add(Kind kind, const std::string& element, const std::string& cause);

    // For work that the model can do without, such as a style or a property.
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
