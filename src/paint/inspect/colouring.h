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

// The same in every scene.
glm::vec3 colourOfKind(CutKind kind);
// Of a cell that a replay has yet to cut.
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
};

// For each fragment, a colour and how much of it to mix in; or none at all, if all keep their own. Colouring by paint
// order needs the frame's draw items.
std::vector<Bytes4> tintFragments(const Tree& tree, const TreeIndex& index, FragmentColouring colouring,
                                  const Inspection& inspection, std::span<const DrawItem> items);
Legend fragmentLegend(const TreeIndex& index, FragmentColouring colouring);
Legend overdrawLegend();

}  // namespace bspwalk
