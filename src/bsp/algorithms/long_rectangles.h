#pragma once

#include "bsp/algorithms/rectangles.h"

// The cuts of section 3 of Agarwal, Grove, Murali and Vitter's Binary Space Partitions for Fat Rectangles, which both
// `rounds` and `fat-bisect` make. A long rectangle has no corner inside its box; its class is the axis along which it
// crosses the box.
namespace bspwalk {

// What a cut is to divide evenly: long rectangles, each of weight 1, and corners, each of weight `cornerWeight`.
struct Load {
    std::vector<const Rectangle*> longs;
    std::vector<Vec3> corners;
    double cornerWeight = 1;
    bool byArea = false;  // of the planes that will do, prefer one that is well covered, as Teller does

    double weight() const { return double(longs.size()) + cornerWeight * double(corners.size()); }
};

// Section 7.1: thin rectangles that outnumber the long fat ones and the fat ones' corners call for Paterson and Yao.
bool thinOnesDominate(const RectangleCell& cell);

bool allAreFat(const RectangleCell& cell);

RectangleSplitter::Pointer makeRounds(RectangleSplitter::Set set);

// The axes that are the class of some of `longs`.
std::vector<int> classesOf(const RectangleCell& cell, std::span<const Rectangle* const> longs);

// A stage that makes the α-cuts for these long rectangles and then gives way to `then`. It is `then` itself if they
// have fewer than three classes.
RectangleSplitter::Pointer afterAlphaCuts(const RectangleSplitter::Set& set, const RectangleCell& cell,
                                          std::span<const Rectangle* const> longs,
                                          const RectangleSplitter::Pointer& then);

// Lemma 2 where there are two classes, and Lemma 1 where there are fewer. `then` takes over below the cut or cuts.
Cut divideLoad(const RectangleSplitter::Set& set, const RectangleCell& cell, const Load& load,
               const RectangleSplitter::Pointer& then);

}  // namespace bspwalk
