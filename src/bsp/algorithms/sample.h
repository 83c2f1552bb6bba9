#pragma once

#include <vector>

#include "bsp/splitter.h"
#include "geometry/lanes.h"
#include "geometry/random.h"

namespace bspwalk {

// How many pieces a plane leaves on each side, splits and holds.
struct Tally {
    int front = 0;
    int back = 0;
    int split = 0;
    int coplanar = 0;
    // These weight each piece by its length over the sample's mean length.
    float frontLength = 0;
    float backLength = 0;
    float splitLength = 0;
};

// Some of a cell's pieces, laid out so that planes are tallied on eight at a time.
class Sample {
public:
    static constexpr size_t kMaxPieces = 8192;

    // Takes about `wanted` pieces, spread evenly through the cell's; all of them if it has no more.
    void draw(const Cell& cell, size_t wanted, Random& random);

    Tally tally(const Plane& plane) const;
    // Counts the pieces that the plane splits and that reach into the box around `piece`.
    int splitsAt(const Plane& plane, const Piece& piece) const;
    // Finds the sampled pieces that the plane splits, contains or touches.
    void findMeeting(const Plane& plane, std::vector<const Piece*>& found) const;
    int count() const { return count_; }
    double diagonal() const { return box_.diagonal(); }

    // A Block has eight pieces, one to a lane. Short ones repeat their last corner; very long ones give only a few.
    struct Block {
        Ints used;  // 1 in each lane that holds a piece
        uint32_t corners;
        Ints counts;  // a piece's length in the high bits and 1 in the low, so that one sum counts both
        Floats low[3];
        Floats high[3];
    };
    // One corner of each of a block's pieces, about the sample's origin.
    struct Corner {
        Floats coordinates[3];
    };

private:
    void weighByLength();
    glm::vec4 aboutOrigin(const Plane& plane) const { return {plane.normal, -plane.signedDistance(origin_)}; }

    std::vector<const Piece*> pieces_;
    std::vector<Block> blocks_;
    std::vector<Corner> corners_;
    Vec3 origin_{0};
    int count_ = 0;
    Box box_;
    float tolerance_ = 0;
    float meanLength_ = 1;  // in the units of Block::counts
};

}  // namespace bspwalk
