#pragma once

#include "bsp/algorithms/rectangles.h"

// The cuts of section 3 of Agarwal, Grove, Murali and Vitter's Binary Space Partitions for Fat Rectangles, which both
// `rounds` and `fat-bisect` make. A long rectangle has no corner inside its box; its class is the axis along which it
// crosses the box.
namespace bspwalk {

// A Load is what a cut must divide evenly: long rectangles of weight 1, and corners of weight `cornerWeight`.
struct Load {
    std::vector<const Rectangle*> longs;
    std::vector<Vec3> corners;
    double cornerWeight = 1;
    bool byArea = false;  // of the planes that will do, prefer one that is well covered, as Teller does

    double weight() const { return double(longs.size()) + cornerWeight * double(corners.size()); }
};

// What a cell holds, in the terms of section 7.
struct Census {
    Census(const RectangleCell& cell, const BuildOptions& options);

    size_t fat = 0;      // f + k: the long fat rectangles, and the other fat ones' corners
    size_t thin = 0;     // m
    size_t slanted = 0;  // p, the faces that are not axis-parallel; counted only for BuildOptions::handOver

    bool allAreFat() const { return thin + slanted == 0; }
};

// Step 3 of sections 7.1 and 7.2. Where the thin rectangles are at least f + k, Paterson and Yao's algorithm for
// rectangles takes the cell; where the slanted faces are, and outnumber the thin ones, their random auto-partition
// does.
std::optional<Cut> handOverIfDominated(const RectangleSplitter::Set& set, const RectangleCell& cell);

RectangleSplitter::Pointer makeRounds(RectangleSplitter::Set set);

// Returns the axes that are the class of some of `longs`.
std::vector<int> classesOf(const RectangleCell& cell, std::span<const Rectangle* const> longs);

// Records in the cell's Reasons how many long rectangles each class has.
void tellOfClasses(const RectangleCell& cell, std::span<const Rectangle* const> longs);

// Returns a stage that makes the α-cuts for these long rectangles and then gives way to `then`. As in the papers, it
// does so however many classes they have.
RectangleSplitter::Pointer afterAlphaCuts(const RectangleSplitter::Set& set, const RectangleCell& cell,
                                          std::span<const Rectangle* const> longs,
                                          const RectangleSplitter::Pointer& then);

// Cuts by Lemma 2 if there are two classes, and by Lemma 1 if fewer. `then` takes over below the cut or cuts.
Cut divideLoad(const RectangleSplitter::Set& set, const RectangleCell& cell, const Load& load,
               const RectangleSplitter::Pointer& then);

}  // namespace bspwalk
