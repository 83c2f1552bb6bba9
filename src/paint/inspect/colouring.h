#pragma once

#include <string>
#include <vector>

#include "bsp/tree_index.h"
#include "paint/shot.h"

// The inspector's colours, and the legends that explain them.
namespace bspwalk {

struct Legend {
    struct Entry {
        glm::vec3 colour;
        std::string label;
    };
    bool isRamp = false;  // rampColour() from the first entry to the last
    std::vector<Entry> entries;
};

// Returns the colour of a cell that a replay has yet to cut.
glm::vec3 colourOfWaiting(const Tree& tree, const TreeIndex& index, uint32_t node, const Selection& selection);

class CutColours {
public:
    CutColours(const Tree& tree, const TreeIndex& index, const CutDisplay& display);

    glm::vec3 of(uint32_t node) const;
    Legend legend() const;

private:
    const Tree& tree_;
    const TreeIndex& index_;
    CutDisplay display_;
    Levels levels_;  // at the two ends of the ramp
};

// Returns, for each fragment, a colour and how much of it to mix in; or an empty list if all keep their own. `items`
// are the frame's draw items, which colouring by paint order needs.
std::vector<Bytes4> tintFragments(const Tree& tree, const TreeIndex& index, FragmentColouring colouring,
                                  const Inspection& inspection, std::span<const DrawItem> items);
Legend fragmentLegend(const TreeIndex& index, FragmentColouring colouring);
Legend overdrawLegend();

}  // namespace bspwalk
