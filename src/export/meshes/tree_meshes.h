#pragma once

#include "bsp/tree.h"

// A scene or a tree as a mesh again, to be written out. Each is in the file's coordinates, and its texture coordinates
// have their materials' scales and offsets in them.
namespace bspwalk {

Mesh meshOfFaces(const Scene& scene);
// Each fragment is one polygon, of its face's object and material.
Mesh meshOfFragments(const Tree& tree);
// Each empty leaf is a closed object, such as "cell_12_front" for that side of node 12, within a box round the model.
Mesh meshOfCells(const Tree& tree, Progress& progress);

}  // namespace bspwalk
